@tables@

YY_INLINE size_t yy_move(size_t state, unsigned char byte) {
#if USE_SHIFT
    return (size_t)(YY_GET_WORD(yy_rows[byte]) >> state & 63);
#elif USE_COMPACT
    return yy_look_up(state, byte);
#elif USE_SHUFFLE
    return YY_GET(yy_rows[(size_t)byte * 16 + state]);
#else
    return YY_GET(yy_rows[state + YY_GET(yy_classes[byte])]);
#endif
}
