/* The first call of yylex calls this. */
static void yy_begin_scanning(@param@) {
    @guts@
    const YY_BUFFER_STATE yy_b = YY_ANY_BUFFER;
    if (!YY_G(yy_start)) YY_G(yy_start) = 1;
#if USE_CLASS
    if (!yyin) yyin.rdbuf(std::cin.rdbuf());
    if (!yyout) yyout.rdbuf(std::cout.rdbuf());
#else
    if (!yyin) yyin = stdin;
    if (!yyout) yyout = stdout;
#endif
    if (yy_b && (yy_b->yy_input_file || !yy_b->yy_fill_buffer)) YY_SET_SOURCE(yy_b->yy_input_file);
    yy_need_buffer(@arg@);
}
