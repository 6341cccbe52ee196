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

static unsigned hex_digit(unsigned char c) {
    return c <= '9' ? c - (unsigned)'0' : c - (unsigned)'A' + 10;
}

static void on_token(int kind, const unsigned char *text, size_t length) {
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
        const bool is_sound = !sentence.is_damaged && sentence.checksum == 16 * hex_digit(text[1]) + hex_digit(text[2]);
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
            on_token(token.kind, nmea_stream_text(&stream, &token), token.end - token.start);
        }
    }
    return 0;
}
