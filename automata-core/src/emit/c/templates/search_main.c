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
        yy_print_quoted(input + match.start, match.end - match.start);
        status = 0;
    }
    free(input);
    return yy_conclude(status, !feof(file));
}
