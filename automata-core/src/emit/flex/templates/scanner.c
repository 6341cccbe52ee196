/* @mark@ from @origin@. Do not edit.
 * It is a scanner with the interface of flex 2.6.4: call @prefix@lex for each token.
 */
@top@

@defines@

@shared_declarations@

@engine@

@macros@
#if !USE_REENTRANT

@state@
#endif

@declarations@

/* The start conditions. */
@conditions@

@accessor_declarations@
#if USE_REENTRANT

@state@
#endif

@functions@

YY_DECL {
    @guts@
    int yy_act;
#if USE_BRIDGE && !USE_REENTRANT
    YYSTYPE *yylval YY_UNUSED;
#endif
#if USE_LOCATIONS && !USE_REENTRANT
    YYLTYPE *yylloc YY_UNUSED;
#endif
#if USE_BRIDGE
    yylval = yylval_param;
#endif
#if USE_LOCATIONS
    yylloc = yylloc_param;
#endif
    if (!YY_DFA_LIKELY(YY_MY(yy_init))) {
        YY_MY(yy_init) = 1;
#ifdef YY_USER_INIT
        YY_USER_INIT;
#endif
        yy_begin_scanning(@arg@);
    }
    {
@prelude@

/* White space whose action is empty is passed over, unless something would notice. */
#if USE_SEEN_BLANKS
#define YY_KEEPS_BLANKS 1
#else
#if defined(YY_USER_ACTION) || defined(YY_BREAK)
#define YY_KEEPS_BLANKS 1
#else
#define YY_KEEPS_BLANKS 0
#endif
#endif
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK break;
#endif
#if USE_ANCHORS
#define YY_RULE_SETUP if (yyleng > 0) { YY_MY(yy_is_line_start) = yytext[yyleng - 1] == '\n'; } YY_USER_ACTION
#else
#define YY_RULE_SETUP YY_USER_ACTION
#endif
        for (;;) {
            yy_act = yy_match(YY_KEEPS_BLANKS@and_arg@);
#if USE_REJECT
            goto yy_dispatch;
        yy_dispatch:
#endif
            switch (yy_act) {
@actions@
            case YY_NUM_RULES:
                YY_RULE_SETUP
#if USE_NO_DEFAULT
                YY_FATAL_ERROR("flex scanner jammed");
#else
                ECHO;
#endif
                YY_BREAK
            default:
                yyterminate();
            }
        }
    }
}
#if USE_MAIN

int main(void) {
#if USE_REENTRANT
    yyscan_t yyscanner;
    if (yylex_init(&yyscanner) != 0) return YY_EXIT_FAILURE;
#endif
    yylex(@arg@);
    return yylex_destroy(@arg@);
}
#endif

@epilogue@
