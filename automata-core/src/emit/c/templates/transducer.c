@tables@

#if USE_MOORE
yy_output yy_state_output(yy_state state) {
    size_t row = (size_t)state;
    return row < YY_STATE_COUNT ? (yy_output)YY_GET(yy_outputs[row]) : YY_NO_OUTPUT;
}

#endif
yy_output yy_step(yy_state *state, yy_input input) {
    size_t row = (size_t)*state, column = (size_t)input, cell = row * YY_INPUT_COUNT + column;
    if (row >= YY_STATE_COUNT || column >= YY_INPUT_COUNT) return YY_NO_OUTPUT;
    *state = (yy_state)YY_GET(yy_next[cell]);
#if USE_MOORE
    return yy_state_output(*state);
#else
    return (yy_output)YY_GET(yy_outputs[cell]);
#endif
}

const char *yy_state_name(yy_state state) {
    switch (state) {
@state_names@
    }
    return "";
}

const char *yy_output_name(yy_output output) {
    switch (output) {
    case YY_NO_OUTPUT: return "";
@output_names@
    }
    return "";
}
