/* @mark@ from @origin@. Do not edit.
 *
 *     yy_lexer lexer;
 *     yy_token token;
 *     yy_init(&lexer, input, length);
 *     while (yy_next(&lexer, &token) != YY_EOF) { ... }
 *
 * For input that arrives in pieces, use yy_stream.
 */
#ifndef YY_AUTOMATA_H
#define YY_AUTOMATA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The kinds of token. */
enum {
@constants@
    YY_EOF = 0,
    YY_ERROR = -1,     /* no rule matches here, or the stack of modes is full or empty */
    YY_NEED_MORE = -2, /* streams only: the next token depends on input that has not arrived */
    YY_TOO_LONG = -3   /* streams only: a token and its lookahead do not fit the buffer */
};

/* A token, as byte offsets in the input. The end is exclusive. */
typedef struct {
    int kind;
    size_t start, end;
} yy_token;

/* A byte offset with its line and column, which count from 1. Start one as {0, 1, 1}. */
typedef struct {
    size_t offset, line, column;
} yy_location;

@lexer_state@

/* Starts lexing. The input needs no terminator, and must outlive the lexer. */
void yy_init(yy_lexer *lexer, const void *input, size_t length);

/* Fills in the next token and returns its kind. Lexing goes on after YY_ERROR. */
int yy_next(yy_lexer *lexer, yy_token *token);

/* As yy_next, but leaves the lexer where it is. */
int yy_peek(const yy_lexer *lexer, yy_token *token);

/* Moves a location to an offset in the lexer's input. Moving forward counts only what is between. */
void yy_locate(const yy_lexer *lexer, yy_location *location, size_t offset);

/* The name of a kind of token, or "error". */
const char *yy_token_name(int kind);

/* A lexer that is fed its input in chunks. It gives the tokens that the whole input gives. Its fields
 * are private. */
typedef struct yy_stream {
    yy_lexer lexer;
    unsigned char *buffer;
    size_t capacity, base;
    yy_location *location;
    void (*count)(struct yy_stream *stream, size_t to);
} yy_stream;

/* Starts a stream. The buffer must hold the longest token and its lookahead, and at least one byte. */
void yy_stream_init(yy_stream *stream, void *buffer, size_t capacity);

/* Has a new stream keep *location at the start of the token that it returned last. */
void yy_stream_count_lines(yy_stream *stream, yy_location *location);

/* Copies as much of a chunk as fits, and returns how many bytes that was. Take tokens until
 * YY_NEED_MORE, then feed the rest. */
size_t yy_stream_feed(yy_stream *stream, const void *chunk, size_t length);

/* Says that no more input will come. */
void yy_stream_finish(yy_stream *stream);

/* As yy_next, with offsets in the whole stream. With YY_TOO_LONG, the token is all that the buffer
 * holds, and lexing goes on after it. */
int yy_stream_next(yy_stream *stream, yy_token *token);

/* The text of a token. It is not terminated, and lasts until the stream is fed again. */
const unsigned char *yy_stream_text(const yy_stream *stream, const yy_token *token);

#ifdef __cplusplus
}
#endif

#endif
