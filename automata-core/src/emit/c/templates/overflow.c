/* A scan needs only its state to go on, not its text. So where a token fills a stream's buffer, and may
 * turn out to be a skip or is to be dropped, the stream forgets all of it that it will never go back to. */
@skipping_table@

#if USE_GATHER
#define YY_FATE(stream) (stream)->lexer.fate
#define YY_WAITING(lexer) (lexer)->waiting
#else
#define YY_FATE(stream) (stream)->fate
#define YY_WAITING(lexer) 0u
#endif

/* Where the token ends in a match that was accepted at `end`, or SIZE_MAX if that takes the match's start. */
YY_INLINE size_t yy_end_without_start(const yy_lexer *lexer, size_t outcome, size_t end) {
#if USE_SPECIALS
    if (outcome >= YY_FIRST_SPECIAL) {
        const size_t token_end = yy_match_end(lexer, outcome, end);
        return token_end <= end && yy_field(outcome, YY_FIELD_TRAIL) == YY_TRAIL_WHOLE ? token_end : SIZE_MAX;
    }
#endif
    (void)lexer;
    return outcome != 0 ? end : SIZE_MAX;
}

#if USE_UNTIL
/* The outcome of the paused scan if that waits for a closer, or else 0. */
static size_t yy_waiting_opener(const yy_stream *stream) {
    const yy_lexer *lexer = &stream->lexer;
    size_t outcome = lexer->outcome;
    if ((lexer->scanned == 0 && stream->lost == 0) || lexer->state >= YY_FIRST_ROW) return 0;
    if (stream->lost == 0) outcome = yy_resolve(lexer, outcome, lexer->at, lexer->at + lexer->matched);
    return yy_is_opener(outcome) ? outcome : 0;
}

/* Keeps an opener's closer, and moves the start of the token to the first place where that may start. */
static bool yy_forget_body(yy_stream *stream, size_t outcome) {
    yy_lexer *lexer = &stream->lexer;
    size_t start = 0, index;
    if (stream->lost == 0) {
        yy_closer closer;
        start = yy_match_end(lexer, outcome, lexer->matched);
        yy_make_closer(lexer, outcome, 0, start, &closer);
        if (closer.length > sizeof stream->closer) return false;
        for (index = 0; index < closer.length; index++) stream->closer[index] = (unsigned char)yy_closer_byte(&closer, index);
        stream->closer_length = (unsigned char)closer.length;
    }
    start += lexer->searched;
    lexer->at = start < lexer->length ? start : lexer->length;
    lexer->outcome = (yy_cell)outcome;
    lexer->scanned = lexer->matched = lexer->searched = stream->ahead = stream->matched = 0;
    stream->lost = 1;
    return start != 0;
}

/* Goes on looking for a closer whose opener is forgotten. */
static int yy_read_body(yy_stream *stream, yy_token *token, size_t *looked) {
    yy_lexer *lexer = &stream->lexer;
    const size_t start = lexer->at;
    size_t end;
    yy_closer closer;
    closer.text = stream->closer;
    closer.length = stream->closer_length;
    closer.item_count = 0;
    end = yy_find_closer(lexer, &closer, start);
    if (looked && *looked < end) *looked = end == SIZE_MAX ? lexer->length + 1 : end;
    if (end == SIZE_MAX && lexer->open) return yy_found(token, YY_NEED_MORE, start, start);
    stream->lost = 0;
    lexer->at = end == SIZE_MAX ? lexer->length : end;
    yy_found(token, end == SIZE_MAX ? YY_ERROR : yy_act(lexer, lexer->outcome), start, lexer->at);
    return yy_gather(lexer, token, start);
}

#endif
/* Moves the start of the token on, if that is possible. The token starts where the buffer does. */
static bool yy_forget_start(yy_stream *stream) {
    yy_lexer *lexer = &stream->lexer;
    size_t start, best;
#if USE_GATHER
    if (lexer->waiting != 0) {
        lexer->waiting = 0;
        return true;
    }
#endif
#if USE_UNTIL
    if (yy_waiting_opener(stream) != 0) return yy_forget_body(stream, yy_waiting_opener(stream));
#endif
    if (lexer->scanned == 0 || lexer->state < YY_FIRST_ROW) return false;
    /* A later match may give back this much, and the best one so far all that follows it. */
    start = lexer->scanned > @longest_back@u ? lexer->scanned - @longest_back@u : 1;
    best = yy_end_without_start(lexer, lexer->outcome, lexer->matched);
    if (best == 0 || best == SIZE_MAX) {
        lexer->outcome = 0;
        lexer->matched = lexer->scanned;
    } else if (best < start) {
        start = best;
    }
    stream->ahead = lexer->scanned - start;
    stream->matched = lexer->matched - start;
    if (stream->lost <= @longest_keyword@u) stream->lost += start;
    lexer->at = start;
    lexer->scanned = lexer->matched = 0;
    return true;
}

