//! The API of logos 0.16, on the automata compiler. It gives the tokens that logos gives.
//!
//! ```
//! use logos::Logos;
//!
//! #[derive(Logos, Debug, PartialEq)]
//! #[logos(skip " +")]
//! enum Token {
//!     #[token("go")]
//!     Go,
//!     #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
//!     Steps(u8),
//! }
//!
//! let tokens: Vec<_> = Token::lexer("go 3 300").collect();
//! assert_eq!(tokens, [Ok(Token::Go), Ok(Token::Steps(3)), Err(())]);
//! ```
#![no_std]
#![cfg_attr(feature = "forbid_unsafe", forbid(unsafe_code))]

#[doc(hidden)]
pub mod internal;
mod lexer;
mod outcome;
pub mod source;

use core::fmt::Debug;

pub use automata_core::runtime::{Filter, FilterResult, Skip, Span};
#[cfg(feature = "export_derive")]
pub use automata_macros::Logos;
pub use lexer::{Lexer, SpannedIter};
pub use source::Source;

/// A type of token. `#[derive(Logos)]` implements it.
pub trait Logos<'source>: Sized {
    /// The user's own state, which callbacks reach as [`Lexer::extras`].
    type Extras;
    /// What is lexed: `str`, or `[u8]` with `#[logos(utf8 = false)]`.
    type Source: Source + ?Sized + 'source;
    /// What the lexer yields where no rule matches or a callback fails.
    type Error: Default + Clone + PartialEq + Debug + 'source;

    /// Reads a token from the start of the lexer's span. [`Iterator::next`] calls this once it has
    /// left the last token behind.
    fn lex(lexer: &mut Lexer<'source, Self>) -> Option<Result<Self, Self::Error>>;

    /// Leaves the last token behind, and reads the next. The derive does that in one step.
    #[doc(hidden)]
    #[inline]
    fn __next(lexer: &mut Lexer<'source, Self>) -> Option<Result<Self, Self::Error>> {
        lexer.scanner.pass();
        Self::lex(lexer)
    }

    /// The token for a match of this kind, or `None` for a skip. Only the derive has one.
    #[doc(hidden)]
    fn __build(
        _kind: usize,
        _lexer: &mut Lexer<'source, Self>,
    ) -> Option<Result<Self, Self::Error>> {
        None
    }

    /// Folds some of the next tokens, or none.
    #[doc(hidden)]
    #[inline]
    fn __sweep<B>(
        _lexer: &mut Lexer<'source, Self>,
        sum: B,
        _add: &mut impl FnMut(B, Result<Self, Self::Error>, Span) -> B,
    ) -> B {
        sum
    }

    /// A lexer over `source`.
    #[inline]
    fn lexer(source: &'source Self::Source) -> Lexer<'source, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source)
    }

    /// A lexer over `source` that starts with these extras.
    #[inline]
    fn lexer_with_extras(
        source: &'source Self::Source,
        extras: Self::Extras,
    ) -> Lexer<'source, Self> {
        Lexer::with_extras(source, extras)
    }
}

/// A callback that skips its match.
#[inline]
pub fn skip<'source, Token: Logos<'source>>(_: &mut Lexer<'source, Token>) -> Skip {
    Skip
}

/// The manual's examples.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/logos.md")]
struct Manual;
