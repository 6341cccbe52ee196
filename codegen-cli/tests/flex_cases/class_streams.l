/* Streams, and hooks that name members. */
%option c++ noyywrap prefix="sql"
%{
#include <sstream>
#define YY_USER_INIT yyout << "init ";
#define YY_INPUT(bytes, result, most) result = this->LexerInput(bytes, most);
%}
%%
[a-z]+  { ECHO; return 1; }
;       return 2;
%%
int main() {
    std::istringstream first("ab;rest of it"), second("cd ef"), third("gh");
    std::ostringstream out;
    std::string line;
    sqlFlexLexer lexer(first, std::cout);
    FlexLexer &base = lexer;
    while (lexer.yylex() != 2) {}
    std::getline(first, line);
    std::cout << '[' << line << ']';
    base.yylex(second, out);
    lexer.yyrestart(third);
    while (lexer.yylex()) {}
    third.clear();
    third.str("ij");
    while (lexer.yylex()) {}
    lexer.switch_streams(&std::cin);
    while (lexer.yylex()) {}
    std::cout << out.str();
}
