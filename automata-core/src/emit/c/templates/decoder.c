#if USE_DECODER
/* The automata read symbols. An ASCII byte is its own, and other characters go by their class.
#if USE_MARKS
 * Here, though, any other byte is two symbols: a mark, and then itself. The mark is 129 plus the class
 * of the character that the byte starts, 131 plus that of the one that it ends, or else 128. */
#elif USE_PAIRS
 * A class is two symbols, 129 plus its high part and 128 plus its low part. An invalid byte is 128 twice. */
#else
 * The symbol of a class is 129 plus its number, and that of an invalid byte is 128. */
#endif
@decoder_tables@

/* The class of a character. No character before *next has another. */
YY_INLINE unsigned yy_code_class(uint32_t code, uint32_t *next) {
#if USE_TRIE
    size_t block = (size_t)(code >> 6), leaf;
    if (code > 0xFFFF) block = YY_GET(yy_code_pages[block / 64 - 16]) * 64 + block % 64;
    leaf = YY_GET(yy_code_blocks[block]);
    *next = (leaf < @first_mixed@u ? code | 63 : code) + 1;
#if USE_PACKED_LEAVES
    {
        const size_t bit = (size_t)(code % 64) * @class_bits@;
        return (unsigned)(YY_GET(yy_code_leaves[leaf * 8 * @class_bits@ + bit / 8]) >> bit % 8) % (1u << @class_bits@);
    }
#else
    return (unsigned)YY_GET(yy_code_leaves[leaf * 64 + (size_t)(code % 64)]);
#endif
#else
    const size_t plane = (size_t)(code >> 16), limit = YY_GET(yy_code_planes[plane + 1]);
    size_t low = YY_GET(yy_code_planes[plane]), high = limit;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (YY_GET(yy_code_starts[middle]) <= (code & 0xFFFF)) low = middle + 1;
        else high = middle;
    }
    *next = low < limit ? code >> 16 << 16 | (uint32_t)YY_GET(yy_code_starts[low]) : (code | 0xFFFF) + 1;
    return (unsigned)YY_GET(yy_code_classes[low - 1]);
#endif
}

/* Four bytes are held in a word, the first of them highest. These are the ones from `at` on, with zeros
 * for those past the end. */
YY_INLINE uint32_t yy_ahead(const unsigned char *input, size_t length, size_t at) {
    uint32_t bytes = 0;
    size_t index;
#if USE_TRIE
    const unsigned char *p = input + at;
    if (YY_LIKELY(length - at >= 4)) return (uint32_t)p[0] << 24 | (uint32_t)p[1] << 16 | (uint32_t)p[2] << 8 | p[3];
#endif
    for (index = 0; index < 4; index++) bytes = bytes << 8 | (index < length - at ? input[at + index] : 0u);
    return bytes;
}

/* The four bytes before `end`, where `earlier` are those before the input. */
YY_INLINE uint32_t yy_behind(uint32_t earlier, const unsigned char *input, size_t end) {
    size_t at;
#if USE_TRIE
    if (YY_LIKELY(end >= 4)) return yy_ahead(input, end, end - 4);
#endif
    for (at = end < 4 ? 0 : end - 4; at < end; at++) earlier = earlier << 8 | input[at];
    return earlier;
}

