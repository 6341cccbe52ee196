/* A lexer of the usual kind, whose white space can be passed over. */
%top{
#include "harness.h"
}
%option noyywrap nodefault 8bit
%%
if|else|while|select        { SHOW("keyword"); return 1; }
[a-zA-Z_][a-zA-Z0-9_]*      { SHOW("word"); yytext[0] = '?'; yyleng = 1; return 2; }
[0-9]+                      return 3;
\"([^"\\]|\\.)*\"           { SHOW("string"); memset(yytext, '"', (size_t)yyleng); }
"/*"([^*]|"*"+[^*/])*"*"+"/" { SHOW("block"); }
"/"                         { SHOW("slash"); yytext[0] = 'x'; }
[ \t\n]+|\\\n               { /* nothing */ }
.                           return 4;
%%
#include "harness.c"
