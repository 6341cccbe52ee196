/* The fast scan through the tables, from `state` at *end. It returns the last outcome, and sets *end to
 * where that was. It gives up and returns 0 if there is none, if the input runs out first, or if the
 * outcome lies far back. */
YY_INLINE size_t yy_walk(size_t state, const unsigned char *input, size_t length, size_t *end) {
    size_t at = *end, best = 0;
    for (; state >= YY_FIRST_ROW; at++) {
        const size_t outcome = yy_outcome(state);
#if USE_RUNS
        if (state >= YY_FIRST_LOOPING) {
            at = yy_skip_run(state, input, at, length);
            if (state >= YY_FIRST_CLOSED && at < length) {
                *end = at;
                return outcome;
            }
        }
#endif
        if (at == length) return 0;
        if (outcome != 0) {
            best = outcome;
            *end = at;
        }
        state = yy_move(state, input[at]);
        if (state == 0) return at - *end < YY_SHORT_OVERSHOOT ? best : 0;
    }
    *end = at;
    return state;
}

/* Scans one token or skip from *start, and returns its outcome, or 0 to leave it to the careful scan. */
YY_INLINE size_t yy_scan(const yy_lexer *lexer, size_t *start, size_t *end) {
    const unsigned char *input = lexer->input;
    const size_t length = lexer->length;
    size_t outcome;
    *end = *start + 1;
    if (*start == length) return 0;
#if USE_BEHIND
    outcome = yy_walk(yy_move(yy_start(lexer, YY_MODE(lexer), *start), input[*start]), input, length, end);
#else
    outcome = yy_walk(YY_GET(yy_first[256 * YY_MODE(lexer) + input[*start]]), input, length, end);
#endif
#if USE_KEYWORDS
    outcome = yy_resolve(lexer, outcome, *start, *end);
#endif
    return outcome;
}
