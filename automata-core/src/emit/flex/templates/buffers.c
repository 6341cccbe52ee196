/* Buffers. Whatever moves or adds to the current one's bytes calls this. */
static void yy_show_bytes(@param@) {
    @guts@
    const YY_BUFFER_STATE yy_b = YY_CURRENT_BUFFER;
    YY_MY(yy_base) = yy_b ? yy_b->yy_ch_buf : YY_MY(yy_nothing);
    YY_MY(yy_held) = YY_MY(yy_base)[YY_MY(yy_at)];
    YY_MY(yy_full_until) = 0;
    yy_dfa_set_input(&YY_MY(yy_engine), YY_MY(yy_base), yy_b ? yy_b->yy_length : 0);
#if !USE_ARRAY
    if (yy_b) yytext = YY_MY(yy_base) + YY_MY(yy_text_at);
#endif
}

/* Makes a buffer, or none, the current one. */
static void yy_enter_buffer(YY_BUFFER_STATE yy_b@and_param@) {
    @guts@
    YY_CURRENT_BUFFER_LVALUE = yy_b;
    YY_MY(yy_at) = YY_MY(yy_text_at) = yy_b ? yy_b->yy_position : 0;
#if USE_MORE
    YY_MY(yy_kept) = 0;
#endif
    if (yy_b) {
        YY_MY(yy_is_line_start) = yy_b->yy_was_line_start;
        yyin = yy_b->yy_input_file;
    }
    yy_show_bytes(@arg@);
}

void yy_switch_to_buffer(YY_BUFFER_STATE yy_new@and_param@) {
    @guts@
    const YY_BUFFER_STATE yy_old = YY_CURRENT_BUFFER;
    if (yy_new == yy_old) return;
    if (yy_old) {
        YY_MY(yy_base)[YY_MY(yy_at)] = YY_MY(yy_held);
        yy_old->yy_position = YY_MY(yy_at);
        yy_old->yy_was_line_start = YY_MY(yy_is_line_start);
    }
    yy_enter_buffer(yy_new@and_arg@);
    YY_MY(yy_has_switched) = 1;
}

/* Has a buffer read from a file once its bytes are used up. */
static void yy_attach_file(YY_BUFFER_STATE yy_b, FILE *yy_file) {
#if USE_ISATTY
    const int yy_errno = errno;
    yy_b->yy_is_interactive = yy_file && isatty(fileno(yy_file)) > 0;
    errno = yy_errno;
#else
    yy_b->yy_is_interactive = @always_interactive@;
#endif
    yy_b->yy_input_file = yy_file;
    yy_b->yy_reads = yy_b->yy_is_fresh = 1;
    yy_b->yy_is_ended = 0;
}

/* A buffer that is full of these bytes. */
static YY_BUFFER_STATE yy_wrap_bytes(char *yy_bytes, size_t yy_size, int yy_owns@and_param@) {
    const YY_BUFFER_STATE yy_b = (YY_BUFFER_STATE)yy_resize(NULL, sizeof(struct yy_buffer_state)@and_arg@);
    memset(yy_b, 0, sizeof *yy_b);
    yy_b->yy_ch_buf = yy_bytes;
    yy_b->yy_capacity = yy_b->yy_length = yy_size;
    yy_b->yy_owns_bytes = yy_owns;
    yy_b->yy_was_line_start = yy_b->yy_bs_lineno = 1;
    return yy_b;
}

void yy_flush_buffer(YY_BUFFER_STATE yy_b@and_param@) {
    @guts@
    if (!yy_b) return;
    yy_b->yy_ch_buf[0] = 0;
    yy_b->yy_length = yy_b->yy_position = 0;
    yy_b->yy_was_line_start = yy_b->yy_is_fresh = 1;
    yy_b->yy_is_ended = 0;
    if (yy_b == YY_CURRENT_BUFFER) yy_enter_buffer(yy_b@and_arg@);
}

YY_BUFFER_STATE yy_create_buffer(FILE *yy_file, int yy_size@and_param@) {
    const size_t yy_room = yy_size > 0 ? (size_t)yy_size : 1;
    const YY_BUFFER_STATE yy_b = yy_wrap_bytes((char *)yy_resize(NULL, yy_room + 1@and_arg@), yy_room, 1@and_arg@);
    yy_attach_file(yy_b, yy_file);
    yy_flush_buffer(yy_b@and_arg@);
    return yy_b;
}

/* The current buffer, which is made for yyin if there is none. */
static YY_BUFFER_STATE yy_need_buffer(@param@) {
    @guts@
    if (!YY_CURRENT_BUFFER) yy_enter_buffer(yy_create_buffer(yyin, YY_BUF_SIZE@and_arg@)@and_arg@);
    return YY_CURRENT_BUFFER;
}

void yyrestart(FILE *yy_file@and_param@) {
    @guts@
    /* The old file may be closed, so a new buffer must not look at it. */
    yyin = yy_file;
    yy_attach_file(yy_need_buffer(@arg@), yy_file);
    YY_FLUSH_BUFFER;
}

void yy_delete_buffer(YY_BUFFER_STATE yy_b@and_param@) {
    @guts@
    if (!yy_b) return;
    if (yy_b == YY_CURRENT_BUFFER) yy_enter_buffer(NULL@and_arg@);
    if (yy_b->yy_owns_bytes) yyfree(yy_b->yy_ch_buf@and_arg@);
    yyfree(yy_b@and_arg@);
}

