/* Called whenever the input changes. */
YY_INLINE void yy_clear_index(yy_lexer *lexer) {
#if USE_INDEX
#ifdef YY_VECTORS
    lexer->indexed_from = SIZE_MAX / 2 + 1;
#endif
#endif
    (void)lexer;
}

#if USE_SPECIALS
/* Where the token ends in a match that has a special outcome. */
YY_INLINE size_t yy_token_end(const yy_lexer *lexer, size_t outcome, size_t start, size_t end) {
#if USE_TRAILS
    const size_t trail = yy_field(outcome, YY_FIELD_TRAIL), argument = yy_field(outcome, YY_FIELD_ARGUMENT);
#endif
    end -= yy_field(outcome, YY_FIELD_BACK);
#if USE_TRAILS
    if (trail == YY_TRAIL_KEEP) end = start + argument;
#endif
#if USE_SPLIT
    if (trail > YY_TRAIL_KEEP) end = yy_split(lexer, argument, trail == YY_TRAIL_SHORTEST, start, end);
#endif
    (void)lexer, (void)start;
    return end;
}

#endif
/* Scans one token or skip, or goes on with a paused scan. This is the scan that handles everything: the
 * end of the input, errors, long overshoots, and waiting for a stream. It returns the kind, and moves
 * the lexer to the token's end. */
YY_INLINE int yy_scan_fully(yy_lexer *lexer) {
    const unsigned char *input = lexer->input;
    const size_t start = lexer->at, length = lexer->length;
    size_t at = start + lexer->scanned, end = start + lexer->matched, token_end;
    size_t state = lexer->state, outcome = lexer->outcome, kind;
    if (start == length) return lexer->open ? YY_NEED_MORE : YY_EOF;
    if (at == start) {
        state = yy_start(lexer, YY_MODE(lexer), start);
        outcome = 0;
#if USE_GUARD
        yy_advance_ghosts(lexer, start);
#endif
    }
    while (state >= YY_FIRST_ROW && at < length) {
#if USE_GUARD
        size_t index;
        for (index = 0; index < lexer->ghost_count && lexer->ghosts[index].ahead != state; index++) {
            lexer->ghosts[index].ahead = (yy_cell)yy_follow(lexer->ghosts[index].ahead, input[at]);
        }
        if (index < lexer->ghost_count) {
            if (lexer->ghosts[index].end > at) {
                outcome = lexer->ghosts[index].outcome;
                end = lexer->ghosts[index].end;
            }
            state = 0;
            break;
        }
#endif
        state = yy_move(state, input[at++]);
#if USE_RUNS && USE_GUARD
        if (state >= YY_FIRST_LOOPING && lexer->ghost_count == 0) at = yy_skip_far(lexer, state, yy_run_of(state), at);
#elif USE_RUNS
        if (state >= YY_FIRST_LOOPING) at = yy_skip_far(lexer, state, yy_run_of(state), at);
#endif
        if (yy_outcome(state) != 0) {
            outcome = yy_outcome(state);
            end = at;
        }
    }
    if (state >= YY_FIRST_ROW) {
        if (lexer->open) goto pause;
#if !USE_COMPACT || USE_AT_END
        if (yy_outcome_at_end(state) != 0) {
            outcome = yy_outcome_at_end(state);
            end = at;
        }
#endif
    }

    kind = yy_resolve(lexer, outcome, start, end);
    token_end = end;
    if (kind == 0) {
#if USE_UNICODE
        token_end = start + yy_character_length(input + start, length - start, lexer->open);
        if (token_end == start) goto pause;
#else
        token_end = start + 1;
#endif
    }
#if USE_SPECIALS
    if (kind >= YY_FIRST_SPECIAL) token_end = yy_token_end(lexer, kind, start, token_end);
#endif
#if USE_GUARD
    if (at > token_end && at - token_end > YY_SHORT_OVERSHOOT) {
        state = yy_follow_text(yy_start(lexer, YY_MODE(lexer), start), input, start, token_end);
        yy_advance_ghosts(lexer, token_end);
        yy_add_ghost(lexer, state, outcome, end);
    }
#endif
#if USE_SPECIALS
    if (kind >= YY_FIRST_SPECIAL) kind = yy_apply(lexer, kind);
#endif
    lexer->at = token_end;
    lexer->scanned = lexer->matched = 0;
    return kind != 0 ? (int)kind : YY_ERROR;

pause:
    lexer->state = (yy_cell)state;
    lexer->outcome = (yy_cell)outcome;
    lexer->scanned = at - start;
    lexer->matched = end - start;
    return YY_NEED_MORE;
}
