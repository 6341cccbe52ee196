//! What assertions see.

/// What an assertion can see on one side of a position.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Context {
    /// The start or the end of the input.
    #[default]
    Edge,
    LineFeed,
    Return,
    Word,
    Other,
}

impl Context {
    pub(crate) const COUNT: usize = 5;

    #[inline]
    pub(crate) fn of(byte: u8) -> Self {
        match byte {
            b'\n' => Self::LineFeed,
            b'\r' => Self::Return,
            b'0'..=b'9' | b'A'..=b'Z' | b'_' | b'a'..=b'z' => Self::Word,
            _ => Self::Other,
        }
    }

    /// What comes before `input[at]`, if `self` comes before `input`.
    #[inline]
    pub(crate) fn before(self, input: &[u8], at: usize) -> Self {
        at.checked_sub(1).map_or(self, |previous| Self::of(input[previous]))
    }
}