void yypush_buffer_state(YY_BUFFER_STATE yy_new@and_param@) {
    @guts@
    if (!yy_new) return;
    if (YY_CURRENT_BUFFER) {
        YY_MY(yy_pushed) = (YY_BUFFER_STATE *)yy_reserve(
            YY_MY(yy_pushed), &YY_MY(yy_pushed_room), YY_MY(yy_pushed_count), sizeof(YY_BUFFER_STATE)@and_arg@);
        YY_MY(yy_pushed)[YY_MY(yy_pushed_count)++] = YY_CURRENT_BUFFER;
    }
    yy_switch_to_buffer(yy_new@and_arg@);
}

void yypop_buffer_state(@param@) {
    @guts@
    if (!YY_CURRENT_BUFFER) return;
    yy_delete_buffer(YY_CURRENT_BUFFER@and_arg@);
    if (YY_MY(yy_pushed_count) != 0) yy_switch_to_buffer(YY_MY(yy_pushed)[--YY_MY(yy_pushed_count)]@and_arg@);
}

#if USE_SCAN_BUFFER
YY_BUFFER_STATE yy_scan_buffer(char *yy_bytes, yy_size_t yy_size@and_param@) {
    @guts@
    if (yy_size < 2 || yy_bytes[yy_size - 2] != 0 || yy_bytes[yy_size - 1] != 0) return NULL;
    yy_switch_to_buffer(yy_wrap_bytes(yy_bytes, yy_size - 2, 0@and_arg@)@and_arg@);
    return YY_CURRENT_BUFFER;
}

#endif
#if USE_SCAN_BYTES || USE_SCAN_STRING
static YY_BUFFER_STATE yy_scan_copy(const char *yy_bytes, size_t yy_size@and_param@) {
    @guts@
    char *const yy_copy = (char *)yy_resize(NULL, yy_size + 1@and_arg@);
    if (yy_size != 0) memcpy(yy_copy, yy_bytes, yy_size);
    yy_copy[yy_size] = 0;
    yy_switch_to_buffer(yy_wrap_bytes(yy_copy, yy_size, 1@and_arg@)@and_arg@);
    return YY_CURRENT_BUFFER;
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
/* Doubles a buffer that is full. It stays within what yyleng can count. */
static void yy_enlarge(YY_BUFFER_STATE yy_b@and_param@) {
    @guts@
    const size_t yy_most = (unsigned)-1 / 2 - 1, yy_old = yy_b->yy_capacity;
    const size_t yy_room = yy_old < yy_most / 2 ? 2 * yy_old + 1 : yy_most;
    char *yy_bytes;
    if (yy_room <= yy_old) YY_FATAL_ERROR("fatal error - scanner input buffer overflow");
    yy_bytes = (char *)yy_resize(yy_b->yy_owns_bytes ? yy_b->yy_ch_buf : NULL, yy_room + 1@and_arg@);
    if (!yy_b->yy_owns_bytes) memcpy(yy_bytes, yy_b->yy_ch_buf, yy_b->yy_length + 1);
    yy_b->yy_ch_buf = yy_bytes;
    yy_b->yy_capacity = yy_room;
    yy_b->yy_owns_bytes = 1;
}

/* Drops what is before yytext, reads once, and returns whether anything came. */
static int yy_refill(@param@) {
    @guts@
    const YY_BUFFER_STATE yy_b = YY_CURRENT_BUFFER;
    const size_t yy_done = YY_MY(yy_text_at) < YY_MY(yy_at) ? YY_MY(yy_text_at) : YY_MY(yy_at);
    size_t yy_room;
    int yy_count = 0, yy_most;
    if (!yy_b->yy_reads || yy_b->yy_is_ended) return 0;
    if (yy_b->yy_is_fresh) yy_b->yy_input_file = yyin;
    yy_b->yy_is_fresh = 0;
    if (yy_done != 0) {
        yy_b->yy_length -= yy_done;
        memmove(yy_b->yy_ch_buf, yy_b->yy_ch_buf + yy_done, yy_b->yy_length + 1);
        YY_MY(yy_text_at) -= yy_done;
        YY_MY(yy_at) -= yy_done;
    }
    if (yy_b->yy_length == yy_b->yy_capacity) yy_enlarge(yy_b@and_arg@);
    /* YY_INPUT may jump out and never return. */
    yy_show_bytes(@arg@);

    yy_room = yy_b->yy_capacity - yy_b->yy_length;
    yy_most = yy_room < (size_t)(YY_READ_BUF_SIZE) ? (int)yy_room : (int)(YY_READ_BUF_SIZE);
    YY_INPUT((yy_b->yy_ch_buf + yy_b->yy_length), yy_count, yy_most);
    yy_b->yy_is_ended = yy_count <= 0;
    if (yy_count > 0) yy_b->yy_length += (size_t)yy_count;
    yy_b->yy_ch_buf[yy_b->yy_length] = 0;
    yy_show_bytes(@arg@);
    return yy_count > 0;
}

/* At the end of the input, asks yywrap whether there is more. Either way the next scan reads again. */
static int yy_finds_more(@param@) {
    @guts@
    if (YY_CURRENT_BUFFER->yy_reads) {
        yy_attach_file(YY_CURRENT_BUFFER, yyin);
        YY_MY(yy_is_line_start) = 1;
    }
    YY_MY(yy_has_switched) = 0;
    if (yywrap(@arg@)) return 0;
    if (!YY_MY(yy_has_switched)) YY_NEW_FILE;
    return 1;
}
