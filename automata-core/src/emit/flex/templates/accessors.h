#if !USE_NO_UNISTD
#ifndef YY_NO_UNISTD_H
#include <unistd.h>
#endif
#endif

#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE @extra_default@
#endif
#if !USE_CLASS

#if USE_REENTRANT
int @p@lex_init(yyscan_t *yy_new);
int @p@lex_init_extra(@extra@ yy_value, yyscan_t *yy_new);
#endif
int @p@lex_destroy(@param@);
#if USE_GET_DEBUG
int @p@get_debug(@param@);
#endif
#if USE_SET_DEBUG
void @p@set_debug(int yy_value@and_param@);
#endif
#if USE_GET_IN
FILE *@p@get_in(@param@);
#endif
#if USE_SET_IN
void @p@set_in(FILE *yy_value@and_param@);
#endif
#if USE_GET_OUT
FILE *@p@get_out(@param@);
#endif
#if USE_SET_OUT
void @p@set_out(FILE *yy_value@and_param@);
#endif
#if USE_GET_LENG
int @p@get_leng(@param@);
#endif
#if USE_GET_TEXT
char *@p@get_text(@param@);
#endif
#if USE_GET_LINENO
int @p@get_lineno(@param@);
#endif
#if USE_SET_LINENO
void @p@set_lineno(int yy_value@and_param@);
#endif
#if USE_REENTRANT && USE_GET_COLUMN
int @p@get_column(@param@);
#endif
#if USE_REENTRANT && USE_SET_COLUMN
void @p@set_column(int yy_value@and_param@);
#endif
#if USE_REENTRANT && USE_GET_EXTRA
@extra@ @p@get_extra(@param@);
#endif
#if USE_REENTRANT && USE_SET_EXTRA
void @p@set_extra(@extra@ yy_value@and_param@);
#endif
#if USE_REENTRANT && USE_BRIDGE && USE_GET_LVAL
YYSTYPE *@p@get_lval(@param@);
#endif
#if USE_REENTRANT && USE_BRIDGE && USE_SET_LVAL
void @p@set_lval(YYSTYPE *yy_value@and_param@);
#endif
#if USE_REENTRANT && USE_LOCATIONS && USE_GET_LLOC
YYLTYPE *@p@get_lloc(@param@);
#endif
#if USE_REENTRANT && USE_LOCATIONS && USE_SET_LLOC
void @p@set_lloc(YYLTYPE *yy_value@and_param@);
#endif
#if !USE_NO_WRAP

#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C" int (@p@wrap)(@param@);
#else
extern int (@p@wrap)(@param@);
#endif
#endif
#endif

#ifndef YY_DECL
extern int @p@lex(@lex_params@);
#endif
#endif
