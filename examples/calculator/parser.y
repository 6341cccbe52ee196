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
#include <math.h>
#include <stdio.h>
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

/* strtod would read on past the token, and these stay within its groups. */
static bool read_number(const input *in, double *value) {
    calc_span groups[CALC_GROUPS];
    int64_t digits, exponent = 0;
    size_t places;
    calc_token_groups(&in->lexer, &in->token, groups);
    places = groups[CALC_G_fraction].end - groups[CALC_G_fraction].start;
    if (places > 99 || calc_read_decimal(in->text, groups[CALC_G_digits], (int)places, &digits) != CALC_NUMBER_OK) return false;
    if (calc_read_integer(in->text, groups[CALC_G_exponent], &exponent) == CALC_NUMBER_OVERFLOW) return false;
    *value = digits == 0 ? 0 : (double)digits * pow(10, (double)exponent - (double)places);
    return true;
}

/* Turns our kinds of token into bison's. */
static int yylex(double *value, input *in) {
    switch (calc_next(&in->lexer, &in->token)) {
    case CALC_T_Number:
        if (read_number(in, value)) return NUMBER;
        yyerror(in, "too many digits");
        return YYerror;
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
