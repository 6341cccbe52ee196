//! Runs a tagged DFA from tables. `dfa/tagged.rs` says what one is.
//!
//! A **step** is what an edge does, or the end of the text. 0 fails, and the next numbers are states.
//! The rest are offsets in `moves`, where assignments to registers come first, then 0 and the state.
//! An assignment is `2r + 1`, which gives register `r` the position, or `2r + 2` and the register to copy.

use super::subject::{ABSENT, Subject};
use crate::runtime::cells::Cells;
use crate::runtime::compact::Compact;
use crate::runtime::decoder::{Decoder, Letters};

/// A tagged DFA's tables.
#[derive(Clone, Copy, Debug)]
pub struct TaggedTables<'a> {
    /// Per state from 1 and symbol, the step.
    pub(crate) rows: Compact<'a>,
    /// The step that stands for offset 0 of `moves`.
    pub(crate) first_move: usize,
    pub(crate) moves: Cells<'a>,
    /// 1 if there are no assertions, or else all.
    pub(crate) contexts: usize,
    /// Per entry and context before, the state; and per state and context after, the last step.
    pub(crate) starts: Cells<'a>,
    pub(crate) ends: Cells<'a>,
    /// How many of the registers are slots.
    pub(crate) slots: usize,
}

impl TaggedTables<'_> {
    /// As [`CompiledGroups::resolve`](super::subject::CompiledGroups::resolve). The first registers
    /// are the slots.
    #[inline]
    pub fn resolve(
        &self,
        decoder: Option<&Decoder<'_>>,
        entry: usize,
        subject: &Subject<'_>,
        slots: &mut [usize],
        registers: &mut [usize],
    ) -> bool {
        let (text, mut at) = subject.text();
        let (before, after) = match self.contexts {
            1 => (0, 0),
            _ => (subject.before(decoder, at), subject.after(decoder, text.len())),
        };
        let mut state = self.starts.get(entry * self.contexts + before);
        registers.fill(ABSENT);
        while state != 0 && at < text.len() {
            let letter = Letters::new(decoder, text).at(at);
            state = self.take(self.rows.next(state - 1, letter.first), at, registers);
            at += letter.width;
        }
        if state == 0
            || self.take(self.ends.get((state - 1) * self.contexts + after), at, registers) == 0
        {
            return false;
        }
        slots
            .iter_mut()
            .zip(&registers[..self.slots])
            .for_each(|(slot, register)| *slot = *register);
        true
    }

    /// Makes a step's assignments, and returns its state.
    #[inline(always)]
    fn take(&self, step: usize, at: usize, registers: &mut [usize]) -> usize {
        let Some(mut next) = step.checked_sub(self.first_move) else { return step };
        let mut read = || {
            next += 1;
            self.moves.get(next - 1)
        };
        while let Some(code) = read().checked_sub(1) {
            registers[code / 2] = if code % 2 == 0 { at } else { registers[read()] };
        }
        read()
    }
}
