/* After the dead state, 0, come the states that match here, then those that matched one letter ago. */
YY_INLINE bool yy_is_unmatched(size_t state) {
    return state >= @first_unmatched@u;
}

YY_INLINE bool yy_is_delayed(size_t state) {
    return state >= @first_delayed@u;
}

YY_INLINE bool yy_matches_at_end(size_t state) {
    /* Compilers warn of an empty range if its bounds are literals. */
    size_t first = @at_end@u, limit = @at_end_limit@u;
    return state != 0 && (!yy_is_delayed(state) || (state >= first && state < limit));
}

YY_INLINE size_t yy_read(size_t state, unsigned letter) {
    state = yy_move(state, (unsigned char)letter);
#if USE_PAIRS
    if (letter > 0xFF) state = yy_move(state, (unsigned char)(letter >> 8));
#endif
    return state;
}

YY_INLINE size_t yy_start(size_t context) {
#if USE_CONTEXTS
    static const @start_type@ starts[] YY_TABLE = {@starts@};
    return YY_GET(starts[context]);
#else
    (void)context;
    return @start@u;
#endif
}
#if USE_BACKWARD

/* Reads backward from `end`, and returns the least offset from `from` on at which it has matched. */
static size_t yy_scan(const unsigned char *input, size_t length, size_t from, size_t end) {
    size_t state = yy_start(@shared@context(input, length, end, false)), start = end, at, width = 1;
    for (at = end; at > 0;) {
        /* The letter before the search cannot be part of a match, but assertions see it. */
        const bool is_outside = at == from;
#if USE_DECODER
        state = yy_read(state, @shared@letter_before(input, length, at, &width));
#else
        state = yy_read(state, input[at - 1]);
#endif
        at -= width;
        if (state == 0) return start;
        if (!yy_is_unmatched(state) && yy_is_delayed(state)) start = at + width;
        else if (!yy_is_unmatched(state) && !is_outside) start = at;
        if (is_outside) return start;
    }
    return yy_matches_at_end(state) ? 0 : start;
}
#endif
