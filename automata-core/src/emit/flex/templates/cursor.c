/* The scanner's place in its buffer. Whatever moves it, or changes yy_hold_char, then says YY_PUBLISH. */
#if USE_CURSOR
#define YY_PUBLISH (YY_G(yy_c_buf_p) = YY_MY(yy_base) + YY_MY(yy_at), YY_MY(yy_was_held) = YY_G(yy_hold_char))
#else
#define YY_PUBLISH ((void)0)
#endif

/* A buffer that is too long for an int has its whole units, negated, in yy_n_chars, and the rest in
 * yy_buf_size. Only yy_scan_buffer and its like make one. */
#define YY_UNIT ((size_t)1 << (8 * sizeof(int) - 2))

/* Whatever moves or adds to the current buffer's bytes calls this. */
static void yy_show_bytes(@param@) {
    @guts@
    const YY_BUFFER_STATE yy_b = YY_MY(yy_loaded);
    YY_MY(yy_base) = yy_b ? yy_b->yy_ch_buf : YY_MY(yy_nothing);
    YY_MY(yy_filled) = yy_b ? (size_t)yy_b->yy_n_chars : 0;
    if (yy_b && yy_b->yy_n_chars < 0) YY_MY(yy_filled) = (size_t)-yy_b->yy_n_chars * YY_UNIT + (size_t)yy_b->yy_buf_size;
    if (YY_MY(yy_at) > YY_MY(yy_filled)) YY_MY(yy_at) = YY_MY(yy_text_at) = YY_MY(yy_filled);
    YY_G(yy_n_chars) = (int)YY_MY(yy_filled);
    YY_G(yy_hold_char) = YY_MY(yy_base)[YY_MY(yy_at)];
    YY_PUBLISH;
    /* The fast scan counts on there being a buffer. */
    YY_MY(yy_full_until) = yy_b ? 0 : (size_t)-1;
    yy_dfa_set_input(&YY_MY(yy_engine), YY_MY(yy_base), YY_MY(yy_filled));
#if !USE_ARRAY
    if (yy_b) yytext = YY_MY(yy_base) + YY_MY(yy_text_at);
#endif
}

#if USE_CURSOR
/* Goes on from what the author's code has made of yy_c_buf_p, yy_hold_char and yy_n_chars. */
static YY_NEVER_INLINE void yy_adopt_cursor(@param@) {
    @guts@
    if (!YY_MY(yy_loaded)) return;
    if (YY_G(yy_n_chars) != (int)YY_MY(yy_filled) && YY_G(yy_n_chars) >= 0) {
        YY_MY(yy_filled) = (size_t)(YY_MY(yy_loaded)->yy_n_chars = YY_G(yy_n_chars));
    }
    YY_MY(yy_at) = (size_t)((uintptr_t)YY_G(yy_c_buf_p) - (uintptr_t)YY_MY(yy_base));
    if (YY_MY(yy_at) >= YY_MY(yy_filled)) {
        YY_MY(yy_at) = YY_MY(yy_filled);
        YY_G(yy_hold_char) = 0;
    }
    YY_PUBLISH;
    yy_dfa_set_input(&YY_MY(yy_engine), YY_MY(yy_base), YY_MY(yy_filled));
}

/* Whatever the author's code calls says this first. */
#define YY_NOTICE \
    if (!YY_DFA_LIKELY(YY_G(yy_c_buf_p) == YY_MY(yy_base) + YY_MY(yy_at) && YY_G(yy_hold_char) == YY_MY(yy_was_held) \
                       && YY_G(yy_n_chars) == (int)YY_MY(yy_filled))) yy_adopt_cursor(@arg@)
#else
#define YY_NOTICE ((void)0)
#endif
