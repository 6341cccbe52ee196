#if USE_RUNS
/* A run is a set of bytes on which a state loops. The functions that skip one return the offset of the
 * first byte from `at` on that stops it, or the length. */
YY_INLINE size_t yy_run_of(size_t state) {
    return YY_GET(yy_cells[state + YY_CLASSES + 2]) >> 1;
}

YY_INLINE size_t yy_skip_bytewise(const yy_lexer *lexer, size_t state, size_t at) {
    while (at < lexer->length && YY_IS_SYMBOL(lexer->input[at]) && yy_move(state, lexer->input[at]) == state) at++;
    return at;
}

#ifdef YY_VECTORS
@run_tables@

#ifdef YY_SSE2
typedef signed char yy_signed __attribute__((vector_size(16)));
/* The truth that each of `bytes` is in a range, and a bit for each lane of a truth. */
#define YY_IN(bias, bound) ((yy_signed)((yy_signed)(bytes + (unsigned char)(bias)) < (signed char)(bound)))
#define YY_MASK(truth) ((unsigned)__builtin_ia32_pmovmskb128((yy_chars)(truth)))

/* The first of 16 bytes that stops the run, or 16. */
YY_INLINE size_t yy_first_stop(size_t run, const unsigned char *input) {
    const yy_bytes bytes = *(const yy_unaligned *)input;
    yy_signed stops = {0};
    size_t test;
    for (test = yy_first_tests[run]; test < yy_first_tests[run + 1]; test += 2) stops |= YY_IN(yy_tests[test], yy_tests[test + 1]);
    return (unsigned)__builtin_ctz(YY_MASK(stops) | 1u << 16);
}
#define YY_CAN_TEST(run) true
#else
/* The first of 16 bytes that stops the run, or 16. One lookup finds a byte's column in the run's nibbles, or
 * zero beyond ASCII, and another its row. */
YY_INLINE size_t yy_first_stop(size_t run, const unsigned char *input) {
    const yy_bytes powers = {1, 2, 4, 8, 16, 32, 64, 128}, bytes = yy_lanes_load(input);
    const yy_bytes column = yy_lanes_look_up(yy_lanes_load(&yy_nibbles[16 * run]), bytes & 0x8F);
    const yy_bytes row = yy_lanes_look_up(powers, yy_lanes_high_nibbles(bytes));
    return yy_lanes_position(yy_lanes_equal(column & row, yy_lanes_splat(0)) ^ yy_lanes_splat(yy_highs[run] ? 0xFF : 0));
}
#define YY_CAN_TEST(run) (yy_highs[run] < 2)
#endif

/* Near the end of the input, or without AVX2. */
YY_RARE size_t yy_skip_by_16(const yy_lexer *lexer, size_t state, size_t run, size_t at) {
    for (; YY_CAN_TEST(run) && lexer->length - at >= 16; at += 16) {
        const size_t lane = yy_first_stop(run, lexer->input + at);
        if (lane < 16) return at + lane;
    }
    return yy_skip_bytewise(lexer, state, at);
}

#ifdef YY_HAS_AVX2
/* One shuffle finds a byte's column in the run's nibbles, or zero beyond ASCII, and another its row. */
__attribute__((target("avx2"))) static size_t yy_skip_avx2(const yy_lexer *lexer, size_t state, size_t run, size_t at) {
    const yy_unaligned_word *set = (const yy_unaligned_word *)&yy_nibbles[16 * run];
    const uint64_t powers = 0x8040201008040201u;
    const yy_words32 nibbles = {set[0], set[1], set[0], set[1]}, bits = {powers, powers, powers, powers};
    for (; lexer->length - at >= 32; at += 32) {
        const yy_chars32 bytes = *(const yy_unaligned32 *)(lexer->input + at);
        const yy_chars32 column = __builtin_ia32_pshufb256((yy_chars32)nibbles, bytes);
        const yy_chars32 row = __builtin_ia32_pshufb256((yy_chars32)bits, (yy_chars32)((yy_shorts32)bytes >> 4 & 0x0707));
        const uint32_t stops = (uint32_t)__builtin_ia32_pmovmskb256((yy_chars32)((column & row) == 0)) ^ (0u - yy_highs[run]);
        if (stops != 0) return at + (unsigned)__builtin_ctz(stops);
    }
    return yy_skip_bytewise(lexer, state, at);
}
#endif
#if USE_LEAPS

