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

    /// A table, since a lexer asks at each token and could not predict the branches.
    #[inline(always)]
    pub(crate) fn of(byte: u8) -> Self {
        const OF: &[Context; 256] = &{
            let (mut table, mut byte) = ([Context::Other; 256], 0u8);
            while byte < 128 {
                table[byte as usize] = match byte {
                    b'\n' => Context::LineFeed,
                    b'\r' => Context::Return,
                    b'0'..=b'9' | b'A'..=b'Z' | b'_' | b'a'..=b'z' => Context::AsciiWord,
                    _ => Context::Other,
                };
                byte += 1;
            }
            table
        };
        OF[byte as usize]
    }
}
