//! Transitions laid out for size. States are numbered from 0, and so are the rows here.

use super::cells::Cells;

/// The class of each byte, without the longest stretch of bytes that share one.
#[derive(Clone, Copy, Debug)]
pub struct ClassWindow<'a> {
    /// The byte of the first entry. The window may wrap from 255 to 0.
    pub first: u8,
    /// The classes of the bytes in the window. Those outside it have class 0.
    pub classes: &'a [u8],
}

impl ClassWindow<'_> {
    #[inline(always)]
    const fn of(&self, byte: u8) -> usize {
        let at = byte.wrapping_sub(self.first) as usize;
        if at < self.classes.len() { self.classes[at] as usize } else { 0 }
    }
}

/// The ways to store rows. The compiler tries each and keeps the smallest.
#[derive(Clone, Copy, Debug)]
pub enum Compact<'a> {
    /// A whole row per state.
    Dense {
        /// The byte classes.
        window: ClassWindow<'a>,
        /// The number of classes.
        width: usize,
        /// The rows.
        targets: Cells<'a>,
    },
    /// Each row holds only where it differs from an earlier one, or from all zeros, and the rows are
    /// slid into each other's gaps (Tarjan and Yao, 1979).
    Comb {
        /// The byte classes.
        window: ClassWindow<'a>,
        /// Per row: where it starts in `entries`, then its model's number plus 1, or 0 for none.
        rows: Cells<'a>,
        /// Pairs of the number plus 1 of the row that owns the entry, and the target.
        entries: Cells<'a>,
    },
    /// Each row is a list of ranges of bytes. The first that holds the byte counts, and the last
    /// holds every byte.
    Ranges {
        /// Per row, the index of its first range.
        rows: Cells<'a>,
        /// Per range, its first byte and how many more it holds. It may wrap from 255 to 0.
        ranges: &'a [u8],
        /// Per range, the target.
        targets: Cells<'a>,
    },
}

impl Compact<'_> {
    #[inline(always)]
    pub(crate) const fn next(&self, row: usize, byte: u8) -> usize {
        match *self {
            Self::Dense { window, width, targets } => targets.get(row * width + window.of(byte)),
            Self::Comb { window, rows, entries } => {
                let (class, mut owner) = (window.of(byte), row + 1);
                while owner != 0 {
                    let at = 2 * (rows.get(2 * owner - 2) + class);
                    if entries.get(at) == owner {
                        return entries.get(at + 1);
                    }
                    owner = rows.get(2 * owner - 1);
                }
                0
            }
            Self::Ranges { rows, ranges, targets } => {
                let mut at = rows.get(row);
                while byte.wrapping_sub(ranges[2 * at]) > ranges[2 * at + 1] {
                    at += 1;
                }
                targets.get(at)
            }
        }
    }
}
