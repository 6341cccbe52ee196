//! The tables of a lexer that is optimized for size. It has no runs and no fast scan.

use crate::runtime::cells::Cells;
use crate::runtime::compact::Compact;

/// What stands in for a lexer's rows and keyword hash. A state with a row is numbered from the
/// first such state on, one by one.
#[derive(Clone, Copy, Debug)]
pub struct CompactLexer<'a> {
    /// The transitions.
    pub rows: Compact<'a>,
    /// Per row, the outcome.
    pub outcomes: Cells<'a>,
    /// Per row, the outcome at the end of the input.
    pub outcomes_at_end: Cells<'a>,
    /// The keywords.
    pub keywords: CompactKeywords<'a>,
}

/// Keywords end to end, sorted by length.
#[derive(Clone, Copy, Debug)]
pub struct CompactKeywords<'a> {
    /// The length of the longest.
    pub longest: usize,
    /// For each length from 1 to one past the longest: the index of its first keyword, then where
    /// that starts in `text`.
    pub lengths: Cells<'a>,
    /// The keywords. One that ignores case is in lower case.
    pub text: &'a [u8],
    /// Per keyword, twice its outcome, plus 1 if it ignores case.
    pub outcomes: Cells<'a>,
    /// Per keyword, its mode, if the lexer has modes.
    pub modes: Option<Cells<'a>>,
}

impl CompactKeywords<'_> {
    /// The outcome of `word` if it is a keyword of `mode`, else `otherwise`.
    #[inline]
    pub(crate) fn find(&self, mode: usize, word: &[u8], otherwise: usize) -> usize {
        let length = word.len();
        if length == 0 || length > self.longest {
            return otherwise;
        }
        let keywords = self.text[self.lengths.get(2 * length - 1)..].chunks(length);
        for (index, keyword) in
            (self.lengths.get(2 * length - 2)..self.lengths.get(2 * length)).zip(keywords)
        {
            let entry = self.outcomes.get(index);
            let same = |(key, byte): (&u8, &u8)| {
                key == byte || entry & 1 != 0 && *key == byte.to_ascii_lowercase()
            };
            if keyword.iter().zip(word).all(same)
                && self.modes.is_none_or(|modes| modes.get(index) == mode)
            {
                return entry >> 1;
            }
        }
        otherwise
    }
}
