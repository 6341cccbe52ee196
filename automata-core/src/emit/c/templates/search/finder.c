YY_AVX2 static size_t yy_landmark_@finder@(const unsigned char *input, size_t length, size_t at) {
    for (; length - at >= 32 + @reach@; at += 32) {
        const yy_chars32 passed = @probes@;
        const unsigned found = ~(unsigned)__builtin_ia32_pmovmskb256((yy_chars32)(passed == 0));
        if (found != 0) return at + (unsigned)__builtin_ctz(found);
    }
    return at;
}
