/* Each form of pattern. */
%top{
#include "harness.h"
}
%option noyywrap 8bit
%e 1200
%p 5000
DIGIT   [0-9]
NUMBER  {DIGIT}+("."{DIGIT}*)?
EITHER  ab|cd
FIRST   ^#
LAST    z$
a-name_ q{2,3}
%%
    int entered = 1;
%{
    (void)entered;
%}
if|else|while               SHOW("keyword");
(?i:select)                 SHOW("folded");
(?-i:Exact)                 SHOW("exact");
x{EITHER}y                  SHOW("grouped");
!/x{EITHER}                 SHOW("ungrouped");
{FIRST}[a-z]*               SHOW("directive");
y{LAST}                     SHOW("last");
{a-name_}r{2}s{1,}          SHOW("counted");
{NUMBER}                    { SHOW("number"); return 1; }
[[:alpha:]_][[:alnum:]_]*   SHOW("word");
"a+b\"\\"                   SHOW("quoted");
\0+                         SHOW("nul");
\101\x2b\t                  SHOW("escapes");
[\200-\377]{2}              SHOW("high");
[]-]+                       SHOW("brackets");
[[:punct:]]{-}[!-/]{+}[%]@  SHOW("difference");
=[[:^alpha:]][^\n=]         SHOW("negated");
(?s:~.)|`\n                 SHOW("any");
(?x: "<"  /* spaced */ [ ]
     > )                    SHOW("spaced");
\((?# comment )\)           SHOW("comment");
$$|!^                       SHOW("literal");
"{"                         |
"}"                         %{ SHOW("}"); %}
";"  /* before */           { const char c = '}'; /* } */
                              if (c) { SHOW("{\"") ; }
                            } /* after */
    /* between rules */
"/*"([^*]|"*"+[^*/])*"*"+"/" SHOW("block");
[ \t\n]+
%%
#include "harness.c"
