//! Verifies a token whose edges are guessed.
//!
//! A token's **entry** comes from a perfect hash of its text, for keywords and operators alike, or else
//! from its first byte. The entry has the outcome, and names the bytes on which the DFA would go on. If the
//! next byte is none of those, the token is the longest match. No branch but that one depends on the text.

use core::hint::select_unpredictable;

use super::edges::Edges;
use crate::runtime::cells::word;

/// The bytes from a window's start that may be read: its own, and two words after the last.
pub(crate) const REACH: usize = 80;

/// What guesses a lexer's tokens and verifies them. The tables are parts of one, so that one register
/// finds them all.
#[derive(Clone, Copy, Debug)]
pub struct Guesses<'a> {
    pub(crate) edges: Edges<'a>,
    pub(crate) hash: KeyHash,
    /// Per byte, as `u16`, the bits of entries that it may not follow. All have bit 0, which makes one void.
    pub(crate) follows: &'a [u8],
    /// Per length below 64, as `u64`, the bits of a text's first word that are compared with a key. The
    /// same follows for any second word, and if the hash `folds`, for the bits that it reads.
    pub(crate) masks: &'a [u8],
    /// Per hash, the one key that may have it.
    pub(crate) places: &'a [u8],
    /// Per key, as `u64`: its words, and if the hash `folds`, the bits of each that must match.
    /// Other tables follow, which spares a test of the index.
    pub(crate) keys: &'a [u8],
    /// Per mode, those of the keys and then those of the first bytes, as `u32`: an outcome in the high
    /// half, and in the low half a bit for the bytes that may not follow.
    pub(crate) entries: &'a [u8],
    /// Whether an entry may have the outcome of a host, since the keywords are too many to be keys.
    pub(crate) has_hosts: bool,
    /// How many tokens a window must give to beat the scan, where they are taken one by one. Without
    /// this, only a sweep guesses.
    pub(crate) window_cost: Option<i32>,
}

/// The perfect hash of the **keys**, which are the texts that have entries of their own.
#[derive(Clone, Copy, Debug, Default)]
pub struct KeyHash {
    pub(crate) count: usize,
    /// How many `u64` a key takes: 1 or 2.
    pub(crate) words: usize,
    /// Whether some key ignores case, and so the hash does.
    pub(crate) folds: bool,
    pub(crate) seed: u64,
    /// There are `1 << bits` places.
    pub(crate) bits: u32,
}

impl KeyHash {
    #[inline(always)]
    pub(crate) fn place(&self, hashed: u64) -> usize {
        (hashed.wrapping_mul(self.seed) >> (64 - self.bits)) as usize
    }
}

impl Guesses<'_> {
    /// The outcome of `bytes[start..end]` by the entries from `first` on, if it is sure.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn verify(
        &self,
        first: usize,
        bytes: &[u8; REACH],
        start: usize,
        end: usize,
    ) -> Option<usize> {
        let KeyHash { count, words, folds, .. } = self.hash;
        let (text, length) = (&bytes[start..], end.wrapping_sub(start) % 64);
        let low = word(text, 0) & word(self.masks, length);
        let high = if words > 1 { word(text, 1) & word(self.masks, 64 + length) } else { 0 };
        let hashed =
            if folds { (low ^ high) & word(self.masks, 64 * words + length) } else { low ^ high };
        let key = self.places[self.hash.place(hashed)] as usize;
        let at = key * words * (1 + folds as usize);
        let mut differs =
            word(self.keys, at) ^ if folds { low & word(self.keys, at + words) } else { low };
        if words > 1 {
            differs |=
                word(self.keys, at + 1) ^ if folds { high & word(self.keys, at + 3) } else { high };
        }
        let entry = first + select_unpredictable(differs == 0, key, count + text[0] as usize);
        let entry = u32::from_le_bytes(self.entries.as_chunks().0[entry]);
        let follow = u16::from_le_bytes(self.follows.as_chunks().0[bytes[end] as usize]);
        if entry as u16 & follow == 0 { Some((entry >> 16) as usize) } else { None }
    }
}
