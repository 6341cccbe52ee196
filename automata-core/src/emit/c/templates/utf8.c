/* The length of the first character, or 1 for invalid UTF-8. It is 0 if that depends on input to come. */
static size_t yy_character_length(const unsigned char *text, size_t available, bool open) {
    const unsigned lead = text[0];
    const size_t size = lead < 0xC2 || lead > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    unsigned low = lead == 0xE0 ? 0xA0u : lead == 0xF0 ? 0x90u : 0x80u;
    unsigned high = lead == 0xED ? 0x9Fu : lead == 0xF4 ? 0x8Fu : 0xBFu;
    size_t at;
    for (at = 1; at < size; at++, low = 0x80, high = 0xBF) {
        if (at == available) return open ? 0 : 1;
        if (text[at] < low || text[at] > high) return 1;
    }
    return size;
}
