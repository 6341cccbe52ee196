/* Names that flex leaves free. */
%top{
#define length 1 +
#define outcome 2 +
#define at 3 +
#define end 4 +
#define start 5 +
#define lexer 6 +
#define unused 7 +
#define kind 8 +
#define yy_from 9 +
#define YY_UNUSED 10
}
%option main yylineno stack
%{
static int yy_take = 1, yy_refill, yy_at, yy_engine, yy_condition, yy_resize, yy_path, yy_modes;
#define yy_current_buffer YY_CURRENT_BUFFER
#define yy_size (
#define YY_TABLE 0
%}
%x OTHER
%%
[a-z]+  { printf("%d", length outcome YY_UNUSED + yy_take + yy_refill + yy_at + yy_engine + !yy_current_buffer); REJECT; }
^[0-9]  printf("%d", yy_condition + yy_resize + yy_path + yy_modes);
[ \n]+
