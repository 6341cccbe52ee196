/* Replaces the lexers of driver.c with those that steering.rs describes. MODES_n is STEERED or PLAIN. */
#include <string.h>

#define TRACKED (cuts & 1)
#define DROPS (cuts & 2)
#define ACTION (token.end - token.start == 1 && token.end < length ? token.end % 11 : token.end == length ? 5 : 10)

#define PLAIN(n, lexer) put_field(0), put_field(0)
#define STEERED(n, lexer) \
    if (action == 0) m##n##_lexer_goto(lexer, (m##n##_mode_id)(token.end % 3)); \
    if (action == 1 && !m##n##_lexer_push(lexer, (m##n##_mode_id)(token.end % 3))) put_field(3), put_field(0); \
    else if (action == 2 && !m##n##_lexer_pop(lexer)) put_field(3), put_field(0); \
    else put_field((size_t)m##n##_lexer_mode(lexer)), put_field(m##n##_lexer_depth(lexer))

#define PUT_STEP(kind) \
    put_field(kind), put_field(token.start), put_field(token.end), put_field(looked); \
    for (to = token.end + 9; to < length && (input[to] & 0xC0) == 0x80;) to++; \
    if (to > length) to = length

#define DEFINE_LEXER(n) \
    static void whole##n(void) { \
        m##n##_lexer lexer; \
        m##n##_token token; \
        m##n##_checkpoint saved, again; \
        size_t looked = 0, to, action; \
        m##n##_init(&lexer, input, length); \
        while ((TRACKED ? m##n##_next_tracked(&lexer, &token, &looked) : m##n##_next(&lexer, &token)) != 0) { \
            action = ACTION; \
            PUT_STEP(token.kind < 0 ? 0 : (size_t)token.kind); \
            MODES_##n(n, &lexer); \
            if (action == 3 || action == 4) m##n##_lexer_seek(&lexer, to); \
            if (action == 5 || action == 6) { \
                m##n##_lexer_save(&lexer, &saved); \
                if (action == 5) memset(&lexer, 0xAA, sizeof lexer), m##n##_init(&lexer, input, length); \
                else m##n##_next(&lexer, &(m##n##_token){0, 0, 0}), m##n##_next(&lexer, &(m##n##_token){0, 0, 0}); \
                m##n##_lexer_resume(&lexer, &saved, token.end); \
                m##n##_lexer_save(&lexer, &again); \
                if (!m##n##_checkpoint_equal(&saved, &again)) put_text("unequal "); \
            } \
        } \
    } \
    static void chunks##n(void) { \
        m##n##_stream stream; \
        m##n##_token token; \
        m##n##_location place; \
        m##n##_checkpoint saved; \
        size_t looked = 0, to = 0, action, counted = 0, line = 1, owed = 0; \
        m##n##_stream_init(&stream, buffer, capacity); \
        m##n##_stream_count_lines(&stream, &place); \
        if (DROPS) m##n##_stream_drop_long_tokens(&stream); \
        for (;;) { \
            if (owed != 0 && m##n##_stream_take(&stream, owed, &token) != 0) { \
                if (memcmp(m##n##_stream_text(&stream, &token), input + to - owed, token.end - token.start)) put_text("taken "); \
                owed -= token.end - token.start; \
                continue; \
            } \
            if (owed != 0) token.kind = M##n##_NEED_MORE; \
            else if (TRACKED) m##n##_stream_next_tracked(&stream, &token, &looked); \
            else m##n##_stream_next(&stream, &token); \
            if (token.kind == 0) return; \
            if (token.kind == M##n##_NEED_MORE) { \
                if (fed == length) m##n##_stream_finish(&stream); \
                else fed += m##n##_stream_feed(&stream, input + fed, chunk_length()); \
                continue; \
            } \
            if (memcmp(m##n##_stream_text(&stream, &token), input + token.start, token.end - token.start)) put_text("text "); \
            while (counted < token.start) line += input[counted++] == 10; \
            if (place.line != line) put_text("line "); \
            action = token.kind == M##n##_TOO_LONG ? 10 : ACTION; \
            PUT_STEP(token.kind == M##n##_TOO_LONG ? 99 : token.kind < 0 ? 0 : (size_t)token.kind); \
            MODES_##n(n, m##n##_stream_lexer(&stream)); \
            looked = 0; \
            if (action == 3) m##n##_stream_skip(&stream, to - token.end); \
            if (action == 4) owed = to - token.end; \
            if (action == 5) { \
                m##n##_lexer_save(m##n##_stream_lexer(&stream), &saved); \
                m##n##_stream_resume(&stream, &saved, token.end); \
                fed = counted = token.end, line = 1; \
            } \
        } \
    }
