#if USE_GUESSES
#ifdef YY_GUESSES
/* A scan mispredicts about one branch for each token, and cannot start a token until the one before it has
 * ended. So the edges of a window of 64 bytes are guessed at once, and each token is verified by a table. One
 * that fails is left to the scan. Where windows give few tokens, the lexer rests from them. */
@guess_tables@

/* The entry of a guessed token: its outcome, and below that a bit for the bytes that may not follow it. It comes
 * from a perfect hash of its text, or else from its first byte. */
YY_BLOCKWISE YY_INLINE uint32_t yy_entry(size_t first, const unsigned char *text, size_t length) {
    const uint64_t raw = *(const yy_unaligned_word *)text, low = raw & yy_guess.masks[length];
#if USE_LONG_GUESSES
    const uint64_t high = *(const yy_unaligned_word *)(text + 8) & yy_guess.masks[64 + length];
#else
    const uint64_t high = 0;
#endif
#if USE_FOLDED_GUESSES
    const uint64_t hashed = (low ^ high) & yy_guess.masks[64 * @key_words@ + length];
#else
    const uint64_t hashed = low ^ high;
#endif
    size_t key = yy_guess.places[hashed * @key_seed@ >> @key_shift@], other = @key_count@u + (size_t)(raw & 0xFF);
#if USE_LONG_GUESSES && USE_FOLDED_GUESSES
    const uint64_t *const words = &yy_guess.keys[4 * key];
    const bool is_key = ((words[0] ^ (low & words[2])) | (words[1] ^ (high & words[3]))) == 0;
#elif USE_LONG_GUESSES
    const bool is_key = ((yy_guess.keys[2 * key] ^ low) | (yy_guess.keys[2 * key + 1] ^ high)) == 0;
#elif USE_FOLDED_GUESSES
    const bool is_key = yy_guess.keys[2 * key] == (low & yy_guess.keys[2 * key + 1]);
#else
    const bool is_key = yy_guess.keys[key] == low;
#endif
    /* Unless both are at hand already, gcc makes the choice a branch. */
    __asm__("" : "+r"(key), "+r"(other));
    return yy_guess.entries[first + (is_key ? key : other)];
}

/* Drops the tokens that are guessed and not yet taken. */
YY_INLINE void yy_close_window(yy_lexer *lexer) {
    if (lexer->ends != 0 || lexer->taken != lexer->queued) lexer->credit -= (int)(lexer->queued - lexer->taken) + @miss_cost@;
    lexer->ends = lexer->blanks_to = lexer->taken = lexer->queued = 0;
}

/* For a lexer that has moved, or whose input has. Its first bytes are scanned. */
YY_INLINE void yy_reset_window(yy_lexer *lexer) {
    lexer->ends = lexer->blanks_to = lexer->taken = lexer->queued = 0;
    lexer->credit = @first_credit@;
    lexer->rests_to = lexer->at + @warm_up@;
}

/* Whether a window may open for a lexer that is at an offset. */
#define YY_IS_DUE(at) ((at) >= lexer->rests_to && lexer->length - (at) >= @reach@)

/* Finds up to `room` tokens, until one is left to the scan, and returns how many. Without `tokens` they go to the
 * queue, and the lexer stays before the first. */
