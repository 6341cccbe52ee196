/* A set of states is a bitmap of YY_WORDS words. */
#define YY_STATES @states@u
#define YY_SYMBOLS @symbols@u
#define YY_WORDS @words@u
typedef @word@ yy_word;
#define YY_WORD(entry) ((yy_word)YY_GET_WORD(entry))

@tables@

#if USE_EPSILON && USE_ONE_WORD
/* Adds the states that epsilon edges lead to, until there are no more. */
static yy_word yy_eps_closure(yy_word set) {
    yy_word before;
    size_t state;
    do {
        before = set;
        for (state = 0; state < YY_STATES; state++) {
            if (set >> state & 1) set |= YY_WORD(yy_eps_transitions[state]);
        }
    } while (set != before);
    return set;
}

YY_INLINE void yy_move(yy_word *set, size_t symbol) {
    yy_word next = 0;
    size_t state;
    for (state = 0; state < YY_STATES; state++) {
        if (*set >> state & 1) next |= YY_WORD(yy_next_states[state][symbol]);
    }
    *set = yy_eps_closure(next);
}
#elif USE_EPSILON
/* Adds a set from a table to `set`, and returns whether that grew. */
static bool yy_unite(yy_word *set, const yy_word *more) {
    bool grew = false;
    size_t word;
    for (word = 0; word < YY_WORDS; word++) {
        if (YY_WORD(more[word]) & ~set[word]) grew = true;
        set[word] |= YY_WORD(more[word]);
    }
    return grew;
}

/* Adds the states that epsilon edges lead to, until there are no more. */
static void yy_eps_closure(yy_word *set) {
    bool grew;
    size_t state;
    do {
        grew = false;
        for (state = 0; state < YY_STATES; state++) {
            if (set[state / 64] >> state % 64 & 1 && yy_unite(set, yy_eps_transitions[state])) grew = true;
        }
    } while (grew);
}

static void yy_move(yy_word *set, size_t symbol) {
    yy_word before[YY_WORDS];
    size_t word, state;
    for (word = 0; word < YY_WORDS; word++) {
        before[word] = set[word];
        set[word] = 0;
    }
    for (state = 0; state < YY_STATES; state++) {
        if (before[state / 64] >> state % 64 & 1) yy_unite(set, yy_next_states[state][symbol]);
    }
    yy_eps_closure(set);
}
#else
/* The index of the lowest bit that is set. */
YY_INLINE size_t yy_lowest(yy_word bits) {
#if (defined(__GNUC__) || defined(__clang__)) && (defined(__x86_64__) || defined(__aarch64__))
    return (size_t)__builtin_ctzll(bits);
#else
    size_t index = 0;
    for (; !(bits & 1); bits = (yy_word)(bits >> 1)) index++;
    return index;
#endif
}

/* One shift moves all the states that lead to the next state. The others are looked up. */
#if USE_ONE_WORD
YY_INLINE void yy_move(yy_word *set, size_t symbol) {
    yy_word others = *set & YY_WORD(yy_masks[2 * symbol + 1]);
    yy_word next = (yy_word)((*set & YY_WORD(yy_masks[2 * symbol])) << 1);
    for (; others != 0; others &= (yy_word)(others - 1)) {
        next |= YY_WORD(yy_next_states[yy_lowest(others) * YY_SYMBOLS + symbol]);
    }
    *set = next;
}
#else
static void yy_move(yy_word *set, size_t symbol) {
    const yy_word *masks = &yy_masks[2 * YY_WORDS * symbol];
    yy_word others[YY_WORDS], carry = 0, bits;
    size_t word, at;
    for (word = 0; word < YY_WORDS; word++) {
        yy_word chained = set[word] & YY_WORD(masks[2 * word]);
        others[word] = set[word] & YY_WORD(masks[2 * word + 1]);
        set[word] = chained << 1 | carry;
        carry = chained >> 63;
    }
    for (word = 0; word < YY_WORDS; word++) {
        for (bits = others[word]; bits != 0; bits &= bits - 1) {
            size_t state = 64 * word + yy_lowest(bits);
            at = YY_GET(yy_next_states[state * YY_SYMBOLS + symbol]);
            for (; YY_WORD(yy_sets[at]) != 0; at += 2) set[YY_GET(yy_sets[at + 1])] |= YY_WORD(yy_sets[at]);
        }
    }
}
#endif
#endif

void yy_init(yy_state *state) {
    size_t word;
#if USE_DECODER
    state->pending_count = 0;
#endif
    for (word = 0; word < YY_WORDS; word++) state->set[word] = YY_WORD(yy_start_states[word]);
}

@linkage@void yy_step@raw@(yy_state *state, unsigned char byte) {
    yy_move(state->set, YY_GET(yy_classes[byte]));
}

@linkage@bool yy_accepting@raw@(const yy_state *state) {
    size_t word;
    for (word = 0; word < YY_WORDS; word++) {
        if (state->set[word] & YY_WORD(yy_accepting_states[word])) return true;
    }
    return false;
}

@linkage@bool yy_dead@raw@(const yy_state *state) {
    size_t word;
    for (word = 0; word < YY_WORDS; word++) {
        if (state->set[word] != 0) return false;
    }
    return true;
}

@linkage@void yy_feed@raw@(yy_state *state, const void *input, size_t length) {
    const unsigned char *bytes = (const unsigned char *)input;
#if USE_ONE_WORD
    yy_word set = state->set[0];
    for (; length != 0 && set != 0; length--, bytes++) yy_move(&set, YY_GET(yy_classes[*bytes]));
    state->set[0] = set;
#else
    for (; length != 0 && !yy_dead@raw@(state); length--) yy_step@raw@(state, *bytes++);
#endif
}

#if !USE_DECODER
bool yy_matches(const void *input, size_t length) {
    yy_state state;
    yy_init(&state);
    yy_feed(&state, input, length);
    return yy_accepting(&state);
}
#endif
