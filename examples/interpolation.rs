//! Strings that hold code that holds strings, lexed with a stack of modes.
//!
//! `cargo run --example interpolation -- '"hello ${ name + "${ {x} }!" }"'`

use automata::Tokens;

#[derive(Tokens, Debug, PartialEq)]
#[tokens(skip r"\s+", depth = 32)]
enum Token<'s> {
    // Code, in the mode `main`.
    #[regex("[a-z_][a-z0-9_]*")]
    Name(&'s str),
    #[token("+")]
    Plus,
    // Every brace pushes, so that only the one that closes `${` goes back to the string.
    #[token("{", push = main)]
    OpenBrace,
    #[token("}", pop)]
    CloseBrace,
    #[token("\"", push = string)]
    OpenQuote,

    // Strings.
    #[regex(r#"([^"\\$]|\\.)+"#, mode = string)]
    #[token("$", mode = string)]
    Text(&'s str),
    #[token("${", mode = string, push = main)]
    OpenCode,
    #[token("\"", mode = string, pop)]
    CloseQuote,
}

fn main() {
    for text in std::env::args().skip(1) {
        for (token, span) in Token::lexer(&text).spanned() {
            println!("{span:?}\t{token:?}");
        }
    }
}

#[test]
fn nests() {
    use Token::*;
    let tokens: Result<Vec<_>, ()> = Token::lexer(r#""a ${ {b} + "${c}" } $" d"#).collect();
    let inner = [OpenQuote, OpenCode, Name("c"), CloseBrace, CloseQuote];
    let before = [OpenQuote, Text("a "), OpenCode, OpenBrace, Name("b"), CloseBrace, Plus];
    let after = [CloseBrace, Text(" "), Text("$"), CloseQuote, Name("d")];
    assert_eq!(tokens, Ok(before.into_iter().chain(inner).chain(after).collect()));
}
