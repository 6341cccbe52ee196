#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Prints text in quotes, with escapes for control bytes and for invalid UTF-8. */
static void yy_print_quoted(const unsigned char *text, size_t length) {
    static const char plain[] = "\"\\\n\r\t", escaped[] = "\"\\nrt";
    size_t at, size;
    putchar('"');
    for (at = 0; at < length; at += size) {
        const char *special = text[at] != 0 ? strchr(plain, text[at]) : NULL;
        size = yy_character_length(text + at, length - at, false);
        if (special) {
            printf("\\%c", escaped[special - plain]);
        } else if (size == 1 && (text[at] < 32 || text[at] > 126)) {
            printf("\\x%02X", (unsigned)text[at]);
        } else {
            fwrite(text + at, 1, size, stdout);
        }
    }
    puts("\"");
}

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
    yy_clear_index(lexer);
    if (feof(file)) yy_stream_finish(stream);
    return !ferror(file);
}

/* Prints the tokens of a file, or of standard input. */
int main(int argc, char **argv) {
    const char *path = argc > 1 ? argv[1] : "-";
    FILE *file;
    yy_stream stream;
    yy_token token;
    int status = 0;
    if (argc > 2) {
        fprintf(stderr, "usage: %s [FILE]\n", argv[0]);
        return 2;
    }
    file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    yy_stream_init(&stream, NULL, 0);
    while (file && yy_read_more(&stream, file)) {
        while (yy_stream_next(&stream, &token) != YY_NEED_MORE && token.kind != YY_EOF) {
            printf("%s\t%llu\t%llu\t", yy_token_name(token.kind), (unsigned long long)token.start,
                   (unsigned long long)token.end);
            yy_print_quoted(yy_stream_text(&stream, &token), token.end - token.start);
            status |= token.kind == YY_ERROR;
        }
        if (token.kind == YY_EOF) {
            free(stream.buffer);
            if (fflush(stdout) == 0 && !ferror(stdout)) return status;
            perror("standard output");
            return 2;
        }
    }
    perror(path);
    free(stream.buffer);
    return 2;
}
