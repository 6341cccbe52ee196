/* flex's variables, read and written. */
%option noyywrap stack
%x ONE TWO
%{
static flex_int32_t count;
static void fail(void) { yy_fatal_error("early"); }
static void show_stack(void) { printf("[top %d]", (int)yy_buffer_stack_top); }
%}
%%
skip    { *yy_c_buf_p = yy_hold_char; yy_c_buf_p += 2; yy_hold_char = *yy_c_buf_p; }
swap    yy_hold_char = 'z';
again   { if (count++ == 0) { *yy_c_buf_p = yy_hold_char; yy_c_buf_p = yy_bp; yy_hold_char = *yy_bp; } putchar('!'); }
less    { yyless(2); printf("[%d]", (int)(yy_cp - yy_bp)); }
more    yymore();
kept    printf("[%d %d %s]", YY_MORE_ADJ, yy_more_len, yy_bp);
push    { yy_push_state(TWO); printf("[%d %d %d %d]", yy_start, yy_start_stack_ptr, yy_start_stack_depth, yy_init); }
<TWO>.  { yy_pop_state(); yy_start = 3; }
<ONE>.  { printf("[in %d]", YY_START); BEGIN 0; }
nest    { yypush_buffer_state(yy_create_buffer(fopen("/dev/null", "r"), 9)); show_stack(); printf("[%d]", YY_CURRENT_BUFFER->yy_buf_size); }
e+nd+   printf("[%d]", YY_CURRENT_BUFFER->yy_buffer_status == YY_BUFFER_EOF_PENDING);
never   fail();
" "+    putchar('_');
<<EOF>> { if (yy_buffer_stack_top == 0) return 0; fclose(yyin); yypop_buffer_state(); }
%%
int main(void) {
    static char bytes[] = "by hand: skip12cut\0";
    struct yy_buffer_state made;
    yylex();
    yy_init_buffer(YY_CURRENT_BUFFER, stdin);
    yy_load_buffer_state();
    printf("[%d %d]", yy_n_chars, YY_CURRENT_BUFFER->yy_buffer_status == YY_BUFFER_NEW);
    yy_delete_buffer(YY_CURRENT_BUFFER);
    memset(&made, 0, sizeof made);
    made.yy_ch_buf = bytes;
    made.yy_buf_pos = bytes + 3;
    made.yy_buf_size = made.yy_n_chars = (int)strlen(bytes);
    YY_CURRENT_BUFFER_LVALUE = &made;
    yy_load_buffer_state();
    yylex();
    YY_CURRENT_BUFFER_LVALUE = NULL;
    return yylex_destroy();
}
