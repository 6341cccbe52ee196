/* The dead state is 0, and the states from YY_FIRST_ACCEPTING up accept. */
#define YY_START_STATE @start@u
#define YY_FIRST_ACCEPTING @accepting@u
#if USE_SHUFFLE

#ifdef YY_HAS_AVX2
#define YY_APPLY(map, states) __builtin_ia32_pshufb128(map, states)
#define YY_THEN(map, byte) YY_APPLY((yy_chars)*(const yy_unaligned *)&yy_rows[(size_t)(byte) * 16], map)

/* A vector maps every state to where a slice of input takes it. Slices do not wait for each other,
 * so four run side by side, and their maps are then composed. */
__attribute__((target("avx2")))
static size_t yy_shuffle(size_t state, const unsigned char *input, size_t quarter) {
    yy_chars a = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}, b = a, c = a, d = a;
    size_t at;
    for (at = 0; at < quarter; at++) {
        a = YY_THEN(a, input[at]);
        b = YY_THEN(b, input[at + quarter]);
        c = YY_THEN(c, input[at + 2 * quarter]);
        d = YY_THEN(d, input[at + 3 * quarter]);
    }
    a = YY_APPLY(YY_APPLY(d, c), YY_APPLY(b, a));
    return (size_t)a[state];
}
#define YY_CAN_SHUFFLE() YY_HAS_AVX2()
#elif defined(YY_LANES)
#define YY_PREPEND(map, byte) yy_lanes_look_up(map, yy_lanes_load(&yy_rows[(size_t)(byte) * 16]))

/* The same with each slice read backward, so that the indices of a lookup are a row and not the map. On
 * x86, WebAssembly's engines spend an instruction on the indices, for which no step then waits. */
static size_t yy_shuffle(size_t state, const unsigned char *input, size_t quarter) {
    yy_bytes a = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15}, b = a, c = a, d = a;
    size_t at = quarter;
    while (at-- != 0) {
        a = YY_PREPEND(a, input[at]);
        b = YY_PREPEND(b, input[at + quarter]);
        c = YY_PREPEND(c, input[at + 2 * quarter]);
        d = YY_PREPEND(d, input[at + 3 * quarter]);
    }
    a = yy_lanes_look_up(yy_lanes_look_up(d, c), yy_lanes_look_up(b, a));
    return a[state];
}
#define YY_CAN_SHUFFLE() true
#endif
#endif

YY_INLINE size_t yy_run(size_t state, const unsigned char *input, size_t length) {
#if USE_SLICES
#ifdef YY_SHORTEST_SLICED
    if (length >= YY_SHORTEST_SLICED) return yy_run_sliced(YY_START_STATE, state, input, length);
#endif
#endif
#if USE_SHIFT
    /* Shift instructions ignore the high bits of their count, so the masks here cost nothing. */
    for (; length >= 8 && state != 0; length -= 8, input += 8) {
        uint64_t fields = state;
#define YY_SHIFT(at) fields = YY_GET_WORD(yy_rows[input[at]]) >> (fields & 63)
        YY_SHIFT(0); YY_SHIFT(1); YY_SHIFT(2); YY_SHIFT(3);
        YY_SHIFT(4); YY_SHIFT(5); YY_SHIFT(6); YY_SHIFT(7);
        state = (size_t)(fields & 63);
    }
#elif USE_SHUFFLE
#ifdef YY_CAN_SHUFFLE
    while (length >= 16 && state != 0 && YY_CAN_SHUFFLE()) {
        size_t quarter = length < 512 ? length / 4 : 128;
        state = yy_shuffle(state, input, quarter);
        input += 4 * quarter;
        length -= 4 * quarter;
    }
#endif
#endif
    for (; length != 0 && state != 0; length--) state = yy_move(state, *input++);
    return state;
}

#if !USE_DECODER
bool yy_matches(const void *input, size_t length) {
    return yy_run(YY_START_STATE, (const unsigned char *)input, length) >= YY_FIRST_ACCEPTING;
}
#endif

void yy_init(yy_state *state) {
#if USE_DECODER
    state->pending_count = 0;
#endif
    state->number = YY_START_STATE;
}

@linkage@void yy_step@raw@(yy_state *state, unsigned char byte) {
    state->number = (@state_type@)yy_move(state->number, byte);
}

@linkage@void yy_feed@raw@(yy_state *state, const void *input, size_t length) {
    state->number = (@state_type@)yy_run(state->number, (const unsigned char *)input, length);
}

@linkage@bool yy_accepting@raw@(const yy_state *state) {
    return state->number >= YY_FIRST_ACCEPTING;
}

@linkage@bool yy_dead@raw@(const yy_state *state) {
    return state->number == 0;
}
