/* A subclass that is the scanner, and overrides all that it can. */
%option c++ yyclass="Words" yylineno stack
%x INNER
%{
#include <sstream>
#include <stdexcept>
class Words : public yyFlexLexer {
    std::istringstream second, nested;
    int wraps, reads;
public:
    Words() : second("two\n)"), nested("in"), wraps(0), reads(0) {}
    int yylex();
    void shorten();
    int depth() const { return yy_start_stack_ptr; }
protected:
    int LexerInput(char *bytes, int most) { reads++; return yyFlexLexer::LexerInput(bytes, most); }
    void LexerOutput(const char *text, int size) { yyout << '<' << std::string(text, size) << '>'; }
    void LexerError(const char *message) { throw std::runtime_error(message); }
    int yywrap() { if (yy_buffer_stack_top || wraps++) return 1; switch_streams(&second); return 0; }
};
%}
%%
"("         { yy_push_state(INNER); return 2; }
<*>")"      yy_pop_state();
<*>\n       ECHO;
<INNER>.    yyout << yy_top_state() << yy_start;
"+"         yymore();
"!"         { int next = yyinput(); unput(next); unput(next); }
"@"         yypush_buffer_state(yy_create_buffer(nested, 4));
"?"         yyout << reads;
^#.*        { shorten(); return 3; }
no          REJECT;
[a-z]+      return 1;
<<EOF>>     { if (yy_buffer_stack_top == 0) return 0; yypop_buffer_state(); }
%%
int yyFlexLexer::yywrap() { return 1; }
void Words::shorten() { yyless(2); }
int main() {
    Words words;
    FlexLexer &base = words;
    try {
        while (int token = base.yylex()) {
            std::cout << '[' << token << ' ' << base.YYText() << ' ' << base.YYLeng() << ' ' << base.lineno() << ' ' << words.depth() << ']';
        }
    } catch (const std::exception &error) {
        std::cout << error.what();
    }
}
