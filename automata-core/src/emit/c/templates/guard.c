#if USE_GUARD
/* The guard keeps lexing linear. A scan that reads far past its token leaves a ghost: its state at the
 * token's end, and what it found. Later scans move the ghosts in step with themselves, and one that
 * meets a ghost stops, since it knows its future. */
static void yy_add_ghost(yy_lexer *lexer, size_t state, size_t outcome, size_t end) {
    size_t index;
    if (state < YY_FIRST_ROW || !(YY_GET(yy_cells[state + YY_CLASSES + 2]) & 1)) return;
    for (index = 0; index < lexer->ghost_count; index++) {
        if (lexer->ghosts[index].state == state) return;
    }
    if (index == @ghosts@u) return;
    lexer->ghosts[index].state = lexer->ghosts[index].ahead = (yy_cell)state;
    lexer->ghosts[index].outcome = (yy_cell)outcome;
    lexer->ghosts[index].end = end;
    lexer->ghost_count++;
}

static size_t yy_follow_text(size_t state, const unsigned char *input, size_t from, size_t to) {
    for (; from < to; from++) state = yy_follow(state, input[from]);
    return state;
}

/* Moves the ghosts up to an offset, drops those that died or merged, and readies the rest for a scan. */
static void yy_advance_ghosts(yy_lexer *lexer, size_t to) {
    size_t index, count = lexer->ghost_count;
    lexer->ghost_count = 0;
    for (index = 0; index < count; index++) {
        size_t state = yy_follow_text(lexer->ghosts[index].state, lexer->input, lexer->ghosts_at, to);
        yy_add_ghost(lexer, state, lexer->ghosts[index].outcome, lexer->ghosts[index].end);
    }
    lexer->ghosts_at = to;
}
#endif
