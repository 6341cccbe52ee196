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
