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
static bool yy_find_from(const unsigned char *input, size_t length, size_t from, int goal, yy_found *found) {
#if USE_ENDING
    /* Every match ends with the input. */
    size_t start = length;
    @ending@
    if (from < start) from = start;
#endif
#if USE_EMPTY && USE_UNICODE
    for (; from <= length && yy_run(input, length, from, goal == YY_ANY ? YY_LEFTMOST : goal, found); from = found->end + 1) {
        /* The next byte may continue a character. */
        if (goal == YY_UNFINISHED && found->start == length) found->is_certain = false;
        if (goal == YY_UNFINISHED && !found->is_certain) return true;
        if (found->start < found->end || !yy_is_inside_character(input, length, found->end)) return true;
    }
    return false;
#else
    return from <= length && yy_run(input, length, from, goal, found);
#endif
}

YY_INLINE void yy_set_match(yy_match *match, const yy_found *found, size_t base) {
    match->start = base + found->start;
    match->end = base + found->end;
#if USE_SET
    match->pattern = found->pattern;
#endif
}

static bool yy_find_match(const void *input, size_t length, size_t from, yy_match *match) {
    yy_found found;
    if (!yy_find_from((const unsigned char *)input, length, from, YY_LEFTMOST, &found)) return false;
    yy_set_match(match, &found, 0);
    return true;
}

bool yy_is_match(const void *input, size_t length) {
    yy_found found;
    return yy_find_from((const unsigned char *)input, length, 0, YY_ANY, &found);
}

bool yy_find(const void *input, size_t length, yy_match *match) {
    return yy_find_match(input, length, 0, match);
}

/* As in the regex crate, an empty match does not count where another has just ended. */
bool yy_find_next(const void *input, size_t length, yy_match *match) {
    const size_t last = match->end;
    if (!yy_find_match(input, length, last, match)) return false;
    return match->end != last || yy_find_match(input, length, last + 1, match);
}
