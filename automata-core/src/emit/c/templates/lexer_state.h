/* A lexer. Its fields are private. It holds no resources, and a copy goes on independently. */
typedef struct {
    const unsigned char *input;
    size_t length, at;
    size_t scanned, matched;
#if USE_GUARD
    size_t ghost_count, ghosts_at, reach;
    struct {
        size_t end;
        @state_type@ state, ahead, outcome;
        uint8_t bucket, next;
    } ghosts[@ghosts@];
    @state_type@ shadow;
#endif
    @state_type@ state, outcome;
#if USE_MODES
    @mode_type@ mode;
#endif
#if USE_STACK
    @mode_type@ depth, stack[@depth@];
#endif
#if USE_EARLIER
    uint32_t earlier;
#endif
#if USE_BEHIND
    uint8_t before;
#endif
#if USE_BOM
    uint8_t bom;
#endif
#if USE_GATHER
    size_t waiting;
    uint8_t fate;
    bool is_stretch, is_ended;
#endif
#if USE_UNTIL
    size_t searched;
#endif
#if USE_MARGINS
    size_t lead, tail, closed;
#endif
    bool open;
#if USE_INDEX
#if SIZE_MAX > 0xFFFFFFFF /* with vector code or without, so that all compilers agree */
    size_t indexed_from;
    uint64_t bitmaps[@indexed@][@span@ / 64 + 1];
#endif
#endif
} yy_lexer;
