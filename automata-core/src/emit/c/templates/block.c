#if USE_GUESSES || USE_LEAPS
/* These tell which of 64 bytes belong to a set, as a bit for each. Their callers are marked YY_BLOCKWISE, and
 * run only if YY_HAS_BLOCKS(). A set is 16 bytes, in which b is bit b >> 4 of entry b & 15. */
#if defined(YY_HAS_AVX2)
#ifdef __AVX2__
#define YY_HAS_BLOCKS() 1
#define YY_BLOCKWISE
#else
#define YY_CLMUL
#define YY_HAS_BLOCKS() \
    (YY_HAS_AVX2() && __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("pclmul"))
#define YY_BLOCKWISE __attribute__((target("avx2,bmi,bmi2,pclmul,popcnt")))
#endif
typedef char yy_part __attribute__((vector_size(32)));
#define YY_PART(bytes, at) ((yy_part)*(const yy_unaligned32 *)((bytes) + (at)))
#define YY_BITS_OF(YY_TRUTH) \
    ((uint32_t)__builtin_ia32_pmovmskb256(YY_TRUTH(0)) | (uint64_t)(uint32_t)__builtin_ia32_pmovmskb256(YY_TRUTH(32)) << 32)

/* The entry for each byte's low nibble, or zero beyond ASCII. */
YY_BLOCKWISE YY_INLINE yy_part yy_by_low(const uint8_t *table, yy_part bytes) {
    const yy_unaligned_word *words = (const yy_unaligned_word *)table;
    const yy_words32 twice = {words[0], words[1], words[0], words[1]};
    return __builtin_ia32_pshufb256((yy_part)twice, bytes);
}

YY_BLOCKWISE YY_INLINE yy_part yy_by_high(const uint8_t *table, yy_part bytes) {
    return yy_by_low(table, (yy_part)((yy_shorts32)bytes >> 4 & 0x0F0F));
}
#define YY_LANE(byte) ((char)(byte))
#elif defined(YY_LANES)
#define YY_HAS_BLOCKS() 1
#define YY_BLOCKWISE
typedef yy_bytes yy_part;
#define YY_PART(bytes, at) yy_lanes_load((bytes) + (at))
#define YY_BITS_OF(YY_TRUTH) yy_lanes_bits(YY_TRUTH(0), YY_TRUTH(16), YY_TRUTH(32), YY_TRUTH(48))
#define yy_by_low(table, bytes) yy_lanes_look_up(yy_lanes_load(table), (bytes) & 0x8F)
#define yy_by_high(table, bytes) yy_lanes_look_up(yy_lanes_load(table), yy_lanes_high_nibbles(bytes))
#define YY_LANE(byte) ((unsigned char)(byte))
#endif

#ifdef YY_BLOCKWISE
static const uint8_t yy_rows_of_sets[16] YY_TABLE = {1, 2, 4, 8, 16, 32, 64, 128, 1, 1, 1, 1, 1, 1, 1, 1};

YY_BLOCKWISE YY_INLINE yy_part yy_is_among(const uint8_t *set, yy_part bytes) {
    const yy_part row = yy_by_high(yy_rows_of_sets, bytes);
    return (yy_part)((yy_by_low(set, bytes) & row) == row);
}

/* The bytes that are in a set once they are XORed with `flip`. None beyond ASCII is. */
YY_BLOCKWISE YY_INLINE uint64_t yy_among(const unsigned char *bytes, const uint8_t *set, unsigned flip) {
#define YY_IS_AMONG(at) yy_is_among(set, YY_PART(bytes, at) ^ YY_LANE(flip))
    return YY_BITS_OF(YY_IS_AMONG);
}

YY_BLOCKWISE YY_INLINE uint64_t yy_equal(const unsigned char *bytes, unsigned byte) {
#define YY_IS_EQUAL(at) (yy_part)(YY_PART(bytes, at) == YY_LANE(byte))
    return YY_BITS_OF(YY_IS_EQUAL);
}
#endif
#endif
