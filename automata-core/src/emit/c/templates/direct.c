/* Lets the tables finish the token at `start`, which has led to `state` at *end. */
YY_RARE size_t yy_finish(yy_lexer *lexer, size_t state, size_t start, size_t *end) {
    const size_t outcome = yy_walk(lexer, state, end);
    return yy_resolve(lexer, outcome, start, *end);
}

#define YY_READ() do { if (!YY_LIKELY(at < length)) return 0; byte = input[at]; } while (0)
#define YY_RETURN(outcome, offset) do { *end = (offset); return outcome; } while (0)
#define YY_WITHIN(first, last) (byte - (size_t)(first) <= (size_t)(last) - (size_t)(first))
#define YY_AMONG(last, mask) (byte <= (last) && ((uint64_t)(mask) >> byte & 1))

/* Scans one token or skip from *start, and returns its outcome, or 0 to leave it to the full scan.
#if USE_EMBEDDED
 * Unless it `keeps_blanks`, it may move *start over white space. */
YY_INLINE size_t yy_scan(yy_lexer *lexer, bool keeps_blanks, size_t *start, size_t *end) {
#else
 * It may move *start over white space. */
YY_INLINE size_t yy_scan(yy_lexer *lexer, size_t *start, size_t *end) {
#endif
    const unsigned char *const input = lexer->input;
    const size_t length = lexer->length, first = yy_start(lexer, YY_MODE(lexer), *start);
    size_t at = *start, byte, state;
#if USE_NARROW
    /* Only the first mode has code. */
    if (YY_MODE(lexer) != 0) return yy_scan_tables(lexer, keeps_blanks, start, end);
#endif
@states@
#if USE_KEYWORD_LABEL

keyword:
    YY_RETURN(yy_keyword(lexer, *start, at, state), at);
#endif

retry:
    state = first;
    at = *start;
    goto tables;
tables:
    {
        size_t last = at;
        (void)byte;
#if USE_EMBEDDED
        (void)keeps_blanks;
#endif
        state = yy_finish(lexer, state, *start, &last);
        YY_RETURN(state, last);
    }
}
