/* What the scanner calls. A rule's number, from 1, is its kind of token. */

/* Drops what the guard knows, since text that it has read is changed or passed over. */
YY_INLINE void yy_forget(yy_lexer *lexer) {
#if USE_GUARD
    lexer->ghost_count = 0;
#endif
    (void)lexer;
}

YY_INLINE void yy_set_input(yy_lexer *lexer, const char *input, size_t length) {
    lexer->input = (const unsigned char *)input;
    lexer->length = length;
    yy_forget(lexer);
}

YY_INLINE void yy_set_mode(yy_lexer *lexer, size_t mode) {
#if USE_MODES
    lexer->mode = (@mode_type@)mode;
#endif
    (void)lexer, (void)mode;
}

YY_INLINE int yy_rule_of(size_t kind) {
    return kind == YY_SKIP ? @blank_rule@ : (int)kind;
}

#if !USE_COMPACT
/* The rule that matches at *start by the fast scan, or 0 to leave it to the full one. */
YY_INLINE int yy_try(yy_lexer *lexer, bool keeps_blanks, size_t *start, size_t *end) {
    const size_t outcome = yy_scan(lexer, keeps_blanks, start, end);
    if (YY_LIKELY(outcome < YY_SKIP)) return (int)outcome;
#if USE_SPECIALS
    if (outcome >= YY_FIRST_SPECIAL) {
        if (yy_field(outcome, YY_FIELD_TRAIL) != YY_TRAIL_WHOLE) return 0;
        *end -= yy_field(outcome, YY_FIELD_BACK);
        return yy_rule_of(yy_field(outcome, YY_FIELD_KIND));
    }
#endif
    return yy_rule_of(outcome);
}

#endif
/* The rule that matches at `start`, YY_EOF, or YY_NEED_MORE if the input `is_open` and what is to come
 * matters. Then it goes on where it stopped, unless it `is_new`. */
YY_INLINE int yy_resume(yy_lexer *lexer, bool is_new, bool is_open, size_t start, size_t *end) {
    int kind;
    if (is_new) lexer->scanned = lexer->matched = 0;
    lexer->at = start;
    lexer->open = is_open;
    kind = yy_scan_fully(lexer, NULL);
    *end = lexer->at;
    return kind > 0 ? yy_rule_of((size_t)kind) : kind;
}

/* Moves the guard past a token before an action can change its text. It returns whether the next scan
 * must be a full one. */
YY_INLINE bool yy_is_guarding(yy_lexer *lexer, size_t end) {
#if USE_GUARD
    yy_advance_ghosts(lexer, end);
    return lexer->ghost_count != 0;
#else
    (void)lexer, (void)end;
    return false;
#endif
}
#if USE_REJECT

@rule_outcomes@

/* Where a rule's token ends within its match. */
YY_INLINE size_t yy_trim(const yy_lexer *lexer, size_t rule, size_t start, size_t end) {
    const size_t outcome = YY_GET(yy_rule_outcomes[rule - 1]);
#if USE_SPECIALS
    if (outcome >= YY_FIRST_SPECIAL) return yy_token_end(lexer, outcome, start, end);
#endif
    (void)lexer, (void)start, (void)outcome;
    return end;
}
#endif
