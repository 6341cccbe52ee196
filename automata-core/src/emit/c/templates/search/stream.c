/* A stream's buffer is searched as a whole input is, and what may still be part of a match is searched again
 * when there is more. Each byte that arrives earns credit for that, which keeps the time linear. */
void yy_stream_init(yy_stream *stream, void *buffer, size_t capacity) {
    stream->buffer = (unsigned char *)buffer;
    stream->capacity = capacity;
    stream->length = stream->base = stream->from = stream->credit = 0;
    stream->is_after_match = stream->is_waiting = stream->is_finished = false;
}

size_t yy_stream_feed(yy_stream *stream, const void *chunk, size_t length) {
    /* The cast keeps compilers from calling memmove, which a freestanding program may lack. */
#if __STDC_HOSTED__
    unsigned char *const buffer = stream->buffer;
#else
    volatile unsigned char *const buffer = stream->buffer;
#endif
    const size_t passed = stream->from < stream->length ? stream->from : stream->length;
    const size_t spent = passed > @behind@ ? passed - @behind@ : 0;
    size_t at, held = stream->length;
    if (stream->is_finished) return 0;
    if (held == stream->capacity || spent >= held - spent) {
        for (held -= spent, at = 0; at < held; at++) buffer[at] = buffer[at + spent];
        stream->base += spent;
        stream->from -= spent;
    }
    if (length > stream->capacity - held) length = stream->capacity - held;
    for (at = 0; at < length; at++) buffer[held + at] = ((const unsigned char *)chunk)[at];
    stream->length = held + length;
    stream->credit += length;
    return length;
}

void yy_stream_finish(yy_stream *stream) {
    stream->is_finished = true;
}

YY_INLINE void yy_pass(yy_stream *stream, size_t to) {
    stream->is_after_match = stream->is_after_match && to == stream->from;
    stream->from = to;
}

yy_stream_status yy_stream_next(yy_stream *stream, yy_match *match) {
    const unsigned char *const buffer = stream->buffer;
    const int goal = stream->is_finished ? YY_LEFTMOST : YY_UNFINISHED;
    const bool is_full = stream->length == stream->capacity;
    size_t end = stream->length, needed;
    yy_found found;
    bool has_found;
    if (goal == YY_UNFINISHED && stream->is_waiting && !is_full) {
        if (stream->credit == 0 || (end > stream->from && stream->credit <= (end - stream->from - 1) / @rereads@)) return YY_NEED_MORE;
    }
    stream->is_waiting = false;
#if USE_DECODER
    for (needed = 1; goal == YY_UNFINISHED && needed <= 3 && needed <= stream->length; needed++) {
        uint32_t low, high;
        if (yy_is_unfinished(buffer + stream->length - needed, needed, &low, &high)) end = stream->length - needed;
    }
#endif
    while ((has_found = yy_find_from(buffer, end, stream->from, goal, &found)) && (goal == YY_LEFTMOST || found.is_certain)) {
        const bool is_repeated = stream->is_after_match && found.end == stream->from;
        stream->from = found.end + is_repeated;
        stream->is_after_match = !is_repeated;
        if (is_repeated) continue;
        yy_set_match(match, &found, stream->base);
        return YY_MATCH;
    }
    if (stream->is_finished) {
        stream->from = stream->length + 1;
        return YY_END;
    }
    if (stream->from < end) {
        needed = yy_still_needed(buffer, end, stream->from);
        yy_pass(stream, has_found && found.start < needed ? found.start : needed);
    }
    stream->is_waiting = true;
    stream->credit = 0;
    if (!is_full || stream->from > @behind@) return YY_NEED_MORE;
    yy_pass(stream, end);
    return YY_TOO_LONG;
}

const unsigned char *yy_stream_text(const yy_stream *stream, const yy_match *match) {
    return stream->buffer + (match->start - stream->base);
}
