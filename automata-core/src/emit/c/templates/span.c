#if !USE_GROUPS && USE_UNTIL || !USE_GROUPS && USE_TAGS
typedef struct {
    size_t start, end;
} yy_span;
#endif
