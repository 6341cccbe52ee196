/* @mark@ from @origin@. Do not edit.
 *
 *     yy_match match;
 *     bool found = yy_find(input, length, &match);
 *     for (; found; found = yy_find_next(input, length, &match)) { ... }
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

/* A match, as byte offsets in the input. The end is exclusive. */
typedef struct {
    size_t start, end;
#if USE_SET
    size_t pattern; /* from 0; of several that match at one place, the first */
#endif
} yy_match;

/* Whether the pattern matches anywhere in the input. */
bool yy_is_match(const void *input, size_t length);

/* Whether there is a match. If so, sets *match to the leftmost. */
bool yy_find(const void *input, size_t length, yy_match *match);

/* Whether there is a match after *match, in the same input. If so, sets *match to it. */
bool yy_find_next(const void *input, size_t length, yy_match *match);

/* A search that is fed its input in chunks. It gives the matches that the whole input gives, with their
 * offsets in that. Its fields are private. */
typedef struct {
    unsigned char *buffer;
    size_t capacity, length, base, from, credit;
    bool is_after_match, is_waiting, is_finished;
} yy_stream;

typedef enum {
    YY_END,       /* the input is finished, and every match has been given */
    YY_MATCH,     /* *match is the next one */
    YY_NEED_MORE, /* the next match depends on input that has not arrived */
    YY_TOO_LONG   /* what may be a match does not fit the buffer, and any that starts there is lost */
} yy_stream_status;

/* Starts a stream. The buffer must have at least 32 bytes, and 12 more than any text that starts as a match does. */
void yy_stream_init(yy_stream *stream, void *buffer, size_t capacity);

/* Copies as much of a chunk as fits, and returns how many bytes that was. Take matches until
 * YY_NEED_MORE, then feed the rest. */
size_t yy_stream_feed(yy_stream *stream, const void *chunk, size_t length);

/* Says that no more input will come. */
void yy_stream_finish(yy_stream *stream);

yy_stream_status yy_stream_next(yy_stream *stream, yy_match *match);

/* The text of the last match. It stays until the next feed. */
const unsigned char *yy_stream_text(const yy_stream *stream, const yy_match *match);
#if USE_GROUPS

@groups@
#endif

#ifdef __cplusplus
}
#endif

#endif
