bool yy_longest_prefix(const void *input, size_t length, size_t *matched) {
    yy_state state;
    bool found = false;
    size_t at = 0;
    for (yy_init(&state); !yy_dead(&state); yy_step(&state, ((const unsigned char *)input)[at++])) {
        if (yy_accepting(&state)) {
            found = true;
            *matched = at;
        }
        if (at == length) break;
    }
    return found;
}
