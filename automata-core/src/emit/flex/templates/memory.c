/* Allocates a block or changes its size. Neither hook is ever given a null pointer. */
static void *yy_resize(void *yy_block, size_t yy_size@and_param@) {
    @guts@
    yy_block = yy_block ? yyrealloc(yy_block, yy_size@and_scanner@) : yyalloc(yy_size@and_scanner@);
    if (!yy_block) YY_FAIL("out of dynamic memory in the scanner");
    return yy_block;
}

/* Makes sure that an array has an entry at `yy_index`. */
static void *yy_reserve(void *yy_array, size_t *yy_room, size_t yy_index, size_t yy_size@and_param@) {
    if (yy_index >= *yy_room) {
        yy_array = yy_resize(yy_array, (2 * yy_index + 16) * yy_size@and_arg@);
        *yy_room = 2 * yy_index + 16;
    }
    return yy_array;
}
