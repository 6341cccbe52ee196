//! Takes tokens from a **window** of guessed edges, and verifies each.
//!
//! A scan mispredicts about one branch for each token, and cannot start a token until the one before it
//! has ended. With the edges of 64 bytes guessed at once, neither holds. A token's **entry** comes from a
//! perfect hash of its text, for keywords and operators alike, or else from its first byte. The entry has
//! the outcome, and names the bytes on which the DFA would go on. If the next byte is none of those, the
//! token is the longest match. Otherwise it is left to the scan, so a wrong guess costs only time, and no
//! more than that of one window for each token.
//!
//! Where windows give few tokens, as in text that is mostly long numbers, the lexer **rests** from them.

use core::hint::select_unpredictable;

use super::edges::{Edges, Guessed};
use super::keywords::FOLD;
use super::{FastScan, Found};
use crate::runtime::cells::word;
use crate::runtime::vector::{Block, with_block};

/// The bytes from a window's start that may be read: its own, and two words after the last.
pub(crate) const REACH: usize = 80;

/// How many bytes are scanned before the first window, which a lexer that is soon dropped would not repay.
/// It also keeps windows from the start of the input, where assertions see something else.
pub(crate) const WARM_UP: usize = 32;

/// In tokens: what a window costs, what a wrong guess costs, and the most credit that can be saved.
pub(crate) const WINDOW_COST: i32 = 3;
pub(crate) const MISS_COST: i32 = 2;
pub(crate) const MAX_CREDIT: i32 = 200;

/// The bytes of a rest, and the credit after one.
pub(crate) const REST: usize = 2048;
pub(crate) const FIRST_CREDIT: i32 = 16;

/// A token that starts before this offset in a window, and does not end in it, is left to the scan.
pub(crate) const LONG_START: usize = 24;

/// The entries of a mode that come before those of the keys: per first byte, one for a longer token and
/// one for the byte alone.
pub(crate) const FIRST_ENTRIES: usize = 512;

/// Per length, the bits of two words that so many bytes take up.
static KEEP: [[u64; 2]; 64] = {
    let (mut keep, mut length) = ([[!0; 2]; 64], 0);
    while length < 16 {
        let bits = (1u128 << (8 * length)) - 1;
        keep[length] = [bits as u64, (bits >> 64) as u64];
        length += 1;
    }
    keep
};

/// What guesses a lexer's tokens and verifies them.
#[derive(Clone, Copy, Debug)]
pub struct Guesses<'a> {
    pub(crate) edges: Edges<'a>,
    /// As `u32`: an outcome in the high half, and in the low half a bit for the bytes that may not follow.
    pub(crate) entries: &'a [u8],
    /// Per byte, as `u16`, the bits that it may not follow. All have bit 0, which makes an entry void.
    pub(crate) follows: &'a [u8; 512],
    /// Whether an entry may have the outcome of a host, since the keywords are too many to be keys.
    pub(crate) has_hosts: bool,
    pub(crate) keys: Keys<'a>,
}

/// The texts that have entries of their own, in a perfect hash.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Keys<'a> {
    /// How many `u64` a key takes, with a zero after it. Without keys it is 0.
    pub(crate) words: usize,
    /// Whether some key ignores case, and so the hash does.
    pub(crate) folds: bool,
    pub(crate) seed: u64,
    /// Per hash, the one key that may have it. Its length is a power of two.
    pub(crate) places: &'a [u8],
    /// Per key, as `u64`: its words, and if it `folds`, the bits of each that must match.
    pub(crate) texts: &'a [u8],
}

/// The place of a text among `places` of them.
#[inline(always)]
pub(crate) fn hash(seed: u64, places: usize, folds: bool, [low, high]: [u64; 2]) -> usize {
    let text = if folds { (low ^ high) & FOLD } else { low ^ high };
    (text.wrapping_mul(seed) >> (64 - places.trailing_zeros())) as usize
}

