#if USE_ARRAY && USE_REENTRANT
#ifndef YYLMAX
#define YYLMAX 8192
#endif

#endif
/* The scanner's state. It starts as zeros. */
#if USE_CLASS
namespace {
struct yy_guts {
    /* The arguments of the hooks: how many bytes to read, and what has gone wrong. */
    int yy_wanted;
    const char *yy_failure;
#else
#if USE_REENTRANT
struct yyguts_t {
    @extra@ yyextra_r;
    FILE *yyin_r, *yyout_r;
    int yyleng_r, yylineno_r, yy_flex_debug_r;
#if USE_ARRAY
    char yytext_r[YYLMAX];
#else
    char *yytext_r;
#endif
#if USE_BRIDGE
    YYSTYPE *yylval_r;
#endif
#if USE_LOCATIONS
    YYLTYPE *yylloc_r;
#endif
#else
FILE *yyin = NULL, *yyout = NULL;
int yyleng, yylineno = 1;
extern int yy_flex_debug;
int yy_flex_debug = @debug@;
#if !USE_ARRAY
char *yytext;
#endif
#endif
@indent@/* These have flex's names and meanings, as the members of its class do. */
@field@int yy_init, yy_start, yy_n_chars, yy_did_buffer_switch_on_eof;
@indent@/* The next byte to scan, since a NUL may stand in its place to end yytext. */
@field@char yy_hold_char;
#if USE_CURSOR
@field@char *yy_c_buf_p;
#endif
@field@YY_BUFFER_STATE *yy_buffer_stack;
@field@size_t yy_buffer_stack_top, yy_buffer_stack_max;
#if USE_CONDITION_STACK || USE_REENTRANT
@field@int *yy_start_stack, yy_start_stack_ptr, yy_start_stack_depth;
#endif
#if USE_MORE || USE_REENTRANT
@indent@/* Whether yymore was called, and how much of yytext it has kept from earlier tokens. */
@field@int yy_more_flag, yy_more_len;
#endif
#endif
@indent@/* The buffer that is being scanned, its bytes and their number, and the offsets in them of yytext and
@indent@ * of the next byte to scan. */
@field@YY_BUFFER_STATE yy_loaded;
@field@char *yy_base;
@field@size_t yy_filled, yy_text_at, yy_at;
@indent@/* A scan that starts before this offset must be a full one. */
@field@size_t yy_full_until;
@indent@/* What yy_base points to while there is no buffer. */
@field@char yy_nothing[1];
#if USE_CURSOR
@indent@/* yy_hold_char as the scanner left it. */
@field@char yy_was_held;
#endif
#if USE_REJECT
@indent@/* The state after each length of the token, and the length and the list entry of the match in hand. */
@field@size_t *yy_path;
@field@size_t yy_path_room, yy_token_mode, yy_choice_length, yy_choice;
@field@int yy_has_path;
#endif
@field@yy_dfa_lexer yy_engine;
#if USE_CLASS
};
}
#elif USE_REENTRANT
};
#if USE_BRIDGE
#define yylval yyg->yylval_r
#endif
#if USE_LOCATIONS
#define yylloc yyg->yylloc_r
#endif
#endif
