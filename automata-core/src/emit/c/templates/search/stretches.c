#if USE_STRETCHES
@stretches@

/* Steps back over up to `left` letters of a stretch of what a match can have. */
YY_INLINE size_t yy_step_back(const unsigned char *input, size_t least, size_t at, size_t stretch, size_t left) {
    for (; at > least && left != 0; at--) {
        const unsigned byte = input[at - 1];
        if (!(YY_GET(yy_stretches[32 * stretch + byte / 8]) >> byte % 8 & 1)) break;
        left -= (byte & 0xC0) != 0x80;
    }
    return at;
}
#endif
