/* Counts the basic blocks that instrumented code enters, and prints their number as the program ends.
 * This file is itself compiled without instrumentation. */
#include <stdio.h>

static unsigned long long steps;

void __sanitizer_cov_trace_pc(void) {
    steps++;
}

__attribute__((destructor)) static void report(void) {
    fprintf(stderr, "%llu", steps);
}
