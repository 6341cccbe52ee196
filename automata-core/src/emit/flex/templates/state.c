#if USE_ARRAY && USE_REENTRANT
#ifndef YYLMAX
#define YYLMAX 8192
#endif

#endif
/* The scanner's state. It starts as zeros. */
#if USE_REENTRANT
struct yyguts_t {
    @extra@ yyextra_r;
    FILE *yyin_r, *yyout_r;
    int yyleng_r, yy_flex_debug_r;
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
@field@int yy_init, yy_condition, yy_is_line_start;
@indent@/* The current buffer's bytes, and the offsets in them of yytext and of the next byte to scan. That
@indent@ * byte is held here, since a NUL may stand in its place to end yytext. */
@field@char *yy_base;
@field@size_t yy_text_at, yy_at;
@field@char yy_held;
@indent@/* Before this offset, the engine's index may describe bytes that have changed. */
@field@size_t yy_full_until;
@field@YY_BUFFER_STATE yy_current_buffer;
@indent@/* What yy_base points to while there is no buffer. */
@field@char yy_nothing[1];
@field@int yy_has_switched;
@indent@/* The buffers under the current one. */
@field@YY_BUFFER_STATE *yy_pushed;
@field@size_t yy_pushed_count, yy_pushed_room;
#if USE_CONDITION_STACK
@field@int *yy_start_stack, yy_start_stack_ptr;
@field@size_t yy_start_stack_room;
#endif
#if USE_MORE
@indent@/* Whether yymore was called, and how much of yytext it has kept from earlier tokens. */
@field@int yy_wants_more;
@field@size_t yy_kept;
#endif
#if USE_REJECT
@indent@/* The state after each length of the token, and the length and the list entry of the match in hand. */
@field@size_t *yy_path;
@field@size_t yy_path_room, yy_token_mode, yy_choice_length, yy_choice;
@field@int yy_has_path;
#endif
@field@yy_dfa_lexer yy_engine;
#if USE_REENTRANT
};
#if USE_BRIDGE
#define yylval yyg->yylval_r
#endif
#if USE_LOCATIONS
#define yylloc yyg->yylloc_r
#endif
#endif
