//! Text or bytes.

use core::ops::{Index, Range};

mod sealed {
    pub trait Sealed {}
    impl Sealed for str {}
    impl Sealed for [u8] {}
}

/// What a lexer or a pattern with groups reads: `str` or `[u8]`.
pub trait Source: AsRef<[u8]> + Index<Range<usize>, Output = Self> + sealed::Sealed {
    /// `bytes` as a source. In a stream, an error or an `other` token can be invalid UTF-8, and its
    /// text is then the substitute character.
    #[doc(hidden)]
    fn __from_bytes(bytes: &[u8]) -> &Self;

    #[doc(hidden)]
    fn __is_boundary(&self, at: usize) -> bool;

    #[doc(hidden)]
    fn __as_text(&self) -> Option<&str>;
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

    #[inline]
    fn __as_text(&self) -> Option<&str> {
        Some(self)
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

    #[inline]
    fn __as_text(&self) -> Option<&str> {
        core::str::from_utf8(self).ok()
    }
}
