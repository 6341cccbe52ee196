/* A program written against what the second release added to the generated C interface. It returns 0 if
 * all is as it was. */
#include "language.h"
#include "pair.h"
#include "pets.h"
#include "setting.h"

static bool steers(void) {
    language_lexer lexer;
    language_token tokens[4];
    language_checkpoint first, second;
    size_t looked_to = 0;
    language_init(&lexer, "1 [2", 4);
    language_lexer_save(&lexer, &first);
    if (language_fill(&lexer, tokens, 2) != 2 || (language_token_kind)tokens[1].kind != LANGUAGE_T_Open) return false;
    if (language_lexer_mode(&lexer) != LANGUAGE_M_list || language_lexer_depth(&lexer) != 1) return false;
    language_lexer_save(&lexer, &second);
    if (language_checkpoint_equal(&first, &second) || !language_lexer_pop(&lexer)) return false;
    language_lexer_resume(&lexer, &first, 0);
    if (language_next_tracked(&lexer, tokens, &looked_to) != LANGUAGE_T_Number || looked_to != 2) return false;
    language_lexer_seek(&lexer, 3);
    language_lexer_goto(&lexer, LANGUAGE_M_note);
    return language_lexer_push(&lexer, LANGUAGE_M_page) && language_next(&lexer, tokens) == LANGUAGE_T_Text &&
        tokens[0].start == 3;
}

static bool streams(void) {
    unsigned char buffer[16];
    language_stream stream;
    language_token token;
    language_checkpoint checkpoint;
    language_span groups[LANGUAGE_GROUPS];
    size_t looked_to = 0;
    language_stream_init(&stream, buffer, sizeof buffer);
    language_stream_drop_long_tokens(&stream);
    language_lexer_save(language_stream_lexer(&stream), &checkpoint);
    language_stream_resume(&stream, &checkpoint, 10);
    language_stream_feed(&stream, "???k=12 ", 8);
    if (language_stream_take(&stream, 1, &token) != 1) return false;
    language_stream_skip(&stream, 2);
    if (language_stream_next_tracked(&stream, &token, &looked_to) != LANGUAGE_T_Setting) return false;
    language_stream_groups(&stream, &token, groups);
    return token.start == 13 && groups[LANGUAGE_G_value].end - groups[LANGUAGE_G_value].start == 2;
}

static bool has_groups(void) {
    language_lexer lexer;
    language_token token;
    language_span in_token[LANGUAGE_GROUPS];
    pair_span whole[PAIR_GROUPS];
    setting_span found[SETTING_GROUPS];
    setting_match match;
    int64_t integer, decimal;
    uint64_t hex;
    language_init(&lexer, "k=12", 4);
    language_next(&lexer, &token);
    language_token_groups(&lexer, &token, in_token);
    if (!pair_match_groups("ff,-1.5", 7, whole) || !setting_find(" a=1", 4, &match)) return false;
    setting_find_groups(" a=1", 4, &match, found);
    return language_read_integer("k=12", in_token[LANGUAGE_G_value], &integer) == LANGUAGE_NUMBER_OK && integer == 12 &&
        pair_read_hex("ff,-1.5", whole[1], &hex) == PAIR_NUMBER_OK && hex == 255 &&
        pair_read_decimal("ff,-1.5", whole[2], 2, &decimal) == PAIR_NUMBER_OK && decimal == -150 &&
        pair_read_integer("ff,-1.5", whole[1], &integer) == PAIR_NUMBER_INVALID && found[SETTING_G_key].start == 1;
}

static bool searches(void) {
    unsigned char buffer[32];
    pets_stream stream;
    pets_match match;
    pets_stream_init(&stream, buffer, sizeof buffer);
    if (pets_stream_next(&stream, &match) != PETS_NEED_MORE || pets_stream_feed(&stream, "a dog", 5) != 5) return false;
    pets_stream_finish(&stream);
    return pets_stream_next(&stream, &match) == PETS_MATCH && match.pattern == 1 &&
        *pets_stream_text(&stream, &match) == 'd' && pets_stream_next(&stream, &match) == PETS_END;
}

int main(void) {
    return !(steers() && streams() && has_groups() && searches());
}
