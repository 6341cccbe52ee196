/* Buffers and their stack, yywrap, yyrestart, and allocators that count. */
%top{
#include "harness.h"
}
%option 8bit noyyalloc noyyrealloc noyyfree
%{
static int pushed, wraps, blocks;
static YY_BUFFER_STATE outer;
static FILE *extra;
static char in_place[] = "in place\0";
#define YY_USER_INIT pushed = wraps = 0; outer = NULL; printf("blocks %d\n", blocks > 8);

static FILE *file_of(const char *text) {
    if (extra) fclose(extra);
    extra = tmpfile();
    fputs(text, extra);
    rewind(extra);
    return extra;
}
%}
%%
"("         {
                if (!outer && pushed < 20) {
                    const YY_BUFFER_STATE present = YY_CURRENT_BUFFER;
                    const YY_BUFFER_STATE inner = yy_scan_string(pushed % 7 < 5 ? "a ( b\nc" : "" LAST);
                    yyset_lineno(7 LAST);
                    yy_switch_to_buffer(present LAST);
                    yypush_buffer_state(inner LAST);
                    pushed++;
                }
            }
"{"|"}"     {
                if (!outer && !pushed && !wraps) {
                    outer = YY_CURRENT_BUFFER;
                    if (*yytext == '{') yy_switch_to_buffer(yy_new_buffer(file_of("from\na file"), YY_BUF_SIZE LAST) LAST);
                    else yy_scan_buffer(in_place, sizeof in_place LAST);
                    yyset_lineno(100 LAST);
                }
            }
flush       { if (outer || wraps) YY_FLUSH_BUFFER; }
^[a-z]+     SHOW("first");
[a-z]+      SHOW("word");
\n          ECHO;
<<EOF>>     {
                if (outer) {
                    yy_delete_buffer(YY_CURRENT_BUFFER LAST);
                    yy_switch_to_buffer(outer LAST);
                    outer = NULL;
                } else if (pushed) {
                    yypop_buffer_state(ONLY);
                    pushed--;
                } else if (wraps++ == 2) {
                    yyrestart(file_of("restarted flush") LAST);
                } else if (wraps == 4) {
                    yyin = file_of("assigned");
                } else {
                    printf("%d\n", yy_scan_buffer(in_place, 4 LAST) == NULL);
                    yyterminate();
                }
            }
%%
int yywrap(PARAMETER) {
    ENTER;
    if (outer || pushed || wraps >= 2) return 1;
    if (wraps++ == 0) {
        yy_delete_buffer(YY_CURRENT_BUFFER LAST);
        yy_switch_to_buffer(yy_create_buffer(file_of("switched"), YY_BUF_SIZE LAST) LAST);
    } else {
        yyin = file_of("wrapped");
    }
    return 0;
}

#ifdef REENTRANT
#define AND_SCANNER , yyscan_t yyscanner __attribute__((unused))
#else
#define AND_SCANNER
#endif
void *yyalloc(yy_size_t size AND_SCANNER) { blocks++; return (char *)malloc(size + 16) + 16; }
void *yyrealloc(void *old, yy_size_t size AND_SCANNER) { return (char *)realloc((char *)old - 16, size + 16) + 16; }
void yyfree(void *old AND_SCANNER) { if (old) { blocks--; free((char *)old - 16); } }
#include "harness.c"
