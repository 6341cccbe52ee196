#if USE_STATES
bool yy_in_state(const yy_state *state, size_t which) {
#if USE_DECODER
    if (state->pending_count != 0) return false;
#endif
    return which < YY_STATES && (state->set[which / 64] >> which % 64 & 1) != 0;
}

#endif
#if USE_INPUTS || USE_OUTPUT
const char *yy_input_name(yy_input input) {
    switch (input) {
@input_names@
    }
    return "";
}

#endif
#if USE_INPUTS && !USE_OUTPUT
void yy_read(yy_state *state, yy_input input) {
#if USE_TWO_BYTES
    yy_step(state, (unsigned char)((unsigned)input >> 8));
#endif
    yy_step(state, (unsigned char)input);
}

bool yy_accepts(const yy_input *inputs, size_t count) {
    yy_state state;
    for (yy_init(&state); count != 0; count--) yy_read(&state, *inputs++);
    return yy_accepting(&state);
}
#endif
