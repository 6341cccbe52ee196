/* What a search is asked: whether there is a match, the leftmost, or that in input of which more is to come. */
enum { YY_ANY, YY_LEFTMOST, YY_UNFINISHED };

/* In unfinished input, one that is not certain says only that the input from `start` on is still needed. */
typedef struct {
    size_t start, end, pattern;
    bool is_certain;
} yy_found;

YY_INLINE bool yy_report(yy_found *found, size_t start, size_t end, size_t pattern, bool is_certain) {
    found->start = start;
    found->end = end;
    found->pattern = pattern;
    found->is_certain = is_certain;
    return true;
}
