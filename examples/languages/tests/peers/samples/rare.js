#!/usr/bin/env node
// What real files rarely have.
if (a) /b/.test(c); else /d/.test(e);
while (f(a) / 2) /[/\]]\//giu.exec(b);
for (const a of /b/.exec(c)) /=/.test(a);
for (of of of / 2 / 3);
{} /a/g;
a = {} / 2 / 3;
function f() {} /a/g;
a = function () {} / 2 / 3;
a = async function* f(b = {}) {} / 2 / 3;
class A { #b = 1; static { /a/ } c() { return this.#b / 2 / 3 } } /a/g;
a = class extends class {} {} / 2 / 3;
a = () => {}
/a/g;
label: {} /a/g;
a = b ? {} / 2 / 3 : {} / 2 / 3;
switch (a) { case b ? c : d: {} /a/g; default: {} /a/g }
a = { b: {} / 2 / 3, class: 1, if(c) {} };
a.return / 2 / 3;
a++ / 2 / 3;
a
++/a/.lastIndex;
a /= typeof /a/ / /b/;
async function* g() {
  for await (a of b) /a/g;
  yield /a/, await /a/;
  return /* a line
  break */ {} /a/g;
}
`` + `$` + `$$` + `$${a}$$${b}$` + `\${a}\`$\`` + `a${`b${{ c: `}` }.c}`}${/}/}${a / 2}` / 2 / 3;
tag`\unicode {} // /* '
`;
a?.5:1, a?.[0], a ??= b, a >>>= b ** c, a ||= b !== c;
1_0n, 0XfFn, 0b1, 0o7, 017, 1.e3, .5E-1, 1..a, 'a\
b', "😀", \u0061\u{62}, 名前, $, _;
