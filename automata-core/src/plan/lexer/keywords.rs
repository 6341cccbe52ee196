//! Builds the perfect hash of keywords, by hash and displace.

use std::collections::HashSet;

use crate::plan::table::{Table, word_bytes};
use crate::runtime::scanner::keywords::{FOLD, Keywords, hash, padded, tag};

/// One spelling of a keyword, up to ASCII case.
#[derive(Clone, Debug)]
pub(crate) struct Key {
    pub(crate) mode: u16,
    pub(crate) bytes: Vec<u8>,
    /// Per byte, the bits that must match.
    pub(crate) cares: Vec<u8>,
}

impl Key {
    pub(super) fn empty(mode: u16) -> Self {
        Self { mode, bytes: Vec::new(), cares: Vec::new() }
    }

    pub(super) fn of(byte: u8) -> Self {
        Self { mode: 0, bytes: vec![byte], cares: vec![0xFF] }
    }

    pub(super) fn with(&self, bytes: &[u8], care: u8) -> Self {
        let mut key = self.clone();
        key.bytes.extend_from_slice(bytes);
        key.cares.resize(key.bytes.len(), care);
        key
    }

    pub(super) fn followed_by(mut self, rest: &Self) -> Self {
        self.bytes.extend(&rest.bytes);
        self.cares.extend(&rest.cares);
        self
    }

    pub(super) fn folds(&self) -> bool {
        self.cares.iter().any(|&care| care != 0xFF)
    }

    /// Whether it ignores the case of all its letters or of none.
    pub(super) fn folds_evenly(&self) -> bool {
        !self.folds()
            || self
                .bytes
                .iter()
                .zip(&self.cares)
                .all(|(byte, &care)| care != 0xFF || !byte.is_ascii_alphabetic())
    }

    /// What the hash reads of it, in a table where some key `folds`.
    pub(super) fn hashed(&self, folds: bool) -> [u64; 2] {
        padded(&self.bytes).map(|word| if folds { word & FOLD } else { word })
    }
}

/// The owned form of [`Keywords`].
#[derive(Clone, Debug, Default)]
pub(crate) struct KeywordPlan {
    pub(crate) count: usize,
    pub(crate) seed: u64,
    pub(crate) bits: u32,
    pub(crate) words: usize,
    pub(crate) hashed_words: usize,
    pub(crate) folds: bool,
    pub(crate) displacements: Table,
    pub(crate) slots: Vec<u8>,
}

impl KeywordPlan {
    /// The table of some keys, which the hash must read differently, and their outcomes.
    pub(super) fn new(keywords: &[(Key, usize)]) -> Self {
        const SEEDS_PER_SIZE: u32 = 32;
        if keywords.is_empty() {
            return Self::default();
        }
        let folds = keywords.iter().any(|(key, _)| key.folds());
        let mut hashed: Vec<(usize, [u64; 2])> =
            keywords.iter().map(|(key, _)| (key.mode.into(), key.hashed(folds))).collect();
        let beginnings: HashSet<(usize, u64)> =
            hashed.iter().map(|&(mode, [low, _])| (mode, low)).collect();
        let hashed_words = if beginnings.len() < hashed.len() { 2 } else { 1 };
        hashed.iter_mut().for_each(|(_, text)| text[hashed_words..].fill(0));
        let least = (keywords.len() * 9 / 8).next_power_of_two().ilog2().max(1);
        let (mut seed, mut attempt) = (0u64, 0);
        let (bits, displacements) = loop {
            seed = next_seed(seed);
            let bits = least + attempt / SEEDS_PER_SIZE;
            attempt += 1;
            if let Some(displacements) = displace(seed, bits, &hashed) {
                break (bits, displacements);
            }
        };

        let words = if keywords.iter().any(|(key, _)| key.bytes.len() > 8) { 2 } else { 1 };
        let size = 2 + 2 * words;
        let mut slots = vec![0; size << bits];
        for (&(ref key, outcome), &(mode, text)) in keywords.iter().zip(&hashed) {
            let (bucket, slot) = hash(seed, bits, mode, text);
            let (bytes, cares) = (padded(&key.bytes), padded(&key.cares));
            let fields = [
                tag(key.bytes.len(), mode),
                outcome as u64,
                bytes[0],
                cares[0],
                bytes[1],
                cares[1],
            ];
            slots[(slot ^ displacements[bucket] as usize) * size..][..size]
                .copy_from_slice(&fields[..size]);
        }
        let (displacements, slots) = (Table::new(&displacements), word_bytes(&slots));
        Self { count: keywords.len(), seed, bits, words, hashed_words, folds, displacements, slots }
    }

    pub(crate) fn tables(&self) -> Keywords<'_> {
        let Self { seed, bits, words, hashed_words, folds, .. } = *self;
        let (displacements, slots) = (self.displacements.cells(), &self.slots);
        Keywords { seed, bits, words, hashed_words, folds, displacements, slots }
    }

    pub(super) fn size(&self) -> usize {
        self.displacements.bytes.len() + self.slots.len()
    }
}

/// A displacement for each bucket that gives every key its own slot. Large buckets choose first.
fn displace(seed: u64, bits: u32, keys: &[(usize, [u64; 2])]) -> Option<Vec<u32>> {
    let mut hashes: Vec<(usize, usize)> =
        keys.iter().map(|&(mode, text)| hash(seed, bits, mode, text)).collect();
    hashes.sort_unstable();
    if hashes.windows(2).any(|pair| pair[0] == pair[1]) {
        return None;
    }
    let mut buckets: Vec<&[(usize, usize)]> = hashes.chunk_by(|a, b| a.0 == b.0).collect();
    buckets.sort_by_key(|bucket| std::cmp::Reverse(bucket.len()));
    let mut taken = vec![false; 1 << bits];
    let mut displacements = vec![0; 1 << bits];
    for bucket in buckets {
        let by = (0..taken.len()).find(|by| bucket.iter().all(|(_, slot)| !taken[slot ^ by]))?;
        bucket.iter().for_each(|(_, slot)| taken[slot ^ by] = true);
        displacements[bucket[0].0] = by as u32;
    }
    Some(displacements)
}

/// A fixed sequence of multipliers, so that the output is the same on every run.
pub(super) fn next_seed(seed: u64) -> u64 {
    (seed ^ seed >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9).wrapping_add(0x9E37_79B9_7F4A_7C15) | 1
}
