/* A simulation runs the program from every offset at once, with its threads in order of preference. No two
 * are ever in the same place, so a byte costs at most the size of the program. */
typedef struct {
    @step_type@ step;
    @count_type@ count; /* of the bytes or members that the step has read, unless it has no bound */
    uint8_t sleep;      /* the bytes left of a character that it has read */
    bool must_read;     /* whether it is a YY_LAZY whose exit has been tried */
} yy_place;

typedef struct {
    yy_place place;
    size_t start;
} yy_thread;

/* The arrays for one byte. `seen` has a bit for each step that has been entered. */
typedef struct {
    yy_thread *next;
    size_t survivors;
    unsigned char seen[@seen_bytes@];
    yy_place stack[@stack@];
} yy_round;

/* Places go by address, since SDCC can neither pass nor return a struct. */
YY_INLINE void yy_enter_step(yy_place *place, size_t step) {
    place->step = (@step_type@)step;
    place->count = 0;
    place->sleep = 0;
    place->must_read = false;
}

YY_INLINE void yy_survive(yy_round *round, const yy_place *place, size_t start) {
    round->next[round->survivors].place = *place;
    round->next[round->survivors++].start = start;
}

/* Adds the threads that one becomes after the byte at `at`. Returns whether it matches first. */
static bool yy_advance(yy_round *round, const yy_place *first, size_t start, const unsigned char *input, size_t length, size_t at, yy_found *found) {
    size_t depth = 0;
    yy_place place;
    place = *first;
    if (place.sleep > 0) {
        place.sleep--;
        yy_survive(round, &place, start);
        return false;
    }
    for (;;) {
        const size_t step = place.step, op = YY_GET(yy_step_op[step]), a = YY_GET(yy_step_a[step]), b = YY_GET(yy_step_b[step]);
        const bool is_entering = place.count == 0 && !place.must_read, is_full = b != 0 && place.count == b;
        size_t next = YY_GET(yy_step_next[step]), width = 0;
        if (is_entering && round->seen[step / 8] >> step % 8 & 1) {
            next = 0;
        } else if (op == YY_ACCEPT) {
            return yy_report(found, start, at, a, true);
        } else if (op == YY_FORK) {
            yy_enter_step(&round->stack[depth++], next);
            next = a;
        } else if (op == YY_FEW || op == YY_MANY) {
            next = yy_branch(step, input, length, at);
        } else if (op == YY_LOOK) {
            if (!yy_holds(a, input, length, at)) next = 0;
        } else if (op == YY_LAZY && !place.must_read && !is_full) {
            place.must_read = true;
            round->stack[depth++] = place;
        } else if (op != YY_FAIL && !is_full) {
            if (op == YY_TEXT) width = at < length && input[at] == YY_GET(yy_step_text[a + place.count]);
            else width = yy_member(a, input, length, at);
            if (op != YY_GREEDY && op != YY_POSSESSIVE) next = 0;
        }
        if (is_entering) round->seen[step / 8] = (unsigned char)(round->seen[step / 8] | 1u << step % 8);
        if (width != 0) {
            if (b != 0) place.count++;
            place.sleep = (uint8_t)(width - 1);
            place.must_read = false;
            yy_survive(round, &place, start);
        }
        if (next == 0 && depth == 0) return false;
        if (next != 0) yy_enter_step(&place, next);
        else place = round->stack[--depth];
    }
}

/* Finds the leftmost match from *from on. Or else it moves *from beyond `until`, where no thread is left. */
YY_RARE bool yy_simulate(const unsigned char *input, size_t length, size_t *from, size_t until, int goal, yy_found *found) {
    const size_t last_start = @last_start@;
    yy_thread lists[2][@threads@];
    yy_round round;
    yy_place entry;
    size_t at, count = 0, index;
    bool has_matched = false;
    yy_enter_step(&entry, @entry@u);
    for (at = *from;; at++) {
        const yy_thread *const threads = lists[at % 2];
        bool matches = false;
        if (goal == YY_UNFINISHED && at == length) {
            at = count != 0 ? threads[0].start : at;
            return yy_report(found, at, at, 0, false);
        }
        round.next = lists[1 - at % 2];
        round.survivors = 0;
        /* The cast keeps compilers from calling memset, which a freestanding program may lack. */
        for (index = 0; index < sizeof round.seen; index++) ((volatile unsigned char *)round.seen)[index] = 0;
        for (index = 0; index < count && !matches; index++) {
            matches = yy_advance(&round, &threads[index].place, threads[index].start, input, length, at, found);
        }
        has_matched = has_matched || matches;
        if (!has_matched && at <= last_start) has_matched = yy_advance(&round, &entry, at, input, length, at, found);
        count = round.survivors;
        if (has_matched && (count == 0 || goal == YY_ANY)) return true;
        if (count == 0 && (at >= until || at >= last_start)) break;
    }
    *from = at + 1;
    return false;
}
