/* Makes group 0 this span, and the others absent. */
YY_INLINE void yy_clear_groups(yy_span *groups, size_t start, size_t end) {
    size_t index;
    for (index = YY_GROUPS; index-- != 0;) groups[index].start = groups[index].end = YY_ABSENT;
    groups[0].start = start;
    groups[0].end = end;
}

#if USE_LEXER
@group_entries@

void yy_token_groups(const yy_lexer *lexer, const yy_token *token, yy_span groups[YY_GROUPS]) {
    const size_t entry = YY_GET(yy_group_entries[token->kind > 0 ? token->kind : 0]);
#if USE_MARGINS
    const size_t start = token->start + lexer->lead, end = token->end - lexer->tail;
#else
    const size_t start = token->start, end = token->end;
#endif
    yy_clear_groups(groups, token->start, token->end);
    if (entry == 0 || start > end || end > lexer->length) return;
#if USE_GROUP_CONTEXTS
    if (yy_tags_resolve(entry - 1, lexer->input, lexer->length, start, end, yy_context(lexer, start), groups + 1, YY_GROUPS - 1)) return;
#else
    if (yy_tags_resolve(entry - 1, lexer->input, lexer->length, start, end, 0, groups + 1, YY_GROUPS - 1)) return;
#endif
    yy_clear_groups(groups, token->start, token->end);
}

void yy_stream_groups(const yy_stream *stream, const yy_token *token, yy_span groups[YY_GROUPS]) {
    yy_token within;
    size_t index;
    yy_found(&within, token->kind, token->start - stream->base, token->end - stream->base);
    yy_token_groups(&stream->lexer, &within, groups);
    for (index = 0; index < YY_GROUPS; index++) {
        if (groups[index].start != YY_ABSENT) groups[index].start -= within.start, groups[index].end -= within.start;
    }
}
#elif USE_SEARCH
void yy_find_groups(const void *input, size_t length, const yy_match *match, yy_span groups[YY_GROUPS]) {
    const unsigned char *bytes = (const unsigned char *)input;
    const size_t before = yy_tags_context(bytes, length, match->start, true);
    yy_clear_groups(groups, match->start, match->end);
    yy_tags_resolve(0, bytes, length, match->start, match->end, before, groups + 1, YY_GROUPS - 1);
}
#else
bool yy_match_groups(const void *input, size_t length, yy_span groups[YY_GROUPS]) {
    yy_clear_groups(groups, 0, length);
    return yy_tags_resolve(0, (const unsigned char *)input, length, 0, length, 0, groups + 1, YY_GROUPS - 1);
}
#endif
