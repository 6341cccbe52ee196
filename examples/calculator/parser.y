/* A calculator whose tokens come from a generated lexer. It evaluates each of its arguments. */
%code requires {
#include "calc.h"

typedef struct {
    const char *text;
    calc_lexer lexer;
    calc_token token;
} input;
}

%code {
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int yylex(double *value, input *in);
static void yyerror(input *in, const char *message);
}

%define api.pure full
%define api.value.type {double}
%define parse.error verbose
%param {input *in}

%token NUMBER "number"
%left '+' '-'
%left '*' '/'
%precedence NEGATIVE

%%

line: sum { printf("%g\n", $1); };

sum: NUMBER
   | sum '+' sum { $$ = $1 + $3; }
   | sum '-' sum { $$ = $1 - $3; }
   | sum '*' sum { $$ = $1 * $3; }
   | sum '/' sum { $$ = $1 / $3; }
   | '-' sum %prec NEGATIVE { $$ = -$2; }
   | '(' sum ')' { $$ = $2; }
   ;

%%

/* Turns our kinds of token into bison's. */
static int yylex(double *value, input *in) {
    switch (calc_next(&in->lexer, &in->token)) {
    case CALC_T_Number:
        *value = strtod(in->text + in->token.start, NULL);
        return NUMBER;
    case CALC_T_Operator:
        return in->text[in->token.start];
    case CALC_EOF:
        return YYEOF;
    default:
        return YYUNDEF;
    }
}

static void yyerror(input *in, const char *message) {
    fprintf(stderr, "column %lu: %s\n", (unsigned long)in->token.start + 1, message);
}

int main(int argc, char **argv) {
    int status = 0, index;
    for (index = 1; index < argc; index++) {
        input in;
        in.text = argv[index];
        calc_init(&in.lexer, in.text, strlen(in.text));
        status |= yyparse(&in);
    }
    return status;
}
