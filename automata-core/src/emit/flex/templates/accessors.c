/* The accessors. */
#if USE_GET_DEBUG
int yyget_debug(@param@) {
    @guts@
    return yy_flex_debug;
}

#endif
#if USE_SET_DEBUG
void yyset_debug(int yy_value@and_param@) {
    @guts@
    yy_flex_debug = yy_value;
}

#endif
#if USE_GET_IN
FILE *yyget_in(@param@) {
    @guts@
    return yyin;
}

#endif
#if USE_SET_IN
void yyset_in(FILE *yy_value@and_param@) {
    @guts@
    yyin = yy_value;
}

#endif
#if USE_GET_OUT
FILE *yyget_out(@param@) {
    @guts@
    return yyout;
}

#endif
#if USE_SET_OUT
void yyset_out(FILE *yy_value@and_param@) {
    @guts@
    yyout = yy_value;
}

#endif
#if USE_GET_LENG
int yyget_leng(@param@) {
    @guts@
    return yyleng;
}

#endif
#if USE_GET_TEXT
char *yyget_text(@param@) {
    @guts@
    return yytext;
}

#endif
#if USE_GET_LINENO
int yyget_lineno(@param@) {
    @guts@
#if USE_REENTRANT
    if (!YY_MY(yy_loaded)) return 0;
#endif
    return yylineno;
}

#endif
#if USE_SET_LINENO
void yyset_lineno(int yy_value@and_param@) {
    @guts@
#if USE_REENTRANT
    if (!YY_MY(yy_loaded)) YY_FATAL_ERROR("yyset_lineno called with no buffer");
#endif
    yylineno = yy_value;
}

#endif
#if USE_REENTRANT && USE_GET_COLUMN
int yyget_column(@param@) {
    @guts@
    return YY_MY(yy_loaded) ? yycolumn : 0;
}

#endif
#if USE_REENTRANT && USE_SET_COLUMN
void yyset_column(int yy_value@and_param@) {
    @guts@
    if (!YY_MY(yy_loaded)) YY_FATAL_ERROR("yyset_column called with no buffer");
    yycolumn = yy_value;
}

#endif
#if USE_REENTRANT && USE_GET_EXTRA
@extra@ yyget_extra(@param@) {
    @guts@
    return yyextra;
}

#endif
#if USE_REENTRANT && USE_SET_EXTRA
void yyset_extra(@extra@ yy_value@and_param@) {
    @guts@
    yyextra = yy_value;
}

#endif
#if USE_REENTRANT && USE_BRIDGE && USE_GET_LVAL
YYSTYPE *yyget_lval(@param@) {
    @guts@
    return yylval;
}

#endif
#if USE_REENTRANT && USE_BRIDGE && USE_SET_LVAL
void yyset_lval(YYSTYPE *yy_value@and_param@) {
    @guts@
    yylval = yy_value;
}

#endif
#if USE_REENTRANT && USE_LOCATIONS && USE_GET_LLOC
YYLTYPE *yyget_lloc(@param@) {
    @guts@
    return yylloc;
}

#endif
#if USE_REENTRANT && USE_LOCATIONS && USE_SET_LLOC
void yyset_lloc(YYLTYPE *yy_value@and_param@) {
    @guts@
    yylloc = yy_value;
}

#endif
