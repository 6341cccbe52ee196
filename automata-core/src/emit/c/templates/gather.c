YY_INLINE int yy_found(yy_token *token, int kind, size_t start, size_t end) {
    token->start = start;
    token->end = end;
    return token->kind = kind;
}

/* What a stream with a full buffer has done with the start of the next token: nothing; forgotten it, in the
 * hope of a skip; or given it out as too long, so that the rest is dropped. */
enum { YY_FATE_KEPT, YY_FATE_LOST, YY_FATE_REPORTED };

/* Drops the text before the lexer's place that would have been the start of the next token. */
YY_INLINE void yy_drop_waiting(yy_lexer *lexer) {
#if USE_GATHER
    lexer->waiting = 0;
    lexer->is_stretch = false;
    lexer->fate = YY_FATE_KEPT;
#endif
    (void)lexer;
}

/* Makes tokens of several matches, or of none. It takes what a scan from `before` has found, and returns
 * the kind for the caller, or YY_SKIP if there is none yet. */
#if USE_GATHER
static int yy_gather(yy_lexer *lexer, yy_token *token, size_t before) {
    int kind = token->kind;
    /* The scan has passed a skip. */
    if (token->start != before) yy_drop_waiting(lexer);
#if USE_MARGINS
    /* What waited before the match, and what `until` took after it, has none of the token's groups. */
    lexer->lead = lexer->waiting;
    lexer->tail = lexer->closed;
    lexer->closed = 0;
#endif
    if (lexer->is_stretch && (kind == YY_STRETCH_END || kind == YY_EOF)) {
        lexer->is_stretch = false;
        kind = yy_act(lexer, YY_GAP(lexer, YY_GAP_STRETCH));
    } else if (kind == YY_EOF && !lexer->is_ended) {
        lexer->is_ended = true;
        kind = (int)YY_GAP(lexer, YY_GAP_END);
        if (kind == YY_EOF && (lexer->waiting != 0 || lexer->fate != YY_FATE_KEPT)) kind = YY_ERROR;
    }
    if (kind < (int)YY_MORE) {
        token->start -= lexer->waiting;
        if (kind != YY_NEED_MORE) lexer->waiting = 0, lexer->is_stretch = false;
        return token->kind = kind;
    }
    lexer->waiting += token->end - token->start;
    lexer->is_stretch = kind == (int)YY_PIECE;
    if (kind == (int)YY_SKIP) yy_drop_waiting(lexer);
    return (int)YY_SKIP;
}
#else
#define yy_gather(lexer, token, before) ((token)->kind)
#endif
