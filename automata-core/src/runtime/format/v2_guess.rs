//! The constructors of format 2 for guessing tokens.

use crate::runtime::scanner::edges::{Edges, Numbers};
use crate::runtime::scanner::guess::{Guesses, KeyHash};
use crate::runtime::scanner::tables::{LexerTables, ModeEntry};
use crate::runtime::vector::Set;

impl<'a> Edges<'a> {
    /// Two bytes of one of these runs are in one token.
    pub const fn new(runs: &'a [Set]) -> Self {
        let escapes = Set { nibbles: [0; 16], has_high: false };
        Self {
            runs,
            blanks: None,
            has_indents: false,
            numbers: None,
            quotes: &[],
            escapes,
            operators: None,
        }
    }

    /// These bytes are skipped, unless it `has_indents` and they start a line.
    pub const fn blanks(self, blanks: Set, has_indents: bool) -> Self {
        Self { blanks: Some(blanks), has_indents, ..self }
    }

    /// A token that starts with a digit is a number.
    pub const fn numbers(self, has_point: bool, has_minus: bool, has_bare_zero: bool) -> Self {
        Self { numbers: Some(Numbers { has_point, has_minus, has_bare_zero }), ..self }
    }

    /// A string is between two of one of `quotes`, and is guessed if it has no `escapes`.
    pub const fn strings(self, quotes: &'a [u8], escapes: Set) -> Self {
        Self { quotes, escapes, ..self }
    }

    /// The buckets of each nibble of two signs that are in one token.
    pub const fn operators(self, nibbles: [[u8; 16]; 4]) -> Self {
        Self { operators: Some(nibbles), ..self }
    }
}

impl KeyHash {
    /// A hash of `count` keys of so many `words` to `1 << bits` places.
    pub const fn new(count: usize, words: usize, folds: bool, seed: u64, bits: u32) -> Self {
        Self { count, words, folds, seed, bits }
    }
}

impl<'a> Guesses<'a> {
    /// `table` has the keys, the follows, the masks, the places and the entries.
    pub const fn new(edges: Edges<'a>, hash: KeyHash, table: &'a [u8]) -> Self {
        let KeyHash { count, words, folds, bits, .. } = hash;
        let (keys, table) = (table, table.split_at(8 * count * words * (1 + folds as usize)).1);
        let (follows, table) = table.split_at(512);
        let (masks, table) = table.split_at(512 * (words + folds as usize));
        let (places, entries) = table.split_at(1 << bits);
        Self {
            edges,
            hash,
            follows,
            masks,
            places,
            keys,
            entries,
            has_hosts: false,
            window_cost: None,
        }
    }

    /// Tokens that are taken one by one are guessed too, where a window gives this many.
    pub const fn window_cost(self, tokens: i32) -> Self {
        Self { window_cost: Some(tokens), ..self }
    }

    /// The same, but only in an optimized build. Without that, printed code is faster.
    pub const fn optimized_window_cost(self, tokens: i32) -> Self {
        if cfg!(debug_assertions) { self } else { self.window_cost(tokens) }
    }

    /// The keywords are not among those.
    pub const fn has_hosts(self) -> Self {
        Self { has_hosts: true, ..self }
    }
}

impl ModeEntry {
    /// Its tokens are guessed, with the entries from `first` on.
    pub const fn entries(self, first: usize) -> Self {
        Self { entries: Some(first), ..self }
    }
}

impl<'a> LexerTables<'a> {
    /// What guesses its tokens.
    pub const fn guesses(self, guesses: Guesses<'a>) -> Self {
        Self { guesses: Some(guesses), ..self }
    }
}
