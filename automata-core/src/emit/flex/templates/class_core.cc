/* Other files compile against FlexLexer.h, so the class can gain no members. Its work is done by the
 * functions of a C scanner, which reach its protected members through pointers to members. What else
 * they keep is behind yy_state_buf.
 *
 * The author's hooks may name members, so they are expanded in three that have no other use here. */
#define YY_INPUT_MEMBER yy_get_next_buffer
#define YY_FAIL_MEMBER yy_get_previous_state
#define YY_WRAP_MEMBER yy_try_NUL_trans

namespace {
namespace yy_core {
struct yy_members : yyFlexLexer {
    using yyFlexLexer::yytext;
    using yyFlexLexer::yyleng;
    using yyFlexLexer::yylineno;
    using yyFlexLexer::yyin;
    using yyFlexLexer::yyout;
    using yyFlexLexer::yy_flex_debug;
    using yyFlexLexer::yy_start;
    using yyFlexLexer::yy_n_chars;
    using yyFlexLexer::yy_hold_char;
    using yyFlexLexer::yy_c_buf_p;
    using yyFlexLexer::yy_did_buffer_switch_on_eof;
    using yyFlexLexer::yy_buffer_stack;
    using yyFlexLexer::yy_buffer_stack_top;
    using yyFlexLexer::yy_buffer_stack_max;
    using yyFlexLexer::yy_more_flag;
    using yyFlexLexer::yy_more_len;
    using yyFlexLexer::yy_state_buf;
    using yyFlexLexer::YY_INPUT_MEMBER;
    using yyFlexLexer::YY_FAIL_MEMBER;
    using yyFlexLexer::YY_WRAP_MEMBER;
};

#undef YY_G
#define YY_G(field) (yyscanner->*&yy_members::field)
#define yytext (yyscanner->*&yy_members::yytext)
#define yyleng (yyscanner->*&yy_members::yyleng)
#define yylineno (yyscanner->*&yy_members::yylineno)
#define yyin (yyscanner->*&yy_members::yyin)
#define yyout (yyscanner->*&yy_members::yyout)
#define yy_flex_debug (yyscanner->*&yy_members::yy_flex_debug)
#define YY_FAIL(message) (YY_MY(yy_failure) = (message), (void)YY_G(YY_FAIL_MEMBER)())
#define YY_WRAP() YY_G(YY_WRAP_MEMBER)(0)
#define YY_SOURCE yyin.rdbuf()
#define YY_SET_SOURCE(file) yyin.rdbuf(file)

static YY_ALWAYS_INLINE yy_guts *yy_guts_of(yyFlexLexer *yyscanner) {
    return static_cast<yy_guts *>(static_cast<void *>(YY_G(yy_state_buf)));
}

@core_functions@
}
}

#undef yytext
#undef yyleng
#undef yylineno
#undef yyin
#undef yyout
#undef yy_flex_debug
#undef YY_G
#define YY_G(field) (field)
