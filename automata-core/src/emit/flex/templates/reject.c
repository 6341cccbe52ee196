#if USE_REJECT
/* REJECT. The engine knows only the best match, so a second DFA, whose states list every rule that
 * matches, reads the token again. Tokens whose actions cannot reject never pay for that. */

/* Goes on from the list entry in hand to one that names a rule, in shorter matches if need be. */
static void yy_settle_choice(@param@) {
    @guts@
    while (YY_MY(yy_choice_length) != 0 && YY_DFA_GET(yy_choices[YY_MY(yy_choice)]) == 0) {
        YY_MY(yy_choice) = YY_DFA_GET(yy_first_choices[YY_MY(yy_path)[--YY_MY(yy_choice_length)] - 1]);
    }
}

/* Notes all the matches of this token, before its action can change the text. */
static void yy_trace_path(@param@) {
    @guts@
    const size_t yy_from = YY_MY(yy_text_at) + YY_KEPT, yy_size = YY_MY(yy_filled);
    size_t yy_length, yy_state = YY_DFA_GET(yy_choice_starts[YY_MY(yy_token_mode)]);
    if (YY_MY(yy_has_path)) return;
    YY_MY(yy_has_path) = 1;
    for (yy_length = 0; yy_state != 0; yy_length++) {
        const size_t yy_next = yy_from + yy_length;
        YY_MY(yy_path) = (size_t *)yy_reserve(YY_MY(yy_path), &YY_MY(yy_path_room), yy_length, sizeof(size_t)@and_arg@);
        YY_MY(yy_path)[yy_length] = yy_state;
        YY_MY(yy_choice_length) = yy_length;
        YY_MY(yy_choice) = YY_DFA_GET(yy_first_choices[yy_state - 1]);
        if (yy_next >= yy_size) break;
        yy_state = yy_dfa_all_look_up(yy_state - 1, (unsigned char)(yy_next == YY_MY(yy_at) ? YY_G(yy_hold_char) : YY_MY(yy_base)[yy_next]));
    }
    yy_settle_choice(@arg@);
}

/* Takes the next best match in place of the last, and returns its rule. */
static int yy_next_best(@param@) {
    @guts@
    const size_t yy_from = YY_MY(yy_text_at) + YY_KEPT;
    size_t yy_rule, yy_to;
    YY_NOTICE;
    yy_trace_path(@arg@);
    YY_MY(yy_choice)++;
    yy_settle_choice(@arg@);
    yy_to = yy_from + YY_MY(yy_choice_length);
    if (yy_to == yy_from || yy_to > YY_MY(yy_filled)) {
        YY_FAIL("flex scanner jammed");
        return YY_END_OF_BUFFER;
    }
    yy_retreat(yy_from@and_arg@);
    yy_rule = YY_DFA_GET(yy_choices[YY_MY(yy_choice)]);
    return yy_take((int)yy_rule, yy_from, yy_dfa_trim(&YY_MY(yy_engine), yy_rule, yy_from, yy_to)@and_arg@);
}
#endif
