YY_INLINE void yy_step_letter(yy_state *state, unsigned letter) {
    yy_step_raw(state, (unsigned char)letter);
#if USE_PAIRS
    if (letter > 0xFF) yy_step_raw(state, (unsigned char)(letter >> 8));
#endif
}

/* Reads input that splits no character with what comes before or after it. */
static void yy_feed_letters(yy_state *state, const unsigned char *input, size_t length) {
    size_t at, width;
#if USE_SLICES
#ifdef YY_SHORTEST_SLICED
    size_t looked_to = 0;
#endif
#endif
    for (at = 0; at < length && !yy_dead_raw(state); at += width) {
#if USE_SLICES
#ifdef YY_SHORTEST_SLICED
        if (length - at >= YY_SHORTEST_SLICED && at >= looked_to) {
            width = yy_ascii_pieces(input, length, at);
            looked_to = at + width + 512;
            yy_feed_raw(state, input + at, width);
            continue;
        }
#endif
#endif
        for (width = 0; width < 512 && width < length - at && input[at + width] < 0x80;) width++;
        if (width != 0) yy_feed_raw(state, input + at, width);
        else yy_step_letter(state, yy_letter(0, input, length, at, &width));
    }
}

/* Assigning the struct could call memcpy. */
YY_INLINE void yy_copy(yy_state *to, const yy_state *from) {
    size_t at;
    for (at = 0; at < sizeof *to; at++) ((unsigned char *)to)[at] = ((const unsigned char *)from)[at];
}

bool yy_matches(const void *input, size_t length) {
    yy_state state;
    yy_init(&state);
    yy_feed_letters(&state, (const unsigned char *)input, length);
    return yy_accepting_raw(&state);
}

void yy_step(yy_state *state, unsigned char byte) {
    uint32_t low, high;
    if (state->pending_count != 0 && (byte & 0xC0) != 0x80) {
        yy_feed_letters(state, state->pending, state->pending_count);
        state->pending_count = 0;
    }
    if (byte < 0x80) {
        yy_step_raw(state, byte);
        return;
    }
    state->pending[state->pending_count++] = byte;
    if (yy_is_unfinished(state->pending, state->pending_count, &low, &high)) return;
    yy_feed_letters(state, state->pending, state->pending_count);
    state->pending_count = 0;
}

void yy_feed(yy_state *state, const void *input, size_t length) {
    const unsigned char *bytes = (const unsigned char *)input;
    size_t whole;
    for (; length != 0 && state->pending_count != 0; length--) yy_step(state, *bytes++);
    /* A character that starts in the last three bytes may go on in the next chunk. */
    for (whole = length < 3 ? 0 : length - 3; whole < length && bytes[whole] < 0xC2;) whole++;
    yy_feed_letters(state, bytes, whole);
    for (; whole < length; whole++) yy_step(state, bytes[whole]);
}

bool yy_accepting(const yy_state *state) {
#if USE_MARKS
    yy_state ended;
    if (state->pending_count == 0) return yy_accepting_raw(state);
    yy_copy(&ended, state);
    yy_feed_letters(&ended, state->pending, state->pending_count);
    return yy_accepting_raw(&ended);
#else
    return state->pending_count == 0 && yy_accepting_raw(state);
#endif
}

bool yy_dead(const yy_state *state) {
#if !USE_MARKS
    uint32_t code, last;
    if (!yy_dead_raw(state) && yy_is_unfinished(state->pending, state->pending_count, &code, &last)) {
        while (code <= last) {
            const unsigned found = yy_code_class(code, &code);
            yy_state next;
            yy_copy(&next, state);
            yy_step_letter(&next, YY_LETTER(found));
            if (!yy_dead_raw(&next)) return false;
        }
        return true;
    }
#endif
    return yy_dead_raw(state);
}

bool yy_longest_prefix(const void *input, size_t length, size_t *matched) {
    const unsigned char *bytes = (const unsigned char *)input;
    yy_state state;
    bool found = false;
    size_t at = 0, width = 1;
    for (yy_init(&state); !yy_dead_raw(&state); at += width) {
        if (yy_accepting(&state)) {
            found = true;
            *matched = at;
        }
        if (at == length) break;
#if USE_MARKS
        /* A prefix may end inside a character, which is then no character. */
        yy_step(&state, bytes[at]);
#else
        yy_step_letter(&state, yy_letter(0, bytes, length, at, &width));
#endif
    }
    return found;
}
