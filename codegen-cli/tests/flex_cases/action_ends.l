/* Where actions start and end. */
%option main
%x OTHER
CODE     ^a putchar('1');
COMMENT  ^b // this takes the action with it
%{
#undef YY_AT_BOL
#define YY_AT_BOL() 1
#undef YY_START
#define YY_START OTHER
%}
%%
%{
int outer = 3;
%{
int inner = 4;
%}
%}
{CODE}     putchar('2');
{COMMENT}  putchar('X');
c          printf("%d", outer); // {
           printf("%d", inner); // }
d          putchar('5'); \
e          putchar('6');
<OTHER><<EOF>>  { putchar('7'); return 0; }
