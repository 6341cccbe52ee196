/* Scans a file through yyin some number of times, and prints a digest of every token. */
#include <stdint.h>

int main(int count, char **arguments) {
    FILE *const file = fopen(arguments[1], "rb");
    uint64_t sum = 0;
    int passes, kind;
    if (count != 3 || !file) return 1;
    for (passes = atoi(arguments[2]); passes > 0; passes--) {
        rewind(file);
        yyin = file;
        while ((kind = yylex()) != 0) {
            sum = (sum << 1 | sum >> 63) + (uint64_t)(kind + 256 * yyleng + (unsigned char)yytext[0]);
        }
    }
    printf("%llu", (unsigned long long)sum);
    return 0;
}
