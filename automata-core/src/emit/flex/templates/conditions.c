#if USE_CONDITION_STACK
/* The stack of start conditions. */
#if USE_PUSH_STATE
void @owner@yy_push_state(int yy_new@and_scanner_param@) {
    @scanner_guts@
    if (YY_G(yy_start_stack_ptr) >= YY_G(yy_start_stack_depth)) {
        const int yy_depth = YY_G(yy_start_stack_depth) + (YY_START_STACK_INCR);
        YY_G(yy_start_stack) = (int *)@core@yy_resize(YY_G(yy_start_stack), (size_t)yy_depth * sizeof(int)@and_self@);
        YY_G(yy_start_stack_depth) = yy_depth;
    }
    YY_G(yy_start_stack)[YY_G(yy_start_stack_ptr)++] = YY_START;
    BEGIN(yy_new);
}

#endif
#if USE_POP_STATE
void @owner@yy_pop_state(@scanner_param@) {
    @scanner_guts@
    if (YY_G(yy_start_stack_ptr) <= 0) {
        YY_FATAL_ERROR("start-condition stack underflow");
    } else {
        YY_G(yy_start_stack_ptr)--;
        BEGIN(YY_G(yy_start_stack)[YY_G(yy_start_stack_ptr)]);
    }
}

#endif
#if USE_TOP_STATE
int @owner@yy_top_state(@scanner_param@) {
    @scanner_guts@
    return YY_G(yy_start_stack_ptr) > 0 ? YY_G(yy_start_stack)[YY_G(yy_start_stack_ptr) - 1] : YY_START;
}
#endif
#endif
