//! JSON by two lexers: the outer one morphs into the inner one for each string, and back.

use logos::Logos;

use crate::serve::digest;

#[derive(Logos, Clone, Copy, PartialEq)]
#[logos(skip r"[ \t\r\n]+")]
enum Outer {
    #[regex(r"[{}\[\],:]")]
    Sign,
    #[regex("true|false|null")]
    Word,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,
    #[token("\"")]
    Quote,
}

#[derive(Logos, Clone, Copy, PartialEq)]
enum Inner {
    #[regex(r#"[^"\\]+"#)]
    Text,
    #[regex(r#"\\["\\/bfnrt]|\\u[0-9a-fA-F]{4}"#)]
    Escape,
    #[token("\"")]
    Quote,
}

pub fn sum(text: &str) -> u64 {
    let (mut outer, mut sum) = (Outer::lexer(text), 0);
    while let Some(Ok(token)) = outer.next() {
        sum = digest(sum, token as u64, outer.span());
        if token == Outer::Quote {
            let mut inner = outer.morph::<Inner>();
            while let Some(Ok(token @ (Inner::Text | Inner::Escape))) = inner.next() {
                sum = digest(sum, token as u64, inner.span());
            }
            outer = inner.morph();
        }
    }
    assert!(outer.remainder().is_empty(), "the input is JSON");
    sum
}
