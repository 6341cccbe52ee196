%define api.pure full
%locations
%param {void *scanner}
%token NUMBER
%code {
#include "scanner.h"
#define yylex sum_lex

static void yyerror(YYLTYPE *place, void *scanner, const char *message) {
    fprintf(sum_get_out(scanner), "%s at %d.%d\n", message, place->first_line, place->first_column);
}
}
%%
lines: %empty | lines sum '\n' { printf("%d at %d.%d\n", $2, @2.first_line, @2.first_column); (void)yynerrs; };
sum: NUMBER | sum '+' NUMBER { $$ = $1 + $3; };
%%
int main(void) {
    int numbers = 0;
    yyscan_t scanner;
    if (sum_lex_init_extra(&numbers, &scanner) != 0) return 1;
    yyparse(scanner);
    printf("%d numbers\n", *sum_get_extra(scanner));
    return sum_lex_destroy(scanner);
}
