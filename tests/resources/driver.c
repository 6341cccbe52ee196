/* Runs the machine that the first argument numbers over standard input, and prints how many tokens or matches
 * it finds. With a second argument, it feeds a stream one byte at a time. */
#include <stdio.h>
#include <stdlib.h>

static unsigned char input[1 << 16], buffer[1 << 17];
static size_t length, fed, count;

#define FEED(n) \
    if (fed == length) m##n##_stream_finish(&stream); \
    else fed += m##n##_stream_feed(&stream, input + fed, 1)

#define LEXER(n) \
    if (machine == n) { \
        m##n##_lexer lexer; \
        m##n##_stream stream; \
        m##n##_token token; \
        m##n##_init(&lexer, input, length); \
        m##n##_stream_init(&stream, buffer, sizeof buffer); \
        while ((is_stream ? m##n##_stream_next(&stream, &token) : m##n##_next(&lexer, &token)) != M##n##_EOF) { \
            if (token.kind != M##n##_NEED_MORE) count++; \
            else FEED(n); \
        } \
    }

#define SEARCH(n) \
    if (machine == n && is_stream) { \
        m##n##_stream stream; \
        m##n##_stream_status status; \
        m##n##_match match; \
        m##n##_stream_init(&stream, buffer, sizeof buffer); \
        while ((status = m##n##_stream_next(&stream, &match)) != M##n##_END) { \
            if (status != M##n##_NEED_MORE) count++; \
            else FEED(n); \
        } \
    } else if (machine == n) { \
        m##n##_match match; \
        bool found = m##n##_find(input, length, &match); \
        for (; found; found = m##n##_find_next(input, length, &match)) count++; \
    }

int main(int argc, char **argv) {
    const int machine = atoi(argv[1]), is_stream = argc > 2;
    length = fread(input, 1, sizeof input, stdin);
    MACHINES
    return printf("%zu", count) < 0;
}
