/* Replaces the machines of driver.c with those that groups.rs describes. */
#define PUT_GROUPS(n, base) \
    for (index = 0; index != M##n##_GROUPS; index++) { \
        if (groups[index].start == M##n##_ABSENT && groups[index].end == M##n##_ABSENT) put_text("-,"); \
        else put_field(base + groups[index].start), put_field(base + groups[index].end); \
    } \
    put_text(";")

#define DEFINE_MATCHER(n) \
    static void whole##n(void) { \
        m##n##_span groups[M##n##_GROUPS]; \
        size_t index; \
        if (!m##n##_match_groups(input, length, groups)) return; \
        PUT_GROUPS(n, 0); \
    } \
    static void chunks##n(void) {}

#define DEFINE_SEARCH(n) \
    static void whole##n(void) { \
        m##n##_span groups[M##n##_GROUPS]; \
        m##n##_match match; \
        size_t index; \
        bool found = m##n##_find(input, length, &match); \
        for (; found; found = m##n##_find_next(input, length, &match)) { \
            m##n##_find_groups(input, length, &match, groups); \
            PUT_GROUPS(n, 0); \
        } \
    } \
    static void chunks##n(void) {}

#define DEFINE_LEXER(n) \
    static void whole##n(void) { \
        m##n##_span groups[M##n##_GROUPS]; \
        m##n##_lexer lexer; \
        m##n##_token token; \
        size_t index; \
        for (m##n##_init(&lexer, input, length); m##n##_next(&lexer, &token) != 0;) { \
            m##n##_token_groups(&lexer, &token, groups); \
            PUT_GROUPS(n, 0); \
        } \
    } \
    static void chunks##n(void) { \
        m##n##_span groups[M##n##_GROUPS]; \
        m##n##_stream stream; \
        m##n##_token token; \
        size_t index; \
        for (m##n##_stream_init(&stream, buffer, capacity); m##n##_stream_next(&stream, &token) != 0;) { \
            if (token.kind != M##n##_NEED_MORE) { \
                m##n##_stream_groups(&stream, &token, groups); \
                PUT_GROUPS(n, token.start); \
            } else if (fed == length) { \
                m##n##_stream_finish(&stream); \
            } else { \
                fed += m##n##_stream_feed(&stream, input + fed, chunk_length()); \
            } \
        } \
    }
