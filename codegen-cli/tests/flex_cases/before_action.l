%option main
%{
static int offset;
#undef YY_DO_BEFORE_ACTION
#define YY_DO_BEFORE_ACTION yytext = yy_bp; yyleng = (int)(yy_cp - yy_bp); \
    offset = (int)(yy_bp - YY_CURRENT_BUFFER->yy_ch_buf); yy_hold_char = *yy_cp; *yy_cp = 0; yy_c_buf_p = yy_cp;
%}
%%
[a-z]+  printf("[%s %d]", yytext, offset);
