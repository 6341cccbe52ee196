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
#if USE_GUESSES
#if SIZE_MAX > 0xFFFFFFFF || defined(__wasm__) /* with vector code or without, so that all compilers agree */
    int credit;
    unsigned taken, queued;
    size_t rests_to, base, blanks_to, queue_base;
    uint64_t starts, ends;
    struct {
        uint16_t kind, start, end;
    } queue[@queue@];
#endif
#endif
} yy_lexer;
