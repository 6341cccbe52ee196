/* What assertions see before an offset, or after it: the edge, a line feed, a return, a word byte, or other. */
YY_INLINE size_t yy_context(const unsigned char *input, size_t length, size_t at, bool is_before) {
#if USE_CONTEXTS
    unsigned byte;
    if (at == (is_before ? 0 : length)) return 0;
    byte = input[at - is_before];
#if USE_UNICODE_WORDS
    if (byte >= 0x80) return yy_wide_context(is_before ? yy_behind(0, input, at) : yy_ahead(input, length, at), is_before);
#endif
    return byte == 10 ? 1 : byte == 13 ? 2 : (byte | 32u) - 97u < 26 || byte - 48u < 10 || byte == 95 ? 3 : 4;
#else
    (void)input, (void)length, (void)at, (void)is_before;
    return 0;
#endif
}
