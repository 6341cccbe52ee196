//! Simulates an NFA with its threads in order of preference, as Pike's VM does. It takes over where a
//! DFA would be too large.
//!
//! A thread with all of its slots would need memory for states times groups. But the path that wins
//! does not depend on which slots are kept, so a thread keeps one group, and the text is read once for
//! each.

use super::subject::{ABSENT, Subject};
use crate::runtime::cells::Cells;
use crate::runtime::decoder::{Decoder, Letter, Letters};

/// A state's code starts with one of these. After `SAVE` come the next state and a slot; after `LOOK`,
/// the next state and, per context before, a bit for each context after; after `SPLIT`, the next
/// states; and after `READ`, triples of a first symbol, a last one and the next state.
pub(crate) const ACCEPT: usize = 0;
pub(crate) const SAVE: usize = 1;
pub(crate) const LOOK: usize = 2;
pub(crate) const SPLIT: usize = 3;
pub(crate) const READ: usize = 4;

/// A state, and the slots of one group.
type Thread = [usize; 3];

/// An NFA's tables. Its first states are its entries.
#[derive(Clone, Copy, Debug)]
pub struct ThreadTables<'a> {
    /// Per state, where its code starts. One more ends the last.
    pub(crate) offsets: Cells<'a>,
    pub(crate) code: Cells<'a>,
    pub(crate) states: usize,
    /// The most threads between two letters.
    pub(crate) width: usize,
}

impl ThreadTables<'_> {
    /// As [`CompiledGroups::resolve`](super::subject::CompiledGroups::resolve).
    pub fn resolve(
        &self,
        decoder: Option<&Decoder<'_>>,
        entry: usize,
        subject: &Subject<'_>,
        slots: &mut [usize],
        scratch: &mut [usize],
    ) -> bool {
        let mut run = |group: usize| self.run(decoder, entry, subject, group, scratch);
        if slots.is_empty() {
            return run(0).is_some();
        }
        let mut pairs = slots.as_chunks_mut().0.iter_mut().enumerate();
        pairs.all(|(group, pair)| run(group).map(|found| *pair = found).is_some())
    }

    /// The slots of one group, in a match of the whole subject.
    fn run(
        &self,
        decoder: Option<&Decoder<'_>>,
        entry: usize,
        subject: &Subject<'_>,
        group: usize,
        scratch: &mut [usize],
    ) -> Option<[usize; 2]> {
        let (seen_at, lists) = scratch.split_at_mut(self.states);
        let (mut threads, lists) = lists.as_chunks_mut::<3>().0.split_at_mut(self.width);
        let (mut next, stack) = lists.split_at_mut(self.width);
        seen_at.fill(ABSENT);
        let (mut at, mut count) = (subject.start, 1);
        threads[0] = [entry, ABSENT, ABSENT];
        loop {
            let letter = (at < subject.end).then(|| Letters::new(decoder, subject.input).at(at));
            let mut survivors = 0;
            for &thread in &threads[..count] {
                let mut depth = 1;
                stack[0] = thread;
                while depth > 0 {
                    depth -= 1;
                    let [state, start, end] = stack[depth];
                    if core::mem::replace(&mut seen_at[state], at) == at {
                        continue;
                    }
                    let (first, limit) = (self.offsets.get(state), self.offsets.get(state + 1));
                    let word = |index: usize| self.code.get(first + index);
                    let mut push = |thread: Thread| {
                        stack[depth] = thread;
                        depth += 1;
                    };
                    match word(0) {
                        ACCEPT if at == subject.end => return Some([start, end]),
                        SAVE if word(2) / 2 != group => push([word(1), start, end]),
                        SAVE if word(2) % 2 == 0 => push([word(1), at, end]),
                        SAVE => push([word(1), start, at]),
                        LOOK if word(2 + subject.before(decoder, at))
                            >> subject.after(decoder, at)
                            & 1
                            != 0 =>
                        {
                            push([word(1), start, end])
                        }
                        SPLIT => (1..limit - first)
                            .rev()
                            .for_each(|index| push([word(index), start, end])),
                        READ => {
                            if let Some(target) = letter.and_then(|letter| self.read(state, letter))
                            {
                                next[survivors] = [target, start, end];
                                survivors += 1;
                            }
                        }
                        _ => {}
                    }
                }
            }
            at += letter.filter(|_| survivors > 0)?.width;
            (threads, next, count) = (next, threads, survivors);
        }
    }

    fn read(&self, state: usize, letter: Letter) -> Option<usize> {
        let step = |state: usize, symbol: u8| {
            let mut edges = (self.offsets.get(state) + 1..self.offsets.get(state + 1)).step_by(3);
            let edge = edges.find(|&edge| {
                (self.code.get(edge)..=self.code.get(edge + 1)).contains(&symbol.into())
            })?;
            Some(self.code.get(edge + 2))
        };
        let state = step(state, letter.first)?;
        letter.second.map_or(Some(state), |second| step(state, second))
    }
}
