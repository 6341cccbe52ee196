#if USE_UNTIL
/* A closer is made of literal bytes and of groups of its opener, so it can be of any length. The two-way
 * search of Crochemore and Perrin finds it in linear time, with no table. */
typedef struct {
    /* Without items, the text is the closer. */
    const unsigned char *text;
    size_t length, first_item, item_count;
    yy_span groups[@closer_groups@];
} yy_closer;

/* A closer's byte. For an index that is beyond any, it gives the closer's length. */
static size_t yy_closer_byte(const yy_closer *closer, size_t index) {
    size_t item, passed = 0;
    if (closer->item_count == 0) return closer->text[index];
    for (item = closer->first_item; item < closer->first_item + closer->item_count; item++) {
        const size_t code = YY_GET(yy_closers[item]);
        const yy_span *group = &closer->groups[code < 256 ? 0 : code - 256];
        const size_t length = code < 256 ? 1 : group->end - group->start;
        if (index - passed < length) return code < 256 ? code : closer->text[group->start + (index - passed)];
        passed += length;
    }
    return passed;
}

/* The closer of an opener that has this outcome and span. */
static void yy_make_closer(const yy_lexer *lexer, size_t outcome, size_t start, size_t end, yy_closer *closer) {
    const size_t offset = yy_field(outcome, YY_FIELD_ARGUMENT);
    size_t index;
    for (index = 0; index < @closer_groups@; index++) closer->groups[index].start = closer->groups[index].end = SIZE_MAX;
#if USE_TAGS
    if (YY_GET(yy_closers[offset]) != 0) {
#if USE_GROUP_CONTEXTS
        const size_t before = yy_context(lexer, start);
#else
        const size_t before = 0;
#endif
        yy_tags_resolve(YY_GET(yy_closers[offset]) - 1, lexer->input, lexer->length, start, end, before, closer->groups, @closer_groups@);
    }
#endif
    (void)start, (void)end;
    closer->text = lexer->input;
    closer->first_item = offset + 2;
    closer->item_count = YY_GET(yy_closers[offset + 1]);
    closer->length = yy_closer_byte(closer, SIZE_MAX);
}

/* Where the last suffix starts, in the order of the bytes after `flip`, and its period. */
static size_t yy_greatest_suffix(const yy_closer *closer, size_t flip, size_t *period) {
    size_t best = 0, phase = 0, at;
    for (*period = at = 1; at < closer->length; at++) {
        const size_t byte = yy_closer_byte(closer, at) ^ flip, expected = yy_closer_byte(closer, best + phase) ^ flip;
        if (byte < expected) *period = at + 1 - best;
        if (byte > expected) best = at -= phase, *period = 1;
        if (byte != expected || ++phase == *period) phase = 0;
    }
    return best;
}

/* The end of the first closer from `body` on, or SIZE_MAX. It raises the count of the places after `body` at
 * which none starts. */
static size_t yy_find_closer(yy_lexer *lexer, const yy_closer *closer, size_t body) {
    const unsigned char *input = lexer->input + body;
    const size_t length = closer->length, room = lexer->length - body;
    size_t period, other_period, cut, other_cut, index, first, start = lexer->searched;
    if (length == 0 || length > room) return length == 0 ? body : SIZE_MAX;
    cut = yy_greatest_suffix(closer, 0, &period);
    other_cut = yy_greatest_suffix(closer, 0xFF, &other_period);
    if (other_cut > cut) cut = other_cut, period = other_period;
    for (index = 0; index < cut && yy_closer_byte(closer, index) == yy_closer_byte(closer, index + period);) index++;
    if (index < cut) period = (cut > length - cut ? cut : length - cut) + 1;
    for (first = yy_closer_byte(closer, cut); start <= room - length;) {
        for (index = cut; index < length && (index == cut ? first : yy_closer_byte(closer, index)) == input[start + index];) index++;
        if (index < length) {
            start += index - cut + 1;
            continue;
        }
        for (index = 0; index < cut && yy_closer_byte(closer, index) == input[start + index];) index++;
        if (index == cut) return body + start + length;
        start += period;
    }
    lexer->searched = start;
    return SIZE_MAX;
}

YY_INLINE bool yy_is_opener(size_t outcome) {
    return outcome >= YY_FIRST_SPECIAL && yy_field(outcome, YY_FIELD_TRAIL) == YY_TRAIL_UNTIL;
}
#endif
