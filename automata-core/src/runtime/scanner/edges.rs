//! Guesses where the tokens in 64 bytes start and end, without a branch.
//!
//! A token starts at each byte that is not **glued** to the one before it. Two bytes of one run are
//! glued, as in a word, and so are all of a string. Any other byte is a **sign**, and two signs are glued
//! if they may be part of an operator. So a guessed token has one of four shapes, which its first byte
//! tells: a whole run, a number, a string without escapes, or some signs. `plan/lexer/guess/` relies on that.

use crate::runtime::vector::{Block, Pairs, Set};

/// What glues bytes together. The runs, the blanks and the quotes are disjoint.
#[derive(Clone, Copy, Debug)]
pub struct Edges<'a> {
    pub(crate) runs: &'a [Set],
    /// The bytes that are skipped, however many come in a row.
    pub(crate) blanks: Option<Set>,
    /// Whether the blanks that start a line are a token.
    pub(crate) has_indents: bool,
    pub(crate) numbers: Option<Numbers>,
    /// One or two bytes that open and close strings, and the others that a plain string cannot hold.
    pub(crate) quotes: &'a [u8],
    pub(crate) escapes: Set,
    pub(crate) operators: Option<Pairs>,
}

/// What a token that starts with a digit may hold besides digits. It ends before any other byte of a run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Numbers {
    /// One point, between digits.
    pub(crate) has_point: bool,
    /// A minus before it, which is then no sign.
    pub(crate) has_minus: bool,
    /// Whether a zero at its start may not have a digit after it.
    pub(crate) has_bare_zero: bool,
}

const DIGITS: Set = Set::new(0x3FF << b'0', false);

/// Bits for offsets in a block.
pub(super) struct Guessed {
    /// The last start may have no end.
    pub(super) starts: u64,
    pub(super) ends: u64,
    /// The offset of the last start, or of a blank after it.
    pub(super) last: usize,
    /// Whether the last start is that of a string or a number of another shape.
    pub(super) is_cut: bool,
}

impl Edges<'_> {
    /// A token must start at the block's first byte.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn guess(&self, block: &Block) -> Guessed {
        // A string has bits in `inside` from its first quote up to its last.
        let (mut inside, mut known, mut faults) = (0, 0, 0);
        for &quote in self.quotes {
            let quotes = block.equal(quote);
            let strings = block.prefix_xor(quotes);
            faults |= inside & strings;
            inside |= strings;
            known |= quotes;
        }
        if !self.quotes.is_empty() {
            faults |= inside & block.among(&self.escapes);
        }
        let mut skipped = match &self.blanks {
            Some(blanks) => block.among(blanks) & !inside,
            None => 0,
        };
        let mut glued = inside << 1 | skipped & skipped << 1;
        known |= inside | skipped;
        for run in self.runs {
            let run = block.among(run);
            glued |= run & run << 1;
            known |= run;
        }
        // Adding the first bit of a row of ones clears the row, and sets the bit after it.
        if let Some(Numbers { has_point, has_minus, has_bare_zero }) = self.numbers {
            let digits = block.among(&DIGITS);
            let mut firsts = digits & !(glued | digits << 1);
            let after = digits.wrapping_add(firsts) & !digits;
            glued = (glued | digits & digits << 1) & !after;
            known |= digits;
            if has_point {
                let points = after & block.equal(b'.') & digits >> 1;
                glued |= points | points << 1;
                firsts &= !(points << 1);
                faults |= digits.wrapping_add(points << 1) & points;
            }
            if has_minus {
                let minuses = block.equal(b'-');
                glued |= minuses << 1 & digits;
                known |= minuses;
            }
            if has_bare_zero {
                faults |= (firsts & block.equal(b'0')) << 1 & digits;
            }
        }
        if let Some(operators) = &self.operators {
            glued |= block.ends_pair(operators) & !(known | known << 1 | 1);
        }
        if self.has_indents {
            skipped &= skipped.wrapping_add(skipped & block.after(b'\n'));
        }
        let plain = !faults & faults.wrapping_sub(1);
        let edges = !glued & plain;
        Guessed {
            starts: edges & !skipped,
            ends: edges & !skipped << 1,
            last: (edges | skipped & plain | 1).ilog2() as usize,
            is_cut: faults != 0,
        }
    }
}
