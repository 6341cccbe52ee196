/* Scans each file from a stream, from a copy, or in place. */
static char bytes[1 << 17];

static void scan(const char *source, FILE *file) {
    size_t size = 0;
    int token;
#ifdef REENTRANT
    yyscan_t yyscanner;
    if (yylex_init(&yyscanner) != 0) abort();
#endif
    if (strcmp(source, "file") == 0) {
        yyset_in(file LAST);
    } else {
        size = fread(bytes, 1, sizeof bytes - 2, file);
        bytes[size] = bytes[size + 1] = 0;
        if (strcmp(source, "copy") == 0) yy_scan_bytes(bytes, (int)size LAST);
        else yy_scan_buffer(bytes, size + 2 LAST);
        yyset_lineno(1 LAST);
    }
#ifndef REENTRANT
    yylineno = 1;
#endif
    for (steps = 0; (token = yylex(ONLY)) != 0;) {
        printf("token %d %d %s\n", token, yyget_leng(ONLY), yyget_text(ONLY));
#ifdef BETWEEN
        between(token LAST);
#endif
    }
    printf("\nend %d\n", yyget_lineno(ONLY));
    yylex_destroy(ONLY);
}

int main(int count, char **arguments) {
    int index;
    buffer_size = atoi(arguments[1]);
    for (index = 3; index < count; index++) {
        FILE *file = fopen(arguments[index], "rb");
        printf("file %s\n", arguments[index]);
        scan(arguments[2], file);
        fclose(file);
    }
    return 0;
}
