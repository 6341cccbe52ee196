#if !USE_COMPACT
/* The next token or skip, by the full scan. */
YY_RARE int yy_next_fully(yy_lexer *lexer, yy_token *token) {
    const size_t start = lexer->at;
    int kind;
    yy_close_window(lexer);
    kind = yy_scan_fully(lexer, NULL);
    return yy_found(token, kind, start, lexer->at);
}
#endif

void yy_init(yy_lexer *lexer, const void *input, size_t length) {
    lexer->input = (const unsigned char *)input;
    lexer->length = length;
    lexer->at = lexer->scanned = lexer->matched = 0;
    lexer->state = lexer->outcome = 0;
#if USE_GUARD
    lexer->ghost_count = lexer->ghosts_at = 0;
#endif
#if USE_MODES
    lexer->mode = 0;
#endif
#if USE_STACK
    lexer->depth = 0;
#endif
#if USE_EARLIER
    lexer->earlier = 0;
#endif
#if USE_BEHIND
    lexer->before = 0;
#endif
#if USE_BOM
    lexer->bom = 0;
#endif
#if USE_GATHER
    yy_drop_waiting(lexer);
    lexer->is_ended = false;
#endif
#if USE_UNTIL
    lexer->searched = 0;
#endif
#if USE_MARGINS
    lexer->lead = lexer->tail = lexer->closed = 0;
#endif
    lexer->open = false;
    yy_reset_window(lexer);
}

#if USE_COMPACT
#if USE_GATHER
YY_INLINE int yy_next_match(yy_lexer *lexer, yy_token *token) {
#else
int yy_next(yy_lexer *lexer, yy_token *token) {
#endif
    do {
        token->start = lexer->at;
        token->kind = yy_scan_fully(lexer, NULL);
    } while (token->kind == (int)YY_SKIP);
    token->end = lexer->at;
    return token->kind;
}
#else
/* Skips are not returned, and the full scan takes whatever the fast one gives up on. */
#if USE_GUESSES
#ifdef YY_GUESSES
YY_RARE
#else
YY_INLINE
#endif
int yy_next_unqueued(yy_lexer *lexer, yy_token *token, bool fills_queue) {
#elif USE_GATHER
YY_INLINE int yy_next_match(yy_lexer *lexer, yy_token *token) {
#else
int yy_next(yy_lexer *lexer, yy_token *token) {
#endif
    size_t start = lexer->at, end = start, outcome;
    for (;; start = end) {
#if USE_GUESSES
#ifdef YY_GUESSES
        size_t before = start;
        if (fills_queue && YY_MAY_SWEEP(start)) {
            lexer->at = start;
            yy_fill_queue(lexer);
            if (lexer->queued != 0) return yy_take_queued(lexer, token);
            before = start = end = lexer->at;
        }
#else
        (void)fills_queue;
#endif
#endif
#if USE_GUARD
        outcome = YY_LIKELY(lexer->ghost_count == 0) ? yy_scan(lexer, &start, &end) : 0;
#else
        outcome = yy_scan(lexer, &start, &end);
#endif
#if USE_GUESSES
#ifdef YY_GUESSES
        if (outcome != 0) yy_follow_scan(lexer, before, start, end);
#endif
#endif
#if USE_SPECIALS
        if (outcome >= YY_FIRST_SPECIAL && yy_field(outcome, YY_FIELD_TRAIL) == YY_TRAIL_WHOLE) {
            lexer->at = end = yy_match_end(lexer, outcome, end);
            outcome = yy_apply(lexer, outcome);
            if (outcome == 0) return yy_found(token, YY_ERROR, start, end);
        }
#endif
        if (outcome != 0 && outcome < YY_SKIP) {
            lexer->at = end;
            return yy_found(token, (int)outcome, start, end);
        }
        if (outcome != YY_SKIP) {
            lexer->at = start;
            if (yy_next_fully(lexer, token) != (int)YY_SKIP) return token->kind;
            end = lexer->at;
        }
    }
}
#if USE_GUESSES

#if USE_GATHER
YY_INLINE int yy_next_match(yy_lexer *lexer, yy_token *token) {
#else
int yy_next(yy_lexer *lexer, yy_token *token) {
#endif
#ifdef YY_GUESSES
    if (YY_LIKELY(lexer->taken != lexer->queued)) return yy_take_queued(lexer, token);
#endif
    return yy_next_unqueued(lexer, token, true);
}
#endif
#endif

#if USE_GATHER
int yy_next(yy_lexer *lexer, yy_token *token) {
    size_t before;
    do {
        before = lexer->at;
#if USE_COMPACT
        yy_next_match(lexer, token);
#else
        if (lexer->is_stretch || lexer->scanned != 0) yy_next_fully(lexer, token);
        else yy_next_match(lexer, token);
#endif
    } while (yy_gather(lexer, token, before) == (int)YY_SKIP);
    return token->kind;
}

#endif
size_t yy_fill(yy_lexer *lexer, yy_token *tokens, size_t capacity) {
    size_t count = 0;
    for (; count < capacity; count++) {
#if USE_GUESSES && !USE_GATHER
#ifdef YY_GUESSES
        if (lexer->taken == lexer->queued && YY_MAY_SWEEP(lexer->at)) {
            count += yy_fill_tokens(lexer, tokens + count, capacity - count);
            if (count == capacity) break;
        }
        if (lexer->taken == lexer->queued) {
            if (yy_next_unqueued(lexer, &tokens[count], false) == YY_EOF) break;
            continue;
        }
#endif
#endif
        if (yy_next(lexer, &tokens[count]) == YY_EOF) break;
    }
    return count;
}

/* As yy_next, by the full scan alone. It raises *looked past all that it reads. */
static int yy_next_looking(yy_lexer *lexer, yy_token *token, size_t *looked) {
    yy_close_window(lexer);
    do {
        token->start = lexer->at;
        token->kind = yy_scan_fully(lexer, looked);
        token->end = lexer->at;
    } while (yy_gather(lexer, token, token->start) == (int)YY_SKIP);
    return token->kind;
}

int yy_next_tracked(yy_lexer *lexer, yy_token *token, size_t *looked_to) {
    *looked_to = 0;
    return yy_next_looking(lexer, token, looked_to);
}

int yy_peek(const yy_lexer *lexer, yy_token *token) {
    /* Assigning the struct could call memcpy. */
    yy_lexer copy;
    size_t at;
    for (at = 0; at < sizeof copy; at++) ((unsigned char *)&copy)[at] = ((const unsigned char *)lexer)[at];
    return yy_next(&copy, token);
}

/* Moves a location forward to `offset`. The input starts at the offset `base`. */
static void yy_count(yy_location *location, const unsigned char *input, size_t base, size_t offset) {
    for (; location->offset != offset; location->offset++) {
        const unsigned char byte = input[location->offset - base];
        if (byte == 10) {
            location->line++;
            location->column = 1;
#if USE_UNICODE
        } else if ((byte & 0xC0) != 0x80) {
#else
        } else {
#endif
            location->column++;
        }
    }
}

void yy_locate(const yy_lexer *lexer, yy_location *location, size_t offset) {
    if (offset < location->offset) {
        location->offset = 0;
        location->line = location->column = 1;
    }
    yy_count(location, lexer->input, 0, offset < lexer->length ? offset : lexer->length);
}

const char *yy_token_name(int kind) {
    static const char *const names[] = {
        "too long",
        "need more",
        "error",
        "EOF",
@names@
    };
    return names[(kind >= YY_TOO_LONG && kind <= @visible_kinds@ ? kind : YY_ERROR) - YY_TOO_LONG];
}
