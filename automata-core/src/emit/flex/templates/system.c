/* What the scanner needs of the system, unless its author supplies it. */
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#if USE_ALLOC

void *yyalloc(yy_size_t yy_size@and_scanner_param@) {
    @scanner_guts@
    return malloc(yy_size);
}
#endif
#if USE_REALLOC

void *yyrealloc(void *yy_block, yy_size_t yy_size@and_scanner_param@) {
    @scanner_guts@
    return realloc(yy_block, yy_size);
}
#endif
#if USE_FREE

void yyfree(void *yy_block@and_scanner_param@) {
    @scanner_guts@
    free(yy_block);
}
#endif
#if !USE_CLASS

static void yy_fatal_error(const char *yy_message@and_param@) {
    @guts@
    fprintf(stderr, "%s\n", yy_message);
    exit(YY_EXIT_FAILURE);
}

/* How the functions below reach what differs in the C++ class. */
#define YY_FAIL(message) YY_FATAL_ERROR(message)
#define YY_WRAP() yywrap(@arg@)
#define YY_SOURCE yyin
#define YY_SET_SOURCE(file) (yyin = (file))
#if USE_READ || USE_ISATTY

/* In a strict mode, <stdio.h> hides this. */
#if defined(__STRICT_ANSI__) && defined(__GLIBC__) && !defined(__USE_POSIX)
extern int fileno(FILE *);
#endif
#endif

#ifdef YY_READS_FILES
static int yy_read_file(char *yy_bytes, int yy_most@and_param@) {
    @guts@
    int yy_count = 0;
    if (!yyin) yyin = stdin;
#if USE_READ
    while ((yy_count = (int)read(fileno(yyin), yy_bytes, (size_t)yy_most)) < 0) {
        if (errno != EINTR) YY_FATAL_ERROR("input in flex scanner failed");
    }
    return yy_count;
#else
    for (;;) {
        if (YY_MY(yy_loaded)->yy_is_interactive) {
            int yy_byte = 0;
            while (yy_count < yy_most && yy_byte != '\n' && (yy_byte = getc(yyin)) != EOF) {
                yy_bytes[yy_count++] = (char)yy_byte;
            }
        } else {
            yy_count = (int)fread(yy_bytes, 1, (size_t)yy_most, yyin);
        }
        if (yy_count != 0 || !ferror(yyin)) return yy_count;
        if (errno != EINTR) YY_FATAL_ERROR("input in flex scanner failed");
        clearerr(yyin);
    }
#endif
}
#endif
#endif
