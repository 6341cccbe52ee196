/* yyless, yymore, unput and input, in actions and between calls of yylex. */
%top{
#include "harness.h"
}
%option noyywrap 8bit
%x RAW
%{
#define BETWEEN
%}
%%
ab+             { SHOW("less"); yyless(1); SHOW("after"); }
x[ \n]+y        { yyless(yyleng / 2); SHOW("half"); }
if              { SHOW("again"); BEGIN RAW; yyless(0); }
<RAW>[a-z]+     { SHOW("raw"); BEGIN INITIAL; }
qq[a-z]*        { SHOW("change"); yytext[yyleng - 1] = ' '; yyless(1); }
[0-9]           { SHOW("more"); yymore(); }
=+              { SHOW("equals"); yyless(yyleng - (yyleng > 1 && yytext[yyleng - 2] == '=' && steps % 2)); yymore(); }
"#"             { int count; for (count = 0; count < 40; count++) unput("w \n"[count % 3]); }
"("[a-z]*       { int at = yyleng; SHOW("back"); while (yytext[--at] != '(') unput(yytext[at]); }
"/*"            {
                    int c;
                    while ((c = INPUT()) != '/' && c != '.' && c != 0) putchar(c);
                    printf("%s\n", yytext);
                }
!               { const int c = INPUT(); printf("peek %d\n", c); unput(c); }
";"             return 1;
"}"             return 2;
^[a-z]+         SHOW("first");
[a-z]+          SHOW("word");
[ \t\n]+        SHOW("blank");
<RAW>\n         ECHO;
%%
static void between(int token
#ifdef REENTRANT
    , PARAMETER
#endif
) {
    ENTER;
    if (token == 1) {
        unput('f');
        unput('i');
    } else {
        const int c = INPUT();
        printf("next %d\n", c);
        if (c == '.') unput(c);
        BEGIN RAW;
    }
}
#include "harness.c"