impl Guesses<'_> {
    /// The outcome of `bytes[start..end]` by the entries from `first` on, if it is sure.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn verify(&self, first: usize, bytes: &[u8; REACH], start: usize, end: usize) -> Option<usize> {
        let length = end.wrapping_sub(start) % 64;
        let mut entry = 2 * bytes[start] as usize + (length == 1) as usize;
        let Keys { words, folds, seed, places, texts } = self.keys;
        if words > 0 {
            let (text, keep) = (&bytes[start..], &KEEP[length]);
            let low = word(text, 0) & keep[0];
            let high = if words > 1 { word(text, 1) & keep[1] } else { 0 };
            let key = places[hash(seed, places.len(), folds, [low, high])] as usize;
            let size = 8 * words * (1 + folds as usize);
            let text = &texts[key * size..][..size];
            let mut differs = word(text, 0) ^ if folds { low & word(text, words) } else { low };
            if words > 1 {
                differs |= word(text, 1) ^ if folds { high & word(text, 3) } else { high };
            }
            entry = select_unpredictable(differs == 0, FIRST_ENTRIES + key, entry);
        }
        let entry = u32::from_le_bytes(self.entries.as_chunks().0[first + entry]);
        let follow = u16::from_le_bytes(self.follows.as_chunks().0[bytes[end] as usize]);
        if entry as u16 & follow == 0 { Some((entry >> 16) as usize) } else { None }
    }
}

/// The guessed tokens that come next. Whatever else moves the lexer must close it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Window {
    /// The offset in the input of bit 0.
    base: usize,
    starts: u64,
    ends: u64,
    /// No window opens before this offset.
    rests_to: usize,
    /// What windows have lately gained, in tokens.
    credit: i32,
}

impl Default for Window {
    #[inline]
    fn default() -> Self {
        Self::at(0)
    }
}

impl Window {
    /// That of a lexer that starts at an offset.
    #[inline]
    pub(crate) fn at(offset: usize) -> Self {
        let rests_to = offset.wrapping_add(WARM_UP);
        Self { base: 0, starts: 0, ends: 0, rests_to, credit: FIRST_CREDIT }
    }

    /// Drops the tokens that are left.
    #[inline]
    pub(crate) fn close(&mut self) {
        if self.ends != 0 {
            self.miss();
        }
    }

    #[cold]
    fn miss(&mut self) {
        self.credit -= core::mem::take(&mut self.ends).count_ones() as i32 + MISS_COST;
    }

    /// The next token or skip from `at`, unless the scan must find it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next(
        &mut self,
        fast_scan: &impl FastScan,
        mode: usize,
        input: &[u8],
        at: usize,
    ) -> Option<Found> {
        let tables = fast_scan.tables();
        let guesses = tables.guesses.as_ref()?;
        let Some(first) = tables.modes.read(mode, |mode| mode.entries) else {
            self.close();
            return None;
        };
        if self.ends == 0 {
            if at < self.rests_to {
                return None;
            }
            let bytes = input.get(at - 1..)?.first_chunk::<{ REACH + 1 }>()?.first_chunk()?;
            with_block(
                bytes,
                #[inline(always)]
                |block: &Block| {
                    if let Some(guesses) = &fast_scan.tables().guesses {
                        self.open(guesses.edges.guess(block), at)
                    }
                },
            )?;
        }
        let Self { base, starts, ends, .. } = *self;
        if ends == 0 {
            return None;
        }
        let (start, end) = (starts.trailing_zeros() as usize % 64, ends.trailing_zeros() as usize);
        let bytes = input[base..].first_chunk().expect("a window is inside the input");
        let Some(mut outcome) = guesses.verify(first, bytes, start, end) else {
            self.miss();
            return None;
        };
        (self.starts, self.ends) = (starts & starts.wrapping_sub(1), ends & (ends - 1));
        if guesses.has_hosts {
            outcome = tables.resolve(outcome, mode, input, base + start, base + end);
        }
        Some(Found::new(outcome, base + start, base + end))
    }

    #[inline(always)]
    fn open(&mut self, Guessed { starts, ends, is_cut }: Guessed, at: usize) {
        (self.base, self.starts, self.ends) = (at, starts, ends);
        let count = ends.count_ones();
        self.credit = (self.credit + count as i32 - WINDOW_COST).min(MAX_CREDIT);
        let last = (starts | 1).ilog2() as usize;
        let is_scanned = (starts.count_ones() > count) & (is_cut | (last < LONG_START));
        self.rests_to = at + select_unpredictable(is_scanned, last + 1, 0);
        if self.credit < 0 {
            (self.rests_to, self.credit) = (at + REST, FIRST_CREDIT);
        }
    }
}
