/* The search is a program: an NFA with its choices in order of preference. Unless it fails, a step goes on to
 * its `next`. Step 0 fails. */
enum {
    YY_FAIL,
    YY_ACCEPT,     /* pattern a has matched */
    YY_TEXT,       /* reads the b bytes at a in the text */
    YY_EXACTLY,    /* reads b members of set a */
    YY_GREEDY,     /* reads up to b of them, or any number for 0; `guard` has the bytes that can follow */
    YY_POSSESSIVE, /* the same, and never gives one back */
    YY_LAZY,       /* the same, but as few as it can */
    YY_FORK,       /* tries step a, which starts with a byte of set b, and then `next`, with one of `guard` */
    YY_FEW,        /* goes by the next byte along one of the b edges at a, or else to `next` */
    YY_MANY,       /* the same, where the edges are those of b bytes in a row, from `guard` on */
    YY_LOOK        /* at a in the text is, per context before, a bit for each context after */
};

@program@

YY_INLINE bool yy_has(size_t set, size_t bit) {
    return YY_GET(yy_step_sets[set + bit / 8]) >> bit % 8 & 1;
}

/* The length of the member of a set that is at an offset, or 0. */
YY_INLINE size_t yy_member(size_t set, const unsigned char *input, size_t length, size_t at) {
    if (at == length) return 0;
    if (yy_has(set, input[at])) return 1;
#if USE_DECODER
    if (input[at] >= 0x80) {
        unsigned number = 0;
        const size_t width = yy_decode(yy_ahead(input, length, at), &number);
        if (yy_has(set, 257u + number)) return width;
    }
#endif
    return 0;
}

/* Where a YY_FEW or a YY_MANY goes at an offset. */
YY_INLINE size_t yy_branch(size_t step, const unsigned char *input, size_t length, size_t at) {
    const size_t first = YY_GET(yy_step_a[step]), count = YY_GET(yy_step_b[step]);
    size_t edge = count;
    if (at < length && YY_GET(yy_step_op[step]) == YY_MANY) {
        edge = input[at] - YY_GET(yy_step_guard[step]);
    } else if (at < length) {
        for (edge = 0; edge < count && YY_GET(yy_edge_byte[first + edge]) != input[at];) edge++;
    }
    return edge < count ? YY_GET(yy_edge_step[first + edge]) : YY_GET(yy_step_next[step]);
}

YY_INLINE bool yy_holds(size_t a, const unsigned char *input, size_t length, size_t at) {
    return YY_GET(yy_step_text[a + yy_context(input, length, at, true)]) >> yy_context(input, length, at, false) & 1;
}
