#if USE_GUESSES
#if defined(YY_BLOCKWISE) && (SIZE_MAX > 0xFFFFFFFF || defined(__wasm__))
#define YY_GUESSES

@edge_tables@
#if USE_QUOTES

/* Sets each bit that has an odd number of ones at it and below it. */
YY_BLOCKWISE YY_INLINE uint64_t yy_prefix_xor(uint64_t bits) {
#if defined(YY_CLMUL) || defined(__PCLMUL__)
    typedef long long yy_longs __attribute__((vector_size(16)));
    const yy_longs factor = {(long long)bits, 0}, ones = {-1, -1};
    return (uint64_t)__builtin_ia32_pclmulqdq128(factor, ones, 0)[0];
#else
    bits ^= bits << 1;
    bits ^= bits << 2;
    bits ^= bits << 4;
    bits ^= bits << 8;
    bits ^= bits << 16;
    return bits ^ bits << 32;
#endif
}
#endif
#if USE_OPERATORS

/* The truth that a byte and the one before it are in no operator. */
YY_BLOCKWISE YY_INLINE yy_part yy_is_apart(yy_part first, yy_part second) {
    const yy_part buckets = yy_by_low(&yy_operators[0], first) & yy_by_high(&yy_operators[16], first) &
                            yy_by_low(&yy_operators[32], second) & yy_by_high(&yy_operators[48], second);
    return (yy_part)(buckets == 0);
}
#endif

/* Guesses where the tokens in 64 bytes start and end. A token starts at each byte that is not glued to the one
 * before it: in a run such as a word, in a number, in a string, or in an operator. It returns the offset of the
 * last start or of a blank after it, plus 64 if that starts a string or a number that it cannot follow. */
YY_BLOCKWISE YY_INLINE size_t yy_guess_edges(const unsigned char *bytes, uint64_t *starts, uint64_t *ends) {
    /* A string has bits in `inside` from its first quote up to its last. */
    uint64_t inside = 0, known = 0, faults = 0, skipped = 0, glued, bits, plain;
#if USE_QUOTES
    known = yy_equal(bytes, @quote@);
    inside = yy_prefix_xor(known);
#if USE_SECOND_QUOTE
    bits = yy_equal(bytes, @second_quote@);
    known |= bits;
    bits = yy_prefix_xor(bits);
    faults = inside & bits;
    inside |= bits;
#endif
    faults |= inside & @escapes@;
#endif
#if USE_BLANKS
    skipped = @blanks@ & ~inside;
#endif
    glued = inside << 1 | (skipped & skipped << 1);
    known |= inside | skipped;
@glue_runs@
#if USE_NUMBERS
    {
        /* Adding the first bit of a row of ones clears the row, and sets the bit after it. */
        const uint64_t digits = @digits@;
        uint64_t firsts = digits & ~(glued | digits << 1);
        bits = (digits + firsts) & ~digits;
        glued = (glued | (digits & digits << 1)) & ~bits;
        known |= digits;
#if USE_POINT
        bits &= yy_equal(bytes, '.') & digits >> 1;
        glued |= bits | bits << 1;
        faults |= (digits + (bits << 1)) & bits;
#endif
#if USE_BARE_ZERO
        faults |= (firsts & ~(bits << 1) & yy_equal(bytes, '0')) << 1 & digits;
#endif
#if USE_MINUS
        bits = yy_equal(bytes, '-');
        glued |= bits << 1 & digits;
        known |= bits;
#endif
    }
#endif
#if USE_OPERATORS
#define YY_IS_APART(at) yy_is_apart(YY_PART(bytes - 1, at), YY_PART(bytes, at))
    glued |= ~(YY_BITS_OF(YY_IS_APART) | known | known << 1 | 1);
#endif
#if USE_INDENTS
    skipped &= skipped + (skipped & yy_equal(bytes - 1, '\n'));
#endif
    plain = ~faults & (faults - 1);
    bits = ~glued & plain;
    *starts = bits & ~skipped;
    *ends = bits & ~skipped << 1;
    (void)known, (void)bytes;
    return (63 ^ (unsigned)__builtin_clzll(bits | (skipped & plain) | 1)) + (faults != 0 ? 64u : 0u);
}
#endif
#endif
