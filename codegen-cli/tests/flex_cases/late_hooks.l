/* The second section defines hooks anew. */
%option noyywrap stack
%x ONE
%{
static const char *script = "a  b(c))";
static void rest(void);
#undef BEGIN
#define BEGIN(to) (printf("[to %d]", to), yy_start = 2 * (to) + 1)
%}
%%
%{
#undef YY_INPUT
#define YY_INPUT(bytes, result, most) { result = *script != 0; *(bytes) = *script; script += result; }
#undef YY_USER_ACTION
#define YY_USER_ACTION printf("<%d>", yyleng);
#undef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) (printf("fatal: " message), exit(YY_EXIT_FAILURE))
#define YY_EXIT_FAILURE 7
%}
" "+
"(c"    { yy_push_state(ONE); yytext++; yyleng--; rest(); }
<*>")"  yy_pop_state();
%%
static void rest(void) { yyless(1); printf("[%s]", yytext); }
int main(void) { return yylex(); }
