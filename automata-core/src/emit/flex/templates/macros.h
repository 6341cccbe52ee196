/* What actions and the code around them use. All other names from here on start with yy, so that no
 * macro of the scanner's author can change them. */
#if defined(__GNUC__)
#define YY_UNUSED __attribute__((__unused__))
#define YY_NO_RETURN __attribute__((__noreturn__))
#define YY_ALWAYS_INLINE __inline__ __attribute__((__always_inline__))
#define YY_NEVER_INLINE __attribute__((__noinline__))
#else
#define YY_UNUSED
#define YY_NO_RETURN
#define YY_ALWAYS_INLINE
#define YY_NEVER_INLINE
#endif

#if USE_REENTRANT
/* These macros work in any function that has `struct yyguts_t *yyg = (struct yyguts_t *)yyscanner;`. */
#define YY_MY(field) (yyg->field)
#define yyin yyg->yyin_r
#define yyout yyg->yyout_r
#define yytext yyg->yytext_r
#define yyleng yyg->yyleng_r
#define yyextra yyg->yyextra_r
#define yy_flex_debug yyg->yy_flex_debug_r
#define yylineno (YY_CURRENT_BUFFER_LVALUE->yy_bs_lineno)
#define yycolumn (YY_CURRENT_BUFFER_LVALUE->yy_bs_column)
#else
#define YY_MY(field) (field)
#endif

#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define YY_NUM_RULES @rule_count@
#define YY_END_OF_BUFFER (YY_NUM_RULES + 1)
#define YY_STATE_EOF(condition) (YY_END_OF_BUFFER + 1 + (condition))

#define BEGIN YY_MY(yy_condition) =
#define YY_START (YY_MY(yy_condition) + 0)
#define YYSTATE YY_START
#define YY_CURRENT_BUFFER_LVALUE YY_MY(yy_current_buffer)
#define YY_CURRENT_BUFFER YY_CURRENT_BUFFER_LVALUE
#define YY_NEW_FILE yyrestart(yyin@and_arg@)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER@and_arg@)
#define YY_AT_BOL() (YY_MY(yy_is_line_start) + 0)
#define yy_new_buffer yy_create_buffer
#define yy_set_bol(flag) { yy_need_buffer(@yyg@); YY_MY(yy_is_line_start) = (flag) != 0; }
#define yy_set_interactive(flag) { yy_need_buffer(@yyg@)->yy_is_interactive = (flag); }
#define yyless(length) yy_give_back((int)(length)@and_yyg@)
#define unput(byte) yyunput(byte, yytext@and_arg@)
#if USE_MORE
#define yymore() (YY_MY(yy_wants_more) = 1)
#else
#define yymore() yymore_used_but_not_detected
#endif
#if USE_REJECT
#define REJECT { yy_act = yy_next_best(@arg@); goto yy_dispatch; }
#else
#define REJECT reject_used_but_not_detected
#endif
#if USE_NO_WRAP
#define @prefix@wrap(@arg@) 1
#define YY_SKIP_YYWRAP
#endif

#define YY_STRUCT_YY_BUFFER_STATE
struct yy_buffer_state {
    FILE *yy_input_file;
    /* It has room for yy_capacity bytes and a NUL, which follows the yy_length that it holds. */
    char *yy_ch_buf;
    size_t yy_capacity, yy_length;
    /* These two are in the scanner while this is the current buffer. */
    size_t yy_position;
    int yy_was_line_start;
    int yy_owns_bytes, yy_is_interactive;
    /* Whether YY_INPUT fills it, whether that has not been called yet, and whether it has given 0. */
    int yy_reads, yy_is_fresh, yy_is_ended;
    int yy_bs_lineno, yy_bs_column;
};

static YY_BUFFER_STATE yy_need_buffer(@param@);
YY_UNUSED static void yy_give_back(int yy_length@and_param@);