/* The length of the character beyond ASCII that four bytes start with, and its class; or 0. */
#if USE_TRIE
YY_INLINE size_t yy_decode(uint32_t bytes, unsigned *found) {
#else
YY_RARE size_t yy_decode(uint32_t bytes, unsigned *found) {
#endif
    uint32_t code, next;
    size_t width;
    if ((bytes & 0xF0C0C000) == 0xE0808000) {
        code = (bytes >> 12 & 0xF000) | (bytes >> 10 & 0xFC0) | (bytes >> 8 & 0x3F);
        if (code < 0x800 || code >> 11 == 27) return 0;
        width = 3;
    } else if ((bytes & 0xE0C00000) == 0xC0800000) {
        code = (bytes >> 18 & 0x7C0) | (bytes >> 16 & 0x3F);
        if (code < 0x80) return 0;
        width = 2;
    } else {
        code = (bytes >> 6 & 0x1C0000) | (bytes >> 4 & 0x3F000) | (bytes >> 2 & 0xFC0) | (bytes & 0x3F);
        if ((bytes & 0xF8C0C0C0) != 0xF0808080 || code < 0x10000 || code > 0x10FFFF) return 0;
        width = 4;
    }
    *found = yy_code_class(code, &next);
    return width;
}

/* The same for the character that they end with. */
YY_INLINE size_t yy_decode_last(uint32_t bytes, unsigned *found) {
    const unsigned width = (bytes & 0xC000) != 0x8000 ? 2 : (bytes & 0xC00000) != 0x800000 ? 3 : 4;
    return yy_decode(bytes << (32 - 8 * width), found) == width ? width : 0;
}

/* One step reads a letter, which holds its first symbol in its low byte, and any second in the next. */
#if USE_MARKS
#elif USE_PAIRS
#define YY_LETTER(number) (129u + (number) / 128u + ((128u + (number) % 128u) << 8))
#define YY_INVALID 0x8080u
#else
#define YY_LETTER(number) (129u + (number))
#define YY_INVALID 128u
#endif

/* The letter at an offset, and its width. An unfinished character is invalid. */
YY_INLINE unsigned yy_letter(uint32_t earlier, const unsigned char *input, size_t length, size_t at, size_t *width) {
    unsigned found = input[at];
    *width = 1;
    if (YY_LIKELY(found < 0x80)) return found;
#if USE_MARKS
    if (found >= 0xC0) found = yy_decode(yy_ahead(input, length, at), &found) != 0 ? 129 + found : 128;
    else found = yy_decode_last(yy_behind(earlier, input, at + 1), &found) != 0 ? 131 + found : 128;
    return found | (unsigned)input[at] << 8;
#else
    (void)earlier;
    *width = yy_decode(yy_ahead(input, length, at), &found);
    if (*width != 0) return YY_LETTER(found);
    *width = 1;
    return YY_INVALID;
#endif
}

/* The letter that ends at an offset after 0, and its width. */
YY_INLINE unsigned yy_letter_before(const unsigned char *input, size_t length, size_t end, size_t *width) {
#if USE_MARKS
    return yy_letter(0, input, length, end - 1, width);
#else
    unsigned found = input[end - 1];
    (void)length;
    *width = 1;
    if (YY_LIKELY(found < 0x80)) return found;
    *width = yy_decode_last(yy_behind(0, input, end), &found);
    if (*width != 0) return YY_LETTER(found);
    *width = 1;
    return YY_INVALID;
#endif
}

/* Whether some bytes are only the start of a character. If so, its code is from *low to *high. */
YY_RARE bool yy_is_unfinished(const unsigned char *bytes, size_t count, uint32_t *low, uint32_t *high) {
    const unsigned lead = count != 0 ? bytes[0] : 0u;
    const size_t width = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    const uint32_t least = width == 2 ? 0x80u : width == 3 ? 0x800u : 0x10000u;
    const uint32_t greatest = lead == 0xED ? 0xD7FFu : 0x10FFFFu;
    size_t at;
    if (count >= width) return false;
    *low = *high = lead & 0x7Fu >> width;
    for (at = 1; at < width; at++) {
        if (at < count && (bytes[at] & 0xC0) != 0x80) return false;
        *low = *low << 6 | (at < count ? bytes[at] & 63u : 0u);
        *high = *high << 6 | (at < count ? bytes[at] & 63u : 63u);
    }
    if (*low < least) *low = least;
    if (*high > greatest) *high = greatest;
    return *low <= *high;
}
#if USE_UNICODE_WORDS

/* What assertions see of a character beyond ASCII: a word character, invalid UTF-8, or other. */
YY_INLINE size_t yy_wide_context(uint32_t bytes, bool is_last) {
    unsigned found = 0;
    if ((is_last ? yy_decode_last(bytes, &found) : yy_decode(bytes, &found)) == 0) return 6;
    return found >= @first_word@u ? 5 : 4;
}
#endif
#endif
