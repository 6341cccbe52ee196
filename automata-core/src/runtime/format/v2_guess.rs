//! The constructors of format 2 for guessing tokens.

use crate::runtime::scanner::edges::Edges;
use crate::runtime::scanner::guess::{Guesses, Keys};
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
            digits: None,
            quotes: &[],
            escapes,
            operators: None,
        }
    }

    /// These bytes are skipped, unless it `has_indents` and they start a line.
    pub const fn blanks(self, blanks: Set, has_indents: bool) -> Self {
        Self { blanks: Some(blanks), has_indents, ..self }
    }

    /// A token that starts with these bytes of a run has no others.
    pub const fn digits(self, digits: Set) -> Self {
        Self { digits: Some(digits), ..self }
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

impl<'a> Guesses<'a> {
    /// Entries of four bytes, and two bytes for each byte that may follow a token.
    pub const fn new(edges: Edges<'a>, entries: &'a [u8], follows: &'a [u8; 512]) -> Self {
        let keys = Keys { words: 0, folds: false, seed: 0, places: &[], texts: &[] };
        Self { edges, entries, follows, has_hosts: false, keys }
    }

    /// The texts of so many `words` that have entries of their own.
    pub const fn keys(
        self,
        words: usize,
        folds: bool,
        seed: u64,
        places: &'a [u8],
        texts: &'a [u8],
    ) -> Self {
        Self { keys: Keys { words, folds, seed, places, texts }, ..self }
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
