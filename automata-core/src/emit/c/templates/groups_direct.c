@sets@
#if USE_VECTORS

/* A function that returns where a run stops. Near the end, the vector overlaps what has been read. */
#ifdef YY_VECTORS
typedef signed char yy_signed __attribute__((vector_size(16)));
#define YY_RANGE(bias, bound) ((yy_signed)(bytes + (bias)) < (bound))
#endif
#ifdef YY_SSE2
#define YY_VECTOR_RUN(stops) \
    for (; end >= 16; at += 16) { \
        const size_t from = end - at >= 16 ? at : end - 16; \
        const yy_bytes bytes = *(const yy_unaligned *)(input + from); \
        const unsigned found = (unsigned)__builtin_ia32_pmovmskb128((yy_chars)(stops)); \
        if (from != at) return at + (unsigned)__builtin_ctz((found | 0x10000u) >> (at - from)); \
        if (found != 0) return at + (unsigned)__builtin_ctz(found); \
    }
#elif defined(YY_LANES)
#define YY_VECTOR_RUN(stops) \
    for (; end >= 16; at += 16) { \
        const size_t from = end - at >= 16 ? at : end - 16; \
        const yy_bytes bytes = yy_lanes_load(input + from), lanes = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}; \
        yy_bytes found = (yy_bytes)(stops); \
        size_t lane; \
        if (from != at) found &= (yy_bytes)(lanes >= yy_lanes_splat((unsigned char)(at - from))); \
        lane = yy_lanes_position(found); \
        if (from != at || lane < 16) return from + lane; \
    }
#else
#define YY_VECTOR_RUN(stops)
#endif
#define YY_DEFINE_RUN(name, stays, stops) \
    YY_INLINE size_t name(const unsigned char *input, size_t at, size_t end) { \
        unsigned c; \
        YY_VECTOR_RUN(stops) \
        while (at != end && (c = input[at], stays)) at++; \
        return at; \
    }
@runs@
#endif
#if USE_DECODER

YY_RARE unsigned yy_wide_symbol(const unsigned char *input, size_t end, size_t at, size_t *width) {
    return yy_letter(0, input, end, at, width);
}
#endif

/* A tagged DFA: its edges note where groups start and end. */
YY_MAYBE bool yy_resolve(size_t entry, const unsigned char *input, size_t length, size_t at, size_t end, size_t before,
                          yy_span *groups, size_t count) {
    size_t width = 0;
    unsigned c = 0;
    (void)entry, (void)input, (void)length, (void)at, (void)end, (void)before, (void)groups, (void)count, (void)width, (void)c;
@states@
}
