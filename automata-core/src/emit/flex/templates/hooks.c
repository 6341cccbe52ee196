/* The hooks that the first section has not defined. */
#ifndef YY_DECL
#define YY_DECL int yylex(@lex_params@)
#endif
#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif
#ifndef ECHO
#define ECHO do { if (fwrite(yytext, 1, (size_t)yyleng, yyout)) {} } while (0)
#endif
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) yy_fatal_error(message@and_arg@)
#endif
#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif
#if USE_ARRAY && !USE_REENTRANT
#ifndef YYLMAX
#define YYLMAX 8192
#endif
char yytext[YYLMAX];
#endif
#if USE_READ || USE_ISATTY

/* In a strict mode, <stdio.h> hides this. */
#if defined(__STRICT_ANSI__) && defined(__GLIBC__) && !defined(__USE_POSIX)
extern int fileno(FILE *);
#endif
#endif

YY_UNUSED YY_NO_RETURN static void yy_fatal_error(const char *yy_message@and_param@) {
    @guts@
    fprintf(stderr, "%s\n", yy_message);
    exit(YY_EXIT_FAILURE);
}

#ifndef YY_INPUT
#define YY_INPUT(bytes, result, most) ((result) = yy_read_file(bytes, most@and_arg@))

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
        if (YY_CURRENT_BUFFER->yy_is_interactive) {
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

#if USE_ALLOC
void *yyalloc(yy_size_t yy_size@and_param@) {
    @guts@
    return malloc(yy_size);
}

#endif
#if USE_REALLOC
void *yyrealloc(void *yy_block, yy_size_t yy_size@and_param@) {
    @guts@
    return realloc(yy_block, yy_size);
}

#endif
#if USE_FREE
void yyfree(void *yy_block@and_param@) {
    @guts@
    free(yy_block);
}

#endif
/* Allocates a block or changes its size. Neither hook is ever given a null pointer. */
static void *yy_resize(void *yy_block, size_t yy_size@and_param@) {
    @guts@
    yy_block = yy_block ? yyrealloc(yy_block, yy_size@and_arg@) : yyalloc(yy_size@and_arg@);
    if (!yy_block) YY_FATAL_ERROR("out of dynamic memory in the scanner");
    return yy_block;
}

/* Makes sure that an array has an entry at `yy_index`. */
static void *yy_reserve(void *yy_array, size_t *yy_room, size_t yy_index, size_t yy_size@and_param@) {
    if (yy_index >= *yy_room) {
        yy_array = yy_resize(yy_array, (2 * yy_index + 16) * yy_size@and_arg@);
        *yy_room = 2 * yy_index + 16;
    }
    return yy_array;
}
