/* Counts the tokens of each kind in standard input, a line at a time. */
#include <stdio.h>
#include <string.h>

#include "words.h"

int main(void) {
    unsigned long counts[WORDS_T_Mark + 1] = {0};
    char line[4096];
    int kind;
    while (fgets(line, sizeof line, stdin)) {
        words_lexer lexer;
        words_token token;
        words_init(&lexer, line, strlen(line));
        while (words_next(&lexer, &token) != WORDS_EOF) {
            if (token.kind != WORDS_ERROR) counts[token.kind]++;
            else fprintf(stderr, "unexpected %.*s\n", (int)(token.end - token.start), line + token.start);
        }
    }
    for (kind = WORDS_T_Word; kind <= WORDS_T_Mark; kind++) printf("%s %lu\n", words_token_name(kind), counts[kind]);
    return 0;
}
