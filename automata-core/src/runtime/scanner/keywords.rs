//! Looks a word up in a perfect hash of keywords, without a branch that depends on the word.

use core::hint::select_unpredictable;

use crate::runtime::cells::{Cells, word};

/// The longest keyword that the hash takes.
pub(crate) const MAX_LENGTH: usize = 16;

/// Per length, the bits of a `u64` that so many bytes take up.
const KEEP: [u64; 9] = [0, 0xFF, 0xFFFF, 0xFF_FFFF, !0 >> 32, !0 >> 24, !0 >> 16, !0 >> 8, !0];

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
    /// How many `u64` the longest keyword takes: 1 or 2.
    pub words: usize,
    /// How many of those it takes to tell the keywords apart.
    pub hashed_words: usize,
    /// Whether some keyword ignores case, and so the hash does.
    pub folds: bool,
    /// The displacements.
    pub displacements: Cells<'a>,
    /// Per slot, as `u64`: the keyword's tag, its outcome, and for each of its words the word and
    /// the bits of it that must match.
    pub slots: &'a [u8],
}

/// What tells apart words of different lengths or modes.
#[inline(always)]
pub(crate) fn tag(length: usize, mode: usize) -> u64 {
    length as u64 | (mode as u64) << 48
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
        hashed_words: 1,
        folds: false,
        displacements: Cells::U16(&[]),
        slots: &[],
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
            None => near_end(input, start),
        };
        let length = end.wrapping_sub(start);
        let fold = if self.folds { FOLD } else { !0 };
        let rest = if self.hashed_words > 1 { high & KEEP[length.clamp(8, 16) - 8] } else { 0 };
        let (bucket, slot) =
            hash(self.seed, self.bits, mode, [low & KEEP[length.min(8)] & fold, rest & fold]);
        let slot = (slot ^ self.displacements.get(bucket)) & ((1 << self.bits) - 1);

        let size = 16 * (1 + self.words);
        let slot = &self.slots[slot * size..][..size];
        let mut differs = word(slot, 0) ^ tag(length, mode) | (low ^ word(slot, 2)) & word(slot, 3);
        if self.words > 1 {
            differs |= (high ^ word(slot, 4)) & word(slot, 5);
        }
        select_unpredictable(differs == 0, word(slot, 1) as usize, otherwise)
    }

    /// The same for a build without optimization, where each load of a word is a dozen calls.
    pub(crate) fn find_unoptimized(
        &self,
        mode: usize,
        input: &[u8],
        start: usize,
        end: usize,
        otherwise: usize,
    ) -> usize {
        let (length, mut text) = (end - start, [0; 2]);
        if length > 8 * self.words {
            return otherwise;
        }
        let (mut at, fold) = (0, if self.folds { FOLD } else { !0 });
        while at < length && at < 8 * self.hashed_words {
            text[at / 8] |= (input[start + at] as u64) << (at % 8 * 8) & fold;
            at += 1;
        }
        let (bucket, slot) = hash(self.seed, self.bits, mode, text);
        let slot = ((slot ^ self.displacements.get(bucket)) & ((1 << self.bits) - 1))
            * 16
            * (1 + self.words);
        if self.slots[slot] as usize != length {
            return otherwise;
        }
        at = 0;
        while at < length {
            let place = slot + 16 + at + at / 8 * 8;
            if (input[start + at] ^ self.slots[place]) & self.slots[place + 8] != 0 {
                return otherwise;
            }
            at += 1;
        }
        let pair = Cells::U16(self.slots);
        if pair.get(slot / 2 + 3) != mode {
            otherwise
        } else {
            pair.get(slot / 2 + 4) | pair.get(slot / 2 + 5) << 8 << 8
        }
    }
}

/// The fewer than 16 bytes from `start` on, as two words.
#[inline(never)]
fn near_end(input: &[u8], start: usize) -> [u64; 2] {
    let shift = (start.wrapping_sub(input.len()) as u32).wrapping_mul(8);
    if let Some(&last) = input.last_chunk() {
        let text = u128::from_le_bytes(last).wrapping_shr(shift);
        return [text as u64, (text >> 64) as u64];
    }
    let Some(&last) = input.last_chunk() else { return padded(&input[start..]) };
    let tail = u64::from_le_bytes(last).wrapping_shr(shift);
    [input[start..].first_chunk().copied().map_or(tail, u64::from_le_bytes), tail]
}

/// The first bytes of `text` as two words.
#[inline]
pub(crate) fn padded(text: &[u8]) -> [u64; 2] {
    let first = text.iter().take(MAX_LENGTH).rev();
    let text = first.fold(0, |text, &byte| text << 8 | u128::from(byte));
    [text as u64, (text >> 64) as u64]
}
