/* Backtracking is the fastest way on almost all input, and exponential on some. So it counts its work: the
 * steps taken and the bytes read since `origin`, up to the `farthest` offset at which a choice has failed. */
typedef struct {
    uint64_t work;
    size_t origin, farthest;
} yy_effort;

/* A choice to come back to. The bound of YY_GREEDY is where it began, and that of YY_LAZY how many members
 * it may still read. */
typedef struct {
    size_t step, at, bound;
} yy_choice;

enum { YY_FAILED, YY_REPORTED, YY_GAVE_UP };

YY_INLINE bool yy_passes(size_t set, const unsigned char *input, size_t length, size_t at) {
    return at == length || yy_has(set, input[at]);
}

/* Moves a repeat on to the next offset at which the rest can start, if there is one. */
YY_INLINE bool yy_choose_again(yy_choice *choice, const unsigned char *input, size_t length) {
    const size_t set = YY_GET(yy_step_a[choice->step]), guard = YY_GET(yy_step_guard[choice->step]);
    size_t width;
    if (YY_GET(yy_step_op[choice->step]) == YY_GREEDY) {
        while (choice->at > choice->bound) {
            const unsigned byte = input[--choice->at];
            if (yy_has(guard, byte) && ((byte & 0xC0) != 0x80 || yy_has(set, byte))) return true;
        }
        return false;
    }
    while (choice->bound > 0 && (width = yy_member(set, input, length, choice->at)) != 0) {
        choice->bound--;
        choice->at += width;
        if (yy_passes(guard, input, length, choice->at)) return true;
    }
    return false;
}

/* Tries the program at one offset. Only the choices from `oldest` up to `depth` are remembered. */
static int yy_attempt(const unsigned char *input, size_t length, size_t start, int goal, yy_effort *effort, yy_found *found) {
    const size_t open_end = goal == YY_UNFINISHED ? length : SIZE_MAX;
    yy_choice choices[@choices@];
    size_t step = @entry@u, at = start, depth = 0, oldest = 0;
    for (;;) {
        const size_t op = YY_GET(yy_step_op[step]), a = YY_GET(yy_step_a[step]), b = YY_GET(yy_step_b[step]), from = at;
        size_t next = YY_GET(yy_step_next[step]), left = b != 0 ? b : SIZE_MAX, width;
        bool chooses = op == YY_LAZY;
        if (op == YY_ACCEPT) return yy_report(found, start, at, a, true);
        if (at == open_end) return yy_report(found, start, start, 0, false);
        /* On a Cortex-M0, a switch would call the compiler's library. */
        if (op == YY_TEXT) {
            while (at - from < b && at < length && input[at] == YY_GET(yy_step_text[a + at - from])) at++;
            if (at - from < b) next = 0;
        } else if (op >= YY_EXACTLY && op <= YY_POSSESSIVE) {
            for (; left > 0 && (width = yy_member(a, input, length, at)) != 0; left--) at += width;
            if (left > 0 && (op == YY_EXACTLY || at == open_end)) next = 0;
            chooses = op == YY_GREEDY && at > from;
            left = from;
        } else if (op == YY_FORK && yy_passes(b, input, length, at)) {
            chooses = yy_passes(YY_GET(yy_step_guard[step]), input, length, at);
            next = a;
        } else if (op == YY_FEW || op == YY_MANY) {
            next = yy_branch(step, input, length, at);
        } else if (op == YY_LOOK && !yy_holds(a, input, length, at)) {
            next = 0;
        }
        if (chooses) {
            yy_choice *const choice = &choices[depth++ % @choices@];
            choice->step = step;
            choice->at = at;
            choice->bound = left;
            oldest += depth - oldest > @choices@;
        }
        effort->work += 1 + at - from;
        for (step = next; step == 0;) {
            yy_choice *const choice = &choices[(depth - 1) % @choices@];
            size_t before;
            bool is_fork, has_more;
            if (at == open_end) return yy_report(found, start, start, 0, false);
#if USE_LOCKSTEP
            if (effort->farthest < at) effort->farthest = at;
            if (effort->work > (uint64_t)@allowance@u * (effort->farthest - effort->origin + 1) + @grace@) return YY_GAVE_UP;
#endif
            if (depth == oldest) return depth == 0 ? YY_FAILED : YY_GAVE_UP;
            before = choice->at;
            is_fork = YY_GET(yy_step_op[choice->step]) == YY_FORK;
            has_more = !is_fork && yy_choose_again(choice, input, length);
            at = choice->at;
            effort->work += 1 + (at > before ? at - before : before - at);
            if (!has_more) depth--;
            if (has_more || is_fork) step = YY_GET(yy_step_next[choice->step]);
        }
    }
}
