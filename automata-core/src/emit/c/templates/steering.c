#if USE_STEERING
yy_mode_id yy_lexer_mode(const yy_lexer *lexer) {
    (void)lexer;
    return (yy_mode_id)YY_MODE(lexer);
}

size_t yy_lexer_depth(const yy_lexer *lexer) {
#if USE_STACK
    return lexer->depth;
#else
    (void)lexer;
    return 0;
#endif
}

static bool yy_steer(yy_lexer *lexer, size_t change, size_t mode) {
    if (mode >= @mode_count@u || !yy_change_mode(lexer, change, mode)) return false;
    /* A stream's scan that was under way starts again. */
    lexer->scanned = lexer->matched = 0;
    yy_close_window(lexer);
    return true;
}

void yy_lexer_goto(yy_lexer *lexer, yy_mode_id mode) {
    yy_steer(lexer, YY_CHANGE_GOTO, (size_t)mode);
}

bool yy_lexer_push(yy_lexer *lexer, yy_mode_id mode) {
    return yy_steer(lexer, YY_CHANGE_PUSH, (size_t)mode);
}

bool yy_lexer_pop(yy_lexer *lexer) {
    return yy_steer(lexer, YY_CHANGE_POP, 0);
}

#endif
/* Ghosts that are ahead of the new place go at the next scan. */
void yy_lexer_seek(yy_lexer *lexer, size_t offset) {
    lexer->at = offset < lexer->length ? offset : lexer->length;
    lexer->scanned = lexer->matched = 0;
    yy_reset_window(lexer);
#if USE_GATHER
    yy_drop_waiting(lexer);
    lexer->is_ended = false;
#endif
}

/* A checkpoint has no padding, and zeros for what is not in use, so equal ones have equal fields. */
enum { YY_SAVED_CONTEXT, YY_SAVED_IS_ENDED, YY_SAVED_MODE, YY_SAVED_DEPTH, YY_SAVED_STACK };
#define YY_SAVED_COUNT (sizeof checkpoint->fields / sizeof checkpoint->fields[0])

void yy_lexer_save(const yy_lexer *lexer, yy_checkpoint *checkpoint) {
    size_t index;
    for (index = 0; index < YY_SAVED_COUNT; index++) {
#if USE_STACK && USE_MODES
        const size_t level = index - YY_SAVED_STACK;
        checkpoint->fields[index] = level < lexer->depth ? lexer->stack[level] : 0;
#else
        checkpoint->fields[index] = 0;
#endif
    }
#if USE_BEHIND
    checkpoint->fields[YY_SAVED_CONTEXT] = (uint8_t)yy_context(lexer, lexer->at);
#endif
#if USE_GATHER
    checkpoint->fields[YY_SAVED_IS_ENDED] = lexer->is_ended;
#endif
#if USE_MODES
    checkpoint->fields[YY_SAVED_MODE] = lexer->mode;
#endif
#if USE_STACK
    checkpoint->fields[YY_SAVED_DEPTH] = lexer->depth;
#endif
    (void)lexer;
}

bool yy_checkpoint_equal(const yy_checkpoint *checkpoint, const yy_checkpoint *other) {
    size_t index = 0;
    while (index < YY_SAVED_COUNT && checkpoint->fields[index] == other->fields[index]) index++;
    return index == YY_SAVED_COUNT;
}

void yy_lexer_resume(yy_lexer *lexer, const yy_checkpoint *checkpoint, size_t offset) {
#if USE_STACK && USE_MODES
    size_t level;
    for (level = 0; level < @depth@u; level++) lexer->stack[level] = checkpoint->fields[YY_SAVED_STACK + level];
#endif
    yy_lexer_seek(lexer, offset);
#if USE_GATHER
    lexer->is_ended = checkpoint->fields[YY_SAVED_IS_ENDED] != 0;
#endif
#if USE_MODES
    lexer->mode = checkpoint->fields[YY_SAVED_MODE];
#endif
#if USE_STACK
    lexer->depth = checkpoint->fields[YY_SAVED_DEPTH];
#endif
    (void)checkpoint;
}
