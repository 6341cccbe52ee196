%top{
/* { */ static const char *brace = "}";
}
%option main
%x ONE
%{
#if 0
  %} ends nothing, since it does not start the line.
#endif
static const char *raw = R"x(
  %} "
)x";
%}
SPACED  ?x: a b
NOTE    ?# nothing
CONTEXT c /* one */ /* two */
%%
%{
    const char *local = R"(/*)";
%}
{SPACED}{NOTE}!  printf("%s%s%s", brace, raw, local);
x/{CONTEXT}      BEGIN ONE;
<ONE>{ /* a comment
    of two lines */
    c  %{ putchar('C'); // ends here %}
    <INITIAL>{ // nested
        d  putchar('D');
    } ;
} /* closed */
