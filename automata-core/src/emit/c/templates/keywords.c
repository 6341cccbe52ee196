#if USE_KEYWORDS
/* Keywords are not in the DFA. They are looked up at the end of a token that could be one. */
#define YY_HOSTS @host_count@u

@keyword_tables@

#if USE_COMPACT
/* The outcome of a word if it is a keyword, else `otherwise`. */
YY_INLINE size_t yy_keyword(const yy_lexer *lexer, size_t start, size_t end, size_t otherwise) {
    const size_t size = end - start;
    size_t index, key, at;
    if (size > @longest@u) return otherwise;
    key = YY_GET(yy_keyword_lengths[2 * size - 1]);
    index = YY_GET(yy_keyword_lengths[2 * size - 2]);
    for (; index < YY_GET(yy_keyword_lengths[2 * size]); index++, key += size) {
        const size_t entry = YY_GET(yy_keyword_outcomes[index]);
#if USE_KEYWORD_MODES
        if (YY_GET(yy_keyword_modes[index]) != lexer->mode) continue;
#endif
        for (at = 0; at < size; at++) {
            size_t byte = lexer->input[start + at];
#if USE_FOLDING
            byte |= (entry & (size_t)(byte - 'A' < 26)) << 5;
#endif
            if (byte != YY_GET(yy_keyword_text[key + at])) break;
        }
        if (at == size) return entry >> 1;
    }
    return otherwise;
}
#else
/* They are in a perfect hash of 2^YY_BITS slots. */
#define YY_BITS @bits@
#define YY_SEED @seed@

/* Compilers turn this into one load. */
YY_INLINE uint64_t yy_load(const unsigned char *p) {
    return (uint64_t)p[0] | (uint64_t)p[1] << 8 | (uint64_t)p[2] << 16 | (uint64_t)p[3] << 24 |
        (uint64_t)p[4] << 32 | (uint64_t)p[5] << 40 | (uint64_t)p[6] << 48 | (uint64_t)p[7] << 56;
}

/* As yy_load, where the input may end sooner. */
YY_RARE uint64_t yy_load_last(const yy_lexer *lexer, size_t at) {
    uint64_t word = 0;
    size_t end;
    for (end = lexer->length; end > at; end--) word = word << 8 | lexer->input[end - 1];
    return word;
}

/* The outcome of a word if it is a keyword, else `otherwise`. No branch depends on the word. */
YY_INLINE size_t yy_keyword(const yy_lexer *lexer, size_t start, size_t end, size_t otherwise) {
    const bool room = lexer->length - start >= 16;
    const size_t size = end - start;
#if USE_SHARED_KEYWORDS
    const uint64_t mode = 0;
#else
    const uint64_t mode = YY_MODE(lexer);
#endif
    const uint64_t low = YY_LIKELY(room) ? yy_load(lexer->input + start) : yy_load_last(lexer, start);
#if USE_LONG_KEYS
    const uint64_t high = YY_LIKELY(room) ? yy_load(lexer->input + start + 8) : yy_load_last(lexer, start + 8);
#endif
    const uint64_t *slot;
    uint64_t differs, hash = (low & YY_GET_WORD(yy_hashed_bits[size < 8 ? size : 8])) ^ mode * YY_SEED;
    size_t outcome;
#if USE_LONG_HASH
    const uint64_t rest = (high & YY_GET_WORD(yy_hashed_bits[size < 8 ? 0 : size < 16 ? size - 8 : 8])) * YY_SEED;
    hash ^= rest << 32 | rest >> 32;
#endif
    hash = hash * YY_SEED >> (64 - 2 * YY_BITS);
#define YY_SLOT (((size_t)hash & (((size_t)1 << YY_BITS) - 1)) ^ YY_GET(yy_displacements[hash >> YY_BITS]))
#if USE_PACKED_SLOTS
    slot = &yy_slots[YY_GET(yy_places[YY_SLOT])];
#else
    slot = &yy_slots[@slot_size@ * YY_SLOT];
#endif
    differs = (YY_GET_WORD(slot[0]) ^ size ^ mode << 48) | ((low ^ YY_GET_WORD(slot[2])) & YY_GET_WORD(slot[3]));
#if USE_LONG_KEYS
    differs |= (high ^ YY_GET_WORD(slot[4])) & YY_GET_WORD(slot[5]);
#endif
#if USE_SHARED_KEYWORDS
    outcome = YY_GET(yy_keyword_outcomes[YY_GET(slot[1]) + YY_GET(yy_keyword_columns[YY_MODE(lexer)])]);
    differs |= outcome == 0;
#else
    outcome = YY_GET(slot[1]);
#endif
#if defined(YY_VECTORS)
    /* Unless both are at hand already, gcc makes the choice a branch, which is often mispredicted. */
    __asm__("" : "+r"(outcome), "+r"(otherwise));
#endif
    return differs == 0 ? outcome : otherwise;
}
#endif

/* Replaces an outcome that asks for a keyword with the outcome of the word. */
YY_INLINE size_t yy_resolve(const yy_lexer *lexer, size_t outcome, size_t start, size_t end) {
    const size_t host = outcome - (YY_SKIP + 1);
    return host < YY_HOSTS ? yy_keyword(lexer, start, end, YY_GET(yy_hosts[host])) : outcome;
}
#else
#define yy_resolve(lexer, outcome, start, end) ((void)(start), outcome)
#endif
