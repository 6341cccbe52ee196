//! Lexers as users see them: typed tokens over text, bytes or a stream.

pub(crate) mod adapters;
mod bulk;
pub(crate) mod callback;
pub(crate) mod groups;
pub(crate) mod lexer;
pub(crate) mod steering;
pub(crate) mod stream;

use super::scanner::CompiledLexer;
use super::source::Source;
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
