#include <stdio.h>
#include <string.h>

/* Prints the verdict, and returns whether it is a rejection. */
static int yy_report(bool accepted) {
    puts(accepted ? "accept" : "reject");
    return !accepted;
}

/* Decides each argument or, without any, each line of standard input. */
int main(int argc, char **argv) {
    int status = 0, index, c;
    for (index = 1; index < argc; index++) status |= yy_report(yy_matches(argv[index], strlen(argv[index])));
    while (argc < 2 && (c = getchar()) != EOF) {
        yy_state state;
        yy_init(&state);
        while (c != EOF && c != '\n') {
            int next = getchar();
            if (c != '\r' || next != '\n') yy_step(&state, (unsigned char)c);
            c = next;
        }
        status |= yy_report(yy_accepting(&state));
    }
    if (ferror(stdin) || fflush(stdout) != 0 || ferror(stdout)) {
        perror("error");
        return 2;
    }
    return status;
}
