#ifdef YY_VECTORS
/* Every match holds a landmark: a place with rare bytes at a few known distances after it. These
 * functions return the first offset that may be one. */
#ifdef YY_HAS_AVX2
typedef char yy_chars32 __attribute__((vector_size(32)));
typedef unsigned char yy_bytes32 __attribute__((vector_size(32), aligned(1), may_alias));
typedef uint64_t yy_words32 __attribute__((vector_size(32)));
#define YY_AVX2 __attribute__((target("avx2")))

#if USE_EXACT
#define YY_PROBE(offset, mask, value) (yy_chars32)((*(const yy_bytes32 *)(next + offset) & mask) == value)
#else
/* A bit for each alternative that allows both nibbles of a byte. */
YY_AVX2 YY_INLINE yy_chars32 yy_allowed(const unsigned char *next, uint64_t a, uint64_t b, uint64_t c, uint64_t d) {
    const yy_words32 low = {a, b, a, b}, high = {c, d, c, d};
    const yy_bytes32 bytes = *(const yy_bytes32 *)next;
    return __builtin_ia32_pshufb256((yy_chars32)low, (yy_chars32)(bytes & 15)) &
        __builtin_ia32_pshufb256((yy_chars32)high, (yy_chars32)((yy_bytes32)((yy_words32)bytes >> 4) & 15));
}
#define YY_PROBE(offset, a, b, c, d) yy_allowed(next + offset, a, b, c, d)
#endif

YY_AVX2 static size_t yy_landmark_avx2(const unsigned char *input, size_t length, size_t at) {
    for (; length - at >= 32 + @reach@; at += 32) {
        const unsigned char *next = input + at;
        const yy_chars32 passed = @probes@;
        const unsigned found = ~(unsigned)__builtin_ia32_pmovmskb256((yy_chars32)(passed == 0));
        if (found != 0) return at + (unsigned)__builtin_ctz(found);
    }
    return at;
}
#endif

static size_t yy_landmark(const unsigned char *input, size_t length, size_t at) {
    typedef signed char yy_signed __attribute__((vector_size(16)));
    typedef uint64_t yy_words __attribute__((vector_size(16)));
#ifdef YY_HAS_AVX2
    if (length - at >= 32 + @reach@ && YY_HAS_AVX2()) return yy_landmark_avx2(input, length, at);
#endif
    /* Without AVX2, only the rarest byte is looked for. */
    for (; length - at >= 16 + @first_offset@; at += 16) {
        const yy_bytes bytes = *(const yy_unaligned *)(input + at + @first_offset@);
#define YY_RANGE(bias, bound) (yy_words)((yy_signed)(bytes + bias) < bound)
        const yy_words found = (yy_words)(bytes & 0)@ranges@;
        if (found[0] != 0) return at + (unsigned)__builtin_ctzll(found[0]) / 8;
        if (found[1] != 0) return at + 8 + (unsigned)__builtin_ctzll(found[1]) / 8;
    }
    return at;
}

@lead_table@

/* An offset from `at` on before which no match starts, given the first landmark. */
YY_INLINE size_t yy_step_back(const unsigned char *input, size_t at, size_t landmark) {
#if USE_LEAD
#if USE_LONGEST_LEAD
    if (landmark - at > @longest_lead@u) at = landmark - @longest_lead@u;
#endif
    while (landmark > at && yy_lead[input[landmark - 1] / 8] >> input[landmark - 1] % 8 & 1) landmark--;
#else
    (void)input, (void)at;
#endif
    return landmark;
}
#endif
