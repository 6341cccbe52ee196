/* The scanner's start and end. The first call of yylex calls this. */
static YY_NEVER_INLINE void yy_begin_scanning(@param@) {
    @guts@
    const YY_BUFFER_STATE yy_b = YY_CURRENT_BUFFER;
    if (!yyin) yyin = stdin;
    if (!yyout) yyout = stdout;
    if (yy_b && (yy_b->yy_input_file || !yy_b->yy_reads)) yyin = yy_b->yy_input_file;
    yy_need_buffer(@arg@);
}
#if USE_STDINIT && !USE_REENTRANT

/* stdin and stdout need not be constants, so they cannot be initializers. */
#if defined(__GNUC__)
__attribute__((__constructor__))
#endif
static void yy_use_standard_streams(void) {
    yyin = stdin;
    yyout = stdout;
}
#endif
#if USE_REENTRANT

/* yyalloc is shown `yy_model`, which may be null, since the scanner does not exist yet. */
static int yy_make_scanner(struct yyguts_t *yy_model, yyscan_t *yy_new) {
    struct yyguts_t *yyg;
    if (!yy_new) {
        errno = EINVAL;
        return 1;
    }
    *yy_new = yyg = (struct yyguts_t *)yyalloc(sizeof *yyg, yy_model);
    if (!yyg) {
        errno = ENOMEM;
        return 1;
    }
    memset((void *)yyg, 0, sizeof *yyg);
    if (yy_model) yyg->yyextra_r = yy_model->yyextra_r;
#if USE_STDINIT
    yyin = stdin;
    yyout = stdout;
#endif
    return 0;
}

int yylex_init(yyscan_t *yy_new) {
    return yy_make_scanner(NULL, yy_new);
}

int yylex_init_extra(@extra@ yy_value, yyscan_t *yy_new) {
    struct yyguts_t yy_model;
    memset((void *)&yy_model, 0, sizeof yy_model);
    yy_model.yyextra_r = yy_value;
    return yy_make_scanner(&yy_model, yy_new);
}
#endif

int yylex_destroy(@param@) {
    @guts@
    yy_delete_buffer(YY_CURRENT_BUFFER@and_arg@);
    while (YY_MY(yy_pushed_count) != 0) yy_delete_buffer(YY_MY(yy_pushed)[--YY_MY(yy_pushed_count)]@and_arg@);
    if (YY_MY(yy_pushed)) yyfree(YY_MY(yy_pushed)@and_arg@);
#if USE_CONDITION_STACK
    if (YY_MY(yy_start_stack)) yyfree(YY_MY(yy_start_stack)@and_arg@);
#endif
#if USE_REJECT
    if (YY_MY(yy_path)) yyfree(YY_MY(yy_path)@and_arg@);
#endif
#if USE_REENTRANT
    yyfree(yyscanner, yyscanner);
#else
    yy_pushed = NULL;
    yy_pushed_room = 0;
    yy_init = yy_condition = 0;
#if USE_CONDITION_STACK
    yy_start_stack = NULL;
    yy_start_stack_room = 0;
    yy_start_stack_ptr = 0;
#endif
#if USE_REJECT
    yy_path = NULL;
    yy_path_room = 0;
#endif
#if USE_MORE
    yy_wants_more = 0;
#endif
#if USE_LINENO
    yylineno = 1;
#endif
#if USE_STDINIT
    yy_use_standard_streams();
#else
    yyin = yyout = NULL;
#endif
#endif
    return 0;
}
