/* Doubles a buffer that is full. It stays within what yyleng can count. */
static void yy_enlarge(YY_BUFFER_STATE yy_b@and_param@) {
    @guts@
    const size_t yy_most = (unsigned)-1 / 2 - 2, yy_old = YY_MY(yy_filled);
    const size_t yy_room = yy_old < yy_most / 2 ? 2 * yy_old + 1 : yy_most;
    char *yy_bytes;
    if (yy_room <= yy_old) YY_FAIL("fatal error - scanner input buffer overflow");
    yy_bytes = (char *)yy_resize(yy_b->yy_is_our_buffer ? yy_b->yy_ch_buf : NULL, yy_room + 2@and_arg@);
    if (!yy_b->yy_is_our_buffer) memcpy(yy_bytes, yy_b->yy_ch_buf, yy_old + 1);
    yy_b->yy_ch_buf = yy_b->yy_buf_pos = yy_bytes;
    yy_b->yy_buf_size = (int)yy_room;
    yy_b->yy_is_our_buffer = 1;
}

#define YY_IS_OPEN(buffer) ((buffer)->yy_fill_buffer && (buffer)->yy_buffer_status != YY_BUFFER_EOF_PENDING)

/* Drops what is before yytext, reads once, and returns whether anything came. */
static int yy_refill(@param@) {
    @guts@
    const YY_BUFFER_STATE yy_b = YY_MY(yy_loaded);
    const size_t yy_done = YY_MY(yy_text_at) < YY_MY(yy_at) ? YY_MY(yy_text_at) : YY_MY(yy_at);
    int yy_count = 0, yy_most;
    if (!YY_IS_OPEN(yy_b)) return 0;
    if (yy_b->yy_buffer_status == YY_BUFFER_NEW) yy_b->yy_input_file = YY_SOURCE;
    yy_b->yy_buffer_status = YY_BUFFER_NORMAL;
    if (yy_done != 0) {
        YY_MY(yy_filled) -= yy_done;
        memmove(yy_b->yy_ch_buf, yy_b->yy_ch_buf + yy_done, YY_MY(yy_filled) + 1);
        YY_MY(yy_text_at) -= yy_done;
        YY_MY(yy_at) -= yy_done;
    }
    if (YY_MY(yy_filled) >= (size_t)yy_b->yy_buf_size) yy_enlarge(yy_b@and_arg@);
    yy_b->yy_n_chars = (int)YY_MY(yy_filled);
    /* YY_INPUT may jump out and never return. */
    yy_show_bytes(@arg@);

    yy_most = yy_b->yy_buf_size - yy_b->yy_n_chars;
    if ((size_t)yy_most > (size_t)(YY_READ_BUF_SIZE)) yy_most = (int)(YY_READ_BUF_SIZE);
#if USE_CLASS
    YY_MY(yy_wanted) = yy_most;
    yy_count = YY_G(YY_INPUT_MEMBER)();
#else
    YY_INPUT((yy_b->yy_ch_buf + yy_b->yy_n_chars), yy_count, yy_most);
#endif
    if (yy_count > 0) yy_b->yy_n_chars += yy_count;
    else yy_b->yy_buffer_status = YY_BUFFER_EOF_PENDING;
    yy_b->yy_ch_buf[yy_b->yy_n_chars] = yy_b->yy_ch_buf[yy_b->yy_n_chars + 1] = 0;
    yy_show_bytes(@arg@);
    return yy_count > 0;
}

/* At the end of the input, asks yywrap whether there is more. Either way the next scan reads again. */
static int yy_finds_more(@param@) {
    @guts@
    const YY_BUFFER_STATE yy_b = YY_MY(yy_loaded);
    if (yy_b->yy_fill_buffer) {
        yy_attach_file(yy_b, YY_SOURCE);
        yy_b->yy_at_bol = 1;
#if USE_CLASS
        yyin.clear();
#endif
    } else {
        yy_b->yy_buffer_status = YY_BUFFER_NORMAL;
    }
    YY_G(yy_did_buffer_switch_on_eof) = 0;
    if (YY_WRAP()) return 0;
#if !USE_CLASS
    if (!YY_G(yy_did_buffer_switch_on_eof)) YY_NEW_FILE;
#endif
    return 1;
}
