#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Prints text in quotes, with escapes for control bytes and for invalid UTF-8. */
static void yy_print_quoted(const unsigned char *text, size_t length) {
    static const char plain[] = "\"\\\n\r\t", escaped[] = "\"\\nrt";
    size_t at, size;
    putchar('"');
    for (at = 0; at < length; at += size) {
        const char *special = text[at] != 0 ? strchr(plain, text[at]) : NULL;
        size = yy_character_length(text + at, length - at, false);
        if (special) {
            printf("\\%c", escaped[special - plain]);
        } else if (size == 1 && (text[at] < 32 || text[at] > 126)) {
            printf("\\x%02X", (unsigned)text[at]);
        } else {
            fwrite(text + at, 1, size, stdout);
        }
    }
#if USE_COLUMNS
    putchar('"');
#else
    puts("\"");
#endif
}

/* The file that the arguments name, or standard input. It exits if there is none. */
static FILE *yy_open_input(int argc, char **argv) {
    FILE *file = argc < 2 || strcmp(argv[1], "-") == 0 ? stdin : fopen(argv[1], "rb");
    if (argc > 2) fprintf(stderr, "usage: %s [FILE]\n", argv[0]);
    else if (!file) perror(argv[1]);
    if (argc > 2 || !file) exit(2);
    return file;
}

/* The exit status: `status`, unless input or output has failed. */
static int yy_conclude(int status, bool failed) {
    if (!failed && fflush(stdout) == 0 && !ferror(stdout)) return status;
    perror("error");
    return 2;
}
