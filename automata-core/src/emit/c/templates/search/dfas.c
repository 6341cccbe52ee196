@dfas@

/* The first offset from `at` on where a letter starts. */
YY_INLINE size_t yy_boundary(const unsigned char *input, size_t length, size_t at) {
#if USE_DECODER && !USE_MARKS
    size_t start, width;
    for (start = at; start > 0 && start < length && at - start < 3 && (input[start] & 0xC0) == 0x80;) start--;
    if (start == at) return at;
    yy_letter(0, input, length, start, &width);
    if (start + width > at) return start + width;
#endif
    (void)input, (void)length;
    return at;
}

/* Reads the letter at *at, and moves past it. */
YY_INLINE size_t yy_read_on(size_t state, const unsigned char *input, size_t length, size_t *at) {
#if USE_DECODER
    size_t width;
    const unsigned letter = yy_letter(0, input, length, *at, &width);
    *at += width;
    return yy_forward_read(state, letter);
#else
    (void)length;
    return yy_forward_read(state, input[(*at)++]);
#endif
}

YY_INLINE size_t yy_pattern(size_t state, bool at_end) {
#if USE_PATTERNS
    return YY_GET(yy_patterns[2 * (state / @scale@u) + at_end]);
#else
    (void)state, (void)at_end;
    return 0;
#endif
}

/* Whether no letter leads on from a state. */
YY_RARE bool yy_is_last(size_t state) {
    unsigned symbol = 0;
    while (symbol < 256 && yy_forward_move(state, (unsigned char)symbol) == 0) symbol++;
    return symbol == 256;
}

/* Finds the leftmost match from `at` on, all but its start. */
YY_INLINE bool yy_find_end(const unsigned char *input, size_t length, size_t at, int goal, yy_found *found) {
    size_t state = yy_forward_start(yy_context(input, length, at, true)), previous = at, end = 0, reporter = 0;
#ifdef YY_SKIPS
    yy_pace pace;
    pace.debt = pace.thorough_until = pace.rests_until = 0;
    while (at < length && yy_forward_is_unmatched(state)) {
        size_t last;
        if (!yy_skip(input, length, &at, &last, &pace)) return false;
        at = yy_boundary(input, length, at);
        state = yy_forward_start(yy_context(input, length, at, true));
        while (at < length) {
            previous = at;
            state = yy_read_on(state, input, length, &at);
            if (!yy_forward_is_unmatched(state)) break;
            if (at > last && state == yy_forward_start(yy_context(input, length, at, true))) break;
        }
    }
#endif
    for (; state != 0; previous = at, state = yy_read_on(state, input, length, &at)) {
        if (!yy_forward_is_unmatched(state)) {
            end = yy_forward_is_delayed(state) ? previous : at;
            reporter = state;
            if (goal == YY_ANY) break;
        }
        if (at == length) {
            const bool is_last = goal == YY_UNFINISHED && yy_is_last(state);
            if (yy_forward_matches_at_end(state)) {
                return yy_report(found, at, at, yy_pattern(state, true), is_last && !yy_forward_is_delayed(state));
            }
            if (is_last) state = 0;
            break;
        }
    }
    return reporter != 0 && yy_report(found, end, end, yy_pattern(reporter, false), state == 0);
}

static bool yy_run(const unsigned char *input, size_t length, size_t from, int goal, yy_found *found) {
    from = yy_boundary(input, length, from);
    if (!yy_find_end(input, length, from, goal, found)) return false;
#if USE_REVERSE
    if (goal != YY_ANY) found->start = yy_reverse_scan(input, length, from, found->end);
#else
    found->start -= @shortest@u;
#endif
#if USE_LOOKING_AHEAD
    /* What follows a match can bear on its start. */
    if (found->end == length) found->is_certain = false;
#elif USE_EMPTY
    /* What follows an empty match tells whether it splits a character. */
    if (found->start == length) found->is_certain = false;
#endif
    return true;
}

/* The least offset from `from` on at which a match may start that the end of the input has cut off. */
YY_INLINE size_t yy_still_needed(const unsigned char *input, size_t length, size_t from) {
#if USE_CUT_OFF
    return yy_cut_off_scan(input, length, yy_boundary(input, length, from), length);
#else
    const size_t longest = @longest@;
    (void)input;
    return length - from > longest ? length - longest : from;
#endif
}
