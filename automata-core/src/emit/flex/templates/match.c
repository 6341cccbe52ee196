/* Matching. */
@scanner_tables@

#if USE_CLASS
#define YY_CONDITION ((YY_G(yy_start) - 1) / 2)
#else
#define YY_CONDITION YY_START
#endif
#if USE_MODE_TABLE && USE_ANCHORS && USE_OWN_LINE_START && !USE_CLASS
#define YY_PRESENT_MODE YY_DFA_GET(yy_modes[YY_G(yy_start) + (YY_AT_BOL() != 0)])
#elif USE_MODE_TABLE && USE_ANCHORS
#define YY_PRESENT_MODE YY_DFA_GET(yy_modes[YY_G(yy_start) + (YY_MY(yy_loaded)->yy_at_bol != 0)])
#elif USE_MODE_TABLE
#define YY_PRESENT_MODE YY_DFA_GET(yy_modes[YY_G(yy_start)])
#else
#define YY_PRESENT_MODE 0
#endif
#if USE_MORE
#define YY_KEPT ((size_t)YY_G(yy_more_len))
#else
#define YY_KEPT 0
#endif
#if USE_LINENO

static YY_ALWAYS_INLINE void yy_count_lines(const char *yy_from, const char *yy_to@and_param@) {
    @guts@
    int yy_lines = 0;
    for (; yy_from != yy_to; yy_from++) yy_lines += *yy_from == '\n';
    yylineno += yy_lines;
#if USE_REENTRANT
    if (yy_lines != 0) yycolumn = 0;
#endif
}
#endif

/* Makes yytext the bytes between two offsets. If it is an array, it has the first `yy_known` already. */
static YY_ALWAYS_INLINE void yy_set_text(size_t yy_from, size_t yy_to, size_t yy_known@and_param@) {
    @guts@
    char *const yy_bytes = YY_MY(yy_base);
    const char yy_next = yy_bytes[yy_to];
    yy_bytes[yy_to] = 0;
    YY_G(yy_hold_char) = yy_next;
    YY_MY(yy_text_at) = yy_from;
    YY_MY(yy_at) = yy_to;
    YY_PUBLISH;
    yyleng = (int)(yy_to - yy_from);
#if USE_ARRAY
    if (yy_to - yy_from >= (size_t)(YYLMAX)) YY_FAIL("token too large, exceeds YYLMAX");
    memcpy(yytext + yy_known, yy_bytes + yy_from + yy_known, yy_to - yy_from - yy_known + 1);
#else
    yytext = yy_bytes + yy_from;
    (void)yy_known;
#endif
}

#if !USE_ARRAY
/* An action may move yytext along its token, and then what it has passed is no longer part of it. */
YY_UNUSED static void yy_follow_text(@param@) {
    @guts@
    const uintptr_t yy_offset = (uintptr_t)yytext - (uintptr_t)YY_MY(yy_base);
    if (yy_offset <= YY_MY(yy_at)) YY_MY(yy_text_at) = (size_t)yy_offset;
}

#endif
#if USE_MORE
/* How many bytes yymore puts before the next token. */
static size_t yy_text_to_keep(@param@) {
    @guts@
    size_t yy_size;
#if !USE_ARRAY
    yy_follow_text(@arg@);
#endif
    yy_size = YY_MY(yy_at) > YY_MY(yy_text_at) ? YY_MY(yy_at) - YY_MY(yy_text_at) : 0;
#if USE_ARRAY
    if (strlen(yytext) < yy_size) yy_size = strlen(yytext);
#endif
    return yy_size;
}

#endif
/* Readies a token for its rule's action. */
static YY_ALWAYS_INLINE int yy_take(int yy_rule, size_t yy_from, size_t yy_to@and_param@) {
    @guts@
#if USE_LINENO
    if (YY_DFA_GET(yy_has_lines[yy_rule - 1])) yy_count_lines(YY_MY(yy_base) + yy_from, YY_MY(yy_base) + yy_to@and_arg@);
#endif
    yy_set_text(yy_from - YY_KEPT, yy_to, YY_KEPT@and_arg@);
#if USE_DEBUG
    if (yy_flex_debug && yy_rule == YY_NUM_RULES) {
        fprintf(stderr, "--accepting default rule (\"%s\")\n", yytext);
    } else if (yy_flex_debug) {
        fprintf(stderr, "--accepting rule at line %ld (\"%s\")\n", (long)YY_DFA_GET(yy_rule_lines[yy_rule - 1]), yytext);
    }
#endif
    return yy_rule;
}

