#if USE_KEYWORDS
/* Keywords are not in the DFA. They are in a perfect hash of 2^YY_BITS slots. */
#define YY_BITS @bits@
#define YY_SEED @seed@
#define YY_HOSTS @host_count@u

@keyword_tables@

/* Per length of a word, the bits of its first 8 bytes and of its next 8. */
static const uint64_t yy_keep[18][2] YY_TABLE = {
#define YY_BYTES(n) (UINT64_MAX >> (64 - 8 * n))
    {0, 0}, {YY_BYTES(1), 0}, {YY_BYTES(2), 0}, {YY_BYTES(3), 0}, {YY_BYTES(4), 0}, {YY_BYTES(5), 0},
    {YY_BYTES(6), 0}, {YY_BYTES(7), 0}, {UINT64_MAX, 0}, {UINT64_MAX, YY_BYTES(1)},
    {UINT64_MAX, YY_BYTES(2)}, {UINT64_MAX, YY_BYTES(3)}, {UINT64_MAX, YY_BYTES(4)},
    {UINT64_MAX, YY_BYTES(5)}, {UINT64_MAX, YY_BYTES(6)}, {UINT64_MAX, YY_BYTES(7)},
    {UINT64_MAX, UINT64_MAX}, {0, 0},
};

/* Compilers turn this into one load. */
YY_INLINE uint64_t yy_load(const unsigned char *p) {
    return (uint64_t)p[0] | (uint64_t)p[1] << 8 | (uint64_t)p[2] << 16 | (uint64_t)p[3] << 24 |
        (uint64_t)p[4] << 32 | (uint64_t)p[5] << 40 | (uint64_t)p[6] << 48 | (uint64_t)p[7] << 56;
}

/* As yy_load, from `at` in an input that may end sooner. */
YY_RARE uint64_t yy_load_last(const unsigned char *input, size_t at, size_t length) {
    uint64_t word = 0;
    for (; length > at; length--) word = word << 8 | input[length - 1];
    return word;
}

/* The outcome of a word if it is a keyword of this mode, else `otherwise`. No branch depends on it. */
YY_INLINE size_t yy_keyword(size_t mode, const unsigned char *input, size_t start, size_t end, size_t length,
                            size_t otherwise) {
    const bool room = length - start >= 16;
    const size_t size = end - start < 17 ? end - start : 17;
    const uint64_t low = YY_GET_WORD(yy_keep[size][0]) &
        (YY_LIKELY(room) ? yy_load(input + start) : yy_load_last(input, start, length));
#if USE_LONG_KEYS
    const uint64_t high = YY_GET_WORD(yy_keep[size][1]) &
        (YY_LIKELY(room) ? yy_load(input + start + 8) : yy_load_last(input, start + 8, length));
#else
    const uint64_t high = 0;
#endif
#if USE_FOLDING
    const uint64_t fold = 0xDFDFDFDFDFDFDFDFu;
#else
    const uint64_t fold = UINT64_MAX;
#endif
    const uint64_t mixed = (high & fold) * YY_SEED;
    const uint64_t hash = ((low & fold) ^ (mixed << 32 | mixed >> 32) ^ (uint64_t)mode * YY_SEED) * YY_SEED;
    const size_t slot = ((size_t)(hash >> (64 - 2 * YY_BITS)) & (((size_t)1 << YY_BITS) - 1)) ^
        YY_GET(yy_displacements[hash >> (64 - YY_BITS)]);
    uint64_t differs = YY_GET(yy_entries[2 * slot]) ^ (size + 32 * mode);
#if USE_FOLDING
#define YY_DIFFERS(word, at) ((word ^ YY_GET_WORD(yy_keys[at])) & YY_GET_WORD(yy_cares[at]))
#else
#define YY_DIFFERS(word, at) (word ^ YY_GET_WORD(yy_keys[at]))
#endif
#if USE_LONG_KEYS
    differs |= YY_DIFFERS(low, 2 * slot) | YY_DIFFERS(high, 2 * slot + 1);
#else
    differs |= YY_DIFFERS(low, slot);
#endif
    return otherwise ^ ((otherwise ^ YY_GET(yy_entries[2 * slot + 1])) & ((size_t)0 - (size_t)(differs == 0)));
}

/* Replaces an outcome that asks for a keyword with the outcome of the word. */
YY_INLINE size_t yy_resolve(const yy_lexer *lexer, size_t outcome, size_t start, size_t end) {
    const size_t host = outcome - (YY_SKIP + 1);
    if (host >= YY_HOSTS) return outcome;
    return yy_keyword(YY_MODE(lexer), lexer->input, start, end, lexer->length, YY_GET(yy_hosts[host]));
}
#endif
