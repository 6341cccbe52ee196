/* @mark@ from @origin@. Do not edit.
 *
#if USE_INPUTS
 * yy_accepts(inputs, count) says whether the machine accepts a sequence of inputs. To give it one
 * at a time, call yy_init, then yy_read, and ask yy_accepting. The functions that take bytes are
 * what those run on.
#else
 * yy_matches(input, length) says whether the pattern matches the whole input. For input that
 * arrives in pieces, call yy_init, then yy_step or yy_feed, and ask yy_accepting.
#endif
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
#if USE_DECODER
    unsigned char pending[4], pending_count; /* the start of a character */
#endif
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
#if USE_STATES

enum {
@state_list@
};

/* Whether one of the states above is active. One that leads to no accepting state never is. */
bool yy_in_state(const yy_state *state, size_t which);
#endif
#if USE_INPUTS

typedef enum {
@input_list@
} yy_input;

/* Whether the machine accepts these inputs. */
bool yy_accepts(const yy_input *inputs, size_t count);

/* Reads one input. */
void yy_read(yy_state *state, yy_input input);

/* The name of an input in the source. */
const char *yy_input_name(yy_input input);
#endif
#if USE_GROUPS

@groups@
#endif

#ifdef __cplusplus
}
#endif

#endif
