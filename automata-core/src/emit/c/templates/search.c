@dfas@

/* Sets *end to the end of the leftmost match from `at` on or, if `any`, of the first that is seen. */
static bool yy_find_end(const unsigned char *input, size_t length, size_t at, bool any, size_t *end) {
    size_t state = yy_forward_start(input, length, at - 1);
    bool found = false;
#if USE_VECTORS
#ifdef YY_VECTORS
    /* Skipping earns credit by the bytes that it passes, and stops once it does not pay. */
    size_t credit = @credit@;
    while (length - at >= @least_to_skip@ && credit >= @skip_cost@ && yy_forward_is_unmatched(state)) {
        const size_t landmark = yy_landmark(input, length, at), to = yy_step_back(input, at, landmark);
        credit = credit - @skip_cost@ + (to - at);
        state = yy_forward_start(input, length, to - 1);
        for (at = to; at < length;) {
            state = yy_forward_move(state, input[at++]);
            if (!yy_forward_is_unmatched(state)) break;
            if (at > landmark && state == yy_forward_start(input, length, at - 1)) break;
        }
    }
#endif
#endif
    for (;; state = yy_forward_move(state, input[at++])) {
        if (!yy_forward_is_unmatched(state)) {
            if (state == 0) return found;
            *end = yy_forward_is_delayed(state) ? at - 1 : at;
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
    size_t state = yy_reverse_start(input, length, end), start = end, at;
    for (at = end; at > 0;) {
        /* The byte before the search cannot be part of a match, but assertions see it. */
        const bool is_outside = at-- == from;
        state = yy_reverse_move(state, input[at]);
        if (state == 0) return start;
        if (!yy_reverse_is_unmatched(state) && yy_reverse_is_delayed(state)) start = at + 1;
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
    for (; from <= length && yy_find_end(input, length, from, false, &end); from = end + 1) {
#if USE_REVERSE
        const size_t start = yy_find_start(input, length, from, end);
#else
        const size_t start = end - @shortest@u;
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
