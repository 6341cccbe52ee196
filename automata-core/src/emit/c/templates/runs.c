#if USE_RUNS
/* A run is a set of bytes on which a state loops. These functions return the offset of the first byte
 * from `at` on that stops the run, or the length. */
@run_tables@

YY_INLINE size_t yy_skip_bytewise(size_t run, const unsigned char *input, size_t at, size_t length) {
    for (; at < length; at++) {
        size_t byte = input[at];
        if (!(YY_GET(yy_members[32 * run + 16 * (byte >> 7) + (byte & 15)]) >> (byte >> 4 & 7) & 1)) break;
    }
    return at;
}

#ifdef YY_VECTORS
typedef signed char yy_signed __attribute__((vector_size(16)));
#define YY_ALL(x) {x, x, x, x, x, x, x, x, x, x, x, x, x, x, x, x}

#ifdef YY_SSE2
typedef unsigned yy_mask;
#define YY_STAY 0xFFFFu
#define YY_MASK(lanes) ((yy_mask)__builtin_ia32_pmovmskb128((yy_chars)(lanes)))
#define YY_FIRST_LANE(mask) ((size_t)(unsigned)__builtin_ctz(mask))
#else
/* NEON narrows each lane to four bits. */
typedef uint64_t yy_mask;
#define YY_STAY UINT64_MAX
#define YY_MASK(lanes) vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16((uint16x8_t)(lanes), 4)), 0)
#define YY_FIRST_LANE(mask) ((size_t)__builtin_ctzll(mask) >> 2)
#endif

@vector_tables@

/* A mask of those of the next 16 bytes that stop the run. `ranges` is a constant. */
YY_INLINE yy_mask yy_stops(size_t run, size_t ranges, const unsigned char *next) {
    const yy_bytes bytes = *(const yy_unaligned *)next, *test = yy_tests[run];
#define YY_TEST(range) (yy_bytes)((yy_signed)(bytes + test[2 * range]) < (yy_signed)test[2 * range + 1])
    yy_bytes inside = YY_TEST(0);
@range_tests@
    (void)ranges;
    return YY_MASK(inside) ^ yy_sides[run];
}

#ifdef YY_HAS_AVX2
typedef char yy_chars32 __attribute__((vector_size(32)));
typedef char yy_unaligned32 __attribute__((vector_size(32), aligned(1), may_alias));
typedef unsigned short yy_shorts32 __attribute__((vector_size(32)));
typedef uint64_t yy_words32 __attribute__((vector_size(32)));
typedef uint64_t yy_unaligned8 __attribute__((aligned(1), may_alias));

/* Tests any set with three shuffles. A shuffle gives zero where its index has the top bit set, which
 * picks between the two halves of the set. */
__attribute__((target("avx2")))
static size_t yy_skip_avx2(size_t run, const unsigned char *input, size_t at, size_t length) {
    const yy_unaligned8 *set = (const yy_unaligned8 *)&yy_members[32 * run];
    const uint64_t powers = 0x8040201008040201u;
    const yy_words32 low = {set[0], set[1], set[0], set[1]}, high = {set[2], set[3], set[2], set[3]};
    const yy_words32 bits = {powers, powers, powers, powers};
    for (; length - at >= 32; at += 32) {
        yy_chars32 bytes = *(const yy_unaligned32 *)(input + at);
        yy_chars32 column = __builtin_ia32_pshufb256((yy_chars32)low, bytes) |
            __builtin_ia32_pshufb256((yy_chars32)high, (yy_chars32)((yy_shorts32)bytes ^ 0x8080));
        yy_chars32 row = __builtin_ia32_pshufb256((yy_chars32)bits, (yy_chars32)((yy_shorts32)bytes >> 4 & 0x0707));
        unsigned stops = (unsigned)__builtin_ia32_pmovmskb256((yy_chars32)((column & row) == 0));
        if (stops != 0) return at + YY_FIRST_LANE(stops);
    }
    return yy_skip_bytewise(run, input, at, length);
}
#endif

#if USE_WIDE_RUNS
#define YY_CAN_TEST(run) (!yy_wide[run])
#else
#define YY_CAN_TEST(run) 1
#endif

YY_RARE size_t yy_skip_far(size_t run, const unsigned char *input, size_t at, size_t length) {
#ifdef YY_HAS_AVX2
    if (YY_HAS_AVX2()) return yy_skip_avx2(run, input, at, length);
#endif
    for (; YY_CAN_TEST(run) && length - at >= 16; at += 16) {
        yy_mask stops = yy_stops(run, @ranges@, input + at);
        if (stops != 0) return at + YY_FIRST_LANE(stops);
    }
    return yy_skip_bytewise(run, input, at, length);
}

/* Most runs end within one vector, so only longer ones pay for a call. */
YY_INLINE size_t yy_skip(size_t run, size_t ranges, const unsigned char *input, size_t at, size_t length) {
    if (YY_LIKELY(YY_CAN_TEST(run) && length - at >= 16)) {
        yy_mask stops = yy_stops(run, ranges, input + at);
        if (YY_LIKELY(stops != 0)) return at + YY_FIRST_LANE(stops);
        at += 16;
    }
    return yy_skip_far(run, input, at, length);
}
#else
#define yy_skip(run, ranges, input, at, length) yy_skip_bytewise(run, input, at, length)
#endif

/* Skips the run of a looping state. */
YY_INLINE size_t yy_skip_run(size_t state, const unsigned char *input, size_t at, size_t length) {
    return yy_skip(YY_GET(yy_cells[state + YY_CLASSES + 2]) >> 1, @ranges@, input, at, length);
}
#endif
