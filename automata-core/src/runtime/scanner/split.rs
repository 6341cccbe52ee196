//! Finds where a token ends when it and its `followed_by` both vary in length.
//!
//! The DFA knows only where the two end together. So the token's own machine reads the match
//! again, and wherever it accepts, a thread starts in the machine of the `followed_by`. Threads in
//! the same state have the same future, and only the preferred one is kept.
//!
//! Both machines report a match one byte late, so that assertions at their ends are decided.

use super::memory::Thread;
use super::tables::LexerTables;
use crate::runtime::context::Context;

pub(crate) struct Split<'a> {
    pub(crate) tables: &'a LexerTables<'a>,
    pub(crate) input: &'a [u8],
    pub(crate) before: Context,
    pub(crate) head: usize,
    pub(crate) shortest: bool,
}

impl Split<'_> {
    /// The end of the token in the match `start..end`.
    pub(crate) fn token_end(&self, tails: &mut [Thread], start: usize, end: usize) -> usize {
        let Self { tables, input, before, .. } = *self;
        let mut head = tables.start(self.head, before, input, start);
        let mut count = 0;
        for at in start..end {
            head = tables.step(head, input[at]);
            for index in 0..core::mem::take(&mut count) {
                let Thread { state, end, .. } = tails[index];
                count = self.add(tails, count, tables.step(state, input[at]), end);
            }
            if self.accepts(head, at + 1) {
                let tail = tables.start(self.head + 1, before, input, at + 1);
                count = self.add(tails, count, tail, at + 1);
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
        let tables = self.tables;
        state >= tables.rows
            && match self.input.get(at) {
                Some(&byte) => tables.outcome(tables.next(state, byte)) != 0,
                None => tables.outcome_at_end(state) != 0,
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
        tails[count] = Thread { state, end, ..Thread::default() };
        count + 1
    }
}
