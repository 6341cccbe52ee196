//! What the streams of lexers and of searches share.

/// Where a stream keeps its input: an array or a mutable slice, or, with the `std` feature, a
/// `Vec<u8>`, which grows to fit the longest token and its lookahead.
pub trait Buffer: AsRef<[u8]> + AsMut<[u8]> {
    /// Whether [`grow`](Self::grow) does anything.
    const GROWS: bool = false;

    /// Makes the buffer longer and keeps its contents.
    fn grow(&mut self) {}
}

impl<const N: usize> Buffer for [u8; N] {}

impl Buffer for &mut [u8] {}

#[cfg(feature = "std")]
impl Buffer for std::vec::Vec<u8> {
    const GROWS: bool = true;

    fn grow(&mut self) {
        self.resize((2 * self.len()).max(1 << 14), 0);
    }
}

/// What a stream has next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Next<T> {
    /// A token or an error token, or a search's match.
    Token(T),
    /// The next token depends on input that has not arrived.
    NeedMore,
    /// A token and its lookahead do not fit a buffer of fixed size. The buffer's contents stand as
    /// the last token, and lexing goes on after them, or after the token if the stream
    /// [drops it](super::Stream::drop_long_tokens). A skip may be of any length, so a token that could
    /// have been one is reported at its end, with what is left of it.
    TooLong,
    /// The input is finished, and every token has been returned.
    End,
}
