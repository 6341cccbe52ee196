//! Looks a word up in a perfect hash of keywords, without a branch that depends on the word.

use core::hint::select_unpredictable;

use crate::runtime::cells::{Cells, word};

/// The longest keyword that the hash takes.
pub(crate) const MAX_LENGTH: usize = 16;

/// Eight bytes read from `MAX_LENGTH - n` keep the first `n` bytes of a word.
const KEEP: [u8; 2 * MAX_LENGTH] = {
    let mut keep = [0; 2 * MAX_LENGTH];
    let mut at = 0;
    while at < MAX_LENGTH {
        keep[at] = 0xFF;
        at += 1;
    }
    keep
};

/// Clears the bit that tells ASCII cases apart.
pub(crate) const FOLD: u64 = !0x2020_2020_2020_2020;

/// A hash-and-displace table: the top bits of the hash pick a displacement, which moves the next
/// bits to a slot that holds one keyword at most.
#[derive(Clone, Copy, Debug)]
pub struct Keywords<'a> {
    /// The hash's multiplier.
    pub seed: u64,
    /// There are `1 << bits` slots, and as many displacements.
    pub bits: u32,
    /// How many `u64` a key takes: 1 or 2.
    pub words: usize,
    /// The displacements.
    pub displacements: Cells<'a>,
    /// Per slot, the keyword padded with zeros.
    pub keys: &'a [u8],
    /// Per slot, the bits of the key that must match. Empty if no keyword ignores case.
    pub cares: &'a [u8],
    /// Per slot, the keyword's length plus 32 times its mode, then its outcome.
    pub entries: Cells<'a>,
}

/// A word's bucket and undisplaced slot.
#[inline(always)]
pub(crate) fn hash(seed: u64, bits: u32, mode: usize, [low, high]: [u64; 2]) -> (usize, usize) {
    let rest = high.wrapping_mul(seed).rotate_left(32) ^ (mode as u64).wrapping_mul(seed);
    let top = (low ^ rest).wrapping_mul(seed) >> (64 - 2 * bits);
    ((top >> bits) as usize, (top & ((1 << bits) - 1)) as usize)
}

impl Keywords<'_> {
    /// The table of a lexer without keywords.
    pub const NONE: Self = Self {
        seed: 0,
        bits: 1,
        words: 1,
        displacements: Cells::Narrow(&[]),
        keys: &[],
        cares: &[],
        entries: Cells::Narrow(&[]),
    };

    /// The outcome of `input[start..end]` if it is a keyword of `mode`, else `otherwise`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(
        &self,
        mode: usize,
        input: &[u8],
        start: usize,
        end: usize,
        otherwise: usize,
    ) -> usize {
        let [low, high] = match input.get(start..start.wrapping_add(MAX_LENGTH)) {
            Some(bytes) => [word(bytes, 0), word(bytes, 1)],
            None => padded(&input[start..end]),
        };
        let length = (end - start).min(MAX_LENGTH + 1);
        let keep = &KEEP[MAX_LENGTH.saturating_sub(length)..];
        let text = [low & word(keep, 0), if self.words > 1 { high & word(keep, 1) } else { 0 }];

        let folds = !self.cares.is_empty();
        let hashed = if folds { [text[0] & FOLD, text[1] & FOLD] } else { text };
        let (bucket, slot) = hash(self.seed, self.bits, mode, hashed);
        let slot = (slot ^ self.displacements.get(bucket)) & ((1 << self.bits) - 1);

        let mut differs = (self.entries.get(2 * slot) ^ (length + 32 * mode)) as u64;
        for (index, text) in text.iter().enumerate().take(self.words) {
            let at = slot * self.words + index;
            let care = if folds { word(self.cares, at) } else { !0 };
            differs |= (text ^ word(self.keys, at)) & care;
        }
        select_unpredictable(differs == 0, self.entries.get(2 * slot + 1), otherwise)
    }
}

/// The first bytes of `text` as two words.
#[cold]
pub(crate) fn padded(text: &[u8]) -> [u64; 2] {
    let mut bytes = [0; MAX_LENGTH];
    for (to, from) in bytes.iter_mut().zip(text) {
        *to = *from;
    }
    [word(&bytes, 0), word(&bytes, 1)]
}
