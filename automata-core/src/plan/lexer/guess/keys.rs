//! Builds the perfect hash of the texts that have entries of their own.

use std::collections::HashMap;

use super::proof::CASE;
use crate::plan::lexer::keywords::{Key, next_seed};
use crate::runtime::scanner::guess::KeyHash;
use crate::runtime::scanner::keywords::{FOLD, padded};

/// A place names its key in one byte.
const MAX_KEYS: usize = 256;

/// With this many keys that one word cannot hold, all get two. That costs every token a little, and
/// without it the long ones are left to the scan.
const MANY_LONG_KEYS: usize = 4;

/// The parts of [`Guesses`](crate::runtime::scanner::guess::Guesses) that find a key.
#[derive(Clone, Debug, Default)]
pub(crate) struct KeysPlan {
    pub(crate) hash: KeyHash,
    pub(crate) masks: Vec<u64>,
    pub(crate) places: Vec<u8>,
    pub(crate) texts: Vec<u64>,
}

/// Keys that the hash reads differently.
pub(super) struct Keys {
    pub(super) list: Vec<Key>,
    words: usize,
    folds: bool,
}

impl Keys {
    /// Some that cover all the `needed` ones, and as many of the `wanted` as fit.
    pub(super) fn new(needed: &[Key], wanted: &[Key]) -> Option<Self> {
        let all = || needed.iter().chain(wanted);
        let is_long = all().filter(|key| key.bytes.len() > 8).count() >= MANY_LONG_KEYS;
        let folds = all().any(|key| key.bytes.len() > 1 && key.folds());
        let mut keys = Self { list: Vec::new(), words: 1 + usize::from(is_long), folds };
        let mut known: HashMap<u64, usize> = HashMap::new();
        for (index, key) in all().enumerate() {
            let is_taken = match key.bytes[..] {
                [byte] => [byte, byte ^ !key.cares[0]]
                    .iter()
                    .all(|&byte| keys.add(&Key::of(byte), &mut known)),
                _ => keys.add(key, &mut known),
            };
            if !is_taken && index < needed.len() {
                return None;
            }
        }
        // Every place names a key.
        if keys.list.is_empty() {
            keys.add(&Key::of(0), &mut known);
        }
        Some(keys)
    }

    /// Adds a key, or widens the one that differs from it only in case.
    fn add(&mut self, key: &Key, known: &mut HashMap<u64, usize>) -> bool {
        let Some(&twin) = known.get(&self.hashed(key)) else {
            if known.len() == MAX_KEYS {
                return false;
            }
            known.insert(self.hashed(key), self.list.len());
            self.list.push(key.clone());
            return true;
        };
        let shape =
            |key: &Key| (self.compared(key).map(|word| word & FOLD), self.masks(key.bytes.len()));
        let is_alike = shape(&self.list[twin]) == shape(key);
        let twin = &mut self.list[twin];
        for (at, care) in
            twin.cares.iter_mut().enumerate().take(if is_alike { key.bytes.len() } else { 0 })
        {
            *care &= key.cares[at] & !((twin.bytes[at] ^ key.bytes[at]) & CASE);
        }
        is_alike
    }

    /// Whether a key stands for its own spellings only, and not for other long texts too.
    pub(super) fn is_exact(&self, key: &Key) -> bool {
        key.bytes.len() <= 8 * self.words
    }

    /// The bits of two words that are compared for a text of this length. No guessed text has a zero after
    /// its first byte, so zeros tell its length. One that is too long loses its first byte.
    fn masks(&self, length: usize) -> [u64; 2] {
        let most = 8 * self.words;
        let bits = padded(&[0xFF; 16][..length.min(most)]);
        [if length > most { !0xFF } else { bits[0] }, bits[1]]
    }

    /// The bits that the hash reads. A byte alone keeps its case, so that `[` and `{` can both be keys.
    fn fold(&self, length: usize) -> u64 {
        if self.folds && length > 1 { FOLD } else { !0 }
    }

    fn compared(&self, key: &Key) -> [u64; 2] {
        let ([low, high], masks) = (padded(&key.bytes), self.masks(key.bytes.len()));
        [low & masks[0], high & masks[1]]
    }

    fn hashed(&self, key: &Key) -> u64 {
        let [low, high] = self.compared(key);
        (low ^ high) & self.fold(key.bytes.len())
    }

    pub(super) fn plan(&self) -> KeysPlan {
        /// A table grows when so many seeds have failed. It starts where one in `e^6` succeeds.
        const SEEDS_PER_SIZE: u32 = 2000;
        let Self { ref list, words, folds } = *self;
        let hashed: Vec<u64> = list.iter().map(|key| self.hashed(key)).collect();
        let least = (list.len().pow(2) / 12).max(2 * list.len()).max(8).next_power_of_two().ilog2();
        let (mut hash, mut attempt) =
            (KeyHash { count: list.len(), words, folds, seed: 0, bits: least }, 0);
        // Per place, the last attempt that took it, and for which key.
        let mut taken: Vec<(u32, u8)> = Vec::new();
        loop {
            attempt += 1;
            (hash.seed, hash.bits) = (next_seed(hash.seed), least + attempt / SEEDS_PER_SIZE);
            taken.resize(1 << hash.bits, (0, 0));
            let mut place = |(key, &text): (usize, &u64)| {
                std::mem::replace(&mut taken[hash.place(text)], (attempt, key as u8)).0 != attempt
            };
            if hashed.iter().enumerate().all(&mut place) {
                break;
            }
        }
        let mut texts = Vec::new();
        for key in list {
            let ignored =
                Key { bytes: key.cares.iter().map(|care| !care).collect(), ..key.clone() };
            let (bytes, cares) = (self.compared(key), self.compared(&ignored).map(|word| !word));
            texts.extend((0..words).map(|word| bytes[word] & cares[word]));
            texts.extend(&cares[..if folds { words } else { 0 }]);
        }
        let masks = (0..words).flat_map(|word| (0..64).map(move |length| self.masks(length)[word]));
        let masks =
            masks.chain((0..if folds { 64 } else { 0 }).map(|length| self.fold(length))).collect();
        let places =
            taken.iter().map(|&(last, key)| if last == attempt { key } else { 0 }).collect();
        KeysPlan { hash, masks, places, texts }
    }
}
