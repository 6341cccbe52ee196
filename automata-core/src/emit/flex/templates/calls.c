/* What actions call. This readies the bytes before the next one to be scanned again, though they may
 * have changed. */
static void yy_distrust(@param@) {
    @guts@
    YY_MY(yy_base)[YY_MY(yy_at)] = YY_MY(yy_held);
    if (YY_MY(yy_full_until) < YY_MY(yy_at)) YY_MY(yy_full_until) = YY_MY(yy_at);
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
    if (!YY_CURRENT_BUFFER) return;
    if (yy_to > YY_CURRENT_BUFFER->yy_length) yy_to = YY_CURRENT_BUFFER->yy_length;
    yy_retreat(yy_to@and_arg@);
#if USE_ARRAY && USE_MORE
    yy_set_text(YY_MY(yy_text_at), yy_to, YY_KEPT <= yy_to - YY_MY(yy_text_at) ? YY_KEPT : yy_to - YY_MY(yy_text_at)@and_arg@);
#else
    yy_set_text(YY_MY(yy_text_at), yy_to, 0@and_arg@);
#endif
}
#if USE_UNPUT

#ifndef YY_NO_UNPUT
YY_UNUSED static void yyunput(int yy_byte, char *yy_text@and_param@) {
    @guts@
    const YY_BUFFER_STATE yy_b = yy_need_buffer(@arg@);
    yy_distrust(@arg@);
    if (YY_MY(yy_at) == 0) {
        if (yy_b->yy_length == yy_b->yy_capacity) yy_enlarge(yy_b@and_arg@);
        YY_MY(yy_at) = yy_b->yy_capacity - yy_b->yy_length;
        YY_MY(yy_text_at) += YY_MY(yy_at);
        memmove(yy_b->yy_ch_buf + YY_MY(yy_at), yy_b->yy_ch_buf, yy_b->yy_length + 1);
        yy_b->yy_length = yy_b->yy_capacity;
        yy_show_bytes(@arg@);
    }
    YY_MY(yy_held) = (char)yy_byte;
    YY_MY(yy_base)[--YY_MY(yy_at)] = (char)yy_byte;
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
YY_UNUSED static int yyinput(@param@) {
#else
YY_UNUSED static int input(@param@) {
#endif
    @guts@
    char yy_byte;
    while (yy_need_buffer(@arg@)->yy_length == YY_MY(yy_at)) {
#if !USE_ARRAY
        yy_follow_text(@arg@);
#endif
        if (!yy_refill(@arg@) && !yy_finds_more(@arg@)) return 0;
    }
    yy_byte = YY_MY(yy_held);
    YY_MY(yy_base)[YY_MY(yy_at)++] = 0;
    YY_MY(yy_held) = YY_MY(yy_base)[YY_MY(yy_at)];
    yy_dfa_forget(&YY_MY(yy_engine));
#if USE_ANCHORS
    YY_MY(yy_is_line_start) = yy_byte == '\n';
#endif
#if USE_LINENO
    yy_count_lines(&yy_byte, &yy_byte + 1@and_arg@);
#endif
    return (unsigned char)yy_byte;
}
#endif
#endif
#if USE_CONDITION_STACK && USE_PUSH_STATE

YY_UNUSED static void yy_push_state(int yy_new@and_param@) {
    @guts@
    YY_MY(yy_start_stack) = (int *)yy_reserve(
        YY_MY(yy_start_stack), &YY_MY(yy_start_stack_room), (size_t)YY_MY(yy_start_stack_ptr), sizeof(int)@and_arg@);
    YY_MY(yy_start_stack)[YY_MY(yy_start_stack_ptr)++] = YY_START;
    BEGIN yy_new;
}
#endif
#if USE_CONDITION_STACK && USE_POP_STATE

YY_UNUSED static void yy_pop_state(@param@) {
    @guts@
    if (YY_MY(yy_start_stack_ptr) == 0) {
        YY_FATAL_ERROR("start-condition stack underflow");
    } else {
        BEGIN YY_MY(yy_start_stack)[--YY_MY(yy_start_stack_ptr)];
    }
}
#endif
#if USE_CONDITION_STACK && USE_TOP_STATE

YY_UNUSED static int yy_top_state(@param@) {
    @guts@
    return YY_MY(yy_start_stack_ptr) > 0 ? YY_MY(yy_start_stack)[YY_MY(yy_start_stack_ptr) - 1] : YY_START;
}
#endif
