/* The classes of a C++ scanner, from `automata flex --class-header`. Save it as FlexLexer.h.
 *
 * Its data and its virtual functions are in the order of flex 2.6.4's header, so files that are
 * compiled against either can be linked. For a scanner with a prefix, such as `sql`, write:
 *
 *     #undef yyFlexLexer
 *     #define yyFlexLexer sqlFlexLexer
 *     #include <FlexLexer.h>
 */
#ifndef __FLEX_LEXER_H
#define __FLEX_LEXER_H

#include <iostream>

extern "C++" {
typedef int yy_state_type;
struct yy_buffer_state;

/* What scanners of every prefix have in common. */
class FlexLexer {
protected:
    char *yytext;
    int yyleng, yylineno, yy_flex_debug;

public:
    virtual ~FlexLexer() {}
    virtual void yy_switch_to_buffer(yy_buffer_state *) = 0;
    virtual yy_buffer_state *yy_create_buffer(std::istream *, int) = 0;
    virtual yy_buffer_state *yy_create_buffer(std::istream &, int) = 0;
    virtual void yy_delete_buffer(yy_buffer_state *) = 0;
    virtual void yyrestart(std::istream *) = 0;
    virtual void yyrestart(std::istream &) = 0;
    virtual int yylex() = 0;
    /* A null pointer leaves that stream as it is. */
    virtual void switch_streams(std::istream *, std::ostream *) = 0;
    virtual void switch_streams(std::istream &, std::ostream &) = 0;

    /* The first token of other streams. */
    int yylex(std::istream *yy_in, std::ostream *yy_out = 0) { return switch_streams(yy_in, yy_out), yylex(); }
    int yylex(std::istream &yy_in, std::ostream &yy_out) { return switch_streams(yy_in, yy_out), yylex(); }

    /* The last token, and its line if there is `%option yylineno`. */
    const char *YYText() const { return yytext; }
    int YYLeng() const { return yyleng; }
    int lineno() const { return yylineno; }

    /* Whether a scanner with `%option debug` reports its matches. */
    void set_debug(int yy_is_on) { yy_flex_debug = yy_is_on; }
    int debug() const { return yy_flex_debug; }
};
}
#endif

/* This part is read once for each name that yyFlexLexer is given. */
#if !defined(yyFlexLexerOnce) || defined(yyFlexLexer)
#define yyFlexLexerOnce

extern "C++" {
class yyFlexLexer : public FlexLexer {
    void ctor_common();

public:
    /* Null pointers stand for std::cin and std::cout. */
    yyFlexLexer(std::istream * = 0, std::ostream * = 0);
    yyFlexLexer(std::istream &, std::ostream &);
    virtual ~yyFlexLexer();

    virtual int yylex();
    virtual void switch_streams(std::istream * = 0, std::ostream * = 0);
    virtual void switch_streams(std::istream &, std::ostream &);
    virtual void yyrestart(std::istream *);
    virtual void yyrestart(std::istream &);

    virtual yy_buffer_state *yy_create_buffer(std::istream *, int);
    virtual yy_buffer_state *yy_create_buffer(std::istream &, int);
    virtual void yy_switch_to_buffer(yy_buffer_state *);
    virtual void yy_delete_buffer(yy_buffer_state *);
    void yypush_buffer_state(yy_buffer_state *);
    void yypop_buffer_state();

    /* Whether the input is over. Define it, or write `%option noyywrap`. */
    virtual int yywrap();

protected:
    /* Reads at most so many bytes, and returns their number: 0 at the end, and less after an error. */
    virtual int LexerInput(char *, int);
    /* What ECHO and fatal errors call. */
    virtual void LexerOutput(const char *, int);
    virtual void LexerError(const char *);

    int yyinput();
    void yyunput(int, char *);
    void yy_push_state(int);
    int yy_top_state();
    void yy_pop_state();
    void yyensure_buffer_stack();
    void yy_init_buffer(yy_buffer_state *, std::istream &);
    void yy_flush_buffer(yy_buffer_state *);
    void yy_load_buffer_state();

    int yy_start_stack_ptr, yy_start_stack_depth, *yy_start_stack;
    std::istream yyin;
    std::ostream yyout;
    char yy_hold_char;
    int yy_n_chars;
    char *yy_c_buf_p;
    int yy_init, yy_start, yy_did_buffer_switch_on_eof;
    size_t yy_buffer_stack_top, yy_buffer_stack_max;
    yy_buffer_state **yy_buffer_stack;

    /* Apart from yy_more_flag and yy_more_len, the rest is the generated code's own. */
    yy_state_type yy_last_accepting_state;
    char *yy_last_accepting_cpos;
    yy_state_type *yy_state_buf, *yy_state_ptr;
    char *yy_full_match;
    int *yy_full_state, yy_full_lp, yy_lp, yy_looking_for_trail_begin;
    int yy_more_flag, yy_more_len, yy_more_offset, yy_prev_more_offset;
    int yy_get_next_buffer();
    yy_state_type yy_get_previous_state();
    yy_state_type yy_try_NUL_trans(yy_state_type);
};
}
#endif
