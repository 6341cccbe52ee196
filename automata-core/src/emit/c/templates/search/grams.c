#if SIZE_MAX > 0xFFFF
#define YY_SKIPS
@grams@

/* Every match holds a landmark. This returns the first offset that may be one. The top byte of `state` has
 * a 0 for each bucket of alternatives that allows all of the last 8 grams, which are three bytes each. */
static size_t yy_landmark(const unsigned char *input, size_t length, size_t at, bool is_quick) {
    const uint64_t all_refuse = (uint64_t)0xFF << 56;
    uint64_t state = ~(uint64_t)0;
    size_t next;
    (void)is_quick;
    for (next = at; length - next >= 4; next++) {
        const unsigned char *p = input + next;
        const uint32_t bytes = p[0] | (uint32_t)p[1] << 8 | (uint32_t)p[2] << 16 | (uint32_t)p[3] << 24;
        state = state << 8 | yy_grams[(uint32_t)((bytes & @kept_bits@) * @multiplier@) >> @hash_shift@] | yy_grams[@hashes@ + p[0]];
        if (state < all_refuse) return next - 7;
    }
    for (; state >= all_refuse; state <<= 8) next++;
    return next - 8;
}
#endif
