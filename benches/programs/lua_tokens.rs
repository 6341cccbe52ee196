//! The tokens of Lua 5.3. Callbacks find the ends of comments and of long strings.

use logos::{Lexer, Logos};

#[derive(Logos, Clone, Copy, PartialEq)]
#[logos(skip r"[ \t\r\n]+")]
#[logos(skip("--", comment))]
pub enum Token<'s> {
    #[token("and")]
    And,
    #[token("break")]
    Break,
    #[token("do")]
    Do,
    #[token("else")]
    Else,
    #[token("elseif")]
    Elseif,
    #[token("end")]
    End,
    #[token("false")]
    False,
    #[token("for")]
    For,
    #[token("function")]
    Function,
    #[token("goto")]
    Goto,
    #[token("if")]
    If,
    #[token("in")]
    In,
    #[token("local")]
    Local,
    #[token("nil")]
    Nil,
    #[token("not")]
    Not,
    #[token("or")]
    Or,
    #[token("repeat")]
    Repeat,
    #[token("return")]
    Return,
    #[token("then")]
    Then,
    #[token("true")]
    True,
    #[token("until")]
    Until,
    #[token("while")]
    While,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("^")]
    Caret,
    #[token("#")]
    Length,
    #[token("&")]
    Ampersand,
    #[token("~")]
    Tilde,
    #[token("|")]
    Pipe,
    #[token("=")]
    Assign,
    #[token("::")]
    Label,
    #[token(";")]
    Semicolon,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[token(".")]
    Dot,
    #[token("..")]
    Concat,
    #[token("...")]
    Ellipsis,
    #[regex("[*/%]|//")]
    Product,
    #[regex("<<|>>")]
    Shift,
    #[regex("[<>]=?|[=~]=")]
    Comparison,
    #[regex("[A-Za-z_][A-Za-z0-9_]*", |lexer| lexer.slice())]
    Name(&'s str),
    #[regex("[0-9]+", |lexer| lexer.slice().parse().ok())]
    #[regex("0[xX][0-9A-Fa-f]+", |lexer| u64::from_str_radix(&lexer.slice()[2..], 16).ok())]
    Integer(u64),
    #[regex(r"([0-9]+\.[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|[0-9]+[eE][+-]?[0-9]+", |lexer| lexer.slice().parse().ok())]
    Float(f64),
    #[regex(r#""([^"\\\n]|\\z[ \t\r\n]*|\\(?s:.))*"|'([^'\\\n]|\\z[ \t\r\n]*|\\(?s:.))*'"#, |lexer| lexer.slice())]
    #[regex(r"\[=*\[", long_string)]
    String(&'s str),
}

/// The length of `text` through the long bracket that closes one with `level` equals signs.
fn through_closer(text: &str, level: usize) -> Option<usize> {
    let closes = |rest: &str| {
        let after = rest.trim_start_matches('=');
        rest.len() - after.len() == level && after.starts_with(']')
    };
    text.match_indices(']').find(|(at, _)| closes(&text[at + 1..])).map(|(at, _)| at + level + 2)
}

fn long_string<'s>(lexer: &mut Lexer<'s, Token<'s>>) -> Option<&'s str> {
    lexer.bump(through_closer(lexer.remainder(), lexer.slice().len() - 2)?);
    Some(lexer.slice())
}

fn comment<'s>(lexer: &mut Lexer<'s, Token<'s>>) {
    let rest = lexer.remainder();
    let level = rest.strip_prefix('[').and_then(|inside| {
        let after = inside.trim_start_matches('=');
        after.starts_with('[').then_some(inside.len() - after.len())
    });
    let length = match level {
        Some(level) => through_closer(rest, level),
        None => rest.find('\n'),
    };
    lexer.bump(length.unwrap_or(rest.len()));
}
