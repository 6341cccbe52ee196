/* %array, whose text survives unput and input, and keeps its changes through yymore. */
%top{
#include "harness.h"
}
%option noyywrap 8bit
%array
%{
#define YYLMAX 20000
%}
%%
[0-9]       { SHOW("more"); yytext[0] = '#'; yymore(); }
"\\"        { yytext[yyleng - 1] = 0; yymore(); }
ab+         { unput('z'); SHOW("kept"); }
q           { const int c = INPUT(); SHOW("read"); unput(c); }
if          { strcat(yytext, " and more"); puts(yytext); }
[a-z]+      SHOW("word");
[^a-z0-9]   SHOW("other");
%%
#include "harness.c"
