/* @mark@ from @origin@. Do not edit.
 *
 * yy_matches(input, length) says whether the pattern matches the whole input. For input that
 * arrives in pieces, call yy_init, then yy_step or yy_feed, and ask yy_accepting.
 */
#ifndef YY_AUTOMATA_H
#define YY_AUTOMATA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* A match in progress. Its fields are private. */
typedef struct {
    @state@
} yy_state;

/* Whether the pattern matches the whole input. */
bool yy_matches(const void *input, size_t length);

/* Whether the pattern matches a prefix of the input. If so, sets *matched to the greatest length. */
bool yy_longest_prefix(const void *input, size_t length, size_t *matched);

/* Starts a match. */
void yy_init(yy_state *state);

/* Reads one byte. */
void yy_step(yy_state *state, unsigned char byte);

/* Reads some bytes. */
void yy_feed(yy_state *state, const void *input, size_t length);

/* Whether the pattern matches everything read so far. */
bool yy_accepting(const yy_state *state);

/* Whether the pattern matches neither the input so far nor any continuation of it. */
bool yy_dead(const yy_state *state);

#ifdef __cplusplus
}
#endif

#endif
