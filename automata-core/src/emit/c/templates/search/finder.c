YY_TARGET YY_INLINE yy_passed yy_passes_@finder@(const unsigned char *input, size_t at) {
    return @probes@;
}

YY_TARGET static size_t yy_landmark_@finder@(const unsigned char *input, size_t length, size_t at) {
#ifdef YY_LANES
    for (; length - at >= 64 + @reach@; at += 64) {
        const yy_passed a = yy_passes_@finder@(input, at), b = yy_passes_@finder@(input, at + 16);
        const yy_passed c = yy_passes_@finder@(input, at + 32), d = yy_passes_@finder@(input, at + 48);
        if (!yy_lanes_any(a | b | c | d)) continue;
        return at + (unsigned)__builtin_ctzll(yy_lanes_bits(YY_TRUTH(a), YY_TRUTH(b), YY_TRUTH(c), YY_TRUTH(d)));
    }
#endif
    for (; length - at >= sizeof(yy_passed) + @reach@; at += sizeof(yy_passed)) {
        const size_t lane = yy_first_passed(yy_passes_@finder@(input, at));
        if (lane < sizeof(yy_passed)) return at + lane;
    }
    return at;
}
