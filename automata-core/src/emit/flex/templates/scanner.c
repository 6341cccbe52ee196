/* @mark@ from @origin@. Do not edit.
#if USE_CLASS
 * It is automata @version@'s scanner class with the interface of flex 2.6.4: call yylex for each token.
#else
 * It is automata @version@'s scanner with the interface of flex 2.6.4: call @prefix@lex for each token.
#endif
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

@hooks@

YY_DECL {
#if USE_REENTRANT
    @guts@
#endif
    int yy_act;
    char *yy_bp YY_UNUSED, *yy_cp YY_UNUSED;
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
    if (!YY_DFA_LIKELY(YY_G(yy_init))) {
        YY_G(yy_init) = 1;
#ifdef YY_USER_INIT
        YY_USER_INIT;
#endif
        @core@yy_begin_scanning(@self@);
    }
    {
@prelude@

        for (;;) {
            yy_act = @core@yy_match(YY_KEEPS_BLANKS@and_self@);
#if USE_REJECT
            goto yy_dispatch;
        yy_dispatch:
#endif
#if USE_ARRAY
            yy_bp = yytext_ptr + YY_MORE_ADJ;
            yy_cp = yytext_ptr + yyleng;
#else
            yy_bp = yytext + YY_MORE_ADJ;
            yy_cp = yytext + yyleng;
#endif
#if USE_BEFORE_ACTION && !USE_ARRAY
            if (yy_act <= YY_NUM_RULES) {
                *yy_cp = YY_G(yy_hold_char);
                YY_DO_BEFORE_ACTION;
            }
#endif
            goto do_action;
        do_action:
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
#if USE_DEFAULT_END
@default_ends@
                yyterminate();
                break;
#endif
            default:
                YY_FATAL_ERROR("fatal flex scanner internal error--no action found");
            }
        }
    }
}

@functions@

/* From here on, yyless counts from wherever yytext points. */
#undef yyless
#define yyless(length) @core@yy_shorten_text((int)(length)@and_self@)
#if USE_MAIN

int main(void) {
#if USE_CLASS
    @class@ yy_lexer;
    yy_lexer.yylex();
    return 0;
#else
#if USE_REENTRANT
    yyscan_t yyscanner;
    if (yylex_init(&yyscanner) != 0) return YY_EXIT_FAILURE;
#endif
    yylex(@arg@);
    return yylex_destroy(@arg@);
#endif
}
#endif

@epilogue@
