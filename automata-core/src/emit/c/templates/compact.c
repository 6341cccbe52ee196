#if USE_COMPACT
@compact_tables@

#if !USE_RANGE_LISTS
YY_INLINE size_t yy_class(unsigned char byte) {
    const size_t at = (unsigned char)(byte - @window@u);
    return at < sizeof yy_classes ? YY_GET(yy_classes[at]) : 0;
}

#endif
/* The state that a row gives for a byte. */
YY_INLINE size_t yy_look_up(size_t row, unsigned char byte) {
#if USE_RANGE_LISTS
    size_t at = YY_GET(yy_rows[row]);
    while ((unsigned char)(byte - YY_GET(yy_ranges[2 * at])) > YY_GET(yy_ranges[2 * at + 1])) at++;
    return YY_GET(yy_targets[at]);
#elif USE_COMB
    const size_t column = yy_class(byte);
    size_t owner;
    for (owner = row + 1; owner != 0; owner = YY_GET(yy_rows[2 * owner - 1])) {
        const size_t at = 2 * (YY_GET(yy_rows[2 * owner - 2]) + column);
        if (YY_GET(yy_entries[at]) == owner) return YY_GET(yy_entries[at + 1]);
    }
    return 0;
#else
    return YY_GET(yy_targets[row * @width@u + yy_class(byte)]);
#endif
}
#endif
