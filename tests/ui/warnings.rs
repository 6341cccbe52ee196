#![deny(deprecated)]
use automata::{Tokens, dfa};

#[derive(Tokens)]
enum Crowded {
    #[regex("[0-9a-f]")]
    Hex,
    #[regex("([0-9a-f]{512})+;")]
    Line,
}

#[derive(Tokens)]
#[allow(deprecated)]
enum Accepted {
    #[regex("([0-9a-f]{512})+;")]
    Line,
}

fn main() {
    dfa!("(a|b)*a(a|b){14}");
    dfa!("(a|b)*a(a|b){14}", max_table_bytes = 1_000_000);
}
