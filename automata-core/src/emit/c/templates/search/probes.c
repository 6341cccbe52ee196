#ifdef YY_VECTORS
#define YY_SKIPS
/* Every match holds a landmark: a place with rare bytes at a few known distances after it. These
 * functions return the first offset that may be one. */
#ifdef YY_HAS_AVX2
typedef char yy_passed __attribute__((vector_size(32)));
typedef unsigned char yy_bytes32 __attribute__((vector_size(32), aligned(1), may_alias));
#define YY_TARGET __attribute__((target("avx2")))
#define YY_CAN_PROBE() YY_HAS_AVX2()
#define YY_BYTES(offset) (*(const yy_bytes32 *)(input + at + offset))
#define YY_ASCII(offset, a, b) yy_entries(YY_BYTES(offset), a, b)
#define YY_HIGH(offset, a, b) yy_entries((yy_bytes32)((yy_words32)YY_BYTES(offset) >> 4) & 15, a, b)

/* Per byte, the entry that its low nibble has in a table of 16, or 0 if it is beyond ASCII. */
YY_TARGET YY_INLINE yy_passed yy_entries(yy_bytes32 bytes, uint64_t low, uint64_t high) {
    const yy_words32 table = {low, high, low, high};
    return __builtin_ia32_pshufb256((yy_passed)table, (yy_passed)bytes);
}

/* The first lane that is not 0, or the number of lanes. */
YY_TARGET YY_INLINE size_t yy_first_passed(yy_passed passed) {
    const unsigned found = ~(unsigned)__builtin_ia32_pmovmskb256((yy_passed)(passed == 0));
    return found != 0 ? (unsigned)__builtin_ctz(found) : 32;
}
#elif defined(YY_LANES)
typedef yy_bytes yy_passed;
#define YY_TARGET
#define YY_CAN_PROBE() true
#define YY_BYTES(offset) yy_lanes_load(input + at + offset)
#define YY_ASCII(offset, a, b) yy_entries(YY_BYTES(offset) & 0x8F, a, b)
#define YY_HIGH(offset, a, b) yy_entries(yy_lanes_high_nibbles(YY_BYTES(offset)), a, b)
#define YY_TRUTH(passed) ((yy_bytes)((passed) != 0))
#define yy_first_passed(passed) yy_lanes_position(YY_TRUTH(passed))

YY_INLINE yy_passed yy_entries(yy_bytes indices, uint64_t low, uint64_t high) {
    typedef uint64_t yy_words __attribute__((vector_size(16)));
    const yy_words table = {low, high};
    return yy_lanes_look_up((yy_bytes)table, indices);
}
#endif

#ifdef YY_CAN_PROBE
/* Each test leaves a bit for each alternative that allows a byte. */
#define YY_MASKED(offset, mask, value) (yy_passed)((YY_BYTES(offset) & mask) == value)
#define YY_LOW(offset, a, b) yy_entries(YY_BYTES(offset) & 15, a, b)

@finders@
#endif

static size_t yy_landmark(const unsigned char *input, size_t length, size_t at, bool is_quick) {
    typedef signed char yy_signed __attribute__((vector_size(16)));
    typedef uint64_t yy_words __attribute__((vector_size(16)));
#ifdef YY_CAN_PROBE
    if (length - at >= sizeof(yy_passed) + @reach@ && YY_CAN_PROBE()) {
#if USE_THOROUGH
        if (is_quick) return yy_landmark_quick(input, length, at);
        return yy_landmark_thorough(input, length, at);
#else
        return yy_landmark_quick(input, length, at);
#endif
    }
#endif
    (void)is_quick;
    /* With SSE2 alone, and near the end, only the rarest byte is looked for. */
    for (; length - at >= 16 + @first_offset@; at += 16) {
        const yy_bytes bytes = *(const yy_unaligned *)(input + at + @first_offset@);
#define YY_RANGE(bias, bound) (yy_words)((yy_signed)(bytes + bias) < bound)
        const yy_words found = (yy_words)(bytes & 0)@ranges@;
        if (found[0] != 0) return at + (unsigned)__builtin_ctzll(found[0]) / 8;
        if (found[1] != 0) return at + 8 + (unsigned)__builtin_ctzll(found[1]) / 8;
    }
    return at;
}
#endif
