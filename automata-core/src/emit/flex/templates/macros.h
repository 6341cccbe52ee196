/* What actions and the code around them use. */
#if defined(__GNUC__)
#define YY_UNUSED __attribute__((__unused__))
#define YY_ALWAYS_INLINE __inline__ __attribute__((__always_inline__))
#define YY_NEVER_INLINE __attribute__((__noinline__))
#else
#define YY_UNUSED
#define YY_ALWAYS_INLINE
#define YY_NEVER_INLINE
#endif

/* YY_G is a variable that flex has too, and YY_MY is one that it has not. */
#if USE_REENTRANT
/* These macros work in any function that has `struct yyguts_t *yyg = (struct yyguts_t *)yyscanner;`. */
#define YY_G(field) (yyg->field)
#define YY_MY(field) (yyg->field)
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yyextra yyg->yyextra_r
#define yy_flex_debug yyg->yy_flex_debug_r
#define yylineno (yyg->yy_loaded->yy_bs_lineno)
#define yycolumn (yyg->yy_loaded->yy_bs_column)
#elif USE_CLASS
#define YY_G(field) (field)
#define YY_MY(field) (yyg->field)
#else
#define YY_G(field) (field)
#define YY_MY(field) (field)
#if !USE_CURSOR
#define yy_c_buf_p (yy_base + yy_at)
#endif
#endif
#undef yytext_ptr
#if USE_ARRAY && USE_REENTRANT
#define yytext_ptr (yyg->yy_base + yyg->yy_text_at)
#elif USE_ARRAY
#define yytext_ptr (yy_base + yy_text_at)
#elif USE_REENTRANT
#define yytext_ptr yytext_r
#else
#define yytext_ptr yytext
#endif

typedef unsigned char YY_CHAR;
#if !USE_CLASS
typedef int yy_state_type;
#endif
#define YY_SC_TO_UI(byte) ((YY_CHAR)(byte))
#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_NUM_RULES @rule_count@
#define YY_END_OF_BUFFER (YY_NUM_RULES + 1)
#define YY_STATE_EOF(condition) (YY_END_OF_BUFFER + 1 + (condition))
#define YY_STATE_BUF_SIZE ((YY_BUF_SIZE + 2) * sizeof(yy_state_type))
#define YY_BUFFER_NEW 0
#define YY_BUFFER_NORMAL 1
#define YY_BUFFER_EOF_PENDING 2
#define EOB_ACT_CONTINUE_SCAN 0
#define EOB_ACT_END_OF_FILE 1
#define EOB_ACT_LAST_MATCH 2

#define BEGIN YY_G(yy_start) = 1 + 2 *
#define YY_START ((YY_G(yy_start) - 1) / 2)
#define YYSTATE YY_START
#define YY_CURRENT_BUFFER_LVALUE YY_G(yy_buffer_stack)[YY_G(yy_buffer_stack_top)]
#define YY_CURRENT_BUFFER (YY_G(yy_buffer_stack) ? YY_CURRENT_BUFFER_LVALUE : NULL)
#define YY_NEW_FILE yyrestart(yyin@and_scanner@)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER@and_scanner@)
#define YY_AT_BOL() (YY_CURRENT_BUFFER_LVALUE->yy_at_bol)
#define yy_new_buffer yy_create_buffer
#define yy_set_bol(flag) { @core@yy_need_buffer(@self@)->yy_at_bol = (flag) != 0; }
#define yy_set_interactive(flag) { @core@yy_need_buffer(@self@)->yy_is_interactive = (flag); }
#if USE_TOKEN_END
#define yyless(length) (@core@yy_give_back((int)(length)@and_self@), (void)(yy_cp = YY_G(yy_c_buf_p)))
#else
#define yyless(length) @core@yy_give_back((int)(length)@and_self@)
#endif
#define unput(byte) yyunput(byte, yytext@and_scanner@)
#if USE_MORE
#define yymore() (YY_G(yy_more_flag) = 1)
#define YY_MORE_ADJ YY_G(yy_more_len)
#else
#define yymore() yymore_used_but_not_detected
#define YY_MORE_ADJ 0
#endif
#define YY_RESTORE_YY_MORE_OFFSET
#if !USE_ARRAY
#define YY_DO_BEFORE_ACTION \
    yytext = yy_bp - YY_MORE_ADJ, yyleng = (int)(yy_cp - yytext); \
    YY_G(yy_c_buf_p) = yy_cp, YY_G(yy_hold_char) = *yy_cp, *yy_cp = 0;
#endif
#if USE_REJECT
#define REJECT { yy_act = @core@yy_next_best(@self@); goto yy_dispatch; }
#else
#define REJECT reject_used_but_not_detected
#endif
#if USE_NO_WRAP
#define YY_SKIP_YYWRAP
#endif
#if USE_NO_WRAP && !USE_CLASS
#define @prefix@wrap(@arg@) 1
#endif

#if USE_CLASS
#if USE_NO_WRAP
int yyFlexLexer::yywrap() { return 1; }

#endif
#if USE_SUBCLASS
int yyFlexLexer::yylex() {
    LexerError("yyFlexLexer::yylex invoked but %option yyclass used");
    return 0;
}
#define YY_DECL int @class@::yylex()

#endif
namespace {
namespace yy_core {
#else
YY_UNUSED yynoreturn static void yy_fatal_error(const char *yy_message@and_param@);
#endif
YY_UNUSED static void yyensure_buffer_stack(@param@);
YY_UNUSED static void yy_load_buffer_state(@param@);
YY_UNUSED static void yy_init_buffer(YY_BUFFER_STATE yy_b, @file@ *yy_file@and_param@);
static YY_BUFFER_STATE yy_need_buffer(@param@);
static YY_NEVER_INLINE void yy_begin_scanning(@param@);
static YY_ALWAYS_INLINE int yy_match(int yy_keeps_blanks@and_param@);
static void yy_give_back(int yy_length@and_param@);
#if USE_REJECT
static void yy_trace_path(@param@);
YY_UNUSED static int yy_next_best(@param@);
#endif
#if USE_CLASS
}
}
#endif