/* Frees some of a full buffer. Returns whether that is all, or else its contents are too long. */
static bool yy_make_room(yy_stream *stream) {
    yy_lexer *lexer = &stream->lexer;
    size_t row;
    bool may_skip, is_reported = YY_FATE(stream) == YY_FATE_REPORTED;
    if (stream->lost != 0) {
        lexer->scanned = stream->ahead;
        lexer->matched = stream->matched;
    }
    row = lexer->scanned != 0 || stream->lost != 0 ? lexer->state : yy_start(lexer, YY_MODE(lexer), lexer->at);
#if USE_GATHER
    /* What becomes of a stretch does not depend on the match that ends it. */
    if (lexer->is_stretch && lexer->waiting != 0) row = yy_start(lexer, YY_MODE(lexer), lexer->at);
#endif
    may_skip = row >= YY_FIRST_ROW;
#if USE_COMPACT
    row -= YY_FIRST_ROW;
#else
    row = (row - YY_FIRST_ROW) / (YY_CLASSES + 3);
#endif
    may_skip = may_skip && (YY_GET(yy_skipping[row / 8]) >> row % 8 & 1) != 0;
#if USE_UNTIL
    if (yy_waiting_opener(stream) != 0) may_skip = yy_field(yy_waiting_opener(stream), YY_FIELD_KIND) >= YY_MORE;
#endif
    if ((may_skip || stream->drops) && yy_forget_start(stream)) {
        YY_FATE(stream) = may_skip && !is_reported ? YY_FATE_LOST : YY_FATE_REPORTED;
        return may_skip || is_reported;
    }
    lexer->at = lexer->length;
    lexer->scanned = lexer->matched = stream->lost = 0;
    yy_drop_waiting(lexer);
    YY_FATE(stream) = YY_FATE_KEPT;
    return false;
}

/* Goes on with a scan whose start is forgotten. It returns YY_SKIP if that was not a token. */
static int yy_read_on(yy_stream *stream, yy_token *token, size_t *looked) {
    yy_lexer *lexer = &stream->lexer;
    const size_t start = lexer->at;
    size_t at = start + stream->ahead, end = start + stream->matched, state = lexer->state, outcome = lexer->outcome;
    bool is_sure = true;
    int kind;
#if USE_UNTIL
    if (state < YY_FIRST_ROW) return yy_read_body(stream, token, looked);
#endif
    while (state >= YY_FIRST_ROW) {
        size_t after = at;
        yy_look_at(lexer, at, false, looked);
#if USE_DECODER
        if (lexer->open && (at == lexer->length || (lexer->length - at < 4 && yy_must_wait(lexer, state, at)))) {
#else
        if (lexer->open && at == lexer->length) {
#endif
            lexer->state = (yy_cell)state;
            lexer->outcome = (yy_cell)outcome;
            stream->ahead = at - start;
            stream->matched = end - start;
            return yy_found(token, YY_NEED_MORE, start, start);
        }
        /* An outcome is also the state that has it and no way on. */
        if (at == lexer->length) state = yy_outcome_at_end(state);
        else state = yy_read(state, yy_take_letter(lexer, &after));
        if (state != 0) at = after;
        if (yy_outcome(state) != 0) outcome = yy_outcome(state), end = at;
    }
    /* Without its text, a word cannot be told from a keyword, nor a token from its followed_by. */
#if USE_KEYWORDS
    if (outcome - (YY_SKIP + 1) < YY_HOSTS) {
        outcome = YY_GET(yy_hosts[outcome - (YY_SKIP + 1)]);
        is_sure = stream->lost + (end - start) > @longest_keyword@u;
    }
#endif
    lexer->at = yy_end_without_start(lexer, outcome, end);
    if (lexer->at == SIZE_MAX || lexer->at < start) {
        lexer->at = outcome == 0 ? at : end;
        is_sure = false;
    }
    stream->lost = 0;
#if USE_GATHER
    if (lexer->is_stretch && outcome != 0 && outcome != YY_PIECE) {
        /* The match cannot be found again after the stretch, so they count as one. */
        const size_t mode = YY_MODE(lexer);
        if (yy_act(lexer, YY_GAP(lexer, YY_GAP_STRETCH)) < (int)YY_MORE || YY_MODE(lexer) != mode) is_sure = false;
    }
#endif
    kind = yy_act(lexer, outcome);
    yy_found(token, is_sure ? kind : YY_ERROR, start, lexer->at);
#if !USE_GATHER
    if (token->kind == (int)YY_SKIP) stream->fate = YY_FATE_KEPT;
#endif
    return yy_gather(lexer, token, start);
}
