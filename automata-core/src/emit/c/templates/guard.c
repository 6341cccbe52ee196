#if USE_GUARD
/* The guard keeps lexing linear. A scan that reads far past its token leaves a ghost: its state at the
 * token's end, and what it found. Later scans move the ghosts over the same input, and one that meets a
 * ghost stops, since it knows its future. The slots are also a hash table of the ghosts' states, whose
 * links count from 1. */
#define YY_SLOTS @ghosts@u
#define YY_PACE @pace@u

YY_INLINE uint8_t *yy_bucket(yy_lexer *lexer, size_t state) {
    return &lexer->ghosts[((uint32_t)((uint32_t)state * 0x9E3779B1u) >> 16) * YY_SLOTS >> 16].bucket;
}

/* A ghost that finds no free slot is dropped, which costs time and changes no token. */
static void yy_add_ghost(yy_lexer *lexer, size_t state, size_t outcome, size_t end) {
    const size_t index = lexer->ghost_count;
    uint8_t *const bucket = yy_bucket(lexer, state);
    size_t link;
    if (index == YY_SLOTS || state < YY_FIRST_ROW || !(YY_GET(yy_cells[state + YY_CLASSES + 2]) & 1)) return;
    for (link = *bucket; link != 0; link = lexer->ghosts[link - 1].next) {
        if (lexer->ghosts[link - 1].state == state) return;
    }
    lexer->ghosts[index].state = lexer->ghosts[index].ahead = (yy_cell)state;
    lexer->ghosts[index].outcome = (yy_cell)outcome;
    lexer->ghosts[index].end = end;
    lexer->ghosts[index].next = *bucket;
    *bucket = (uint8_t)++lexer->ghost_count;
}

/* The state that the input between two offsets leads to, or 0 unless that is whole letters. */
static size_t yy_follow_text(const yy_lexer *lexer, size_t state, size_t at, size_t to) {
    while (at < to && state != 0) {
#if USE_DECODER
        uint32_t low, high;
        if (lexer->length - at < 4 && yy_is_unfinished(lexer->input + at, lexer->length - at, &low, &high)) break;
#endif
        state = yy_read(state, yy_take_letter(lexer, &at));
    }
    return at == to ? state : 0;
}

/* Moves the ghosts up to an offset, and drops those that died or merged. */
static void yy_advance_ghosts(yy_lexer *lexer, size_t to) {
    size_t index, count = lexer->ghost_count;
    lexer->ghost_count = 0;
    for (index = 0; index < count; index++) *yy_bucket(lexer, lexer->ghosts[index].state) = 0;
    for (index = 0; index < count; index++) {
        size_t state = yy_follow_text(lexer, lexer->ghosts[index].state, lexer->ghosts_at, to);
        yy_add_ghost(lexer, state, lexer->ghosts[index].outcome, lexer->ghosts[index].end);
    }
    lexer->ghosts_at = to;
}

/* Leaves the ghost of a scan whose token is from `start` to `token_end`. */
static void yy_leave_ghost(yy_lexer *lexer, size_t start, size_t token_end, size_t outcome, size_t end) {
    const size_t state = yy_follow_text(lexer, yy_start(lexer, YY_MODE(lexer), start), start, token_end);
    size_t index;
    /* The table is cleared here, so that a lexer that never needs it starts quickly. */
    for (index = 0; lexer->ghost_count == 0 && index < YY_SLOTS; index++) lexer->ghosts[index].bucket = 0;
    yy_advance_ghosts(lexer, token_end);
    yy_add_ghost(lexer, state, outcome, end);
}

/* Paths that have met never part, so the ghosts can trail a scan, beside a shadow of it, at a pace that
 * bounds their work. This takes a step after a scan that is at `at`, if one is due. It returns the number
 * from 1 of a ghost that the scan has met, or 0. */
YY_INLINE size_t yy_trail(yy_lexer *lexer, size_t at) {
    size_t index, next = lexer->ghosts_at + lexer->reach;
    unsigned letter;
    if (lexer->reach * YY_PACE * lexer->ghost_count >= at - lexer->ghosts_at) return 0;
    letter = yy_take_letter(lexer, &next);
    lexer->reach = next - lexer->ghosts_at;
    lexer->shadow = (yy_cell)yy_read(lexer->shadow, letter);
    for (index = 0; index < lexer->ghost_count; index++) {
        lexer->ghosts[index].ahead = (yy_cell)yy_read(lexer->ghosts[index].ahead, letter);
        if (lexer->ghosts[index].ahead == lexer->shadow) return index + 1;
    }
    return 0;
}
#endif
