#if !USE_CLASS
/* The functions that actions call. */
YY_UNUSED static int yy_init_globals(@param@);
#if USE_UNPUT
#ifndef YY_NO_UNPUT
YY_UNUSED static void yyunput(int yy_byte, char *yy_text@and_param@);
#endif
#endif
#if USE_INPUT
#ifndef YY_NO_INPUT
#ifdef __cplusplus
YY_UNUSED static int yyinput(@param@);
#else
YY_UNUSED static int input(@param@);
#endif
#endif
#endif
#if USE_CONDITION_STACK && USE_PUSH_STATE
YY_UNUSED static void yy_push_state(int yy_new@and_param@);
#endif
#if USE_CONDITION_STACK && USE_POP_STATE
YY_UNUSED static void yy_pop_state(@param@);
#endif
#if USE_CONDITION_STACK && USE_TOP_STATE
YY_UNUSED static int yy_top_state(@param@);
#endif

#endif
/* The hooks that the first section has not defined. The second may define them anew, so the functions
 * that use them come after it. */
#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#if USE_CLASS
#define YY_DECL int yyFlexLexer::yylex()
#else
#define YY_DECL int yylex(@lex_params@)
#endif
#endif
#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif
#if USE_CLASS
#ifndef ECHO
#define ECHO LexerOutput(yytext, yyleng)
#endif
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) LexerError(message)
#endif
#ifndef YY_INPUT
#define YY_INPUT(bytes, result, most) \
    if ((int)((result) = LexerInput((char *)(bytes), most)) < 0) YY_FATAL_ERROR("input in flex scanner failed");
#endif
#else
#ifndef ECHO
#define ECHO do { if (fwrite(yytext, 1, (size_t)yyleng, yyout)) {} } while (0)
#endif
#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(message) yy_fatal_error(message@and_arg@)
#endif
#ifndef YY_INPUT
#define YY_INPUT(bytes, result, most) ((result) = yy_read_file(bytes, (int)(most)@and_arg@));
#define YY_READS_FILES
YY_UNUSED static int yy_read_file(char *yy_bytes, int yy_most@and_param@);
#endif
#endif
#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif
#ifndef YY_START_STACK_INCR
#define YY_START_STACK_INCR 25
#endif
#if USE_ARRAY && !USE_REENTRANT
#ifndef YYLMAX
#define YYLMAX 8192
#endif
char yytext[YYLMAX];
#endif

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
#if !USE_LATE_USER_ACTION
#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#endif
#if !USE_LATE_BREAK
#ifndef YY_BREAK
#define YY_BREAK break;
#endif
#endif
#undef YY_RULE_SETUP
#if USE_ANCHORS && USE_CLASS
#define YY_RULE_SETUP if (yyleng > 0) { YY_AT_BOL() = yytext[yyleng - 1] == '\n'; } YY_USER_ACTION
#elif USE_ANCHORS
#define YY_RULE_SETUP if (yyleng > 0) { YY_MY(yy_loaded)->yy_at_bol = yytext[yyleng - 1] == '\n'; } YY_USER_ACTION
#else
#define YY_RULE_SETUP YY_USER_ACTION
#endif
