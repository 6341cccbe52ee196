// Uses two scanner classes at once, and the protected members of one.
#include "a.h"
#undef yyFlexLexer
#include "b.h"

#include <sstream>

struct Spy : aFlexLexer {
    explicit Spy(std::istream &in) : aFlexLexer(&in) {}
    void show() {
        std::cout << YYText() << ' ' << yy_start_stack_ptr << ' ' << (yy_start - 1) / 2;
        std::cout << (yy_hold_char ? " ' ' " : " '\\0' ");
    }
    void restart(std::istream &in) {
        while (yy_start_stack_ptr > 0) yy_pop_state();
        yyrestart(in);
        std::cout << "restarted ";
    }
};

int main() {
    std::istringstream first("one ONE two"), second("ONE two"), nested("(word (word more"), last("last");
    aFlexLexer a(&first);
    bFlexLexer b(&second);
    while (a.yylex() && b.yylex()) std::cout << "a:" << a.YYText() << " b:" << b.YYText() << ' ';
    std::cout << '\n';
    Spy spy(nested);
    for (int count = 0; count < 3; count++) {
        if (count == 2) spy.restart(last);
        spy.yylex();
        spy.show();
    }
}