/* Matches at an offset whatever it takes: reading more, going on to another buffer, or ending. */
static YY_NEVER_INLINE int yy_match_fully(size_t yy_from@and_param@) {
    @guts@
    yy_dfa_lexer *const yy_lexer = &YY_MY(yy_engine);
    YY_MY(yy_text_at) = yy_from - YY_KEPT;
    YY_MY(yy_at) = yy_from;
    YY_G(yy_hold_char) = YY_MY(yy_base)[yy_from];
    YY_PUBLISH;
    for (;;) {
        const YY_BUFFER_STATE yy_b = yy_need_buffer(@arg@);
        size_t yy_to;
        int yy_rule, yy_is_new;
        yy_dfa_set_mode(yy_lexer, YY_PRESENT_MODE);
#if USE_REJECT
        YY_MY(yy_token_mode) = YY_PRESENT_MODE;
#endif
        for (yy_is_new = 1;; yy_is_new = 0) {
            yy_rule = yy_dfa_resume(yy_lexer, yy_is_new, YY_IS_OPEN(yy_b), YY_MY(yy_at), &yy_to);
            if (yy_rule != YY_DFA_NEED_MORE) break;
            yy_refill(@arg@);
        }
        if (yy_rule > 0) {
            if (yy_dfa_is_guarding(yy_lexer, yy_to) && YY_MY(yy_full_until) <= yy_to) {
                YY_MY(yy_full_until) = yy_to + 1;
            }
            return yy_take(yy_rule, YY_MY(yy_at), yy_to@and_arg@);
        }
        if (!yy_finds_more(@arg@)) break;
    }
    /* In an <<EOF>> action, yyleng counts the NUL that ends yytext. */
    yy_set_text(YY_MY(yy_at) - YY_KEPT, YY_MY(yy_at), YY_KEPT@and_arg@);
    yyleng++;
#if USE_DEBUG
    if (yy_flex_debug) fprintf(stderr, "--EOF (start condition %d)\n", YY_CONDITION);
#endif
    return YY_STATE_EOF(YY_CONDITION);
}

/* Takes the next token, and returns the number of its action. */
static YY_ALWAYS_INLINE int yy_match(int yy_keeps_blanks@and_param@) {
    @guts@
    size_t yy_from;
    YY_NOTICE;
    yy_from = YY_MY(yy_at);
    YY_MY(yy_base)[yy_from] = YY_G(yy_hold_char);
#if USE_MORE
    YY_G(yy_more_len) = YY_G(yy_more_flag) ? (int)yy_text_to_keep(@arg@) : 0;
    YY_G(yy_more_flag) = 0;
#endif
#if USE_REJECT
    YY_MY(yy_has_path) = 0;
#endif
#if USE_COMPACT
    (void)yy_keeps_blanks;
#else
    if (YY_DFA_LIKELY(yy_from >= YY_MY(yy_full_until))) {
        size_t yy_to = yy_from;
        int yy_rule;
        yy_dfa_set_mode(&YY_MY(yy_engine), YY_PRESENT_MODE);
#if USE_REJECT
        YY_MY(yy_token_mode) = YY_PRESENT_MODE;
#endif
        yy_rule = yy_dfa_try(&YY_MY(yy_engine), yy_keeps_blanks, &yy_from, &yy_to);
#if USE_LINENO
        if (yy_from != YY_MY(yy_at)) yy_count_lines(YY_MY(yy_base) + YY_MY(yy_at), YY_MY(yy_base) + yy_from@and_arg@);
#endif
        if (YY_DFA_LIKELY(yy_rule != 0)) return yy_take(yy_rule, yy_from, yy_to@and_arg@);
    }
#endif
    return yy_match_fully(yy_from@and_arg@);
}
