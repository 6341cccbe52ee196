/* What actions call. This readies the bytes before the next one to be scanned again, though they may
 * have changed. */
static void yy_distrust(@param@) {
    @guts@
    YY_MY(yy_base)[YY_MY(yy_at)] = YY_G(yy_hold_char);
    yy_dfa_forget(&YY_MY(yy_engine));
}

/* Takes back the bytes from an offset on. The caller then sets yytext. */
static void yy_retreat(size_t yy_to@and_param@) {
    @guts@
    yy_distrust(@arg@);
#if USE_LINENO
    for (; yy_to < YY_MY(yy_at); yy_to++) yylineno -= YY_MY(yy_base)[yy_to] == '\n';
#else
    (void)yy_to;
#endif
}

static void yy_give_back(int yy_length@and_param@) {
    @guts@
    size_t yy_to = YY_MY(yy_text_at) + (size_t)(yy_length > 0 ? yy_length : 0);
    if (!YY_MY(yy_loaded)) return;
    YY_NOTICE;
    if (yy_to > YY_MY(yy_filled)) yy_to = YY_MY(yy_filled);
    yy_retreat(yy_to@and_arg@);
#if USE_ARRAY && USE_MORE
    yy_set_text(YY_MY(yy_text_at), yy_to, YY_KEPT <= yy_to - YY_MY(yy_text_at) ? YY_KEPT : yy_to - YY_MY(yy_text_at)@and_arg@);
#else
    yy_set_text(YY_MY(yy_text_at), yy_to, 0@and_arg@);
#endif
}

/* yyless in the third section. */
YY_UNUSED static void yy_shorten_text(int yy_length@and_param@) {
#if !USE_ARRAY
    yy_follow_text(@arg@);
#endif
    yy_give_back(yy_length@and_arg@);
}
#if USE_UNPUT

#ifndef YY_NO_UNPUT
static void yyunput(int yy_byte, char *yy_text@and_param@) {
    @guts@
    const YY_BUFFER_STATE yy_b = yy_need_buffer(@arg@);
    YY_NOTICE;
    yy_distrust(@arg@);
    if (YY_MY(yy_at) == 0) {
        if (YY_MY(yy_filled) >= (size_t)yy_b->yy_buf_size) yy_enlarge(yy_b@and_arg@);
        YY_MY(yy_at) = (size_t)yy_b->yy_buf_size - YY_MY(yy_filled);
        YY_MY(yy_text_at) += YY_MY(yy_at);
        memmove(yy_b->yy_ch_buf + YY_MY(yy_at), yy_b->yy_ch_buf, YY_MY(yy_filled) + 1);
        yy_b->yy_n_chars = yy_b->yy_buf_size;
        yy_show_bytes(@arg@);
    }
    YY_G(yy_hold_char) = (char)yy_byte;
    YY_MY(yy_base)[--YY_MY(yy_at)] = (char)yy_byte;
    YY_PUBLISH;
#if USE_LINENO
    if (yy_byte == '\n') yylineno--;
#endif
    (void)yy_text;
}
#endif
#endif
#if USE_INPUT

#ifndef YY_NO_INPUT
#ifdef __cplusplus
static int yyinput(@param@) {
#else
static int input(@param@) {
#endif
    @guts@
    char yy_byte;
    YY_NOTICE;
    while (YY_MY(yy_filled) == YY_MY(yy_at)) {
        yy_need_buffer(@arg@);
#if !USE_ARRAY
        yy_follow_text(@arg@);
#endif
        if (!yy_refill(@arg@) && !yy_finds_more(@arg@)) return 0;
    }
    yy_byte = YY_G(yy_hold_char);
    YY_MY(yy_base)[YY_MY(yy_at)++] = 0;
    YY_G(yy_hold_char) = YY_MY(yy_base)[YY_MY(yy_at)];
    YY_PUBLISH;
    yy_dfa_forget(&YY_MY(yy_engine));
#if USE_ANCHORS
    YY_MY(yy_loaded)->yy_at_bol = yy_byte == '\n';
#endif
#if USE_LINENO
    yy_count_lines(&yy_byte, &yy_byte + 1@and_arg@);
#endif
    return (unsigned char)yy_byte;
}
#endif
#endif
