/* @mark@ from @origin@. Do not edit.
 *
 *     yy_match match;
 *     bool found = yy_find(input, length, &match);
 *     for (; found; found = yy_find_next(input, length, &match)) { ... }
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
} yy_match;

/* Whether the pattern matches anywhere in the input. */
bool yy_is_match(const void *input, size_t length);

/* Whether there is a match. If so, sets *match to the leftmost. */
bool yy_find(const void *input, size_t length, yy_match *match);

/* Whether there is a match after *match, in the same input. If so, sets *match to it. */
bool yy_find_next(const void *input, size_t length, yy_match *match);
#if USE_GROUPS

@groups@
#endif

#ifdef __cplusplus
}
#endif

#endif
