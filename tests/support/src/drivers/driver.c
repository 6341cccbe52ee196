/* Runs the jobs that jobs.rs describes. */
static unsigned char *input, *buffer;
static size_t length, capacity, fed;
static uint32_t cuts;

static void put_number(size_t number) {
    if (number >= 10) put_number(number / 10);
    PUT((char)('0' + number % 10));
}

static void put_field(size_t number) {
    put_number(number);
    PUT(',');
}

static void put_text(const char *text) {
    while (*text) PUT(*text++);
}

static size_t chunk_length(void) {
    size_t end = fed;
    while (end < length && !(cuts >> end++ % 32 & 1)) {}
    return end - fed;
}

#define PUT_TOKEN() \
    put_field(token.kind < 0 ? 0 : (size_t)token.kind), put_field(token.start), put_field(token.end), \
    put_field(place.line), put_field(place.column)

/* Takes tokens in batches of every size, and now and then by `next`. An ATmega has no room for two lexers. */
#if SIZE_MAX > 0xFFFF
#define CHECK_FILL(n) \
    do { \
        m##n##_lexer filler; \
        m##n##_token batch[37]; \
        size_t size = length, count, at; \
        m##n##_init(&lexer, input, length); \
        m##n##_init(&filler, input, length); \
        do { \
            size = (size + 31) % 38; \
            count = size % 4 ? m##n##_fill(&filler, batch, size) : m##n##_next(&filler, batch) != M##n##_EOF; \
            for (at = 0; at < count; at++) { \
                m##n##_next(&lexer, &token); \
                if (batch[at].kind != token.kind || batch[at].start != token.start || batch[at].end != token.end) put_text("fill "); \
            } \
        } while (count != 0); \
        if (m##n##_next(&lexer, &token) != M##n##_EOF) put_text("fill "); \
    } while (0)
#else
#define CHECK_FILL(n) ((void)0)
#endif

#ifndef DEFINE_LEXER
#define DEFINE_LEXER(n) \
    static void whole##n(void) { \
        m##n##_lexer lexer; \
        m##n##_token token, peeked; \
        m##n##_location place = {0, 1, 1}; \
        m##n##_init(&lexer, input, length); \
        while (m##n##_peek(&lexer, &peeked), m##n##_next(&lexer, &token) != M##n##_EOF) { \
            if (peeked.kind != token.kind || peeked.end != token.end) put_text("peek "); \
            m##n##_locate(&lexer, &place, token.start); \
            PUT_TOKEN(); \
        } \
        if (token.start != length || token.end != length || m##n##_next(&lexer, &token) != 0) put_text("end "); \
        CHECK_FILL(n); \
    } \
    static void chunks##n(void) { \
        m##n##_stream stream; \
        m##n##_token token; \
        m##n##_location place; \
        m##n##_stream_init(&stream, buffer, capacity); \
        m##n##_stream_count_lines(&stream, &place); \
        while (m##n##_stream_next(&stream, &token) != M##n##_EOF) { \
            if (token.kind == M##n##_TOO_LONG) { \
                put_text("long"); \
                return; \
            } else if (token.kind != M##n##_NEED_MORE) { \
                if (token.start != token.end && *m##n##_stream_text(&stream, &token) != input[token.start]) put_text("text "); \
                PUT_TOKEN(); \
            } else if (fed == length) { \
                m##n##_stream_finish(&stream); \
            } else { \
                fed += m##n##_stream_feed(&stream, input + fed, chunk_length()); \
            } \
        } \
    }

#define DEFINE_MATCHER(n) \
    static void whole##n(void) { \
        size_t matched = 0; \
        put_field(m##n##_matches(input, length)); \
        put_field(m##n##_longest_prefix(input, length, &matched) ? matched + 1 : 0); \
    } \
    static void chunks##n(void) { \
        m##n##_state state; \
        size_t matched = 0, size; \
        bool was_dead = false; \
        for (m##n##_init(&state); fed < length; fed += size) { \
            was_dead = was_dead || m##n##_dead(&state); \
            size = chunk_length(); \
            if (size == 1) m##n##_step(&state, input[fed]); \
            else m##n##_feed(&state, input + fed, size); \
        } \
        put_field(m##n##_accepting(&state) && !was_dead); \
        put_field(m##n##_longest_prefix(input, length, &matched) ? matched + 1 : 0); \
    }

/* Where a pattern can never match, gcc sees no write to a match, and warns unless it is set first. */
#define DEFINE_SEARCH(n) \
    static void whole##n(void) { \
        m##n##_match match; \
        bool found; \
        match.start = match.end = 0; \
        found = m##n##_find(input, length, &match); \
        put_field(m##n##_is_match(input, length)); \
        for (; found; found = m##n##_find_next(input, length, &match)) put_field(match.start), put_field(match.end); \
    } \
    static void chunks##n(void) { \
        m##n##_stream stream; \
        m##n##_match match; \
        m##n##_stream_status status; \
        match.start = match.end = 0; \
        put_field(m##n##_is_match(input, length)); \
        m##n##_stream_init(&stream, buffer, capacity); \
        while ((status = m##n##_stream_next(&stream, &match)) != M##n##_END) { \
            if (status == M##n##_TOO_LONG) { \
                put_text("long"); \
                return; \
            } else if (status == M##n##_MATCH) { \
                if (match.start != match.end && *m##n##_stream_text(&stream, &match) != input[match.start]) put_text("text "); \
                put_field(match.start), put_field(match.end); \
            } else if (fed == length) { \
                m##n##_stream_finish(&stream); \
            } else { \
                fed += m##n##_stream_feed(&stream, input + fed, chunk_length()); \
            } \
        } \
    }
#endif

MACHINES(DEFINE_LEXER, DEFINE_MATCHER, DEFINE_SEARCH)

static uint32_t get_number(unsigned bytes) {
    uint32_t number = 0;
    unsigned at;
    for (at = 0; at < bytes; at++) number |= (uint32_t)(unsigned char)GET() << 8 * at;
    return number;
}

int main(void) {
    int low;
    START();
    while ((low = GET()) >= 0) {
        const size_t machine = (size_t)low | (size_t)get_number(1) << 8;
        size_t at;
        capacity = (size_t)get_number(2);
        cuts = get_number(4);
        length = (size_t)get_number(2);
        input = ALLOCATE(0, length);
        buffer = ALLOCATE(1, capacity);
        for (at = 0; at < length; at++) input[at] = (unsigned char)GET();
        fed = 0;
        (void)chunk_length;
#define RUN(n) if (machine == n) (capacity == 0 ? whole##n : chunks##n)();
        MACHINES(RUN, RUN, RUN)
        put_text("\n");
        RELEASE(input);
        RELEASE(buffer);
    }
    STOP();
    return 0;
}
