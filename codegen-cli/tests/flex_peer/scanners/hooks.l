/* The YY_ macros, and names of the author's that the scanner must leave alone. */
%top{
#include "harness.h"
}
%option noyywrap nounistd never-interactive nounput noinput 8bit
%{
#ifndef __cplusplus
typedef enum { false, true } bool;
#endif
#define length 1 +
#define state 2 +
#define at_most(a, b) ((a) < (b) ? (a) : (b))
static int input, breaks;

#define YY_INPUT(bytes, result, most) result = (int)fread(bytes, 1, (size_t)(input++, at_most(most, 1 + input % 5)), yyin)
#define YY_DECL static int next_token(PARAMETER)
#define YY_BREAK breaks++; break;
#define YY_USER_INIT breaks = 0;
#define YY_FATAL_ERROR(message) abort()
#define ECHO printf("<%d>", yytext[0])
#define yyterminate() return printf("breaks %d\n", breaks), 0
%}
%x mode
%%
    const int local = breaks;
[a-z]+      { SHOW("word"); return 1 + local; }
[0-9]+      { if (yyleng > 1) continue; ECHO; }
!           BEGIN mode;
<mode>.|\n  BEGIN INITIAL;
[ \t\n]+
%%
#undef length
#undef state
#undef yylex
#define yylex next_token
#include "harness.c"
