/* The scanner's start and end. This forgets what it has allocated, and frees none of it. */
static int yy_init_globals(@param@) {
    @guts@
    YY_G(yy_buffer_stack) = NULL;
    YY_G(yy_buffer_stack_top) = YY_G(yy_buffer_stack_max) = 0;
    YY_G(yy_init) = YY_G(yy_start) = 0;
    yy_load_buffer_state(@arg@);
#if USE_CONDITION_STACK
    YY_G(yy_start_stack) = NULL;
    YY_G(yy_start_stack_ptr) = YY_G(yy_start_stack_depth) = 0;
#endif
#if USE_REJECT
    YY_MY(yy_path) = NULL;
    YY_MY(yy_path_room) = 0;
#endif
#if USE_MORE
    YY_G(yy_more_flag) = 0;
#endif
#if USE_LINENO && !USE_REENTRANT
    yylineno = 1;
#endif
#ifdef YY_STDINIT
    yyin = stdin;
    yyout = stdout;
#else
    yyin = yyout = NULL;
#endif
    return 0;
}
#if USE_STDINIT && !USE_REENTRANT

/* stdin and stdout need not be constants, so they cannot be initializers. */
#if defined(__GNUC__)
__attribute__((__constructor__))
#endif
YY_UNUSED static void yy_use_standard_streams(void) {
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
    return yy_init_globals(yyg);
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
    for (;; YY_G(yy_buffer_stack_top)--) {
        yy_delete_buffer(YY_ANY_BUFFER@and_arg@);
        if (YY_G(yy_buffer_stack_top) == 0) break;
    }
    if (YY_G(yy_buffer_stack)) yyfree(YY_G(yy_buffer_stack)@and_arg@);
#if USE_CONDITION_STACK
    if (YY_G(yy_start_stack)) yyfree(YY_G(yy_start_stack)@and_arg@);
#endif
#if USE_REJECT
    if (YY_MY(yy_path)) yyfree(YY_MY(yy_path)@and_arg@);
#endif
#if USE_REENTRANT
    yyfree(yyscanner, yyscanner);
    return 0;
#else
    return yy_init_globals();
#endif
}
