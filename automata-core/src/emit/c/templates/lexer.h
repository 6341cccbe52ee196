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

/* The kinds of token. A kind is passed as an int: cast it to this, and -Wswitch checks a switch on it. */
typedef enum {
@constants@
    YY_EOF = 0,
    YY_ERROR = -1,     /* no rule matches here, or the stack of modes is full or empty */
    YY_NEED_MORE = -2, /* streams only: the next token depends on input that has not arrived */
    YY_TOO_LONG = -3   /* streams only: a token and its lookahead do not fit the buffer */
} yy_token_kind;
#if USE_STEERING

/* The modes. */
typedef enum {
@mode_constants@
} yy_mode_id;
#endif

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

/* Fills in the next tokens, up to `capacity` of them, and returns how many. That is 0 at the end. */
size_t yy_fill(yy_lexer *lexer, yy_token *tokens, size_t capacity);

/* As yy_next, but leaves the lexer where it is. */
int yy_peek(const yy_lexer *lexer, yy_token *token);

/* As yy_next, but slower. It sets *looked_to to the end of the input that was read to find the token and
 * the skips before it, so no edit from there on can change it. The end of the input counts as a byte. */
int yy_next_tracked(yy_lexer *lexer, yy_token *token, size_t *looked_to);

/* Goes on from any offset, forward or back, in the present mode. */
void yy_lexer_seek(yy_lexer *lexer, size_t offset);
#if USE_STEERING

/* The mode in which the next token is read, and how many modes are remembered. */
yy_mode_id yy_lexer_mode(const yy_lexer *lexer);
size_t yy_lexer_depth(const yy_lexer *lexer);

/* These change the mode as rules do. Where the stack is full or empty, they return false and do nothing. */
void yy_lexer_goto(yy_lexer *lexer, yy_mode_id mode);
bool yy_lexer_push(yy_lexer *lexer, yy_mode_id mode);
bool yy_lexer_pop(yy_lexer *lexer);
#endif

/* All that a lexer remembers between two tokens, but for its place. Its fields are private. */
typedef struct {
    @mode_type@ fields[4 + @depth@];
} yy_checkpoint;

/* Takes the checkpoint at the end of the last token. */
void yy_lexer_save(const yy_lexer *lexer, yy_checkpoint *checkpoint);

/* Whether lexers at two checkpoints give the same tokens for the same text after them. */
bool yy_checkpoint_equal(const yy_checkpoint *checkpoint, const yy_checkpoint *other);

/* Goes on from an offset, in the modes of a checkpoint that may be of another text. */
void yy_lexer_resume(yy_lexer *lexer, const yy_checkpoint *checkpoint, size_t offset);

/* Moves a location to an offset in the lexer's input. Moving forward counts only what is between. */
void yy_locate(const yy_lexer *lexer, yy_location *location, size_t offset);

/* The name of a kind of token: its rule's, or "EOF", "error", "need more" or "too long". */
const char *yy_token_name(int kind);

/* A lexer that is fed its input in chunks. It gives the tokens that the whole input gives. Its fields
 * are private. */
typedef struct yy_stream {
    yy_lexer lexer;
    unsigned char *buffer;
    size_t capacity, base, to_skip, lost, ahead, matched;
    yy_location *location;
#if defined(__SDCC) && !defined(__SDCC_STACK_AUTO)
    void (*count)(struct yy_stream *stream, size_t to) __reentrant;
#else
    void (*count)(struct yy_stream *stream, size_t to);
#endif
#if !USE_GATHER
    uint8_t fate;
#endif
#if USE_UNTIL
    unsigned char closer[@kept_closer@], closer_length;
#endif
    bool drops;
} yy_stream;

/* Starts a stream. The buffer must hold the longest token and its lookahead, and at least one byte. Of a
 * skip, it need hold only the lookahead. */
void yy_stream_init(yy_stream *stream, void *buffer, size_t capacity);

/* Has the stream drop the rest of a token that is too long, so that its tail never comes back as tokens. */
void yy_stream_drop_long_tokens(yy_stream *stream);

/* Has a new stream keep *location at the start of the token that it returned last. */
void yy_stream_count_lines(yy_stream *stream, yy_location *location);

/* Copies as much of a chunk as fits, and returns how many bytes that was. Take tokens until
 * YY_NEED_MORE, then feed the rest. */
size_t yy_stream_feed(yy_stream *stream, const void *chunk, size_t length);

/* Says that no more input will come. */
void yy_stream_finish(yy_stream *stream);

/* As yy_next, with offsets in the whole stream. With YY_TOO_LONG, the token is all that the buffer
 * holds of it, and lexing goes on after that, or after the whole token if the stream drops it. */
int yy_stream_next(yy_stream *stream, yy_token *token);

/* As yy_next_tracked, but it only ever raises *looked_to: set that to 0 after each token. */
int yy_stream_next_tracked(yy_stream *stream, yy_token *token, size_t *looked_to);

/* Steps over the next `count` bytes, as they arrive. If the input ends first, an empty YY_ERROR says so. */
void yy_stream_skip(yy_stream *stream, size_t count);

/* Takes up to `count` of the next bytes as they are, as the span of *token, and returns how many. If there
 * are none, feed the stream. */
size_t yy_stream_take(yy_stream *stream, size_t count, yy_token *token);

/* The stream's lexer. After a token, use it to read or change the mode, or to save a checkpoint. */
yy_lexer *yy_stream_lexer(yy_stream *stream);

/* Forgets all input, and goes on as from a checkpoint that was saved at `offset`. Feed it the input from
 * there. Lines are counted from there too. */
void yy_stream_resume(yy_stream *stream, const yy_checkpoint *checkpoint, size_t offset);

/* The text of a token. It is not terminated, and lasts until the stream is fed again. */
const unsigned char *yy_stream_text(const yy_stream *stream, const yy_token *token);
#if USE_GROUPS

@groups@
#endif

#ifdef __cplusplus
}
#endif

#endif
