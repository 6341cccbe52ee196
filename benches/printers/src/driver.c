/* Runs one C lexer. What comes before defines START, NEXT, FROM and TO. To store tokens, ours also define
 * TOKEN, FILL and NEXT_INTO, and a peer may define INLINED_NEXT. */
#include <stddef.h>
#include <stdint.h>

#ifndef STOP
#define STOP
#endif
#ifndef INLINED_NEXT
#define INLINED_NEXT NEXT
#endif
#ifndef TOKEN
typedef struct { int kind; size_t start, end; } stored_token;
#define TOKEN stored_token
#endif

uint64_t EXPORTED(sum)(unsigned char *input, size_t length) {
    uint64_t sum = 0;
    int kind;
    START;
    while ((kind = NEXT) != 0) sum = (sum << 1 | sum >> 63) + ((uint64_t)(int64_t)kind + (FROM ^ TO));
    STOP;
    return sum;
}

/* In both, there is room for `length` + 1 tokens. */
size_t EXPORTED(store_by_next)(unsigned char *input, size_t length, TOKEN *tokens) {
    size_t count = 0;
    START;
#ifdef FILL
    (void)token;
    while (NEXT_INTO(tokens + count) != 0) count++;
#else
    for (int kind; (kind = INLINED_NEXT) != 0; count++) {
        tokens[count].kind = kind;
        tokens[count].start = FROM;
        tokens[count].end = TO;
    }
#endif
    STOP;
    return count;
}

size_t EXPORTED(store)(unsigned char *input, size_t length, TOKEN *tokens) {
#ifdef FILL
    size_t count = 0, more;
    START;
    (void)token;
    while ((more = FILL(tokens + count, length + 1 - count)) != 0) count += more;
    return count;
#else
    return EXPORTED(store_by_next)(input, length, tokens);
#endif
}
