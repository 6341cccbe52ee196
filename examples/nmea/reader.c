/* Prints the position in each sound GGA sentence, reading one byte at a time. */
#include <stdio.h>
#include <string.h>

#include "board.h"
#include "nmea.h"

static struct {
    bool is_fix, is_damaged;
    unsigned fields, checksum;
    char position[64];
} sentence;

static bool has_checksum(const nmea_stream *stream, const nmea_token *token, unsigned expected) {
    nmea_span groups[NMEA_GROUPS];
    uint64_t sum;
    nmea_stream_groups(stream, token, groups);
    return nmea_read_hex(nmea_stream_text(stream, token), groups[NMEA_G_sum], &sum) == NMEA_NUMBER_OK && sum == expected;
}

static void on_token(const nmea_stream *stream, const nmea_token *token) {
    const int kind = token->kind;
    const unsigned char *text = nmea_stream_text(stream, token);
    const size_t length = token->end - token->start;
    size_t at;
    if (kind == NMEA_T_Start) {
        memset(&sentence, 0, sizeof sentence);
        sentence.is_fix = memcmp(text + 3, "GGA", 3) == 0;
        sentence.checksum = '$';
    } else if (kind == NMEA_T_Field) {
        sentence.fields++;
        /* Latitude, north or south, longitude, east or west. Each fits the stream's buffer. */
        if (sentence.fields >= 2 && sentence.fields <= 5) strncat(sentence.position, (const char *)text, length);
    } else if (kind == NMEA_T_Checksum) {
        const bool is_sound = !sentence.is_damaged && has_checksum(stream, token, sentence.checksum);
        if (!is_sound) puts("damaged");
        else if (sentence.is_fix) printf("position %s\n", sentence.position + 1);
    } else {
        /* NMEA_ERROR, NMEA_TOO_LONG or a cut: lexing goes on, but this sentence is lost. */
        sentence.is_damaged = true;
    }
    for (at = 0; at < length; at++) sentence.checksum ^= text[at];
}

int main(void) {
    static unsigned char buffer[16];
    nmea_stream stream;
    nmea_token token;
    nmea_stream_init(&stream, buffer, sizeof buffer);
    nmea_stream_drop_long_tokens(&stream);
    board_start();
    while (nmea_stream_next(&stream, &token) != NMEA_T_Stop) {
        if (token.kind == NMEA_NEED_MORE) {
            const unsigned char byte = board_receive();
            nmea_stream_feed(&stream, &byte, 1);
        } else {
            on_token(&stream, &token);
        }
    }
    return 0;
}
