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
/* A bit for each byte of `count` vectors that stops the run. `count` is a constant. */
YY_INLINE uint64_t yy_stops(size_t run, const unsigned char *input, size_t count) {
    typedef signed char yy_signed __attribute__((vector_size(16)));
    const yy_unaligned *vectors = (const yy_unaligned *)input;
    yy_signed a = {0}, b = {0}, c = {0}, d = {0};
    size_t test;
    for (test = yy_first_tests[run]; test < yy_first_tests[run + 1]; test += 2) {
        const unsigned char bias = yy_tests[test];
        const signed char bound = (signed char)yy_tests[test + 1];
        a |= (yy_signed)((yy_signed)(vectors[0] + bias) < bound);
        if (count == 1) continue;
        b |= (yy_signed)((yy_signed)(vectors[1] + bias) < bound);
        c |= (yy_signed)((yy_signed)(vectors[2] + bias) < bound);
        d |= (yy_signed)((yy_signed)(vectors[3] + bias) < bound);
    }
#define YY_MASK(lanes) ((uint64_t)(unsigned)__builtin_ia32_pmovmskb128((yy_chars)(lanes)))
    return YY_MASK(a) | YY_MASK(b) << 16 | YY_MASK(c) << 32 | YY_MASK(d) << 48;
}

/* The first of 16 bytes that stops the run, or 16. */
YY_INLINE size_t yy_first_stop(size_t run, const unsigned char *input) {
    const uint64_t stops = yy_stops(run, input, 1);
    return stops != 0 ? (unsigned)__builtin_ctzll(stops) : 16;
}
#define yy_stops64(run, input) yy_stops(run, input, 4)
#define YY_CAN_TEST(run) true
#else
/* The truth that each of 16 bytes stops the run. One lookup finds a byte's column in the run's nibbles,
 * or zero beyond ASCII, and another its row. */
YY_INLINE yy_bytes yy_stopping(size_t run, const unsigned char *input) {
    const yy_bytes powers = {1, 2, 4, 8, 16, 32, 64, 128}, bytes = yy_lanes_load(input);
    const yy_bytes column = yy_lanes_look_up(yy_lanes_load(&yy_nibbles[16 * run]), bytes & 0x8F);
    const yy_bytes row = yy_lanes_look_up(powers, yy_lanes_high_nibbles(bytes));
    return yy_lanes_equal(column & row, yy_lanes_splat(0)) ^ yy_lanes_splat(yy_highs[run] ? 0xFF : 0);
}

/* A bit for each of 64 bytes that stops the run. */
YY_INLINE uint64_t yy_stops64(size_t run, const unsigned char *input) {
    return yy_lanes_bits(yy_stopping(run, input), yy_stopping(run, input + 16), yy_stopping(run, input + 32),
                         yy_stopping(run, input + 48));
}
#define yy_first_stop(run, input) yy_lanes_position(yy_stopping(run, input))
#define YY_CAN_TEST(run) (yy_highs[run] < 2)
#endif

typedef uint64_t yy_unaligned_word __attribute__((aligned(1), may_alias));

#ifdef YY_HAS_AVX2
typedef char yy_chars32 __attribute__((vector_size(32)));
typedef char yy_unaligned32 __attribute__((vector_size(32), aligned(1), may_alias));
typedef unsigned short yy_shorts32 __attribute__((vector_size(32)));
typedef uint64_t yy_words32 __attribute__((vector_size(32)));
#define YY_AVX2 __attribute__((target("avx2")))

/* A bit for each of 32 bytes that stops the run. One shuffle finds a byte's column in the run's nibbles,
 * or zero beyond ASCII. Another finds its row, and all runs can share that. */
YY_AVX2 YY_INLINE uint32_t yy_stops_avx2(size_t run, yy_chars32 bytes) {
    const yy_unaligned_word *set = (const yy_unaligned_word *)&yy_nibbles[16 * run];
    const uint64_t powers = 0x8040201008040201u;
    const yy_words32 nibbles = {set[0], set[1], set[0], set[1]}, bits = {powers, powers, powers, powers};
    const yy_chars32 column = __builtin_ia32_pshufb256((yy_chars32)nibbles, bytes);
    const yy_chars32 row = __builtin_ia32_pshufb256((yy_chars32)bits, (yy_chars32)((yy_shorts32)bytes >> 4 & 0x0707));
    return (uint32_t)__builtin_ia32_pmovmskb256((yy_chars32)((column & row) == 0)) ^ (0u - yy_highs[run]);
}

