/* Buffers. */
#define YY_TOP_BUFFER YY_G(yy_buffer_stack)[YY_G(yy_buffer_stack_top)]
#define YY_ANY_BUFFER (YY_G(yy_buffer_stack) ? YY_TOP_BUFFER : NULL)

/* Makes room for the current buffer, and for one more over it. */
static void yyensure_buffer_stack(@param@) {
    @guts@
    size_t yy_old = YY_G(yy_buffer_stack_max);
    YY_G(yy_buffer_stack) = (YY_BUFFER_STATE *)yy_reserve(
        YY_G(yy_buffer_stack), &YY_G(yy_buffer_stack_max), YY_G(yy_buffer_stack_top) + 1, sizeof(YY_BUFFER_STATE)@and_arg@);
    while (yy_old < YY_G(yy_buffer_stack_max)) YY_G(yy_buffer_stack)[yy_old++] = NULL;
}

/* Goes on in the current buffer, if there is one, from its yy_buf_pos. */
static void yy_load_buffer_state(@param@) {
    @guts@
    const YY_BUFFER_STATE yy_b = YY_MY(yy_loaded) = YY_ANY_BUFFER;
    YY_MY(yy_at) = YY_MY(yy_text_at) = yy_b ? (size_t)(yy_b->yy_buf_pos - yy_b->yy_ch_buf) : 0;
#if USE_MORE
    YY_G(yy_more_len) = 0;
#endif
    if (yy_b) YY_SET_SOURCE(yy_b->yy_input_file);
    yy_show_bytes(@arg@);
}

/* Readies the current buffer to be loaded again later. */
static void yy_save_place(@param@) {
    @guts@
    if (!YY_MY(yy_loaded) || YY_MY(yy_loaded) != YY_ANY_BUFFER) return;
    YY_NOTICE;
    YY_MY(yy_loaded)->yy_buf_pos = YY_MY(yy_base) + YY_MY(yy_at);
    *YY_MY(yy_loaded)->yy_buf_pos = YY_G(yy_hold_char);
}

void yy_switch_to_buffer(YY_BUFFER_STATE yy_new@and_param@) {
    @guts@
    yyensure_buffer_stack(@arg@);
    if (yy_new == YY_TOP_BUFFER) return;
    yy_save_place(@arg@);
    YY_TOP_BUFFER = yy_new;
    yy_load_buffer_state(@arg@);
    YY_G(yy_did_buffer_switch_on_eof) = 1;
}

/* Has a buffer read from a file once its bytes are used up. */
static void yy_attach_file(YY_BUFFER_STATE yy_b, @file@ *yy_file) {
#if USE_ISATTY
    const int yy_errno = errno;
    yy_b->yy_is_interactive = yy_file && isatty(fileno(yy_file)) > 0;
    errno = yy_errno;
#else
    yy_b->yy_is_interactive = @always_interactive@;
#endif
    yy_b->yy_input_file = yy_file;
    yy_b->yy_fill_buffer = 1;
    yy_b->yy_buffer_status = YY_BUFFER_NEW;
}

/* A buffer that is full of these bytes. */
static YY_BUFFER_STATE yy_wrap_bytes(char *yy_bytes, size_t yy_size, int yy_owns@and_param@) {
    const YY_BUFFER_STATE yy_b = (YY_BUFFER_STATE)yy_resize(NULL, sizeof(struct yy_buffer_state)@and_arg@);
    const int yy_is_huge = yy_size / YY_UNIT > 1;
    memset(yy_b, 0, sizeof *yy_b);
    yy_b->yy_ch_buf = yy_b->yy_buf_pos = yy_bytes;
    yy_b->yy_buf_size = (int)(yy_is_huge ? yy_size % YY_UNIT : yy_size);
    yy_b->yy_n_chars = yy_is_huge ? -(int)(yy_size / YY_UNIT) : (int)yy_size;
    yy_b->yy_is_our_buffer = yy_owns;
    yy_b->yy_at_bol = yy_b->yy_bs_lineno = 1;
    return yy_b;
}

