/* Tries the program at each offset that may start a match. */
static bool yy_run(const unsigned char *input, size_t length, size_t at, int goal, yy_found *found) {
    const size_t last_start = @last_start@;
#if USE_BACKTRACKING
    yy_effort effort;
#endif
#ifdef YY_SKIPS
    yy_pace pace;
    pace.debt = pace.thorough_until = pace.rests_until = 0;
#endif
#if USE_BACKTRACKING
    effort.work = 0;
    effort.origin = effort.farthest = at;
#endif
    while (at <= last_start) {
        size_t last = last_start;
#ifdef YY_SKIPS
        if (!yy_skip(input, length, &at, &last, &pace)) {
            if (goal != YY_UNFINISHED) return false;
            last = last_start;
        }
        if (last > last_start) last = last_start;
#endif
        while (at <= last) {
            if (at < length && !yy_has(@first@u, input[at])) {
                at++;
                continue;
            }
#if USE_BACKTRACKING && USE_LOCKSTEP
            switch (yy_attempt(input, length, at, goal, &effort, found)) {
            case YY_REPORTED:
                return true;
            case YY_FAILED:
                at++;
                break;
            default:
                if (yy_simulate(input, length, &at, effort.farthest, goal, found)) return true;
                effort.work = 0;
                effort.origin = effort.farthest = at;
            }
#elif USE_BACKTRACKING
            if (yy_attempt(input, length, at++, goal, &effort, found) == YY_REPORTED) return true;
#else
            if (yy_simulate(input, length, &at, at, goal, found)) return true;
#endif
        }
    }
    return false;
}

/* A program itself reports the first offset at which it has not decided. */
YY_INLINE size_t yy_still_needed(const unsigned char *input, size_t length, size_t from) {
    (void)input, (void)from;
    return length;
}
