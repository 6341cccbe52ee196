#if USE_SPLIT
/* Where a token and its followed_by both vary in length, the DFA knows only where the two end together.
 * The token's own machine reads the match again, and wherever it accepts, a thread starts in the machine
 * of what follows. Both machines report a match one letter after its end. */
typedef struct {
    size_t count, end[@tails@];
    yy_cell state[@tails@];
    bool shortest;
} yy_threads;

static bool yy_accepts(const yy_lexer *lexer, size_t state, size_t at) {
    if (state < YY_FIRST_ROW) return false;
    return (at < lexer->length ? yy_outcome(yy_read(state, yy_take_letter(lexer, &at))) : yy_outcome_at_end(state)) != 0;
}

/* Threads in one state have the same future, so only the preferred one is kept. */
static void yy_add_thread(yy_threads *threads, size_t state, size_t end) {
    size_t index = 0;
    if (state < YY_FIRST_ROW) return;
    while (index < threads->count && threads->state[index] != state) index++;
    if (index == threads->count) {
        threads->state[threads->count++] = (yy_cell)state;
    } else if ((end < threads->end[index]) != threads->shortest) {
        return;
    }
    threads->end[index] = end;
}

/* The end of the token in a match. The token's machine is `mode`, and the other is the next mode. */
static size_t yy_split(const yy_lexer *lexer, size_t mode, bool shortest, size_t start, size_t end) {
    yy_threads threads;
    size_t head = yy_start(lexer, mode, start), at, index, count, best = 0;
    threads.count = 0;
    threads.shortest = shortest;
#if USE_EMBEDDED
    if (yy_accepts(lexer, head, start)) yy_add_thread(&threads, yy_start(lexer, mode + 1, start), start);
#endif
    for (at = start; at < end;) {
        const unsigned letter = yy_take_letter(lexer, &at);
        head = yy_read(head, letter);
        count = threads.count;
        threads.count = 0;
        for (index = 0; index < count; index++) {
            yy_add_thread(&threads, yy_read(threads.state[index], letter), threads.end[index]);
        }
        if (yy_accepts(lexer, head, at)) yy_add_thread(&threads, yy_start(lexer, mode + 1, at), at);
        /* The match has a split, so a thread without rivals must be it. */
        if (head < YY_FIRST_ROW && threads.count == 1) return threads.end[0];
    }
    for (index = 0; index < threads.count; index++) {
        bool better = best == 0 || (threads.end[index] < best) == shortest;
        if (better && yy_accepts(lexer, threads.state[index], end)) best = threads.end[index];
    }
    return best;
}
#endif
