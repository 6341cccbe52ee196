/* An outcome says what a match means: 0 is no match, then come the kinds of token, a skip, those that
 * look for a keyword, and the special ones that give text back or change the mode. */
#define YY_KINDS @kinds@u
#define YY_SKIP (YY_KINDS + 1)
#if USE_GATHER
/* The last two kinds are parts of tokens: the match of a more rule, and a piece of an other rule's text. */
#define YY_MORE (YY_KINDS - 1)
#define YY_PIECE YY_KINDS
/* What the full scan returns where a rule starts a match after such pieces. */
#define YY_STRETCH_END (-4)
enum { YY_GAP_CHARACTER, YY_GAP_STRETCH, YY_GAP_END };
#define YY_GAP(lexer, which) YY_GET(yy_gaps[3 * YY_MODE(lexer) + (which)])
#endif
#if USE_SPECIALS
#define YY_FIRST_SPECIAL @first_special@u
#endif

#if USE_COMPACT
/* A state with no way out is the number of its outcome. Those with rows are numbered after them. */
#else
/* A state with no way out is the number of its outcome. Any other is the offset of its row: the next
 * state for each class, the outcome, the outcome at the end of the input, and twice the index of its
 * run plus 1 if the guard follows it. States that loop on a run come last, and last of those the ones
 * that have no other way on. */
#define YY_CLASSES @class_count@u
#endif
#define YY_FIRST_ROW @rows@u
#if USE_RUNS
#define YY_FIRST_LOOPING @looping@u
#define YY_FIRST_CLOSED @closed@u
#endif
typedef @state_type@ yy_cell;

#if !USE_COMPACT
/* A scan may read this far past its token before the guard takes an interest. */
#define YY_SHORT_OVERSHOOT @short_overshoot@u
#endif

@tables@

#if USE_MODES
#define YY_MODE(lexer) ((size_t)(lexer)->mode)
#else
#define YY_MODE(lexer) ((size_t)0)
#endif

#if USE_NARROW
/* The states below this one are seldom reached. They have only the last three columns of a row, and their
 * edges are here. */
#define YY_FIRST_WHOLE @first_whole@u
@narrow@

YY_RARE size_t yy_move_narrow(size_t state, unsigned char byte) {
    const size_t row = @models@u + (state - YY_FIRST_ROW) / 3;
    return yy_narrow_look_up(row, byte) ^ YY_GET(yy_narrow_defaults[row]);
}

#endif
/* The successor of a state that has a row. */
YY_INLINE size_t yy_move(size_t state, unsigned char byte) {
#if USE_COMPACT
    return yy_look_up(state - YY_FIRST_ROW, byte);
#else
#if USE_NARROW
    if (!YY_LIKELY(state >= YY_FIRST_WHOLE)) return yy_move_narrow(state, byte);
#endif
    return YY_GET(yy_cells[state + YY_GET(yy_classes[byte])]);
#endif
}

/* The successor of any state. */
YY_INLINE size_t yy_follow(size_t state, unsigned char byte) {
    return state < YY_FIRST_ROW ? 0 : yy_move(state, byte);
}

/* The state that a letter leads to from any state. */
YY_INLINE size_t yy_read(size_t state, unsigned letter) {
    state = yy_follow(state, (unsigned char)letter);
#if USE_PAIRS
    if (letter > 0xFF) state = yy_follow(state, (unsigned char)(letter >> 8));
#endif
    return state;
}

/* The letter at *at, which then moves past it. */
YY_INLINE unsigned yy_take_letter(const yy_lexer *lexer, size_t *at) {
#if USE_DECODER
    size_t width;
#if USE_EARLIER
    const unsigned letter = yy_letter(lexer->earlier, lexer->input, lexer->length, *at, &width);
#else
    const unsigned letter = yy_letter(0, lexer->input, lexer->length, *at, &width);
#endif
    *at += width;
    return letter;
#else
    return lexer->input[(*at)++];
#endif
}

/* Whether a byte is its own symbol. */
#if USE_DECODER
#define YY_IS_SYMBOL(byte) ((byte) < 0x80)
#else
#define YY_IS_SYMBOL(byte) true
#endif

YY_INLINE size_t yy_outcome(size_t state) {
#if USE_COMPACT
    return state < YY_FIRST_ROW ? state : YY_GET(yy_outcomes[state - YY_FIRST_ROW]);
#else
    return state < YY_FIRST_ROW ? state : YY_GET(yy_cells[state + YY_CLASSES]);
#endif
}

/* For a state that has a row. */
YY_INLINE size_t yy_outcome_at_end(size_t state) {
#if USE_AT_END
    return YY_GET(yy_outcomes_at_end[state - YY_FIRST_ROW]);
#elif USE_COMPACT
    return yy_outcome(state);
#else
    return YY_GET(yy_cells[state + YY_CLASSES + 1]);
#endif
}
#if USE_BOM

/* How many bytes of a byte-order mark are all that has come before an offset, or else 4. */
YY_INLINE size_t yy_bom_length(const yy_lexer *lexer, size_t at) {
    size_t count = lexer->bom, index;
    if (at > 3 || count + at > 3) return 4;
    for (index = 0; index < at; index++, count++) {
        if (lexer->input[index] != (count == 0 ? 0xEF : count == 1 ? 0xBB : 0xBF)) return 4;
    }
    return count;
}
#endif
#if USE_BEHIND

