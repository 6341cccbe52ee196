/* The members of the class. */
yyFlexLexer::yyFlexLexer(std::istream &yy_in, std::ostream &yy_out) : yyin(yy_in.rdbuf()), yyout(yy_out.rdbuf()) {
    ctor_common();
}

yyFlexLexer::yyFlexLexer(std::istream *yy_in, std::ostream *yy_out)
    : yyin(yy_in ? yy_in->rdbuf() : std::cin.rdbuf()), yyout(yy_out ? yy_out->rdbuf() : std::cout.rdbuf()) {
    ctor_common();
}

void yyFlexLexer::ctor_common() {
    yylineno = 1;
    yyleng = yy_flex_debug = yy_init = yy_start = yy_n_chars = yy_did_buffer_switch_on_eof = 0;
    yy_start_stack_ptr = yy_start_stack_depth = yy_more_flag = yy_more_len = 0;
    yy_last_accepting_state = yy_full_lp = yy_lp = yy_looking_for_trail_begin = yy_more_offset = yy_prev_more_offset = 0;
    yy_hold_char = 0;
    yy_buffer_stack_top = yy_buffer_stack_max = 0;
    yytext = yy_c_buf_p = yy_last_accepting_cpos = yy_full_match = NULL;
    yy_start_stack = yy_state_ptr = yy_full_state = NULL;
    yy_buffer_stack = NULL;
    yy_state_buf = static_cast<yy_state_type *>(static_cast<void *>(new yy_guts()));
}

/* As in flex, buffers that were pushed under the current one are left to their owner. */
yyFlexLexer::~yyFlexLexer() {
    yy_guts *const yyg = yy_core::yy_guts_of(this);
    yy_core::yy_delete_buffer(YY_ANY_BUFFER, this);
    if (yy_buffer_stack) yyfree(yy_buffer_stack);
    if (yy_start_stack) yyfree(yy_start_stack);
#if USE_REJECT
    if (YY_MY(yy_path)) yyfree(YY_MY(yy_path));
#endif
    delete yyg;
}

void yyFlexLexer::switch_streams(std::istream &yy_in, std::ostream &yy_out) {
    yy_delete_buffer(YY_ANY_BUFFER);
    yy_switch_to_buffer(yy_create_buffer(yy_in, YY_BUF_SIZE));
    yyout.rdbuf(yy_out.rdbuf());
}

void yyFlexLexer::switch_streams(std::istream *yy_in, std::ostream *yy_out) {
    switch_streams(*(yy_in ? yy_in : &yyin), *(yy_out ? yy_out : &yyout));
}

int yyFlexLexer::LexerInput(char *yy_bytes, int yy_most) {
    if (!yyin.good()) return 0;
#ifdef YY_INTERACTIVE
    (void)yy_most;
    yyin.get(*yy_bytes);
#else
    yyin.read(yy_bytes, yy_most);
#endif
    return yyin.bad() ? -1 : static_cast<int>(yyin.gcount());
}

void yyFlexLexer::LexerOutput(const char *yy_bytes, int yy_size) { yyout.write(yy_bytes, yy_size); }

void yyFlexLexer::LexerError(const char *yy_message) {
    std::cerr << yy_message << std::endl;
    exit(YY_EXIT_FAILURE);
}

int yyFlexLexer::YY_INPUT_MEMBER() {
    yy_guts *const yyg = yy_core::yy_guts_of(this);
    int yy_count = 0, yy_most = YY_MY(yy_wanted);
    YY_INPUT((YY_MY(yy_base) + YY_MY(yy_filled)), yy_count, yy_most);
    (void)yy_most;
    return yy_count;
}

yy_state_type yyFlexLexer::YY_FAIL_MEMBER() {
    YY_FATAL_ERROR(yy_core::yy_guts_of(this)->yy_failure);
    return 0;
}

yy_state_type yyFlexLexer::YY_WRAP_MEMBER(yy_state_type) {
    if (yywrap()) return 1;
    if (!yy_did_buffer_switch_on_eof) YY_NEW_FILE;
    return 0;
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream &yy_in, int yy_size) {
    return yy_core::yy_create_buffer(yy_in.rdbuf(), yy_size, this);
}

YY_BUFFER_STATE yyFlexLexer::yy_create_buffer(std::istream *yy_in, int yy_size) {
    return yy_in ? yy_create_buffer(*yy_in, yy_size) : yy_core::yy_create_buffer(NULL, yy_size, this);
}

void yyFlexLexer::yyrestart(std::istream &yy_in) { yy_core::yyrestart(yy_in.rdbuf(), this); }
void yyFlexLexer::yyrestart(std::istream *yy_in) { yyrestart(*(yy_in ? yy_in : &yyin)); }
void yyFlexLexer::yy_init_buffer(YY_BUFFER_STATE yy_b, std::istream &yy_in) { yy_core::yy_init_buffer(yy_b, yy_in.rdbuf(), this); }
void yyFlexLexer::yy_switch_to_buffer(YY_BUFFER_STATE yy_b) { yy_core::yy_switch_to_buffer(yy_b, this); }
void yyFlexLexer::yy_flush_buffer(YY_BUFFER_STATE yy_b) { yy_core::yy_flush_buffer(yy_b, this); }
void yyFlexLexer::yy_delete_buffer(YY_BUFFER_STATE yy_b) { yy_core::yy_delete_buffer(yy_b, this); }
void yyFlexLexer::yypush_buffer_state(YY_BUFFER_STATE yy_b) { yy_core::yypush_buffer_state(yy_b, this); }
void yyFlexLexer::yypop_buffer_state() { yy_core::yypop_buffer_state(this); }
void yyFlexLexer::yy_load_buffer_state() { yy_core::yy_load_buffer_state(this); }
void yyFlexLexer::yyensure_buffer_stack() { yy_core::yyensure_buffer_stack(this); }
#if USE_UNPUT
#ifndef YY_NO_UNPUT
void yyFlexLexer::yyunput(int yy_byte, char *yy_text) { yy_core::yyunput(yy_byte, yy_text, this); }
#endif
#endif
#if USE_INPUT
#ifndef YY_NO_INPUT
int yyFlexLexer::yyinput() { return yy_core::yyinput(this); }
#endif
#endif
