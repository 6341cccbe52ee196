%option c++ noyywrap batch
%%
[0-9]+  return 1;
.|\n    ;
%%
int main() {
    yyFlexLexer lexer;
    while (lexer.yylex()) std::cout << lexer.YYText() << '\n';
}