YY_BLOCKWISE YY_INLINE size_t yy_sweep(yy_lexer *lexer, yy_token *tokens, size_t room) {
    const unsigned char *const input = lexer->input;
    uint64_t starts = lexer->starts, ends = lexer->ends;
    size_t base = lexer->base, at = lexer->at, count = 0, first = YY_FIRST_ENTRY(lexer);
    const size_t origin = lexer->queue_base = at;
    while (first != 0) {
        if (ends == 0) {
            size_t last;
            if (!YY_IS_DUE(at) || (!tokens && at - origin > 60000)) break;
            base = at > lexer->blanks_to ? at : lexer->blanks_to;
            last = yy_guess_edges(input + base, &starts, &ends);
            lexer->blanks_to = base + last % 64;
            lexer->credit += __builtin_popcountll(ends) - (tokens ? @sweep_cost@ : @window_cost@);
            /* A token that is already long is left to the scan. */
            if (!YY_LIKELY(last - @long_start@ < 64 - @long_start@ && (unsigned)lexer->credit <= @max_credit@)) {
                if (last - @long_start@ >= 64 - @long_start@) lexer->rests_to = lexer->blanks_to + 1;
                if (lexer->credit > @max_credit@) lexer->credit /= 2;
                if (lexer->credit < 0) lexer->rests_to = base + @rest@, lexer->credit = @first_credit@;
            }
            if (ends == 0) break;
        }
        do {
            const size_t start = base + (unsigned)__builtin_ctzll(starts), end = base + (unsigned)__builtin_ctzll(ends);
            const uint32_t entry = yy_entry(first - 1, input + start, end - start);
            size_t kind = entry >> 16;
            if (!YY_LIKELY((entry & yy_guess.follows[input[end]]) == 0)) goto miss;
#if USE_GUESSED_HOSTS
            kind = yy_resolve(lexer, kind, start, end);
#endif
#if USE_SPECIALS
            if (!YY_LIKELY(kind < YY_FIRST_SPECIAL)) {
                /* The mode may change only as the token is taken. */
                if (!tokens && count != 0) goto stop;
                if (yy_field(kind, YY_FIELD_TRAIL) != YY_TRAIL_WHOLE) goto miss;
                kind = yy_apply(lexer, kind);
                first = YY_FIRST_ENTRY(lexer);
                if (first == 0) ends &= 0 - ends, lexer->blanks_to = 0;
                if (tokens && kind == 0) kind = (size_t)YY_ERROR;
            }
#endif
            starts &= starts - 1;
            ends &= ends - 1;
            at = end;
#if USE_GUESSED_SKIPS
            if (!YY_LIKELY(kind != YY_SKIP)) {
                if (count == 0) lexer->at = at;
                continue;
            }
#endif
            if (tokens) {
                yy_found(&tokens[count], (int)kind, start, end);
            } else {
                lexer->queue[count].kind = (uint16_t)kind;
                lexer->queue[count].start = (uint16_t)(start - origin);
                lexer->queue[count].end = (uint16_t)(end - origin);
            }
            if (!YY_LIKELY(++count < room)) goto stop;
        } while (ends != 0);
    }
miss:
    if (ends != 0) lexer->credit -= __builtin_popcountll(ends) + @miss_cost@, lexer->blanks_to = 0;
    if (lexer->rests_to <= at) lexer->rests_to = at + 1;
    ends = 0;
stop:
    lexer->starts = starts;
    lexer->ends = ends;
    lexer->base = base;
    if (tokens) lexer->at = at;
    return count;
}

YY_BLOCKWISE YY_RARE void yy_fill_queue(yy_lexer *lexer) {
    lexer->taken = 0;
    lexer->queued = (unsigned)yy_sweep(lexer, NULL, @queue@);
}

YY_INLINE int yy_take_queued(yy_lexer *lexer, yy_token *token) {
    const size_t index = lexer->taken++;
    int kind = lexer->queue[index].kind;
#if USE_SPECIALS
    if (kind == 0) kind = YY_ERROR;
#endif
    lexer->at = lexer->queue_base + lexer->queue[index].end;
    return yy_found(token, kind, lexer->queue_base + lexer->queue[index].start, lexer->at);
}
#if !USE_GATHER

YY_BLOCKWISE YY_RARE __attribute__((nonnull)) size_t yy_fill_tokens(yy_lexer *lexer, yy_token *tokens, size_t room) {
    return yy_sweep(lexer, tokens, room);
}
#endif

/* Whether a sweep may start at an offset. The guard has ghosts only while the window is closed. */
#if USE_GUARD
#define YY_MAY_SWEEP(at) ((lexer->ends != 0 || (YY_IS_DUE(at) && lexer->ghost_count == 0)) && YY_HAS_BLOCKS())
#else
#define YY_MAY_SWEEP(at) ((lexer->ends != 0 || YY_IS_DUE(at)) && YY_HAS_BLOCKS())
#endif

/* Hears of a token that was scanned from `at`. If the next starts as it did, after as many blanks, as the lines
 * of a comment do, that is scanned too. */
YY_INLINE void yy_follow_scan(yy_lexer *lexer, size_t at, size_t start, size_t end) {
    if (end >= lexer->rests_to && start - at < lexer->length - end && lexer->input[end + start - at] == lexer->input[start]) {
        lexer->rests_to = end + 1;
    }
}
#endif
#endif
#ifndef YY_GUESSES
#define yy_close_window(lexer) ((void)0)
#define yy_reset_window(lexer) ((void)0)
#endif