YY_AVX2 static size_t yy_skip_avx2(const yy_lexer *lexer, size_t state, size_t run, size_t at) {
    for (; lexer->length - at >= 32; at += 32) {
        const uint64_t stops = yy_stops_avx2(run, *(const yy_unaligned32 *)(lexer->input + at));
        if (stops != 0) return at + (unsigned)__builtin_ctzll(stops);
    }
    return yy_skip_bytewise(lexer, state, at);
}
#endif

YY_RARE size_t yy_skip_far(const yy_lexer *lexer, size_t state, size_t run, size_t at) {
#ifdef YY_HAS_AVX2
    if (yy_highs[run] < 2 && YY_HAS_AVX2()) return yy_skip_avx2(lexer, state, run, at);
#endif
    for (; YY_CAN_TEST(run) && lexer->length - at >= 16; at += 16) {
        const size_t lane = yy_first_stop(run, lexer->input + at);
        if (lane < 16) return at + lane;
    }
    return yy_skip_bytewise(lexer, state, at);
}
#if USE_INDEX

#if SIZE_MAX > 0xFFFFFFFF
/* The index has a bit for each of the next bytes that stops one of the commonest runs. A token cannot
 * start until the last has ended, and with the vector tests done ahead that wait is half as long. */
#define YY_INDEXED @indexed@u
#define YY_SPAN @span@u

#ifdef YY_HAS_AVX2
YY_AVX2 static void yy_mark_avx2(yy_lexer *lexer, const unsigned char *input, size_t word, size_t end) {
    typedef uint32_t yy_half __attribute__((may_alias));
    size_t half;
    for (half = 2 * word; half < 2 * end; half++, input += 32) {
        const yy_chars32 bytes = *(const yy_unaligned32 *)input;
@marks@
    }
}
#endif

/* Fills each bitmap from one word up to another. */
static void yy_mark(yy_lexer *lexer, const unsigned char *input, size_t word, size_t end) {
    size_t run;
#ifdef YY_HAS_AVX2
    if (YY_HAS_AVX2()) {
        yy_mark_avx2(lexer, input, word, end);
        return;
    }
#endif
    for (; word < end; word++, input += 64) {
        for (run = 0; run < YY_INDEXED; run++) lexer->bitmaps[run][word] = yy_stops64(run, input);
    }
}

static void yy_fill_index(yy_lexer *lexer, size_t at) {
    const size_t rest = lexer->length - at, words = rest / 64 <= YY_SPAN / 64 ? rest / 64 : YY_SPAN / 64 + 1;
    yy_mark(lexer, lexer->input + at, 0, words);
    if (words <= YY_SPAN / 64) {
        /* The end of the input stops every run. */
        unsigned char last[64];
        size_t run, byte;
        for (byte = 0; byte < 64; byte++) last[byte] = 0;
        for (byte = 0; byte < rest % 64; byte++) last[byte] = lexer->input[at + 64 * words + byte];
        yy_mark(lexer, last, words, words + 1);
        for (run = 0; run < YY_INDEXED; run++) {
            lexer->bitmaps[run][words] |= UINT64_MAX << rest % 64;
            if (words < YY_SPAN / 64) lexer->bitmaps[run][words + 1] = UINT64_MAX;
        }
    }
    lexer->indexed_from = at;
}

/* The bits from an offset that the index covers. */
YY_INLINE uint64_t yy_indexed_stops(const yy_lexer *lexer, size_t run, size_t offset) {
    return *(const yy_unaligned_word *)((const unsigned char *)lexer->bitmaps[run] + offset / 8) >> offset % 8;
}

YY_RARE size_t yy_fill_and_skip(yy_lexer *lexer, size_t state, size_t run, size_t at) {
    uint64_t stops;
    if (at - lexer->indexed_from >= YY_SPAN) yy_fill_index(lexer, at);
    stops = yy_indexed_stops(lexer, run, at - lexer->indexed_from);
    return stops != 0 ? at + (unsigned)__builtin_ctzll(stops) : yy_skip_far(lexer, state, run, at);
}

YY_INLINE size_t yy_skip(yy_lexer *lexer, size_t state, size_t run, size_t at) {
    const size_t offset = at - lexer->indexed_from;
    if (run >= YY_INDEXED) return yy_skip_far(lexer, state, run, at);
    if (YY_LIKELY(offset < YY_SPAN)) {
        const uint64_t stops = yy_indexed_stops(lexer, run, offset);
        if (YY_LIKELY(stops != 0)) return at + (unsigned)__builtin_ctzll(stops);
    }
    return yy_fill_and_skip(lexer, state, run, at);
}
#else
#define yy_skip yy_skip_far
#endif
#else
#define yy_skip yy_skip_far
#endif
#else
#define yy_skip(lexer, state, run, at) yy_skip_bytewise(lexer, state, at)
#define yy_skip_far yy_skip
#endif
#endif
