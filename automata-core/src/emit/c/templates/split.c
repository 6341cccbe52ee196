#if USE_SPLIT
/* Where a token and its followed_by both vary in length, the DFA knows only where the two end together.
 * The token's own machine reads the match again, and wherever it accepts, a thread starts in the machine
 * of what follows. Both machines report a match one letter after its end. */
typedef struct {
    size_t count, end[@tails@];
    yy_cell state[@tails@];
    bool shortest, is_unsure;
} yy_threads;

/* Whether a state matches at an offset. If that depends on input to come, the threads become unsure. */
static bool yy_accepts(const yy_lexer *lexer, yy_threads *threads, size_t state, size_t at) {
#if USE_DECODER
    uint32_t low, high;
    const bool is_missing = at == lexer->length || yy_is_unfinished(lexer->input + at, lexer->length - at, &low, &high);
#else
    const bool is_missing = at == lexer->length;
#endif
    if (state < YY_FIRST_ROW) return false;
    if (is_missing && lexer->open) {
#if USE_UNICODE_WORDS
        threads->is_unsure = true;
#else
        /* An assertion takes any letter for a line feed, a return, an "a" or a space. */
        uint32_t bytes;
        for (bytes = 0x0A0D6120; bytes != 0; bytes >>= 8) {
            if (!yy_outcome(yy_move(state, (unsigned char)bytes)) != !yy_outcome_at_end(state)) threads->is_unsure = true;
        }
#endif
    }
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

/* The end of the token in a match, or SIZE_MAX if that depends on input to come. The token's machine is
 * `mode`, and the other is the next mode. */
static size_t yy_split(const yy_lexer *lexer, size_t mode, bool shortest, size_t start, size_t end) {
    yy_threads threads;
    size_t head = yy_start(lexer, mode, start), at, index, count, best = 0;
    threads.count = 0;
    threads.shortest = shortest;
    threads.is_unsure = false;
#if USE_EMBEDDED
    if (yy_accepts(lexer, &threads, head, start)) yy_add_thread(&threads, yy_start(lexer, mode + 1, start), start);
#endif
    for (at = start; at < end;) {
        const unsigned letter = yy_take_letter(lexer, &at);
        head = yy_read(head, letter);
        count = threads.count;
        threads.count = 0;
        for (index = 0; index < count; index++) {
            yy_add_thread(&threads, yy_read(threads.state[index], letter), threads.end[index]);
        }
        if (yy_accepts(lexer, &threads, head, at)) yy_add_thread(&threads, yy_start(lexer, mode + 1, at), at);
        /* The match has a split, so a thread without rivals must be it. */
        if (head < YY_FIRST_ROW && threads.count == 1 && !threads.is_unsure) return threads.end[0];
    }
    for (index = 0; index < threads.count; index++) {
        bool better = best == 0 || (threads.end[index] < best) == shortest;
        if (better && yy_accepts(lexer, &threads, threads.state[index], end)) best = threads.end[index];
    }
    return threads.is_unsure ? SIZE_MAX : best;
}
#endif
