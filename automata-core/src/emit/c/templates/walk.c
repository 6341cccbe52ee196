#if !USE_COMPACT
#if USE_RUNS && USE_UNICODE && !USE_DECODER
/* Passes the characters beyond ASCII that lead from a state back to it. Each starts from a state that is
 * already known, so the CPU can work on several at once. */
YY_INLINE size_t yy_skip_characters(const yy_lexer *lexer, size_t state, size_t at) {
    while (lexer->length - at >= 4 && lexer->input[at] >= 0x80) {
        const unsigned char *bytes = lexer->input + at;
        const size_t two = yy_follow(yy_move(state, bytes[0]), bytes[1]);
        if (bytes[0] < 0xE0) {
            if (two != state) break;
            at += 2;
        } else if (bytes[0] < 0xF0) {
            if (yy_follow(two, bytes[2]) != state) break;
            at += 3;
        } else {
            if (yy_follow(yy_follow(two, bytes[2]), bytes[3]) != state) break;
            at += 4;
        }
    }
    return at;
}

#endif
/* The fast scan through the tables, from `state` at *end. It returns the last outcome, and sets *end to
 * where that was. It gives up and returns 0 if there is none, if the input runs out first, or if the
 * outcome lies far back. */
YY_INLINE size_t yy_walk(yy_lexer *lexer, size_t state, size_t *end) {
    const unsigned char *const input = lexer->input;
    const size_t length = lexer->length;
    size_t at = *end, best = 0;
    while (state >= YY_FIRST_ROW) {
        size_t outcome = yy_outcome(state);
#if USE_RUNS
        if (state >= YY_FIRST_LOOPING) {
            at = yy_skip(lexer, state, yy_run_of(state), at);
#if USE_UNICODE && !USE_DECODER
            {
                const size_t before = at;
                at = yy_skip_characters(lexer, state, at);
                if (at != before) continue;
            }
#endif
        }
#endif
        if (at == length) return 0;
#if USE_MARKS
        if (input[at] >= 0x80) return 0;
#elif USE_DECODER
        /* Where a character beyond ASCII is, more follow, and a run would be empty. Those that loop are
         * read in a state that is already known, so the CPU can work on several at once. */
        while (input[at] >= 0x80) {
            size_t next, after = at;
            if (length - at <= 4) return 0;
            next = yy_read(state, yy_take_letter(lexer, &after));
            if (next != state) {
                if (outcome != 0) {
                    best = outcome;
                    *end = at;
                }
                if (next == 0) return at - *end < YY_SHORT_OVERSHOOT ? best : 0;
                if (next < YY_FIRST_ROW) {
                    *end = after;
                    return next;
                }
                outcome = yy_outcome(state = next);
            }
            at = after;
        }
#endif
        if (outcome != 0) {
            best = outcome;
            *end = at;
        }
        state = yy_move(state, input[at]);
        if (state == 0) return at - *end < YY_SHORT_OVERSHOOT ? best : 0;
        at++;
    }
    *end = at;
    return state;
}
#if !USE_DIRECT || USE_NARROW

/* Scans one token or skip from *start, and returns its outcome, or 0 to leave it to the full scan.
#if USE_EMBEDDED
 * Unless it `keeps_blanks`, it may move *start over white space. */
YY_INLINE size_t yy_scan_tables(yy_lexer *lexer, bool keeps_blanks, size_t *start, size_t *end) {
#else
 * It may move *start over white space. */
YY_INLINE size_t yy_scan(yy_lexer *lexer, size_t *start, size_t *end) {
#endif
    const unsigned char *const input = lexer->input;
    const size_t length = lexer->length;
    size_t at = *start, state;
#if USE_BEHIND || USE_NARROW
#define YY_FIRST(at) (YY_IS_SYMBOL(input[at]) ? yy_move(yy_start(lexer, YY_MODE(lexer), at), input[at]) : 0)
#else
#define YY_FIRST(at) YY_GET(yy_first[256 * YY_MODE(lexer) + input[at]])
#endif
    if (at == length) return 0;
    state = YY_FIRST(at);
#if USE_BLANK
    /* White space, which is mostly one byte, gets branches of its own. */
    if (state == YY_GET(yy_blanks[YY_MODE(lexer)])) {
        const size_t blank = YY_GET(yy_blanks[YY_MODE(lexer)]);
        if (++at == length) return 0;
        state = YY_FIRST(at);
        if (state == blank) {
            at = YY_SKIP_BLANK(blank, at + 1);
            if (at == length) return 0;
            state = YY_FIRST(at);
        }
#if USE_EMBEDDED
        *end = at;
        if (keeps_blanks) return YY_SKIP;
#endif
        *start = at;
    }
#elif USE_EMBEDDED
    (void)keeps_blanks;
#endif
    *end = ++at;
#if USE_WORD
    /* So does the token that the most bytes start. */
    if (state == YY_GET(yy_words[YY_MODE(lexer)])) {
        const size_t word = YY_GET(yy_words[YY_MODE(lexer)]);
        *end = at = YY_SKIP_WORD(word, at);
#if USE_LOOKALIKES
        /* The first byte may have led to a state that only a byte beyond ASCII tells from this one. */
        if (at == length || input[at] >= 0x80) return 0;
#endif
        if (at < length && (word >= YY_FIRST_CLOSED || (YY_IS_SYMBOL(input[at]) && yy_move(word, input[at]) == 0))) {
            return yy_resolve(lexer, yy_outcome(word), *start, at);
        }
    }
#endif
#if USE_DECODER
    if (!YY_LIKELY(state != 0)) state = yy_start(lexer, YY_MODE(lexer), *end = *start);
#endif
    if (state < YY_SKIP) return state;
    state = yy_walk(lexer, state, end);
    return yy_resolve(lexer, state, *start, *end);
}
#endif
#endif
