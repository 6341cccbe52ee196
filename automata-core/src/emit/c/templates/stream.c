void yy_stream_init(yy_stream *stream, void *buffer, size_t capacity) {
    yy_init(&stream->lexer, buffer, 0);
    stream->lexer.open = true;
    stream->buffer = (unsigned char *)buffer;
    stream->capacity = capacity;
    stream->base = stream->lost = stream->to_skip = 0;
    stream->drops = false;
    YY_FATE(stream) = YY_FATE_KEPT;
    stream->count = NULL;
}

/* Called through a pointer, so that a program that counts no lines links none of this. */
#if defined(__SDCC) && !defined(__SDCC_STACK_AUTO)
static void yy_stream_count(yy_stream *stream, size_t to) __reentrant {
#else
static void yy_stream_count(yy_stream *stream, size_t to) {
#endif
    yy_count(stream->location, stream->buffer, stream->base, stream->base + to);
}

void yy_stream_count_lines(yy_stream *stream, yy_location *location) {
    location->offset = stream->base;
    location->line = location->column = 1;
    stream->location = location;
    stream->count = yy_stream_count;
}

void yy_stream_drop_long_tokens(yy_stream *stream) {
    stream->drops = true;
}

/* Makes room by dropping the input before the present token. */
static void yy_stream_drop(yy_stream *stream) {
    yy_lexer *lexer = &stream->lexer;
    const size_t dropped = lexer->at - YY_WAITING(lexer);
    size_t index;
    if (dropped == 0) return;
    if (stream->count) stream->count(stream, dropped);
#if USE_GUARD
    if (lexer->scanned == 0) yy_advance_ghosts(lexer, lexer->at);
    lexer->ghosts_at = YY_WAITING(lexer);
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
#if USE_BOM
    lexer->bom = (uint8_t)yy_bom_length(lexer, dropped);
#endif
    lexer->at -= dropped;
    lexer->length -= dropped;
    stream->base += dropped;
    yy_reset_window(lexer);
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
    return length;
}

void yy_stream_finish(yy_stream *stream) {
    stream->lexer.open = false;
}

/* Moves past up to `count` of the bytes that have arrived, and returns how many those are. A token that was
 * under way is given up. */
static size_t yy_stream_pass(yy_stream *stream, size_t count) {
    yy_lexer *lexer = &stream->lexer;
    if (count > lexer->length - lexer->at) count = lexer->length - lexer->at;
    yy_lexer_seek(lexer, lexer->at + count);
    stream->lost = 0;
    YY_FATE(stream) = YY_FATE_KEPT;
    return count;
}

/* Gives a token its offsets in the whole stream. */
static int yy_stream_place(yy_stream *stream, yy_token *token) {
    if (stream->count) stream->count(stream, token->start);
    return yy_found(token, token->kind, stream->base + token->start, stream->base + token->end);
}

/* The next token. If there is a *looked, it is raised past all that is read in the buffer. */
YY_INLINE int yy_stream_step(yy_stream *stream, yy_token *token, size_t *looked) {
    yy_lexer *lexer = &stream->lexer;
    size_t fate;
    if (stream->to_skip != 0 && (stream->to_skip -= yy_stream_pass(stream, stream->to_skip)) != 0) {
        if (!lexer->open) stream->to_skip = 0;
        yy_found(token, lexer->open ? YY_NEED_MORE : YY_ERROR, lexer->at, lexer->at);
        return yy_stream_place(stream, token);
    }
    do {
        if (stream->lost == 0 || yy_read_on(stream, token, looked) == (int)YY_SKIP) {
            if (looked) yy_next_looking(lexer, token, looked);
#if USE_COMPACT || USE_GATHER
            else yy_next(lexer, token);
#else
            else if (lexer->scanned == 0 || yy_next_fully(lexer, token) == (int)YY_SKIP) yy_next(lexer, token);
#endif
        }
        fate = token->kind == YY_NEED_MORE ? (size_t)YY_FATE_KEPT : YY_FATE(stream);
        if (fate != YY_FATE_KEPT) YY_FATE(stream) = YY_FATE_KEPT, token->kind = YY_TOO_LONG;
    } while (fate == YY_FATE_REPORTED);
    if (token->kind == YY_NEED_MORE && lexer->length - token->start == stream->capacity && !yy_make_room(stream)) {
        yy_found(token, YY_TOO_LONG, 0, lexer->length);
    }
    return yy_stream_place(stream, token);
}

int yy_stream_next(yy_stream *stream, yy_token *token) {
    return yy_stream_step(stream, token, NULL);
}

int yy_stream_next_tracked(yy_stream *stream, yy_token *token, size_t *looked_to) {
    size_t looked = 0;
    yy_stream_step(stream, token, &looked);
    /* What a scan has yet to see is not read. */
    if (stream->lexer.open && looked > stream->lexer.length) looked = stream->lexer.length;
    if (*looked_to < stream->base + looked) *looked_to = stream->base + looked;
    return token->kind;
}

void yy_stream_skip(yy_stream *stream, size_t count) {
    stream->to_skip += count < SIZE_MAX - stream->to_skip ? count : SIZE_MAX - stream->to_skip;
}

size_t yy_stream_take(yy_stream *stream, size_t count, yy_token *token) {
    stream->to_skip -= yy_stream_pass(stream, stream->to_skip);
    count = yy_stream_pass(stream, count);
    yy_found(token, YY_ERROR, stream->lexer.at - count, stream->lexer.at);
    yy_stream_place(stream, token);
    return count;
}

yy_lexer *yy_stream_lexer(yy_stream *stream) {
    return &stream->lexer;
}

void yy_stream_resume(yy_stream *stream, const yy_checkpoint *checkpoint, size_t offset) {
    yy_lexer *lexer = &stream->lexer;
    yy_init(lexer, stream->buffer, 0);
    yy_lexer_resume(lexer, checkpoint, 0);
    lexer->open = true;
#if USE_BEHIND
    lexer->before = (uint8_t)checkpoint->fields[YY_SAVED_CONTEXT];
#endif
#if USE_BOM
    if (offset != 0) lexer->bom = 4;
#endif
    stream->base = offset;
    stream->lost = stream->to_skip = 0;
    YY_FATE(stream) = YY_FATE_KEPT;
    if (stream->count) yy_stream_count_lines(stream, stream->location);
}

const unsigned char *yy_stream_text(const yy_stream *stream, const yy_token *token) {
    return stream->buffer + (token->start - stream->base);
}
