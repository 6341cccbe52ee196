#![deny(deprecated)]

use automata::{Pattern, Tokens, dfa, groups, search};

#[derive(Tokens)]
#[tokens(allow(high_escape))]
enum Token {
    #[regex("[:digit:]+")]
    Number,
    #[regex(r"\xAA;.*?")]
    Remark,
}

#[derive(Tokens)]
#[tokens(skip "[ a]", extra = u8)]
enum Beaten {
    #[regex("a")]
    A,
}

#[derive(Pattern)]
#[pattern("([:alpha:])")]
struct Letter(char);

fn main() {
    Beaten::lexer("a").extras += 1;
    dfa!(r"\xFF");
    dfa!(r"\xFF", allow(high_escape));
    search!(["a", "b.+?"]);
    groups!(r"(\xFF)");
}
