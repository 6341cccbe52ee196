@dfas@

/* The first offset from `at` on where a letter starts. */
YY_INLINE size_t yy_boundary(const unsigned char *input, size_t length, size_t at) {
#if USE_DECODER && !USE_MARKS
    size_t start, width;
    for (start = at; start > 0 && start < length && at - start < 3 && (input[start] & 0xC0) == 0x80;) start--;
    if (start == at) return at;
    yy_letter(0, input, length, start, &width);
    if (start + width > at) return start + width;
#endif
    (void)input, (void)length;
    return at;
}

/* Reads the letter at *at, and moves past it. */
YY_INLINE size_t yy_read_on(size_t state, const unsigned char *input, size_t length, size_t *at) {
#if USE_DECODER
    size_t width;
    const unsigned letter = yy_letter(0, input, length, *at, &width);
    *at += width;
    return yy_forward_read(state, letter);
#else
    (void)length;
    return yy_forward_read(state, input[(*at)++]);
#endif
}

/* Sets *end to the end of the leftmost match from `at` on or, if `any`, of the first that is seen. */
static bool yy_find_end(const unsigned char *input, size_t length, size_t at, bool any, size_t *end) {
    size_t state = yy_forward_start(yy_context(input, length, at, true)), previous = at;
    bool found = false;
#if USE_VECTORS
#ifdef YY_VECTORS
    /* Skipping earns credit by the bytes that it passes, and stops once it does not pay. */
    size_t credit = @credit@;
    while (length - at >= @least_to_skip@ && credit >= @skip_cost@ && yy_forward_is_unmatched(state)) {
        const size_t landmark = yy_landmark(input, length, at), to = yy_step_back(input, at, landmark);
        credit = credit - @skip_cost@ + (to - at);
        at = yy_boundary(input, length, to);
        state = yy_forward_start(yy_context(input, length, at, true));
        while (at < length) {
            previous = at;
            state = yy_read_on(state, input, length, &at);
            if (!yy_forward_is_unmatched(state)) break;
            if (at > landmark && state == yy_forward_start(yy_context(input, length, at, true))) break;
        }
    }
#endif
#endif
    for (;; previous = at, state = yy_read_on(state, input, length, &at)) {
        if (!yy_forward_is_unmatched(state)) {
            if (state == 0) return found;
            *end = yy_forward_is_delayed(state) ? previous : at;
            found = true;
            if (any) return true;
        }
        if (at == length) break;
    }
    if (!yy_forward_matches_at_end(state)) return found;
    *end = length;
    return true;
}
#if USE_REVERSE

/* The least offset from `from` on where a match that ends at `end` starts. */
static size_t yy_find_start(const unsigned char *input, size_t length, size_t from, size_t end) {
    size_t state = yy_reverse_start(yy_context(input, length, end, false)), start = end, at, width = 1;
    for (at = end; at > 0;) {
        /* The letter before the search cannot be part of a match, but assertions see it. */
        const bool is_outside = at == from;
#if USE_DECODER
        state = yy_reverse_read(state, yy_letter_before(input, length, at, &width));
#else
        state = yy_reverse_read(state, input[at - 1]);
#endif
        at -= width;
        if (state == 0) return start;
        if (!yy_reverse_is_unmatched(state) && yy_reverse_is_delayed(state)) start = at + width;
        else if (!yy_reverse_is_unmatched(state) && !is_outside) start = at;
        if (is_outside) return start;
    }
    return yy_reverse_matches_at_end(state) ? 0 : start;
}
#endif
#if USE_EMPTY && USE_UNICODE

/* Whether input[at] continues a character that an earlier byte has begun. */
static bool yy_is_inside_character(const unsigned char *input, size_t length, size_t at) {
    size_t back;
    for (back = 1; back <= 3 && back <= at && at < length && (input[at - back + 1] & 0xC0) == 0x80; back++) {
        if (input[at - back] >= 0xC0) return input[at - back] >= (0xFF80u >> back & 0xFF);
    }
    return false;
}
#endif

static bool yy_find_from(const unsigned char *input, size_t length, size_t from, yy_match *match) {
    size_t end = 0;
    for (; from <= length; from = end + 1) {
        size_t start;
        from = yy_boundary(input, length, from);
        if (!yy_find_end(input, length, from, false, &end)) break;
#if USE_REVERSE
        start = yy_find_start(input, length, from, end);
#else
        start = end - @shortest@u;
#endif
#if USE_EMPTY && USE_UNICODE
        if (start == end && yy_is_inside_character(input, length, end)) continue;
#endif
        match->start = start;
        match->end = end;
        return true;
    }
    return false;
}

bool yy_is_match(const void *input, size_t length) {
    yy_match match;
#if USE_EMPTY
    return yy_find(input, length, &match);
#else
    return yy_find_end((const unsigned char *)input, length, 0, true, &match.end);
#endif
}

bool yy_find(const void *input, size_t length, yy_match *match) {
    return yy_find_from((const unsigned char *)input, length, 0, match);
}

/* As in the regex crate, an empty match does not count where another has just ended. */
bool yy_find_next(const void *input, size_t length, yy_match *match) {
    const size_t last = match->end;
    if (!yy_find_from((const unsigned char *)input, length, last, match)) return false;
    return match->end != last || yy_find_from((const unsigned char *)input, length, last + 1, match);
}
