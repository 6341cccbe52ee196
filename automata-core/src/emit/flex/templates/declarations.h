#define FLEX_SCANNER
#define YY_FLEX_MAJOR_VERSION 2
#define YY_FLEX_MINOR_VERSION 6
#define YY_FLEX_SUBMINOR_VERSION 4

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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
#if USE_REENTRANT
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
void *@p@alloc(yy_size_t yy_size@and_param@);
void *@p@realloc(void *yy_block, yy_size_t yy_size@and_param@);
void @p@free(void *yy_block@and_param@);
