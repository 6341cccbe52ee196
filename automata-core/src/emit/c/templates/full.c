#if USE_SPECIALS
/* Where the token ends in a match that has a special outcome. */
YY_INLINE size_t yy_token_end(const yy_lexer *lexer, size_t outcome, size_t start, size_t end) {
#if USE_TRAILS
    const size_t trail = yy_field(outcome, YY_FIELD_TRAIL), argument = yy_field(outcome, YY_FIELD_ARGUMENT);
#endif
    end = yy_match_end(lexer, outcome, end);
#if USE_TRAILS
    if (trail == YY_TRAIL_KEEP) end = start + argument;
#endif
#if USE_SPLIT
    if (trail == YY_TRAIL_LONGEST || trail == YY_TRAIL_SHORTEST) end = yy_split(lexer, argument, trail == YY_TRAIL_SHORTEST, start, end);
#endif
    (void)start;
    return end;
}

#endif
#if USE_DECODER
/* Whether the input ends inside a character, and it matters which. If not, that can pass for invalid,
 * which ends the scan, and the token need not wait for it. */
YY_INLINE bool yy_must_wait(const yy_lexer *lexer, size_t state, size_t at) {
    uint32_t code, last;
    if (!yy_is_unfinished(lexer->input + at, lexer->length - at, &code, &last)) return false;
#if USE_UNICODE_WORDS
    (void)state;
    return true;
#else
    while (code <= last) {
        const unsigned found = yy_code_class(code, &code);
        if (yy_read(state, YY_LETTER(found)) != yy_read(state, YY_INVALID)) return true;
    }
    return false;
#endif
}

#endif
/* If there is a *looked, raises it past what must be read to know the letter at an offset, or the character
 * if `as_character`. The end of the input counts as one more byte. */
YY_INLINE void yy_look_at(const yy_lexer *lexer, size_t at, bool as_character, size_t *looked) {
    size_t needed = 1;
    if (!looked) return;
#if USE_MARKS
    if (at < lexer->length && lexer->input[at] >= 0x80) needed = 4;
#elif USE_DECODER
    if (at < lexer->length && lexer->input[at] >= 0x80 && (yy_letter(0, lexer->input, lexer->length, at, &needed), needed == 1)) needed = 4;
#elif USE_UNICODE
    if (as_character && lexer->input[at] >= 0x80 && (needed = yy_character_length(lexer->input + at, lexer->length - at, false)) == 1) needed = 4;
#endif
    (void)as_character;
    at += needed <= lexer->length - at ? needed : lexer->length - at + 1;
    if (*looked < at) *looked = at;
}

/* Scans one token or skip, or goes on with a paused scan. This is the scan that handles everything: the
 * end of the input, errors, long overshoots, and waiting for a stream. It returns the kind, and moves
 * the lexer to the token's end. */
