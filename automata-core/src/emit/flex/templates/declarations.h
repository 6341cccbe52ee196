#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4
#define FLEX_BETA
#define YY_INT_ALIGNED short int

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#if USE_CLASS
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iostream>
#endif

#ifndef FLEXINT_H
#define FLEXINT_H
typedef int8_t flex_int8_t;
typedef int16_t flex_int16_t;
typedef int32_t flex_int32_t;
typedef uint8_t flex_uint8_t;
typedef uint16_t flex_uint16_t;
typedef uint32_t flex_uint32_t;
#endif
#ifndef yyconst
#define yyconst const
#endif
#ifndef yynoreturn
#if defined(__GNUC__)
#define yynoreturn __attribute__((__noreturn__))
#else
#define yynoreturn
#endif
#endif

#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 16384
#endif

/* Programs that declare these types themselves define these macros. */
#ifndef YY_TYPEDEF_YY_BUFFER_STATE
#define YY_TYPEDEF_YY_BUFFER_STATE
typedef struct yy_buffer_state *YY_BUFFER_STATE;
#endif
#ifndef YY_TYPEDEF_YY_SIZE_T
#define YY_TYPEDEF_YY_SIZE_T
typedef size_t yy_size_t;
#endif
#ifndef YY_STRUCT_YY_BUFFER_STATE
#define YY_STRUCT_YY_BUFFER_STATE
struct yy_buffer_state {
    @file@ *yy_input_file;
    /* Its bytes, and where to go on in them when it is next made the current buffer. */
    char *yy_ch_buf, *yy_buf_pos;
    /* It has room for yy_buf_size bytes and two NULs, which follow the yy_n_chars that it holds. */
    int yy_buf_size, yy_n_chars;
    int yy_is_our_buffer, yy_is_interactive, yy_at_bol, yy_bs_lineno, yy_bs_column;
    /* Whether YY_INPUT fills it, and whether that has not been called yet, has been, or has given 0. */
    int yy_fill_buffer, yy_buffer_status;
};
#endif
#if USE_CLASS

#if USE_PREFIX
#undef yyFlexLexer
#endif
#define yyFlexLexer @prefix@FlexLexer
#include <FlexLexer.h>
#elif USE_REENTRANT
#ifndef YY_TYPEDEF_YY_SCANNER_T
#define YY_TYPEDEF_YY_SCANNER_T
typedef void *yyscan_t;
#endif
#else

extern FILE *@p@in, *@p@out;
extern int @p@leng, @p@lineno;
#if USE_ARRAY
extern char @p@text[];
#else
extern char *@p@text;
#endif
#endif

#if !USE_CLASS
void @p@restart(FILE *yy_file@and_param@);
YY_BUFFER_STATE @p@_create_buffer(FILE *yy_file, int yy_size@and_param@);
void @p@_switch_to_buffer(YY_BUFFER_STATE yy_new@and_param@);
void @p@_flush_buffer(YY_BUFFER_STATE yy_b@and_param@);
void @p@_delete_buffer(YY_BUFFER_STATE yy_b@and_param@);
void @p@push_buffer_state(YY_BUFFER_STATE yy_new@and_param@);
void @p@pop_buffer_state(@param@);
#if USE_SCAN_BUFFER
YY_BUFFER_STATE @p@_scan_buffer(char *yy_bytes, yy_size_t yy_size@and_param@);
#endif
#if USE_SCAN_BYTES
YY_BUFFER_STATE @p@_scan_bytes(const char *yy_bytes, int yy_size@and_param@);
#endif
#if USE_SCAN_STRING
YY_BUFFER_STATE @p@_scan_string(const char *yy_string@and_param@);
#endif
#endif
void *@p@alloc(yy_size_t yy_size@and_scanner_param@);
void *@p@realloc(void *yy_block, yy_size_t yy_size@and_scanner_param@);
void @p@free(void *yy_block@and_scanner_param@);
