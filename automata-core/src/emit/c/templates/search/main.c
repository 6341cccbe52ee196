#if USE_COLUMNS
static void yy_print_groups(const unsigned char *input, size_t length, const yy_match *match) {
    yy_span groups[YY_GROUPS];
    size_t index;
    yy_find_groups(input, length, match, groups);
    for (index = 1; index != YY_GROUPS; index++) {
        if (groups[index].start == YY_ABSENT) printf("\t-");
        else printf("\t%llu-%llu", (unsigned long long)groups[index].start, (unsigned long long)groups[index].end);
    }
    putchar(10);
}

#endif
/* Prints the matches in a file, or in standard input. */
int main(int argc, char **argv) {
    FILE *file = yy_open_input(argc, argv);
    unsigned char *input = NULL, *grown;
    size_t length = 0;
    yy_match match;
    bool found;
    int status = 1;
    while (!feof(file) && !ferror(file) && (grown = (unsigned char *)realloc(input, 2 * length + 65536)) != NULL) {
        input = grown;
        length += fread(input + length, 1, length + 65536, file);
    }
    for (found = feof(file) && yy_find(input, length, &match); found; found = yy_find_next(input, length, &match)) {
        printf("%llu\t%llu\t", (unsigned long long)match.start, (unsigned long long)match.end);
#if USE_SET
        printf("%llu\t", (unsigned long long)match.pattern);
#endif
        yy_print_quoted(input + match.start, match.end - match.start);
#if USE_COLUMNS
        yy_print_groups(input, length, &match);
#endif
        status = 0;
    }
    free(input);
    return yy_conclude(status, !feof(file));
}
