%option noyywrap main
%%
[0-9]+ printf("<%s>", yytext);
