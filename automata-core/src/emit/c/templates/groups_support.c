/* An automaton that finds the groups of a match whose span is known. It has several entries, and
 *
 *     yy_resolve(entry, input, length, at, end, before, groups, count)
 *
 * says whether one matches all from `at` to `end`. If so, it fills `count` groups, which must be absent.
 * `before` is what assertions see before `at`. */
typedef @span@ yy_span;
#if defined(__GNUC__)
#define YY_MAYBE static __attribute__((unused))
#else
#define YY_MAYBE static
#endif

@tables@
