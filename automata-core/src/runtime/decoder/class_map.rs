//! The class of each character beyond ASCII.

use crate::runtime::cells::Cells;

/// The codes in a leaf of the trie, and the leaves in a page.
pub(crate) const FAN: usize = 64;

#[derive(Clone, Copy, Debug)]
pub(crate) enum ClassMap<'a> {
    /// For speed. Equal pages and equal leaves are shared.
    Trie {
        /// Per 4,096 codes beyond the first 65,536, their page. Those below have the first 16.
        pages: Cells<'a>,
        /// Per page and 64 codes, their leaf.
        blocks: Cells<'a>,
        /// Per leaf and code, its class in `bits` bits, the lowest first.
        leaves: Cells<'a>,
        /// A power of two.
        bits: usize,
        /// The leaves below this one have only one class each.
        first_mixed: usize,
    },
    /// For size: a binary search for the last range that starts at the code or before it.
    Ranges {
        /// Per plane of 65,536 codes, how many ranges start before it. One more entry ends the last.
        planes: Cells<'a>,
        /// Per range, the low 16 bits of its first code.
        starts: Cells<'a>,
        classes: Cells<'a>,
    },
}

impl ClassMap<'_> {
    /// The class of code `low` in a block of 64, and a greater code up to which none has another.
    #[inline(always)]
    pub(crate) const fn look_up(&self, mut block: usize, low: usize) -> (usize, u32) {
        let code = (block as u32) << 6 | low as u32;
        match *self {
            Self::Trie { pages, blocks, leaves, bits, first_mixed } => {
                if block >= 16 * FAN {
                    block = pages.get(block / FAN - 16) * FAN + block % FAN;
                }
                let leaf = blocks.get(block);
                let class = match bits {
                    ..8 => {
                        leaves.get(leaf * (FAN * bits / 8) + low * bits / 8) >> (low * bits % 8)
                            & ((1 << bits) - 1)
                    }
                    _ => leaves.get(leaf * FAN + low),
                };
                (class, 1 + if leaf < first_mixed { code | 63 } else { code })
            }
            Self::Ranges { planes, starts, classes } => {
                let limit = planes.get((code >> 16) as usize + 1);
                let (mut low, mut high) = (planes.get((code >> 16) as usize), limit);
                while low < high {
                    let middle = low + (high - low) / 2;
                    if starts.get(middle) <= code as u16 as usize {
                        low = middle + 1;
                    } else {
                        high = middle;
                    }
                }
                let next = if low < limit { starts.get(low) as u32 } else { 0x1_0000 };
                (classes.get(low - 1), (code & !0xFFFF) + next)
            }
        }
    }
}