void yy_flush_buffer(YY_BUFFER_STATE yy_b@and_param@) {
    @guts@
    if (!yy_b) return;
    yy_b->yy_buf_pos = yy_b->yy_ch_buf;
    yy_b->yy_ch_buf[0] = yy_b->yy_ch_buf[1] = 0;
    yy_b->yy_n_chars = 0;
    yy_b->yy_at_bol = 1;
    yy_b->yy_buffer_status = YY_BUFFER_NEW;
    if (yy_b == YY_ANY_BUFFER) yy_load_buffer_state(@arg@);
}

static void yy_init_buffer(YY_BUFFER_STATE yy_b, @file@ *yy_file@and_param@) {
    @guts@
    yy_flush_buffer(yy_b@and_arg@);
    yy_attach_file(yy_b, yy_file);
    if (yy_b == YY_ANY_BUFFER) return;
    yy_b->yy_bs_lineno = 1;
    yy_b->yy_bs_column = 0;
}

YY_BUFFER_STATE yy_create_buffer(@file@ *yy_file, int yy_size@and_param@) {
    const size_t yy_room = yy_size > 0 ? (size_t)yy_size : 1;
    const YY_BUFFER_STATE yy_b = yy_wrap_bytes((char *)yy_resize(NULL, yy_room + 2@and_arg@), yy_room, 1@and_arg@);
    yy_init_buffer(yy_b, yy_file@and_arg@);
    return yy_b;
}

/* The current buffer, which is made for yyin if there is none. */
static YY_BUFFER_STATE yy_need_buffer(@param@) {
    @guts@
    if (!YY_ANY_BUFFER) {
#if USE_CLASS
        const YY_BUFFER_STATE yy_b = yyscanner->yy_create_buffer(yyin, YY_BUF_SIZE);
#else
        const YY_BUFFER_STATE yy_b = yy_create_buffer(yyin, YY_BUF_SIZE@and_arg@);
#endif
        yyensure_buffer_stack(@arg@);
        YY_TOP_BUFFER = yy_b;
    }
    if (YY_MY(yy_loaded) != YY_TOP_BUFFER) yy_load_buffer_state(@arg@);
    return YY_MY(yy_loaded);
}

void yyrestart(@file@ *yy_file@and_param@) {
    @guts@
    /* The old file may be closed, so a new buffer must not look at it. */
    YY_SET_SOURCE(yy_file);
    yy_attach_file(yy_need_buffer(@arg@), yy_file);
    yy_flush_buffer(YY_MY(yy_loaded)@and_arg@);
}

void yy_delete_buffer(YY_BUFFER_STATE yy_b@and_param@) {
    @guts@
    if (!yy_b) return;
    if (yy_b == YY_ANY_BUFFER) YY_TOP_BUFFER = NULL;
    if (yy_b == YY_MY(yy_loaded)) yy_load_buffer_state(@arg@);
    if (yy_b->yy_is_our_buffer) yyfree(yy_b->yy_ch_buf@and_scanner@);
    yyfree(yy_b@and_scanner@);
}

void yypush_buffer_state(YY_BUFFER_STATE yy_new@and_param@) {
    @guts@
    if (!yy_new) return;
    yyensure_buffer_stack(@arg@);
    yy_save_place(@arg@);
    if (YY_TOP_BUFFER) YY_G(yy_buffer_stack_top)++;
    YY_TOP_BUFFER = yy_new;
    yy_load_buffer_state(@arg@);
    YY_G(yy_did_buffer_switch_on_eof) = 1;
}

void yypop_buffer_state(@param@) {
    @guts@
    if (!YY_ANY_BUFFER) return;
    yy_delete_buffer(YY_TOP_BUFFER@and_arg@);
    if (YY_G(yy_buffer_stack_top) == 0) return;
    YY_G(yy_buffer_stack_top)--;
    yy_load_buffer_state(@arg@);
    YY_G(yy_did_buffer_switch_on_eof) = 1;
}
