//! Finds where a token ends when it and its `followed_by` both vary in length.
//!
//! The DFA knows only where the two end together. So the token's own machine reads the match
//! again, and wherever it accepts, a thread starts in the machine of the `followed_by`. Threads in
//! the same state have the same future, and only the preferred one is kept.
//!
//! Both machines report a match one letter after its end, so that assertions there are decided.

use super::tables::LexerTables;
use crate::runtime::decoder::Letters;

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
    pub(crate) head: usize,
    pub(crate) shortest: bool,
}

impl Split<'_> {
    /// The end of the token in the match `start..end`.
    pub(crate) fn token_end(&self, tails: &mut [Thread], start: usize, end: usize) -> usize {
        let Self { tables, letters, .. } = *self;
        let (mut head, mut at, mut count) = (tables.start(self.head, letters, start), start, 0);
        while at < end {
            let letter = letters.at(at);
            (head, at) = (tables.read(head, letter), at + letter.width);
            for index in 0..core::mem::take(&mut count) {
                let Thread { state, end } = tails[index];
                count = self.add(tails, count, tables.read(state, letter), end);
            }
            if self.accepts(head, at) {
                count = self.add(tails, count, tables.start(self.head + 1, letters, at), at);
            }
            // The match has a split, so a thread without rivals must be it.
            if head < tables.rows && count == 1 {
                return tails[0].end;
            }
        }
        let ends = tails[..count].iter().filter(|tail| self.accepts(tail.state, end));
        ends.map(|tail| tail.end).reduce(|a, b| self.prefer(a, b)).unwrap_or(end)
    }

    fn accepts(&self, state: usize, at: usize) -> bool {
        let Self { tables, letters, .. } = *self;
        state >= tables.rows
            && match at < letters.input.len() {
                true => tables.outcome(tables.read(state, letters.at(at))) != 0,
                false => tables.outcome_at_end(state) != 0,
            }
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
