%option reentrant main
%x ONE
%%
a       { printf("[%c %d %d]", yyg->yy_hold_char, yyg->yy_start, (int)(yyg->yy_c_buf_p - yyg->yytext_ptr)); yyg->yy_start = 3; }
<ONE>b  { printf("[%d %d]", yyg->yy_n_chars, yyg->yy_buffer_stack[yyg->yy_buffer_stack_top]->yy_at_bol); BEGIN 0; yy_set_bol(1); }
^c      putchar('C');
