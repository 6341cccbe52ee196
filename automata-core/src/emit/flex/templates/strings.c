/* Scanning bytes that are in memory. */
#if USE_SCAN_BUFFER
YY_BUFFER_STATE yy_scan_buffer(char *yy_bytes, yy_size_t yy_size@and_param@) {
    @guts@
    if (yy_size < 2 || yy_bytes[yy_size - 2] != 0 || yy_bytes[yy_size - 1] != 0) return NULL;
    yy_switch_to_buffer(yy_wrap_bytes(yy_bytes, yy_size - 2, 0@and_arg@)@and_arg@);
    return YY_MY(yy_loaded);
}

#endif
#if USE_SCAN_BYTES || USE_SCAN_STRING
static YY_BUFFER_STATE yy_scan_copy(const char *yy_bytes, size_t yy_size@and_param@) {
    @guts@
    char *const yy_copy = (char *)yy_resize(NULL, yy_size + 2@and_arg@);
    if (yy_size != 0) memcpy(yy_copy, yy_bytes, yy_size);
    yy_copy[yy_size] = yy_copy[yy_size + 1] = 0;
    yy_switch_to_buffer(yy_wrap_bytes(yy_copy, yy_size, 1@and_arg@)@and_arg@);
    return YY_MY(yy_loaded);
}

#endif
#if USE_SCAN_BYTES
YY_BUFFER_STATE yy_scan_bytes(const char *yy_bytes, int yy_size@and_param@) {
    @guts@
    if (yy_size < 0) YY_FATAL_ERROR("bad buffer in yy_scan_bytes()");
    return yy_scan_copy(yy_bytes, (size_t)yy_size@and_arg@);
}

#endif
#if USE_SCAN_STRING
YY_BUFFER_STATE yy_scan_string(const char *yy_string@and_param@) {
    return yy_scan_copy(yy_string, strlen(yy_string)@and_arg@);
}

#endif