/* What assertions see before an offset: the edge, a line feed, a return, a word byte, or other. */
YY_INLINE size_t yy_context(const yy_lexer *lexer, size_t at) {
    unsigned byte;
    if (at == 0) return lexer->before;
#if USE_BOM
    if (yy_bom_length(lexer, at) == 3) return 0;
#endif
    byte = lexer->input[at - 1];
#if USE_UNICODE_WORDS
    if (byte >= 0x80) return yy_wide_context(yy_behind(lexer->earlier, lexer->input, at), true);
#endif
    if (byte == 10) return 1;
    if (byte == 13) return 2;
    return (byte | 32u) - 97u < 26 || byte - 48u < 10 || byte == 95 ? 3 : 4;
}
#endif

/* The state in which a scan from this offset starts. */
YY_INLINE size_t yy_start(const yy_lexer *lexer, size_t mode, size_t at) {
#if USE_BEHIND
    return YY_GET(yy_starts[@contexts@ * mode + yy_context(lexer, at)]);
#elif USE_MODES
    (void)lexer, (void)at;
    return YY_GET(yy_starts[@contexts@ * mode]);
#else
    (void)lexer, (void)mode, (void)at;
    return @start@u;
#endif
}
#if USE_SPECIALS || USE_STEERING

enum { YY_CHANGE_NONE, YY_CHANGE_PUSH, YY_CHANGE_GOTO, YY_CHANGE_POP };

/* Makes one change of mode, unless the stack is full or empty. */
YY_INLINE bool yy_change_mode(yy_lexer *lexer, size_t change, size_t mode) {
#if USE_STACK
    if (change == YY_CHANGE_PUSH) {
        if (lexer->depth == @depth@u) return false;
#if USE_MODES
        lexer->stack[lexer->depth] = lexer->mode;
#endif
        lexer->depth++;
    } else if (change == YY_CHANGE_POP) {
        if (lexer->depth == 0) return false;
        lexer->depth--;
#if USE_MODES
        lexer->mode = lexer->stack[lexer->depth];
#endif
    }
#else
    if (change == YY_CHANGE_PUSH || change == YY_CHANGE_POP) return false;
#endif
#if USE_MODES
    if (change == YY_CHANGE_PUSH || change == YY_CHANGE_GOTO) lexer->mode = (@mode_type@)mode;
#endif
    (void)lexer, (void)mode;
    return true;
}
#endif
#if USE_SPECIALS

enum { YY_FIELD_KIND, YY_FIELD_BACK, YY_FIELD_TRAIL, YY_FIELD_ARGUMENT, YY_FIELD_CHANGE, YY_FIELD_MODE };
#if USE_DELAYS
enum { YY_FIELD_IS_DELAYED = YY_FIELD_MODE + 1 };
#endif
enum { YY_TRAIL_WHOLE, YY_TRAIL_KEEP, YY_TRAIL_LONGEST, YY_TRAIL_SHORTEST };
#if USE_UNTIL
#define YY_TRAIL_UNTIL 4u
#endif

YY_INLINE size_t yy_field(size_t outcome, size_t field) {
#if USE_DELAYS
    return YY_GET(yy_specials[7 * (outcome - YY_FIRST_SPECIAL) + field]);
#else
    return YY_GET(yy_specials[6 * (outcome - YY_FIRST_SPECIAL) + field]);
#endif
}

/* Where a match ends, if the DFA accepted it at `end`. */
YY_INLINE size_t yy_match_end(const yy_lexer *lexer, size_t outcome, size_t end) {
#if USE_DELAYS
    size_t width = 0;
    if (yy_field(outcome, YY_FIELD_IS_DELAYED)) yy_letter_before(lexer->input, lexer->length, end, &width);
    end -= width;
#endif
    (void)lexer;
    return end - yy_field(outcome, YY_FIELD_BACK);
}

#if USE_SEVERAL
/* Makes all of a sequence of changes, or none if one would fail. */
static bool yy_change_modes(yy_lexer *lexer, size_t first, size_t count) {
#if USE_STACK
    size_t depth = lexer->depth, index;
#else
    size_t depth = 0, index;
#endif
    for (index = first; index < first + count; index++) {
        const size_t change = YY_GET(yy_changes[2 * index]);
        if (change == YY_CHANGE_PUSH ? depth++ == @depth@u : change == YY_CHANGE_POP && depth-- == 0) return false;
    }
    for (index = first; index < first + count; index++) {
        yy_change_mode(lexer, YY_GET(yy_changes[2 * index]), YY_GET(yy_changes[2 * index + 1]));
    }
    return true;
}

#endif
/* Changes the mode, and returns the token's kind: 0 if the stack is full or empty. */
YY_INLINE size_t yy_apply(yy_lexer *lexer, size_t outcome) {
#if USE_CHANGES
    const size_t change = yy_field(outcome, YY_FIELD_CHANGE), mode = yy_field(outcome, YY_FIELD_MODE);
#if USE_SEVERAL
    if (change > YY_CHANGE_POP && !yy_change_modes(lexer, mode, change - YY_CHANGE_POP)) return 0;
#endif
    if (!yy_change_mode(lexer, change, mode)) return 0;
#endif
    (void)lexer;
    return yy_field(outcome, YY_FIELD_KIND);
}
#endif

/* The kind of any outcome but a keyword's, once it has changed the mode. */
YY_INLINE int yy_act(yy_lexer *lexer, size_t outcome) {
#if USE_SPECIALS
    if (outcome >= YY_FIRST_SPECIAL) outcome = yy_apply(lexer, outcome);
#endif
    (void)lexer;
    return outcome != 0 ? (int)outcome : YY_ERROR;
}
