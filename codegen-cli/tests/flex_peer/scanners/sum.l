%top{
#include "parser.h"
}
%option reentrant bison-bridge bison-locations noyywrap nounput noinput yylineno warn nodefault
%option prefix="sum_" extra-type="int *" outfile="scanner.c" header-file="scanner.h"
%{
#define YY_USER_ACTION yylloc->first_line = yylineno; yylloc->first_column = yycolumn; yycolumn += yyleng;

/* As PostgreSQL does, to catch fatal errors. */
#undef fprintf
#define fprintf(file, format, message) fputs(message, file)
static void count(yyscan_t scanner);
%}
%%
[0-9]+  { *yylval = atoi(yytext); count(yyscanner); return NUMBER; }
" "+
\n      { yycolumn = 0; return '\n'; }
.       return *yytext;
%%
static void count(yyscan_t scanner) {
    struct yyguts_t *yyg = (struct yyguts_t *)scanner;
    *yyg->yyextra_r += yyg->yyleng_r == sum_get_leng(scanner) && yyg->yylloc_r == yyget_lloc(scanner);
    yyless(yyleng);
}
