//! Guessed tokens, while callbacks do all that they can to the lexer.

use automata::{Lexer, Span, Tokens};

/// The extras count the times that the lexer has gone back.
#[derive(Tokens, Clone, Copy, Debug, PartialEq)]
#[tokens(skip " +", extras = usize, steered)]
enum Token {
    #[regex("[a-z]+")]
    Word,
    #[regex("[0-9]+", mode = "digits")]
    Number,
    #[token("+", |lexer| lexer.bump(3))]
    Longer,
    #[token(">", |lexer| _ = lexer.next())]
    Nested,
    #[token("<", back)]
    Back,
    #[token("@", |lexer| *lexer = Token::lexer_with_extras(&lexer.source()[lexer.span().end..], lexer.extras))]
    Replaced,
    #[token("=", |lexer| *lexer = lexer.clone().morph::<Token>())]
    Morphed,
    #[token("#", |lexer| lexer.goto(Token::MODE_DIGITS))]
    Digits,
    #[token(" ", |lexer| lexer.goto(Token::MODE_MAIN), mode = "digits")]
    Main,
}

/// Every other time, goes back over the two tokens before.
fn back(lexer: &mut Lexer<'_, Token>) {
    lexer.extras += 1;
    if lexer.extras % 2 == 1 {
        lexer.seek(lexer.span().start - 5);
    }
}

/// Each phrase, and what it gives.
const PHRASES: [(&str, &[Token]); 11] = {
    use Token::*;
    [
        ("a bc def g ", &[Word; 4]),
        ("h i j k l m n ", &[Word; 7]),
        ("+a bc ", &[Longer, Word]),
        ("+abcde f ", &[Longer, Word, Word]),
        ("+a   b ", &[Longer, Word]),
        ("+ ab c ", &[Longer, Word]),
        ("> a b ", &[Nested, Word]),
        ("ab c < ", &[Word, Word, Back, Word, Word, Back]),
        ("@a ", &[Replaced, Word]),
        ("=a ", &[Morphed, Word]),
        ("#12 a ", &[Digits, Number, Main, Word]),
    ]
};

#[test]
fn for_each_and_next_follow_every_callback() {
    for seed in 0..40 {
        let rng = &mut fastrand::Rng::with_seed(seed);
        let phrase = |_| {
            PHRASES[if rng.u8(..8) == 0 { rng.usize(2..PHRASES.len()) } else { rng.usize(..2) }]
        };
        let (texts, tokens): (Vec<&str>, Vec<&[Token]>) = (0..200).map(phrase).unzip();
        let text = texts.concat();
        let by_next: Vec<(Result<Token, ()>, Span)> = Token::lexer(&text).spanned().collect();
        assert!(
            by_next.iter().map(|token| token.0).eq(tokens.concat().into_iter().map(Ok)),
            "seed {seed}"
        );

        let mut swept = Vec::new();
        Token::lexer(&text).spanned().for_each(|token| swept.push(token));
        assert_eq!(swept, by_next, "seed {seed}");
        assert_eq!(Token::lexer(&text).count(), by_next.len());
    }
}
