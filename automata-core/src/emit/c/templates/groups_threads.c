/* A DFA would be too large, so an NFA is simulated with its threads in order of preference. The path that
 * wins does not depend on which groups are kept, so a thread keeps one, and the text is read once for each.
 *
 * A state's code starts with one of these. After SAVE come the next state and a slot; after LOOK, the next
 * state and, per context before, a bit for each context after; after SPLIT, the next states; and after
 * READ, triples of a first symbol, a last one and the next state. */
enum { YY_ACCEPT, YY_SAVE, YY_LOOK, YY_SPLIT, YY_READ };

typedef struct {
    size_t state, start, end;
} yy_thread;

/* The state after a symbol, or 0, which no edge leads to. */
static size_t yy_follow(size_t state, unsigned symbol) {
    size_t edge;
    for (edge = YY_GET(yy_offsets[state]) + 1; edge < YY_GET(yy_offsets[state + 1]); edge += 3) {
        if (YY_GET(yy_code[edge]) <= symbol && symbol <= YY_GET(yy_code[edge + 1])) return YY_GET(yy_code[edge + 2]);
    }
    return 0;
}

YY_INLINE void yy_put(yy_thread *thread, size_t state, size_t start, size_t end) {
    thread->state = state;
    thread->start = start;
    thread->end = end;
}

static bool yy_simulate(size_t entry, const unsigned char *input, size_t length, size_t at, size_t end, size_t before,
                        size_t group, yy_span *found) {
    size_t seen_at[@states@], count = 1, index, width = 1;
    yy_thread room[@threads@], *threads = room, *next = room + @width@, *const stack = room + 2 * @width@;
    for (index = 0; index < @states@; index++) seen_at[index] = SIZE_MAX;
    yy_put(threads, entry, SIZE_MAX, SIZE_MAX);
    for (;; at += width, before = yy_context(input, length, at, true)) {
#if USE_DECODER
        const unsigned letter = at < end ? yy_letter(0, input, length, at, &width) : 0;
#else
        const unsigned letter = at < end ? input[at] : 0u;
#endif
        yy_thread *const done = threads;
        size_t survivors = 0, depth;
        for (index = 0; index < count; index++) {
            yy_put(stack, threads[index].state, threads[index].start, threads[index].end);
            for (depth = 1; depth-- != 0;) {
                const size_t state = stack[depth].state, from = stack[depth].start, to = stack[depth].end;
                const size_t first = YY_GET(yy_offsets[state]), sort = YY_GET(yy_code[first]);
                size_t word = YY_GET(yy_offsets[state + 1]);
                if (seen_at[state] == at) continue;
                seen_at[state] = at;
                if (sort == YY_ACCEPT && at == end) {
                    found->start = from;
                    found->end = to;
                    return true;
                } else if (sort == YY_SAVE) {
                    word = YY_GET(yy_code[first + 2]);
                    yy_put(&stack[depth++], YY_GET(yy_code[first + 1]), word == 2 * group ? at : from, word == 2 * group + 1 ? at : to);
                } else if (sort == YY_LOOK) {
                    word = YY_GET(yy_code[first + 2 + before]) >> yy_context(input, length, at, false);
                    if ((word & 1) != 0) yy_put(&stack[depth++], YY_GET(yy_code[first + 1]), from, to);
                } else if (sort == YY_SPLIT) {
                    while (--word > first) yy_put(&stack[depth++], YY_GET(yy_code[word]), from, to);
                } else if (sort == YY_READ && at < end) {
                    word = yy_follow(state, letter & 0xFF);
                    if (word != 0 && letter > 0xFF) word = yy_follow(word, letter >> 8);
                    if (word != 0) yy_put(&next[survivors++], word, from, to);
                }
            }
        }
        if (survivors == 0) return false;
        threads = next;
        next = done;
        count = survivors;
    }
}

YY_MAYBE bool yy_resolve(size_t entry, const unsigned char *input, size_t length, size_t at, size_t end, size_t before,
                          yy_span *groups, size_t count) {
    yy_span none;
    size_t group = 0;
    do {
        if (!yy_simulate(entry, input, length, at, end, before, group, count != 0 ? &groups[group] : &none)) return false;
    } while (++group < count);
    return true;
}