#ifdef YY_BLOCKWISE
@leap_tables@

/* Skips more of a loop than its run: a byte such as the star in a comment, unless the one that closes the
 * comment follows, and characters beyond ASCII. Each would cost a scan a mispredicted branch. */
YY_BLOCKWISE static size_t yy_leap(const yy_lexer *lexer, size_t state, size_t run, size_t at) {
    const uint8_t *const leaps = &yy_leaps[3 * run];
    while (lexer->length - at >= 64) {
        const unsigned char *const bytes = lexer->input + at;
        uint64_t stays = yy_among(bytes, &yy_nibbles[16 * run], 0) ^ (0 - (uint64_t)yy_highs[run]);
        size_t count;
        if (leaps[0] & 1) stays |= yy_equal(bytes, leaps[1]) & ~yy_equal(bytes, leaps[2]) >> 1;
#if USE_CHARACTER_LEAPS
        if (leaps[0] & 2 && ~stays != 0 && bytes[__builtin_ctzll(~stays)] >= 0x80) {
            const uint64_t rest = yy_among(bytes, &yy_utf8_sets[0], 0x80), triples = yy_among(bytes, &yy_utf8_sets[32], 0x80);
            const uint64_t whole = yy_among(bytes, &yy_utf8_sets[16], 0x80) & rest >> 1 & (~triples | rest >> 2);
            stays |= whole | whole << 1 | (whole & triples) << 2;
        }
#endif
        count = ~stays != 0 ? (unsigned)__builtin_ctzll(~stays) : 64;
        at += count;
        /* What starts in the last two bytes may go on in the next block. */
        if (count < 62) return at;
    }
    return yy_skip_by_16(lexer, state, run, at);
}
#endif
#endif

YY_RARE size_t yy_skip(const yy_lexer *lexer, size_t state, size_t run, size_t at) {
#if USE_LEAPS
#ifdef YY_BLOCKWISE
    if (yy_leaps[3 * run] != 0 && YY_HAS_BLOCKS()) return yy_leap(lexer, state, run, at);
#endif
#endif
#ifdef YY_HAS_AVX2
    if (yy_highs[run] < 2 && YY_HAS_AVX2()) return yy_skip_avx2(lexer, state, run, at);
#endif
    return yy_skip_by_16(lexer, state, run, at);
}

/* The body of a function for one run, which tests the first 16 bytes in line. */
#ifdef YY_SSE2
#define YY_SKIP_NEAR(run, stopping) \
    if (YY_LIKELY(lexer->length - at >= 16)) { \
        const yy_bytes bytes = *(const yy_unaligned *)(lexer->input + at); \
        const unsigned stops = YY_MASK(stopping); \
        return YY_LIKELY(stops != 0) ? at + (unsigned)__builtin_ctz(stops) : yy_skip(lexer, state, run, at + 16); \
    } \
    return yy_skip_bytewise(lexer, state, at)
#else
#define YY_SKIP_NEAR(run, stopping) \
    const size_t lane = YY_CAN_TEST(run) && lexer->length - at >= 16 ? yy_first_stop(run, lexer->input + at) : 16; \
    return lane < 16 ? at + lane : yy_skip(lexer, state, run, at)
#endif
#else
#define yy_skip(lexer, state, run, at) yy_skip_bytewise(lexer, state, at)
#define YY_SKIP_NEAR(run, stopping) return yy_skip_bytewise(lexer, state, at)
#endif

@near_runs@
#endif
