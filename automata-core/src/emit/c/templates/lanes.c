#if USE_VECTORS

#ifdef YY_LANES
/* What NEON and simd128 both do to 16 bytes, besides &, | and ^. A truth is a vector whose lanes are
 * each 0 or 255. */
YY_INLINE yy_bytes yy_lanes_load(const unsigned char *bytes) {
    return *(const yy_unaligned *)bytes;
}

YY_INLINE yy_bytes yy_lanes_splat(unsigned char byte) {
    const yy_bytes zero = {0};
    return zero + byte;
}

/* A truth. */
YY_INLINE yy_bytes yy_lanes_equal(yy_bytes a, yy_bytes b) {
    return (yy_bytes)(a == b);
}

YY_INLINE yy_bytes yy_lanes_low_nibbles(yy_bytes bytes) {
    return bytes & 15;
}

#ifdef YY_NEON
YY_INLINE yy_bytes yy_lanes_high_nibbles(yy_bytes bytes) {
    return bytes >> 4;
}

/* The entry that each index names, or 0 for an index above 15. */
YY_INLINE yy_bytes yy_lanes_look_up(yy_bytes table, yy_bytes indices) {
    return (yy_bytes)vqtbl1q_u8((uint8x16_t)table, (uint8x16_t)indices);
}

/* Whether some byte is not 0. */
YY_INLINE bool yy_lanes_any(yy_bytes bytes) {
    return vgetq_lane_u64(vreinterpretq_u64_u8(vpmaxq_u8((uint8x16_t)bytes, (uint8x16_t)bytes)), 0) != 0;
}

/* The first lane in which a truth holds, or 16. Narrowing leaves four bits of each lane. */
YY_INLINE size_t yy_lanes_position(yy_bytes truth) {
    const uint64_t nibbles = vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16((uint16x8_t)truth, 4)), 0);
    return nibbles != 0 ? (unsigned)__builtin_ctzll(nibbles) / 4 : 16;
}

/* A bit for each lane of four truths, from the lowest. */
YY_INLINE uint64_t yy_lanes_bits(yy_bytes a, yy_bytes b, yy_bytes c, yy_bytes d) {
    const yy_bytes powers = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    const uint8x16_t fours = vpaddq_u8(vpaddq_u8((uint8x16_t)(a & powers), (uint8x16_t)(b & powers)),
                                       vpaddq_u8((uint8x16_t)(c & powers), (uint8x16_t)(d & powers)));
    return vgetq_lane_u64(vreinterpretq_u64_u8(vpaddq_u8(fours, fours)), 0);
}
#else
/* The same in simd128. Its header would bring <stdbool.h> into a flex scanner. */
typedef signed char yy_simd128 __attribute__((vector_size(16)));
#define YY_BITMASK(truth) ((uint32_t)__builtin_wasm_bitmask_i8x16((yy_simd128)(truth)))

/* x86 cannot shift bytes, and engines take longer over that than over this. */
YY_INLINE yy_bytes yy_lanes_high_nibbles(yy_bytes bytes) {
    typedef unsigned short yy_shorts __attribute__((vector_size(16)));
    return (yy_bytes)((yy_shorts)bytes >> 4) & 15;
}

YY_INLINE yy_bytes yy_lanes_look_up(yy_bytes table, yy_bytes indices) {
    return (yy_bytes)__builtin_wasm_swizzle_i8x16((yy_simd128)table, (yy_simd128)indices);
}

YY_INLINE bool yy_lanes_any(yy_bytes bytes) {
    return __builtin_wasm_any_true_v128((yy_simd128)bytes) != 0;
}

YY_INLINE size_t yy_lanes_position(yy_bytes truth) {
    const uint32_t bits = YY_BITMASK(truth);
    return bits != 0 ? (unsigned)__builtin_ctz(bits) : 16;
}

YY_INLINE uint64_t yy_lanes_bits(yy_bytes a, yy_bytes b, yy_bytes c, yy_bytes d) {
    return (YY_BITMASK(a) | YY_BITMASK(b) << 16) | (uint64_t)(YY_BITMASK(c) | YY_BITMASK(d) << 16) << 32;
}
#endif
#endif
#endif
