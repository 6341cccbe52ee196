/* Runs one C lexer. What comes before defines START, NEXT, FROM and TO. */
#include <stddef.h>
#include <stdint.h>

#ifndef STOP
#define STOP
#endif

uint64_t SUM(unsigned char *input, size_t length) {
    uint64_t sum = 0;
    int kind;
    START;
    while ((kind = NEXT) != 0) sum = (sum << 1 | sum >> 63) + ((uint64_t)(int64_t)kind + (FROM ^ TO));
    STOP;
    return sum;
}

size_t LIST(unsigned char *input, size_t length, int64_t (*tokens)[3]) {
    size_t count = 0;
    int kind;
    START;
    for (; (kind = NEXT) != 0; count++) {
        tokens[count][0] = kind;
        tokens[count][1] = (int64_t)(FROM);
        tokens[count][2] = (int64_t)(TO);
    }
    STOP;
    return count;
}