YY_INLINE int yy_scan_fully(yy_lexer *lexer, size_t *looked) {
#if USE_UNICODE || !USE_DECODER
    const unsigned char *input = lexer->input;
#endif
    const size_t start = lexer->at, length = lexer->length;
    size_t at = start + lexer->scanned, end = start + lexer->matched, token_end;
    size_t state = lexer->state, outcome = lexer->outcome, kind;
    if (start == length) yy_look_at(lexer, start, false, looked);
    if (start == length) return lexer->open ? YY_NEED_MORE : YY_EOF;
    if (at == start) {
        state = yy_start(lexer, YY_MODE(lexer), start);
        outcome = 0;
#if USE_UNTIL
        lexer->searched = 0;
#endif
#if USE_GUARD
        yy_advance_ghosts(lexer, start);
        lexer->shadow = (yy_cell)state;
        lexer->reach = 0;
#endif
    }
    while (state >= YY_FIRST_ROW && at < length) {
#if USE_GUARD
        const size_t met = lexer->ghost_count != 0 ? yy_trail(lexer, at) : 0;
        if (met != 0) {
            /* How far the ghost's own scan looked is not kept. */
            yy_look_at(lexer, length, false, looked);
            if (lexer->ghosts[met - 1].end > at) {
                outcome = lexer->ghosts[met - 1].outcome;
                end = lexer->ghosts[met - 1].end;
            }
            state = 0;
            break;
        }
#endif
        yy_look_at(lexer, at, false, looked);
#if USE_DECODER
        if (lexer->open && length - at < 4 && yy_must_wait(lexer, state, at)) break;
        state = yy_read(state, yy_take_letter(lexer, &at));
#else
        state = yy_move(state, input[at++]);
#endif
#if USE_RUNS && USE_GUARD
        if (state >= YY_FIRST_LOOPING && lexer->ghost_count == 0) at = yy_skip(lexer, state, yy_run_of(state), at);
#elif USE_RUNS
        if (state >= YY_FIRST_LOOPING) at = yy_skip(lexer, state, yy_run_of(state), at);
#endif
        if (yy_outcome(state) != 0) {
            outcome = yy_outcome(state);
            end = at;
#if USE_GATHER
            if (lexer->is_stretch && outcome != YY_PIECE) state = 0;
#endif
        }
    }
    if (state >= YY_FIRST_ROW) {
        if (lexer->open) goto pause;
        yy_look_at(lexer, at, false, looked);
#if !USE_COMPACT || USE_AT_END
        if (yy_outcome_at_end(state) != 0) {
            outcome = yy_outcome_at_end(state);
            end = at;
        }
#endif
    }
#if USE_GATHER
    if (lexer->is_stretch && outcome != 0 && outcome != YY_PIECE) {
        lexer->scanned = lexer->matched = 0;
        return YY_STRETCH_END;
    }
#endif

    kind = yy_resolve(lexer, outcome, start, end);
    token_end = end;
    if (kind == 0) {
#if USE_UNICODE
        yy_look_at(lexer, start, true, looked);
        token_end = start + yy_character_length(input + start, length - start, lexer->open);
        if (token_end == start) goto pause;
#else
        token_end = start + 1;
#endif
    }
#if USE_SPECIALS
    if (kind >= YY_FIRST_SPECIAL) token_end = yy_token_end(lexer, kind, start, token_end);
#endif
#if USE_SPLIT
    if (token_end == SIZE_MAX) goto pause;
    if (kind >= YY_FIRST_SPECIAL && yy_field(kind, YY_FIELD_TRAIL) > YY_TRAIL_KEEP) {
        yy_look_at(lexer, yy_match_end(lexer, kind, end), false, looked);
    }
#endif
#if USE_UNTIL
    if (yy_is_opener(kind)) {
        const size_t body = token_end;
        yy_closer closer;
        yy_make_closer(lexer, kind, start, body, &closer);
        token_end = yy_find_closer(lexer, &closer, body);
        if (looked && *looked < token_end) *looked = token_end == SIZE_MAX ? length + 1 : token_end;
        if (token_end == SIZE_MAX) {
            if (lexer->open) goto pause;
            lexer->at = length;
            lexer->scanned = lexer->matched = 0;
            return YY_ERROR;
        }
#if USE_MARGINS
        if (yy_field(kind, YY_FIELD_KIND) != YY_SKIP) lexer->closed = token_end - body;
#endif
    }
#endif
#if USE_GATHER
    if (kind == 0) kind = YY_GAP(lexer, YY_GAP_CHARACTER);
#endif
#if USE_GUARD
    if (at > token_end && at - token_end > YY_SHORT_OVERSHOOT) yy_leave_ghost(lexer, start, token_end, outcome, end);
#endif
    lexer->at = token_end;
    lexer->scanned = lexer->matched = 0;
    return yy_act(lexer, kind);

pause:
    lexer->state = (yy_cell)state;
    lexer->outcome = (yy_cell)outcome;
    lexer->scanned = at - start;
    lexer->matched = end - start;
    return YY_NEED_MORE;
}
