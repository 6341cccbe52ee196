/* @mark@ from @origin@. Do not edit.
 *
 * Keep a variable of type yy_state, which begins as YY_START,
 * and call yy_step with each input.
 */
#ifndef YY_AUTOMATA_H
#define YY_AUTOMATA_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
@state_list@
} yy_state;

typedef enum {
@input_list@
} yy_input;

typedef enum {
    YY_NO_OUTPUT,
@output_list@
} yy_output;

#define YY_START ((yy_state)@start@)
#define YY_STATE_COUNT @state_count@u
#define YY_INPUT_COUNT @input_count@u

/* Moves to the next state, and returns the output of the step. A state or an input that is out of
 * range changes nothing and has no output. */
yy_output yy_step(yy_state *state, yy_input input);
#if USE_MOORE

/* The output of a state. */
yy_output yy_state_output(yy_state state);
#endif

/* The names in the source, or "" where there is none. */
const char *yy_state_name(yy_state state);
const char *yy_input_name(yy_input input);
const char *yy_output_name(yy_output output);

#ifdef __cplusplus
}
#endif

#endif
