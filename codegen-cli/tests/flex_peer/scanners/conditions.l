/* Start conditions, scopes, their stack, anchors, trailing context and the ends of input. */
%top{
#include "harness.h"
}
%option noyywrap stack 8bit
%s LOOSE
%x STRING COMMENT
%x INNER
%{
static int depth;
#define YY_USER_INIT depth = 0;
#define YY_USER_ACTION printf("%d/%d ", yy_act, YY_NUM_RULES);
%}
%%
^a+                 SHOW("first");
a+$                 SHOW("last");
ab/cd               SHOW("fixed");
x+/y                SHOW("fixed tail");
q/r*s               SHOW("fixed head");
[0-9]+/[ \t]*[a-z]+ SHOW("variable");
z*/=                { SHOW("empty head"); BEGIN INNER; }
<LOOSE>if           { SHOW("loose"); BEGIN(INITIAL); }
[a-z]+              SHOW("word");
!                   { BEGIN LOOSE; yy_set_bol(1); }
#                   { printf("%d\n", YY_AT_BOL()); yy_set_bol(0); }
\"                  BEGIN STRING;
<*>"/*"             { yy_push_state(COMMENT LAST); depth++; printf("%d\n", yy_top_state(ONLY)); }
<STRING>{
    \"              BEGIN 0;
    ^[^"/\n]+       SHOW("text at the start");
    <INNER>{
        [a-z=]      { SHOW("letter"); if (YYSTATE == INNER) BEGIN INITIAL; }
    }
}
<COMMENT>{
"*/"                { yy_pop_state(ONLY); depth--; }
[^*/]+              SHOW("comment");
}
<STRING>\n          |
<STRING><<EOF>>     {
                        /* After this at the end of a file, though not of a string, flex cannot go on. */
                        const int is_stuck = yyin && !*yytext;
                        yyless(0);
                        puts("open string");
                        BEGIN INITIAL;
                        if (is_stuck) return 0;
                    }
<*>\n               ECHO;
<COMMENT,INNER><<EOF>> { printf("open %d %d\n", depth, yyleng); yyterminate(); }
<<EOF>>             { puts("the end"); return 0; }
%%
#include "harness.c"
