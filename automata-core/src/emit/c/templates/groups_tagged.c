/* A tagged DFA. A step is what an edge does, or the end of the text: 0 fails, and the next numbers are
 * states. The rest are offsets in the moves, where assignments to registers come first, then 0 and the
 * state. An assignment is 2r + 1, which gives register r the position, or 2r + 2 and the one to copy. */
YY_INLINE bool yy_resolve(size_t entry, const unsigned char *input, size_t length, size_t at, size_t end, size_t before,
                          yy_span *groups, size_t count) {
#if USE_COPIES
    size_t registers[@registers@], index;
#endif
#if USE_CONTEXTS
    size_t step = YY_GET(yy_starts[7 * entry + before]);
#else
    size_t step = YY_GET(yy_starts[entry]);
#endif
    (void)length, (void)before, (void)groups, (void)count;
#if USE_COPIES
    for (index = 0; index < @registers@; index++) registers[index] = SIZE_MAX;
#endif
    for (;;) {
        size_t width = 1;
#if USE_CONTEXTS
        if (at == end) step = YY_GET(yy_ends[7 * (step - 1) + yy_context(input, length, at, false)]);
#else
        if (at == end) step = YY_GET(yy_ends[step - 1]);
#endif
#if USE_DECODER
        else step = yy_look_up(step - 1, (unsigned char)yy_letter(0, input, end, at, &width));
#else
        else step = yy_look_up(step - 1, input[at]);
#endif
        if (step >= @first_move@u) {
            size_t next = step - @first_move@u, code;
            while ((code = YY_GET(yy_moves[next])) != 0) {
#if USE_COPIES
                next += 2 - code % 2;
                registers[(code - 1) / 2] = code % 2 != 0 ? at : registers[YY_GET(yy_moves[next - 1])];
#else
                /* With no more registers than slots, nothing is copied. */
                *(code % 4 == 1 ? &groups[code / 4].start : &groups[code / 4].end) = at;
                next++;
#endif
            }
            step = YY_GET(yy_moves[next + 1]);
        }
        if (step == 0) return false;
        if (at == end) break;
        at += width;
    }
#if USE_COPIES
    for (index = 0; index < count && 2 * index < @slots@; index++) {
        groups[index].start = registers[2 * index];
        groups[index].end = registers[2 * index + 1];
    }
#endif
    return true;
}
