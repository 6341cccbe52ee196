//! A recursive-descent parser of JSON. It folds the values into a digest, so that no allocator is timed.

use logos::{Lexer, Logos};

#[derive(Logos, Clone, Copy, PartialEq)]
#[logos(skip r"[ \t\r\n]+")]
pub enum Token<'s> {
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token(",")]
    Comma,
    #[token(":")]
    Colon,
    #[token("null")]
    Null,
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    Bool(bool),
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?", |lexer| lexer.slice().parse().ok())]
    Number(f64),
    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#, unquote)]
    String(&'s str),
}

fn unquote<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> &'s str {
    let text = lexer.slice();
    &text[1..text.len() - 1]
}

pub fn parse(text: &str) -> Option<u64> {
    let mut lexer = Token::lexer(text);
    let first = lexer.next()?.ok()?;
    let digest = value(&mut lexer, first)?;
    lexer.next().is_none().then_some(digest)
}

fn value<'s>(lexer: &mut Lexer<'s, Token<'s>>, first: Token<'s>) -> Option<u64> {
    match first {
        Token::Null => Some(2),
        Token::Bool(truth) => Some(truth.into()),
        Token::Number(number) => Some(number.to_bits()),
        Token::String(text) => Some(text.len() as u64),
        Token::OpenBracket => array(lexer),
        Token::OpenBrace => object(lexer),
        _ => None,
    }
}

fn array<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> Option<u64> {
    let (mut sum, mut first) = (3u64, lexer.next()?.ok()?);
    if matches!(first, Token::CloseBracket) {
        return Some(sum);
    }
    loop {
        sum = sum.rotate_left(1) ^ value(lexer, first)?;
        match lexer.next()?.ok()? {
            Token::Comma => first = lexer.next()?.ok()?,
            Token::CloseBracket => return Some(sum),
            _ => return None,
        }
    }
}

fn object<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> Option<u64> {
    let (mut sum, mut first) = (4u64, lexer.next()?.ok()?);
    if matches!(first, Token::CloseBrace) {
        return Some(sum);
    }
    loop {
        let (Token::String(key), Token::Colon) = (first, lexer.next()?.ok()?) else { return None };
        let start = lexer.next()?.ok()?;
        sum = sum.rotate_left(1).wrapping_add(key.len() as u64) ^ value(lexer, start)?;
        match lexer.next()?.ok()? {
            Token::Comma => first = lexer.next()?.ok()?,
            Token::CloseBrace => return Some(sum),
            _ => return None,
        }
    }
}
