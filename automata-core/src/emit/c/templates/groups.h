/* A group of a match, as byte offsets. Both are YY_ABSENT if it is no part of the match. */
typedef struct {
    size_t start, end;
} yy_span;
#define YY_ABSENT SIZE_MAX

/* The groups that have names, and how many groups there are. Group 0 is the whole match. */
enum {
@group_constants@
    YY_GROUPS = @group_count@
};

#if USE_LEXER
/* Fills in the groups of the last token. Those that its rule does not have are absent. */
void yy_token_groups(const yy_lexer *lexer, const yy_token *token, yy_span groups[YY_GROUPS]);

/* The same for a stream's last token, as offsets in its yy_stream_text. Call it before the next feed. */
void yy_stream_groups(const yy_stream *stream, const yy_token *token, yy_span groups[YY_GROUPS]);
#elif USE_SEARCH
/* Fills in the groups of a match that was found in this input. */
void yy_find_groups(const void *input, size_t length, const yy_match *match, yy_span groups[YY_GROUPS]);
#else
/* Whether the pattern matches the whole input. If so, the groups are filled in; if not, they mean nothing. */
bool yy_match_groups(const void *input, size_t length, yy_span groups[YY_GROUPS]);
#endif

/* These read a number that is all of a span of the input, and nothing beyond it. They set *value only with
 * YY_NUMBER_OK. An absent span is invalid. */
typedef enum { YY_NUMBER_OK, YY_NUMBER_INVALID, YY_NUMBER_OVERFLOW } yy_number_status;

#ifndef __SDCC
/* Digits, after any + or -. */
yy_number_status yy_read_integer(const void *input, yy_span span, int64_t *value);

/* Hexadecimal digits, after any 0x. */
yy_number_status yy_read_hex(const void *input, yy_span span, uint64_t *value);

/* A number such as -12.5 or 1e-3, times ten to the power of `places`, rounded with halves away from zero. */
yy_number_status yy_read_decimal(const void *input, yy_span span, int places, int64_t *value);
#else
/* SDCC cannot pass a struct, so macros pass its address. */
yy_number_status yy_read_integer(const void *input, const yy_span *span, int64_t *value);
yy_number_status yy_read_hex(const void *input, const yy_span *span, uint64_t *value);
yy_number_status yy_read_decimal(const void *input, const yy_span *span, int places, int64_t *value);
#define yy_read_integer(input, span, value) yy_read_integer(input, &(span), value)
#define yy_read_hex(input, span, value) yy_read_hex(input, &(span), value)
#define yy_read_decimal(input, span, places, value) yy_read_decimal(input, &(span), places, value)
#endif
