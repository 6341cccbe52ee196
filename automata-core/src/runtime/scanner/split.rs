//! Finds where a token ends when it and its `followed_by` both vary in length.
//!
//! The DFA knows only where the two end together. So the token's own machine reads the match
//! again, and wherever it accepts, a thread starts in the machine of the `followed_by`. Threads in
//! the same state have the same future, and only the preferred one is kept.
//!
//! Both machines report a match one letter after its end, so that assertions there are decided.

use super::tables::LexerTables;
use crate::runtime::decoder::{Letter, Letters};

/// A path through the machine of the `followed_by`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Thread {
    state: usize,
    /// Where it started, which is where the token would end.
    end: usize,
}

pub(crate) struct Split<'a> {
    pub(crate) tables: &'a LexerTables<'a>,
    pub(crate) letters: Letters<'a>,
    /// Whether no more input will come.
    pub(crate) last: bool,
    pub(crate) head: usize,
    pub(crate) shortest: bool,
}

impl Split<'_> {
    /// The end of the token in the match `start..end`, unless that depends on input to come.
    pub(crate) fn token_end(
        &self,
        tails: &mut [Thread],
        start: usize,
        end: usize,
    ) -> Option<usize> {
        let Self { tables, letters, .. } = *self;
        let (mut head, mut at, mut count) = (tables.start(self.head, letters, start), start, 0);
        while at < end {
            let letter = letters.at(at);
            (head, at) = (tables.read(head, letter), at + letter.width);
            for index in 0..core::mem::take(&mut count) {
                let Thread { state, end } = tails[index];
                count = self.add(tails, count, tables.read(state, letter), end);
            }
            if self.accepts(head, at)? {
                count = self.add(tails, count, tables.start(self.head + 1, letters, at), at);
            }
            // The match has a split, so a thread without rivals must be it.
            if head < tables.rows && count == 1 {
                return Some(tails[0].end);
            }
        }
        let mut best = None;
        for tail in &tails[..count] {
            if self.accepts(tail.state, end)? {
                best = Some(best.map_or(tail.end, |best| self.prefer(best, tail.end)));
            }
        }
        Some(best.unwrap_or(end))
    }

    /// Whether a state matches at an offset, unless that depends on input to come.
    fn accepts(&self, state: usize, at: usize) -> Option<bool> {
        let Self { tables, letters, last, .. } = *self;
        let before = |letter: Letter| tables.outcome(tables.read(state, letter)) != 0;
        if state < tables.rows || at < letters.input.len() && (last || !letters.is_unfinished(at)) {
            return Some(state >= tables.rows && before(letters.at(at)));
        }
        // Unless it asks about Unicode words, an assertion takes any letter for one of these four.
        let at_end = tables.outcome_at_end(state) != 0;
        let sees_words = letters.decoder.is_some_and(|decoder| decoder.first_word.is_some());
        let is_sure =
            !sees_words && b"\n\ra ".iter().all(|&byte| before(Letter::byte(byte)) == at_end);
        (last || is_sure).then_some(at_end)
    }

    fn prefer(&self, a: usize, b: usize) -> usize {
        if self.shortest { a.min(b) } else { a.max(b) }
    }

    /// Adds a thread to the first `count`, and returns how many there are then.
    fn add(&self, tails: &mut [Thread], count: usize, state: usize, end: usize) -> usize {
        if state < self.tables.rows {
            return count;
        }
        if let Some(twin) = tails[..count].iter_mut().find(|tail| tail.state == state) {
            twin.end = self.prefer(twin.end, end);
            return count;
        }
        tails[count] = Thread { state, end };
        count + 1
    }
}
