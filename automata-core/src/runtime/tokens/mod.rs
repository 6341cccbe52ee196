//! Lexers as users see them: typed tokens over text, bytes or a stream.

pub(crate) mod adapters;
pub(crate) mod callback;
pub(crate) mod lexer;
pub(crate) mod steering;
pub(crate) mod stream;

use core::ops::{Index, Range};

use super::scanner::CompiledLexer;
use lexer::Lexer;

/// A type of token. `#[derive(Tokens)]` implements it, and so does Rust generated from `.rules`.
pub trait Tokens<'s>: Sized {
    /// What is lexed: `str` or `[u8]`.
    type Source: Source + ?Sized + 's;
    /// What the lexer yields where no rule matches or a callback fails.
    type Error: Default;
    /// The user's own state, which callbacks reach as [`Lexer::extras`].
    type Extras;

    #[doc(hidden)]
    type Machine: CompiledLexer;

    /// Makes the token that the lexer has just matched, or `None` to skip it. Kind 0 is an error.
    #[doc(hidden)]
    fn __build(kind: usize, lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, Self::Error>>;

    /// A lexer over `source`. A lexer of bytes also takes text.
    #[inline]
    fn lexer<S: AsRef<Self::Source> + ?Sized>(source: &'s S) -> Lexer<'s, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source.as_ref())
    }

    /// A lexer over `source` that starts with these extras.
    #[inline]
    fn lexer_with_extras<S: AsRef<Self::Source> + ?Sized>(
        source: &'s S,
        extras: Self::Extras,
    ) -> Lexer<'s, Self> {
        Lexer::with_extras(source.as_ref(), extras)
    }
}

/// A type of token that a [`Stream`](stream::Stream) can yield. It is implemented together with
/// [`Tokens`], unless the extras borrow from the input.
pub trait Streamable {
    /// The same type of token, borrowing from the stream's buffer.
    type Token<'b>: Tokens<'b, Extras = Self::StreamExtras, Machine = Self::StreamMachine>;
    /// Its extras.
    type StreamExtras;
    #[doc(hidden)]
    type StreamMachine: CompiledLexer;
}

mod sealed {
    pub trait Sealed {}
    impl Sealed for str {}
    impl Sealed for [u8] {}
}

/// What a lexer reads: `str` or `[u8]`.
pub trait Source: AsRef<[u8]> + Index<Range<usize>, Output = Self> + sealed::Sealed {
    /// `bytes` as a source. In a stream, an error or an `other` token can be invalid UTF-8, and its
    /// text is then the substitute character.
    #[doc(hidden)]
    fn __from_bytes(bytes: &[u8]) -> &Self;

    #[doc(hidden)]
    fn __is_boundary(&self, at: usize) -> bool;
}

impl Source for str {
    #[inline]
    fn __from_bytes(bytes: &[u8]) -> &str {
        core::str::from_utf8(bytes).unwrap_or("\x1A")
    }

    #[inline]
    fn __is_boundary(&self, at: usize) -> bool {
        self.is_char_boundary(at)
    }
}

impl Source for [u8] {
    #[inline]
    fn __from_bytes(bytes: &[u8]) -> &[u8] {
        bytes
    }

    #[inline]
    fn __is_boundary(&self, at: usize) -> bool {
        at <= self.len()
    }
}
