/* REJECT, with keywords, trailing context, yymore and actions that change what it depends on. */
%top{
#include "harness.h"
}
%option noyywrap 8bit
%s OTHER
%{
#define GIVE_UP REJECT
%}
%%
if|while        { SHOW("keyword"); REJECT; }
a               |
ab              |
abc             { SHOW("prefix"); REJECT; }
ab/cd           { SHOW("ahead"); REJECT; }
x+/y            { SHOW("before y"); GIVE_UP; }
[0-9]+          { SHOW("number"); if (yyleng % 3) REJECT; }
q+              { SHOW("switch"); BEGIN(1 - YY_START); REJECT; }
<OTHER>q        SHOW("other");
=               yymore();
[a-z]+          { SHOW("word"); if (yyleng > 4) REJECT; }
[ \t\n]+        ;
%%
#include "harness.c"
