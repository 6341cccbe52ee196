#ifdef YY_SKIPS
/* How well skipping has paid. The debt is what the stops have cost, less the bytes that were skipped. As it
 * grows, a quick test gives way to a thorough one for a while, and that to a rest. */
typedef struct {
    size_t debt, thorough_until, rests_until;
} yy_pace;

/* Whether a match can still fit. If so, moves *at to an offset before which none starts, and sets *last to
 * one up to which the engine is to try. */
YY_INLINE bool yy_skip(const unsigned char *input, size_t length, size_t *at, size_t *last, yy_pace *pace) {
    const size_t from = *at, tail = @tail@;
#if USE_THOROUGH
    const bool is_quick = from >= pace->thorough_until;
#else
    const bool is_quick = false;
#endif
    const size_t cost = is_quick ? @quick_stop@u : @stop@u;
    if (length - from < tail) return false;
    *last = length - tail;
#if USE_ANCHORED_SKIP
    if (length > @most_if_anchored@) return true;
#endif
    if (length - from < @least_to_skip@) return true;
    if (from < pace->rests_until) {
        if (*last > pace->rests_until) *last = pace->rests_until;
        return true;
    }
    *at = *last = yy_landmark(input, length, from, is_quick);
    @lead@
    pace->debt = pace->debt + cost > *at - from ? pace->debt + cost - (*at - from) : 0;
    if (pace->debt > @patience@ * cost) {
        pace->debt = 0;
        if (is_quick) pace->thorough_until = from + @thorough_bytes@;
        else pace->rests_until = from + @rest_bytes@;
    }
    return length - *last >= tail;
}
#endif
