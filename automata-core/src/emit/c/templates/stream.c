void yy_stream_init(yy_stream *stream, void *buffer, size_t capacity) {
    yy_init(&stream->lexer, buffer, 0);
    stream->lexer.open = true;
    stream->buffer = (unsigned char *)buffer;
    stream->capacity = capacity;
    stream->base = 0;
    stream->count = NULL;
}

/* Called through a pointer, so that a program that counts no lines links none of this. */
static void yy_stream_count(yy_stream *stream, size_t to) {
    yy_count(stream->location, stream->buffer, stream->base, stream->base + to);
}

void yy_stream_count_lines(yy_stream *stream, yy_location *location) {
    location->offset = 0;
    location->line = location->column = 1;
    stream->location = location;
    stream->count = yy_stream_count;
}

/* Makes room by dropping the input before the present token. */
static void yy_stream_drop(yy_stream *stream) {
    yy_lexer *lexer = &stream->lexer;
    const size_t dropped = lexer->at;
    size_t index;
    if (dropped == 0) return;
    if (stream->count) stream->count(stream, dropped);
#if USE_GUARD
    if (lexer->scanned == 0) yy_advance_ghosts(lexer, dropped);
    lexer->ghosts_at = 0;
    for (index = 0; index < lexer->ghost_count; index++) {
        lexer->ghosts[index].end -= lexer->ghosts[index].end < dropped ? lexer->ghosts[index].end : dropped;
    }
#endif
#if USE_BEHIND
    lexer->before = (uint8_t)yy_context(lexer, dropped);
#endif
#if USE_EARLIER
    lexer->earlier = yy_behind(lexer->earlier, lexer->input, dropped);
#endif
    lexer->at = 0;
    lexer->length -= dropped;
    stream->base += dropped;
    for (index = 0; index < lexer->length; index++) stream->buffer[index] = stream->buffer[dropped + index];
}

size_t yy_stream_feed(yy_stream *stream, const void *chunk, size_t length) {
    size_t at, used;
    unsigned char *buffer = stream->buffer;
    if (!stream->lexer.open) return 0;
    if (stream->lexer.length == stream->capacity) yy_stream_drop(stream);
    used = stream->lexer.length;
    if (length > stream->capacity - used) length = stream->capacity - used;
    for (at = 0; at < length; at++) buffer[used + at] = ((const unsigned char *)chunk)[at];
    stream->lexer.length += length;
    yy_clear_index(&stream->lexer);
    return length;
}

void yy_stream_finish(yy_stream *stream) {
    stream->lexer.open = false;
}

int yy_stream_next(yy_stream *stream, yy_token *token) {
    yy_lexer *lexer = &stream->lexer;
#if USE_COMPACT
    yy_next(lexer, token);
#else
    if (lexer->scanned == 0 || yy_next_fully(lexer, token) == (int)YY_SKIP) yy_next(lexer, token);
#endif
    if (token->kind == YY_NEED_MORE && lexer->length - lexer->at == stream->capacity) {
        lexer->at = lexer->length;
        lexer->scanned = lexer->matched = 0;
        yy_found(token, YY_TOO_LONG, 0, lexer->length);
    }
    if (stream->count) stream->count(stream, token->start);
    return yy_found(token, token->kind, stream->base + token->start, stream->base + token->end);
}

const unsigned char *yy_stream_text(const yy_stream *stream, const yy_token *token) {
    return stream->buffer + (token->start - stream->base);
}
