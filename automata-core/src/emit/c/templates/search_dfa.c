/* After the dead state, 0, come the states that match here, then those that matched one byte ago. */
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

/* The start state beside input[at], which may lie outside the input. */
YY_INLINE size_t yy_start(const unsigned char *input, size_t length, size_t at) {
#if USE_CONTEXTS
    /* For the edge, a line feed, a return, a word byte, and any other. */
    static const @start_type@ starts[5] YY_TABLE = {@starts@};
    const unsigned byte = at < length ? input[at] : 0;
    const bool is_word = (byte | 32u) - 97u < 26 || byte - 48u < 10 || byte == 95;
    return YY_GET(starts[at >= length ? 0 : byte == 10 ? 1 : byte == 13 ? 2 : is_word ? 3 : 4]);
#else
    (void)input, (void)length, (void)at;
    return @start@u;
#endif
}
