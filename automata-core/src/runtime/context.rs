//! What assertions see.

/// What an assertion can see on one side of a position. The last two are told from `Other` only for
/// the Unicode word boundaries.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Context {
    /// The start or the end of the input.
    #[default]
    Edge,
    LineFeed,
    Return,
    AsciiWord,
    Other,
    /// A word character beyond ASCII.
    UnicodeWord,
    /// Invalid UTF-8, or the inside of a character.
    Invalid,
}

impl Context {
    pub(crate) const COUNT: usize = 7;

    #[inline]
    pub(crate) fn of(byte: u8) -> Self {
        match byte {
            b'\n' => Self::LineFeed,
            b'\r' => Self::Return,
            b'0'..=b'9' | b'A'..=b'Z' | b'_' | b'a'..=b'z' => Self::AsciiWord,
            _ => Self::Other,
        }
    }
}
