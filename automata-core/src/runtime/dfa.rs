//! Runs the minimal DFA of one pattern.

use super::cells::{Cells, word};
use super::compact::Compact;
use super::vector;

/// Bytes between tests for the dead state. The test would double the cost of a shift step.
const BLOCK: usize = 32;

/// How a matcher's transitions are stored. In each layout the dead state is 0.
#[derive(Clone, Copy, Debug)]
pub enum DfaLayout<'a> {
    /// Up to 10 states: a `u64` per input byte holds every state's successor in 6 bits, and a
    /// state is the position of its field. The load does not depend on the state, so a step
    /// costs one shift.
    Shift(&'a [u8; 2048]),
    /// Up to 16 states: 16 bytes per input byte, which a vector shuffle applies to all at once.
    Shuffle(&'a [u8; 4096]),
    /// A row per state and a column per byte class. A state is the offset of its row.
    Rows {
        /// The class of each byte.
        classes: &'a [u8; 256],
        /// The rows.
        cells: Cells<'a>,
    },
    /// Laid out for size. A state is the number of its row.
    Compact(Compact<'a>),
}

impl DfaLayout<'_> {
    #[inline(always)]
    pub(crate) const fn step(&self, state: usize, byte: u8) -> usize {
        let byte = byte as usize;
        match *self {
            DfaLayout::Shift(rows) => (word(rows, byte) >> state) as usize & 63,
            DfaLayout::Shuffle(rows) => rows[byte * 16 + state] as usize,
            DfaLayout::Compact(rows) => rows.next(state, byte as u8),
            DfaLayout::Rows { classes, cells } => cells.get(state + classes[byte] as usize),
        }
    }
}

/// A matcher's tables.
#[derive(Clone, Copy, Debug)]
pub struct DfaTables<'a> {
    /// The transitions.
    pub layout: DfaLayout<'a>,
    /// The start state.
    pub start: usize,
    /// States from this one up accept.
    pub accepting: usize,
}

impl DfaTables<'_> {
    #[inline]
    pub(crate) fn run(&self, state: usize, input: &[u8]) -> usize {
        match self.layout {
            DfaLayout::Shift(rows) => shift(rows, state, input),
            DfaLayout::Shuffle(rows) => vector::shuffle(rows, state, input)
                .unwrap_or_else(|| self.step_through(state, input)),
            DfaLayout::Rows { .. } | DfaLayout::Compact(_) => self.step_through(state, input),
        }
    }

    #[inline(always)]
    const fn step_through(&self, mut state: usize, input: &[u8]) -> usize {
        let mut at = 0;
        while at < input.len() && state != 0 {
            state = self.layout.step(state, input[at]);
            at += 1;
        }
        state
    }

    #[inline]
    pub(crate) fn matches(&self, input: &[u8]) -> bool {
        self.run(self.start, input) >= self.accepting
    }

    #[inline]
    pub(crate) fn longest_prefix(&self, input: &[u8]) -> Option<usize> {
        let mut state = self.start;
        let mut longest = (state >= self.accepting).then_some(0);
        for (at, &byte) in input.iter().enumerate() {
            state = self.layout.step(state, byte);
            if state == 0 {
                break;
            }
            if state >= self.accepting {
                longest = Some(at + 1);
            }
        }
        longest
    }
}

/// The shift instruction ignores all but the low 6 bits of its count, so the other states' fields
/// can stay in `state` until the end.
#[inline]
fn shift(rows: &[u8; 2048], state: usize, input: &[u8]) -> usize {
    let step = |state: u64, byte: &u8| word(rows, usize::from(*byte)).wrapping_shr(state as u32);
    let (blocks, tail) = input.as_chunks::<BLOCK>();
    let mut state = state as u64;
    for block in blocks {
        state = block.iter().fold(state, step);
        if state & 63 == 0 {
            return 0;
        }
    }
    tail.iter().fold(state, step) as usize & 63
}

/// A pattern compiled to a minimal DFA by `dfa!` or `automata gen`.
///
/// It takes constant time per byte and never allocates.
#[derive(Clone, Copy, Debug)]
pub struct Dfa {
    pub(super) tables: &'static DfaTables<'static>,
}

impl Dfa {
    /// Whether the pattern matches the whole of `input`, which may be text or bytes.
    #[inline]
    pub fn matches(&self, input: impl AsRef<[u8]>) -> bool {
        self.tables.matches(input.as_ref())
    }

    /// [`matches`](Self::matches), for constants and `const fn`.
    pub const fn const_matches(&self, input: &[u8]) -> bool {
        self.tables.step_through(self.tables.start, input) >= self.tables.accepting
    }

    /// The length in bytes of the longest prefix of `input` that the pattern matches.
    #[inline]
    pub fn longest_prefix(&self, input: impl AsRef<[u8]>) -> Option<usize> {
        self.tables.longest_prefix(input.as_ref())
    }

    /// The state before any input, to be fed in chunks.
    pub const fn start(&self) -> DfaState {
        DfaState { tables: self.tables, state: self.tables.start }
    }
}

/// A [`Dfa`] part of the way through its input.
#[derive(Clone, Debug)]
pub struct DfaState {
    tables: &'static DfaTables<'static>,
    state: usize,
}

impl DfaState {
    /// Reads the next chunk, which may end in the middle of a character.
    #[inline]
    pub fn feed(&mut self, chunk: impl AsRef<[u8]>) {
        self.state = self.tables.run(self.state, chunk.as_ref());
    }

    /// Whether the pattern matches everything fed so far.
    pub const fn is_accepting(&self) -> bool {
        self.state >= self.tables.accepting
    }

    /// Whether the pattern matches neither the input so far nor any continuation of it.
    pub const fn is_dead(&self) -> bool {
        self.state == 0
    }
}
