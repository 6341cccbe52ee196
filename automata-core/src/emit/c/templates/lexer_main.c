/* Reads more input, into a buffer that grows to fit the longest token. */
static bool yy_read_more(yy_stream *stream, FILE *file) {
    yy_lexer *lexer = &stream->lexer;
    size_t wanted;
    yy_stream_drop(stream);
    wanted = lexer->length + 65536;
    /* One spare byte keeps the stream from ever being full. */
    if (stream->capacity <= lexer->length + wanted) {
        unsigned char *buffer = (unsigned char *)realloc(stream->buffer, lexer->length + wanted + 1);
        if (!buffer) return false;
        lexer->input = stream->buffer = buffer;
        stream->capacity = lexer->length + wanted + 1;
    }
    lexer->length += fread(stream->buffer + lexer->length, 1, wanted, file);
    if (feof(file)) yy_stream_finish(stream);
    return !ferror(file);
}

/* Prints the tokens of a file, or of standard input. */
int main(int argc, char **argv) {
    FILE *file = yy_open_input(argc, argv);
    yy_stream stream;
    yy_token token = {YY_NEED_MORE, 0, 0};
    int status = 0;
    yy_stream_init(&stream, NULL, 0);
    while (token.kind != YY_EOF && yy_read_more(&stream, file)) {
        while (yy_stream_next(&stream, &token) != YY_NEED_MORE && token.kind != YY_EOF) {
            printf("%s\t%llu\t%llu\t", yy_token_name(token.kind), (unsigned long long)token.start,
                   (unsigned long long)token.end);
            yy_print_quoted(yy_stream_text(&stream, &token), token.end - token.start);
            status |= token.kind == YY_ERROR;
        }
    }
    free(stream.buffer);
    return yy_conclude(status, token.kind != YY_EOF);
}
