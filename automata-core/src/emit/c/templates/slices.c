/* On a long input, eight walks run side by side, so that their loads overlap. Each but the first guesses
 * its state from the bytes before its slice. Where a guess proves wrong, the slice is read again.
 * Small CPUs would gain nothing, and have none of this. */
#if SIZE_MAX > 0xFFFFFFFFu || defined(__wasm__)
#define YY_LEAD 256u
#define YY_HEAD_START 61u
#define YY_LONGEST_PAUSE 8191u
#define YY_LONGEST_SLICE 16704u
#define YY_SHORTEST_SLICED (YY_HEAD_START + 9 * YY_LEAD)
#define YY_EACH_WALK(STEP) STEP(0); STEP(1); STEP(2); STEP(3); STEP(4); STEP(5); STEP(6); STEP(7)

/* A step of a guess, which goes on from `restart` if it dies. */
YY_INLINE size_t yy_guess(size_t state, unsigned char byte, size_t restart) {
    state = yy_move(state, byte);
    return state | (restart & (0 - (size_t)(state == 0)));
}

/* The state after eight slices of `length` bytes. It counts the bytes that it reads again in *again. */
YY_RARE size_t yy_slices(size_t restart, size_t state, const unsigned char *input, size_t length, size_t *again) {
    size_t guesses[9], ends[8], walk, at;
#define YY_DECLARE(n) size_t state##n = restart
#define YY_GUESS(n) state##n = yy_guess(state##n, input[n * length + at], restart)
#define YY_BEGIN(n) guesses[n + 1] = state##n, state##n = guesses[n]
#define YY_WALK(n) state##n = yy_move(state##n, input[n * length + at])
#define YY_KEEP(n) ends[n] = state##n
    YY_EACH_WALK(YY_DECLARE);
    for (at = length - YY_LEAD; at < length; at++) { YY_EACH_WALK(YY_GUESS); }
    guesses[0] = state;
    YY_EACH_WALK(YY_BEGIN);
    for (at = 0; at < length; at++) { YY_EACH_WALK(YY_WALK); }
    YY_EACH_WALK(YY_KEEP);
    for (*again = walk = 0; walk < 8; walk++, input += length) {
        size_t guess = guesses[walk];
        for (at = 0; at < length && state != guess && state != 0; at++) {
            state = yy_move(state, input[at]);
            guess = yy_move(guess, input[at]);
        }
        if (state == guess) state = ends[walk];
        *again += at;
    }
    return state;
}

/* A counter never forgets where it started, so slices run only after a guess has come true beside the
 * single walk. They start short and double, which bounds the work that is lost. */
YY_RARE size_t yy_run_sliced(size_t start, size_t state, const unsigned char *input, size_t length) {
    size_t restart = start, pause = YY_HEAD_START, at;
    while (length >= pause + 9 * YY_LEAD && state != 0) {
        size_t guess = restart, slice = 2 * YY_LEAD, again;
        for (at = 0; at < pause && state != 0; at++) state = yy_move(state, input[at]);
        for (; at < pause + YY_LEAD && state != 0; at++) {
            state = yy_move(state, input[at]);
            guess = yy_guess(guess, input[at], restart);
        }
        input += at;
        length -= at;
        pause = 2 * pause < YY_LONGEST_PAUSE ? 2 * pause + 1 : YY_LONGEST_PAUSE;
        if (guess != state) {
            /* After a header, the start state is of no more use, but one that the input has reached may be. */
            restart = restart == start ? state : start;
            continue;
        }
        while (length >= 8 * YY_LEAD && state != 0) {
            if (length < 8 * (slice + YY_LEAD)) slice = length / 8;
            state = yy_slices(restart, state, input, slice, &again);
            input += 8 * slice;
            length -= 8 * slice;
            if (again > 4 * slice) break;
            slice = 2 * slice < YY_LONGEST_SLICE ? 2 * slice : YY_LONGEST_SLICE;
        }
    }
    for (; length != 0 && state != 0; length--) state = yy_move(state, *input++);
    return state;
}
#if USE_DECODER

/* How many bytes at `at` are ASCII, in whole pieces. It looks ahead in step with what has been read, since
 * the DFA may die. */
YY_RARE size_t yy_ascii_pieces(const unsigned char *input, size_t length, size_t at) {
    const size_t ahead = 8192 + 4 * (at < 131072 ? at : 131072);
    size_t width, byte;
    for (width = 0; width < ahead && length - at - width >= 128; width += 128) {
        const unsigned char *piece = input + at + width;
        unsigned char all = 0;
        for (byte = 0; byte < 128; byte++) all = (unsigned char)(all | piece[byte]);
        if (all >= 0x80) break;
    }
    return width;
}
#endif
#endif
