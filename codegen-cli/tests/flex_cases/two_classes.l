%option c++ stack
%x INNER
%%
<*>[a-z]+  return 1;
<*>"("     yy_push_state(INNER);
<*>.
%%
int yyFlexLexer::yywrap() { return 1; }
