//! The derive's rules for whole languages, and what a caller or a callback can do to a lexer.
#![forbid(unsafe_code)]

use std::collections::HashSet;
use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};

use automata::{Buffer, Checkpoint, Lexer, Mode, Next, Stream, Streamable, Tokens};

/// A token as the tests write it: `Name text`, or `error text`.
fn show<T: Debug, E>(token: &Result<T, E>, text: impl AsRef<[u8]>) -> String {
    let name = token.as_ref().map_or("error".into(), |token| format!("{token:?}"));
    format!("{name} {}", String::from_utf8_lossy(text.as_ref())).trim_end_matches(' ').into()
}

/// The tokens that a lexer has left.
fn rest<'s, T: Tokens<'s> + Debug>(lexer: &mut Lexer<'s, T>) -> Vec<String> {
    std::iter::from_fn(|| Some(show(&lexer.next()?, lexer.slice()))).collect()
}

/// The tokens of a stream that is given `input` in chunks of `size`, and then finished.
fn drain<T: Streamable, B: Buffer>(
    stream: &mut Stream<T, B>,
    mut input: &[u8],
    size: usize,
) -> Vec<String>
where
    for<'b> T::Token<'b>: Debug,
{
    let mut tokens = Vec::new();
    loop {
        let name = match stream.next_token() {
            Next::Token(token) => Some(show(&token, "")),
            Next::TooLong => Some("TooLong".into()),
            Next::NeedMore => None,
            Next::End => return tokens,
        };
        match name {
            Some(name) => tokens.push(show(&Ok::<_, ()>(format_args!("{name}")), stream.slice())),
            None if input.is_empty() => stream.finish(),
            None => input = &input[stream.feed(&input[..size.min(input.len())])..],
        }
    }
}

/// Checks the tokens of an input, whole and in chunks of each size.
#[track_caller]
fn check<'s, T>(input: &'s str, expected: &[&str])
where
    T: Tokens<'s, Source = str, Extras: Default> + Streamable<StreamExtras: Default> + Debug,
    for<'b> T::Token<'b>: Debug,
{
    assert_eq!(rest(&mut Lexer::<T>::new(input)), expected);
    for size in 1..=input.len().max(1) {
        let tokens = drain(&mut Stream::<T, _>::new([0; 64]), input.as_bytes(), size);
        assert_eq!(tokens, expected, "in chunks of {size}");
    }
}

#[track_caller]
fn assert_panics<R>(words: &str, action: impl FnOnce() -> R) {
    let Err(payload) = catch_unwind(AssertUnwindSafe(action)) else { panic!("it did not panic") };
    let fixed = payload.downcast_ref::<&str>().copied();
    let message = fixed.or(payload.downcast_ref::<String>().map(String::as_str)).unwrap();
    assert!(message.contains(words), "{message}");
}

mod rules;

/// No rule enters `digits`. Its own callbacks steer it, and so can a caller.
#[derive(Tokens, Debug, PartialEq)]
#[tokens(steered, depth = 2, skip(" ", mode = shared), skip("#.*\n", mode = shared))]
#[tokens(include(shared), include(shared, mode = digits), include(shared, mode = quoted))]
enum Steered {
    #[regex("(?m)^[a-z0-9]+")]
    First,
    #[regex("[a-z0-9]+")]
    Word,
    #[regex("[0-9]", mode = digits)]
    Digit,
    #[regex("'[^']*'", mode = shared, goto = quoted)]
    Quoted,
    #[regex("[a-z]+", mode = quoted, goto = main)]
    Suffix,
    #[token("(", |lex| lex.push(Steered::MODE_DIGITS), mode = shared)]
    Open,
    #[token(")", |lex| lex.pop(), mode = shared)]
    Close,
    #[token("!", |lex| lex.goto(Steered::MODE_DIGITS), mode = shared)]
    Bang,
    #[token("[", state, mode = shared, push = digits)]
    State((bool, usize)),
    #[token(end, mode = digits)]
    End,
}

fn state(lexer: &mut Lexer<Steered>) -> (bool, usize) {
    (lexer.mode() == Steered::MODE_DIGITS, lexer.depth())
}

/// A mode that `Steered` has no number for.
fn foreign_mode() -> Mode {
    #[derive(Tokens)]
    #[tokens(steered)]
    enum Many {
        #[token("a")]
        #[token("a", mode = b)]
        #[token("a", mode = c)]
        #[token("a", mode = d)]
        #[token("a", mode = e)]
        A,
    }
    Many::MODE_E
}

mod bulk;
mod lexers;

mod streams;
