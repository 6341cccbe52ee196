/* A program written against the generated C interface. It returns 0 if all is as it was. */
#include <string.h>

#include "abb.h"
#include "lexer.h"
#include "mail.h"

static bool lexes(void) {
    lexer_lexer lexer;
    lexer_token token;
    lexer_location place = {0, 1, 1};
    lexer_init(&lexer, "\n12?", 4);
    if (lexer_peek(&lexer, &token) != LEXER_T_Int || lexer_next(&lexer, &token) != 4 || token.end != 3) return false;
    lexer_locate(&lexer, &place, token.start);
    return place.line == 2 && strcmp(lexer_token_name(token.kind), "Int") == 0 &&
        lexer_next(&lexer, &token) == LEXER_ERROR && lexer_next(&lexer, &token) == LEXER_EOF;
}

static bool streams(void) {
    char buffer[4];
    lexer_stream stream;
    lexer_token token;
    lexer_location place;
    lexer_stream_init(&stream, buffer, sizeof buffer);
    lexer_stream_count_lines(&stream, &place);
    if (lexer_stream_next(&stream, &token) != LEXER_NEED_MORE || lexer_stream_feed(&stream, "12345", 5) != 4) return false;
    if (lexer_stream_next(&stream, &token) != LEXER_TOO_LONG || *lexer_stream_text(&stream, &token) != '1') return false;
    lexer_stream_finish(&stream);
    return lexer_stream_next(&stream, &token) == LEXER_EOF && place.column == 5;
}

static bool matches(void) {
    abb_state state;
    size_t length;
    abb_init(&state);
    abb_feed(&state, "ab", 2);
    abb_step(&state, 'b');
    return abb_accepting(&state) && !abb_dead(&state) && abb_matches("abb", 3) &&
        abb_longest_prefix("abba", 4, &length) && length == 3;
}

static bool finds(void) {
    mail_match match;
    return mail_is_match("a@b", 3) && mail_find("a@b c@d", 7, &match) && mail_find_next("a@b c@d", 7, &match) &&
        match.start == 4 && match.end == 7;
}

int main(void) {
    return !(lexes() && streams() && matches() && finds());
}
