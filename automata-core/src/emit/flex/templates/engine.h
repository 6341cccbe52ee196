/* The engine. It finds the longest match at an offset, and knows nothing of files or actions. */
enum { YY_EOF = 0, YY_ERROR = -1, YY_NEED_MORE = -2 };

@lexer_state@
