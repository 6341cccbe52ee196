/* What the test scanners share. It hides whether a scanner is re-entrant, and has it print each match.
 * Run one as `scanner BUFFER_SIZE SOURCE FILE...`. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int buffer_size, steps;
#define YY_BUF_SIZE buffer_size

#ifdef REENTRANT
#define ONLY yyscanner
#define LAST , yyscanner
#define PARAMETER yyscan_t yyscanner
#define ENTER struct yyguts_t *yyg = (struct yyguts_t *)yyscanner; (void)yyg
#else
#define ONLY
#define LAST
#define PARAMETER void
#define ENTER (void)0
#endif

#ifdef __cplusplus
#define INPUT() yyinput(ONLY)
#else
#define INPUT() input(ONLY)
#endif

/* Rules that consume nothing may go on for ever, so a scan has a budget. */
#define SHOW(name) do { show(name, yytext, yyleng, YY_START, yylineno); if (++steps > 6000) return 0; } while (0)

static void show(const char *name, const char *text, int length, int condition, int line) {
    int at;
    printf("%s %d %d \"", name, condition, line);
    for (at = 0; at <= length; at++) printf(text[at] > ' ' ? "%c" : "\\%d", text[at]);
    puts("\"");
}
