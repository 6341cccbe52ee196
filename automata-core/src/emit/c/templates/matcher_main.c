#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#if USE_INPUTS || USE_OUTPUT || USE_DECLARED
enum { YY_AT_END = -1, YY_UNKNOWN = -2 };

/* Moves *at past the next symbol, and returns its place in the alphabet. */
static long yy_symbol(const char **at, const char *end) {
#if USE_INPUTS
    const char *word;
    long input;
    while (*at != end && (**at == ' ' || **at == '\t')) ++*at;
    if (*at == end) return YY_AT_END;
    for (word = *at; *at != end && **at != ' ' && **at != '\t';) ++*at;
    for (input = 0; input < @input_count@; input++) {
        const char *name = yy_input_name((yy_input)input);
        if (strlen(name) == (size_t)(*at - word) && memcmp(name, word, strlen(name)) == 0) return input;
    }
#else
    static const unsigned long ranges[@range_count@ + 1][2] = {
@ranges@
        {1, 0}
    };
    unsigned long code, before = 0;
    size_t range;
    if (*at == end) return YY_AT_END;
    code = (unsigned char)*(*at)++;
#if !USE_BYTES
    if (code >= 0x80) {
        int more = code >= 0xF0 ? 3 : code >= 0xE0 ? 2 : 1;
        unsigned long least = more == 3 ? 0x10000ul : more == 2 ? 0x800ul : 0x80ul;
        if (code < 0xC0 || code > 0xF4) return YY_UNKNOWN;
        for (code &= 0x3Fu >> more; more > 0; more--) {
            if (*at == end || ((unsigned char)**at & 0xC0) != 0x80) return YY_UNKNOWN;
            code = code << 6 | ((unsigned char)*(*at)++ & 0x3Fu);
        }
        if (code < least) return YY_UNKNOWN;
    }
#endif
    for (range = 0; ranges[range][0] <= ranges[range][1] && ranges[range][0] <= code; range++) {
        if (code <= ranges[range][1]) return (long)(before + code - ranges[range][0]);
        before += ranges[range][1] - ranges[range][0] + 1;
    }
#endif
    return YY_UNKNOWN;
}

#endif
#if USE_OUTPUT
static void yy_put(yy_output output, const char **gap) {
    if (output == YY_NO_OUTPUT) return;
    printf("%s%s", *gap, yy_output_name(output));
    *gap = " ";
}

#else
static int yy_report(bool accepted) {
    puts(accepted ? "accept" : "reject");
    return !accepted;
}

#endif
/* Prints the answer for one input, and returns the exit status that it calls for. */
static int yy_answer(const char *text, size_t length) {
#if USE_INPUTS || USE_OUTPUT || USE_DECLARED
    const char *at = text, *end = text + length;
    long symbol;
#if USE_OUTPUT
    const char *gap = "";
    yy_state state = YY_START;
#elif USE_INPUTS
    yy_state state;
    yy_init(&state);
#endif
    do symbol = yy_symbol(&at, end);
    while (symbol >= 0);
    if (symbol == YY_UNKNOWN) {
#if USE_OUTPUT || USE_DECLARED
        puts("@invalid@");
        return 1;
#else
        return yy_report(false);
#endif
    }
#endif
#if USE_OUTPUT
#if USE_MOORE
    yy_put(yy_state_output(state), &gap);
#endif
    while ((symbol = yy_symbol(&text, end)) >= 0) yy_put(yy_step(&state, (yy_input)symbol), &gap);
    putchar('\n');
    return 0;
#elif USE_INPUTS
    while ((symbol = yy_symbol(&text, end)) >= 0) yy_read(&state, (yy_input)symbol);
    return yy_report(yy_accepting(&state));
#else
    return yy_report(yy_matches(text, length));
#endif
}

/* Takes each argument or, without any, each line of standard input. */
int main(int argc, char **argv) {
    int status = 0, index, c = 0;
    size_t room = 256;
    char *line = (char *)malloc(room);
    for (index = 1; index < argc; index++) status |= yy_answer(argv[index], strlen(argv[index]));
    while (argc < 2 && line && c != EOF) {
        size_t length = 0;
        while (line && (c = getchar()) != EOF && c != '\n') {
            line[length++] = (char)c;
            if (length == room) {
                char *larger = 2 * room > room ? (char *)realloc(line, room *= 2) : NULL;
                if (!larger) free(line);
                line = larger;
            }
        }
        if (!line || (c == EOF && length == 0)) break;
        if (c == '\n' && length != 0 && line[length - 1] == '\r') length--;
        status |= yy_answer(line, length);
    }
    if (!line || ferror(stdin) || fflush(stdout) != 0 || ferror(stdout)) {
        perror("error");
        status = 2;
    }
    free(line);
    return status;
}
