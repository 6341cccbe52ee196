/* Moves past any sign, and returns whether that is a minus. */
static bool yy_read_sign(const unsigned char *text, size_t *at, size_t end) {
    if (*at >= end || (text[*at] != 43 && text[*at] != 45)) return false;
    return text[(*at)++] == 45;
}

/* The end of the digits from `at` on. */
static size_t yy_skip_digits(const unsigned char *text, size_t at, size_t end) {
    while (at < end && text[at] - 48u < 10) at++;
    return at;
}

/* Adds a digit to a magnitude, which stays at UINT64_MAX once it is too large for any sign. */
static uint64_t yy_add_digit(uint64_t magnitude, unsigned digit) {
    return magnitude > (uint64_t)INT64_MAX / 10 ? UINT64_MAX : magnitude * 10 + digit;
}

static yy_number_status yy_give_sign(uint64_t magnitude, bool is_negative, int64_t *value) {
    if (magnitude > (uint64_t)INT64_MAX + is_negative) return YY_NUMBER_OVERFLOW;
    *value = is_negative && magnitude != 0 ? -(int64_t)(magnitude - 1) - 1 : (int64_t)magnitude;
    return YY_NUMBER_OK;
}

/* For SDCC, the header has macros of these functions' names, which pass a span by its address. */
#ifdef __SDCC
#define YY_SPAN_PARAMETER const yy_span *given
#define YY_TAKE_SPAN yy_span span = {given->start, given->end};
#else
#define YY_SPAN_PARAMETER yy_span span
#define YY_TAKE_SPAN
#endif

yy_number_status (yy_read_integer)(const void *input, YY_SPAN_PARAMETER, int64_t *value) {
    YY_TAKE_SPAN
    const unsigned char *text = (const unsigned char *)input;
    size_t at = span.start;
    const bool is_negative = yy_read_sign(text, &at, span.end);
    uint64_t magnitude = 0;
    if (at >= span.end || yy_skip_digits(text, at, span.end) != span.end) return YY_NUMBER_INVALID;
    while (at < span.end) magnitude = yy_add_digit(magnitude, text[at++] - 48u);
    return yy_give_sign(magnitude, is_negative, value);
}

yy_number_status (yy_read_hex)(const void *input, YY_SPAN_PARAMETER, uint64_t *value) {
    YY_TAKE_SPAN
    const unsigned char *text = (const unsigned char *)input;
    size_t at = span.start;
    uint64_t sum = 0;
    bool is_too_large = false;
    if (at >= span.end) return YY_NUMBER_INVALID;
    if (span.end - at > 2 && text[at] == 48 && (text[at + 1] | 32) == 120) at += 2;
    for (; at < span.end; at++) {
        const unsigned digit = text[at] - 48u, letter = (text[at] | 32u) - 97u;
        if (digit > 9 && letter > 5) return YY_NUMBER_INVALID;
        is_too_large = is_too_large || sum >> 60 != 0;
        sum = sum << 4 | (digit < 10 ? digit : letter + 10);
    }
    if (is_too_large) return YY_NUMBER_OVERFLOW;
    *value = sum;
    return YY_NUMBER_OK;
}

yy_number_status (yy_read_decimal)(const void *input, YY_SPAN_PARAMETER, int places, int64_t *value) {
    YY_TAKE_SPAN
    const unsigned char *text = (const unsigned char *)input;
    size_t at = span.start;
    const bool is_negative = yy_read_sign(text, &at, span.end);
    const size_t point = yy_skip_digits(text, at, span.end);
    const bool has_point = point < span.end && text[point] == 46;
    const size_t end = has_point ? yy_skip_digits(text, point + 1, span.end) : point;
    /* How many of the digits, or of the zeros after them, come before the result's point. */
    int64_t whole = (int64_t)(point - at) + places;
    uint64_t magnitude = 0;
    if (end - at == (size_t)has_point) return YY_NUMBER_INVALID;
    if (end != span.end) {
        const int64_t far = INT64_MAX / 4;
        int64_t exponent = far;
        span.start = end + 1;
        if ((text[end] | 32) != 101 || yy_read_integer(text, span, &exponent) == YY_NUMBER_INVALID) return YY_NUMBER_INVALID;
        if (exponent >= far || exponent <= -far) exponent = text[span.start] == 45 ? -far : far;
        whole += exponent;
    }
    for (; at < end && whole >= 0; at++) {
        if (at == point) continue;
        if (whole-- != 0) magnitude = yy_add_digit(magnitude, text[at] - 48u);
        else if (text[at] >= 53 && magnitude != UINT64_MAX) magnitude++;
    }
    for (; whole > 0 && magnitude != 0 && magnitude != UINT64_MAX; whole--) magnitude = yy_add_digit(magnitude, 0);
    return yy_give_sign(magnitude, is_negative, value);
}
