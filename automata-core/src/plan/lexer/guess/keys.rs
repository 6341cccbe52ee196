//! Builds the perfect hash of the texts that have entries of their own.

use std::collections::HashMap;

use super::proof::CASE;
use crate::plan::lexer::keywords::{Key, next_seed};
use crate::plan::table::word_bytes;
use crate::runtime::scanner::guess::{Keys, hash};
use crate::runtime::scanner::keywords::{MAX_LENGTH, padded};

/// A place names its key in one byte.
pub(super) const MAX_KEYS: usize = 256;

/// The owned form of [`Keys`].
#[derive(Clone, Debug, Default)]
pub(crate) struct KeysPlan {
    pub(crate) words: usize,
    pub(crate) folds: bool,
    pub(crate) seed: u64,
    pub(crate) places: Vec<u8>,
    pub(crate) texts: Vec<u8>,
}

/// Keys that the hash reads differently: some that cover all the `needed` ones, and as many of the `wanted`
/// as fit. One of [`MAX_LENGTH`] bytes stands for all texts that start with it.
pub(super) fn distinct(needed: &[Key], wanted: &[Key]) -> Option<Vec<Key>> {
    let folds = needed.iter().chain(wanted).any(Key::folds);
    let (mut keys, mut known): (Vec<Key>, HashMap<u64, usize>) = (Vec::new(), HashMap::new());
    for (index, key) in needed.iter().chain(wanted).enumerate() {
        let mut key = key.clone();
        key.bytes.truncate(MAX_LENGTH);
        key.cares.truncate(MAX_LENGTH);
        let text @ [low, high] = key.hashed(folds);
        let is_taken = match known.get(&(low ^ high)).map(|&twin| &mut keys[twin]) {
            Some(twin) if twin.hashed(folds) == text && twin.bytes.len() == key.bytes.len() => {
                for (at, care) in twin.cares.iter_mut().enumerate() {
                    *care &= key.cares[at] & !((twin.bytes[at] ^ key.bytes[at]) & CASE);
                }
                true
            }
            None if known.len() < MAX_KEYS => {
                known.insert(low ^ high, keys.len());
                keys.push(key);
                true
            }
            _ => false,
        };
        if !is_taken && index < needed.len() {
            return None;
        }
    }
    Some(keys)
}

impl KeysPlan {
    /// `keys` are [`distinct`].
    pub(super) fn new(keys: &[Key]) -> Self {
        /// A table grows when so many seeds have failed. It starts where one in `e^6` succeeds.
        const SEEDS_PER_SIZE: usize = 2000;
        let Some(longest) = keys.iter().map(|key| key.bytes.len()).max() else {
            return Self::default();
        };
        let (words, folds) = (if longest < 8 { 1 } else { 2 }, keys.iter().any(Key::folds));
        let hashed: Vec<[u64; 2]> = keys.iter().map(|key| padded(&key.bytes)).collect();
        let least = (keys.len().pow(2) / 12).max(2 * keys.len()).next_power_of_two();
        let (mut seed, mut attempt) = (0, 0);
        // Per place, the last attempt that took it, and for which key.
        let mut taken: Vec<(usize, u8)> = Vec::new();
        loop {
            (seed, attempt) = (next_seed(seed), attempt + 1);
            let size = least << (attempt / SEEDS_PER_SIZE);
            taken.resize(size, (0, 0));
            let mut place = |(key, &text): (usize, &[u64; 2])| {
                std::mem::replace(&mut taken[hash(seed, size, folds, text)], (attempt, key as u8)).0
                    != attempt
            };
            if hashed.iter().enumerate().all(&mut place) {
                break;
            }
        }
        let mut texts = Vec::new();
        for (key, bytes) in keys.iter().zip(hashed) {
            let ignored: Vec<u8> = key.cares.iter().map(|care| !care).collect();
            let cares = padded(&ignored).map(|word| !word);
            texts.extend((0..words).map(|word| bytes[word] & cares[word]));
            texts.extend(&cares[..if folds { words } else { 0 }]);
        }
        let places =
            taken.iter().map(|&(last, key)| if last == attempt { key } else { 0 }).collect();
        Self { words, folds, seed, places, texts: word_bytes(&texts) }
    }

    pub(super) fn tables(&self) -> Keys<'_> {
        let Self { words, folds, seed, .. } = *self;
        Keys { words, folds, seed, places: &self.places, texts: &self.texts }
    }
}
