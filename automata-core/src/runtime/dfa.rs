//! Runs the minimal DFA of one pattern.

use super::cells::{Cells, word};
use super::compact::Compact;
use super::decoder::pending::Pending;
use super::decoder::{Decoder, Letter, Letters};
use super::{slices, vector};

/// Bytes between tests for the dead state. The test would double the cost of a shift step.
const BLOCK: usize = 32;

/// How a matcher's transitions are stored. In each layout the dead state is 0.
#[derive(Clone, Copy, Debug)]
pub enum DfaLayout<'a> {
    /// Up to 10 states: a `u64` per symbol holds every state's successor in 6 bits, and a
    /// state is the position of its field. The load does not depend on the state, so a step
    /// costs one shift.
    Shift(&'a [u8; 2048]),
    /// Up to 16 states: 16 bytes per symbol, which a vector shuffle applies to all at once.
    Shuffle(&'a [u8; 4096]),
    /// A row per state and a column per class of symbols. A state is the offset of its row.
    Rows {
        /// The class of each symbol.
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

    #[inline(always)]
    pub(crate) const fn read(&self, state: usize, letter: Letter) -> usize {
        let state = self.step(state, letter.first);
        match letter.second {
            Some(second) => self.step(state, second),
            None => state,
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

/// A matcher's tables, and the decoder in front of them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DfaRunner<'a> {
    pub(crate) tables: &'a DfaTables<'a>,
    pub(crate) decoder: Option<&'a Decoder<'a>>,
}

impl DfaRunner<'_> {
    /// The state after `input`, which splits no character with what comes before or after it.
    #[inline(always)]
    fn run(&self, state: usize, input: &[u8]) -> usize {
        match self.tables.layout {
            DfaLayout::Rows { classes, cells } if self.is_for_slices(input) => {
                let symbols =
                    |state, input: &_| slices::run(classes, cells, self.tables.start, state, input);
                match self.decoder {
                    None => symbols(state, input),
                    Some(_) => self.run_long_text(state, input, symbols),
                }
            }
            DfaLayout::Rows { .. } => self.step_through(state, input),
            _ => self.run_in_order(state, input),
        }
    }

    #[inline(always)]
    fn is_for_slices(&self, input: &[u8]) -> bool {
        slices::IS_WORTHWHILE
            && input.len() >= slices::SHORTEST
            && matches!(self.tables.layout, DfaLayout::Rows { .. })
    }

    /// Gives the long stretches of ASCII to `symbols`, and decodes what is between them.
    #[inline(always)]
    fn run_long_text(
        &self,
        mut state: usize,
        input: &[u8],
        symbols: impl Fn(usize, &[u8]) -> usize,
    ) -> usize {
        const PIECE: usize = 128;
        let (letters, mut at) = (Letters::new(self.decoder, input), 0);
        while at < input.len() && state != 0 {
            // It looks ahead in step with what it has read, since the DFA may die, and within the cache.
            let ahead = (4 * at.min(1 << 17)).max(8 * 1024).min(input.len() - at);
            let pieces = input[at..][..ahead].as_chunks::<PIECE>().0.iter();
            let is_ascii =
                |piece: &&[u8; PIECE]| piece.iter().fold(0, |all, byte| all | byte) < 128;
            let ascii = PIECE * pieces.take_while(is_ascii).count();
            let end = input.len().min(at + ascii + 4 * PIECE);
            if ascii >= slices::SHORTEST {
                (state, at) = (symbols(state, &input[at..][..ascii]), at + ascii);
            }
            while at < end && state != 0 {
                let letter = letters.at(at);
                (state, at) = (self.tables.layout.read(state, letter), at + letter.width);
            }
        }
        state
    }

    #[inline]
    fn run_in_order(&self, mut state: usize, input: &[u8]) -> usize {
        /// Bytes between tests for one beyond ASCII.
        const STRETCH: usize = 512;
        let layout = &self.tables.layout;
        if !matches!(layout, DfaLayout::Shift(_) | DfaLayout::Shuffle(_)) {
            return self.step_through(state, input);
        }
        if self.decoder.is_none() {
            return self.run_symbols(state, input);
        }
        let (letters, mut at) = (Letters::new(self.decoder, input), 0);
        while at < input.len() && state != 0 {
            let end = input.len().min(at + STRETCH);
            if input[at..end].is_ascii() {
                (state, at) = (self.run_symbols(state, &input[at..end]), end);
            }
            while at < end {
                let letter = letters.at(at);
                (state, at) = (layout.read(state, letter), at + letter.width);
            }
        }
        state
    }

    /// The state after bytes that are their own symbols.
    #[inline]
    fn run_symbols(&self, state: usize, input: &[u8]) -> usize {
        let stepwise = || Self { decoder: None, ..*self }.step_through(state, input);
        match self.tables.layout {
            DfaLayout::Shift(rows) => shift(rows, state, input),
            DfaLayout::Shuffle(rows) => {
                vector::shuffle(rows, state, input).unwrap_or_else(stepwise)
            }
            DfaLayout::Rows { .. } | DfaLayout::Compact(_) => stepwise(),
        }
    }

    #[inline(always)]
    const fn step_through(&self, mut state: usize, input: &[u8]) -> usize {
        let (letters, mut at) = (Letters::new(self.decoder, input), 0);
        while at < input.len() && state != 0 {
            let letter = letters.at(at);
            state = self.tables.layout.read(state, letter);
            at += letter.width;
        }
        state
    }

    /// Whether the input is a match if it ends with `rest`, which starts in `state`.
    #[inline(always)]
    const fn accepts(&self, state: usize, rest: &[u8]) -> bool {
        self.step_through(state, rest) >= self.tables.accepting
    }

    #[inline(always)]
    pub(crate) fn matches(&self, input: &[u8]) -> bool {
        self.run(self.tables.start, input) >= self.tables.accepting
    }

    #[inline]
    pub(crate) fn longest_prefix(&self, input: &[u8]) -> Option<usize> {
        let (letters, mut state, mut at) =
            (Letters::new(self.decoder, input), self.tables.start, 0);
        let mut longest = self.accepts(state, &[]).then_some(0);
        // With marks, a prefix may end inside a character, which is then no character.
        let (has_marks, mut pending) =
            (self.decoder.is_some_and(Decoder::has_marks), Pending::NONE);
        while at < input.len() && state != 0 {
            if has_marks {
                pending.feed(&input[at..=at], |whole| state = self.step_through(state, whole));
                at += 1;
            } else {
                let letter = letters.at(at);
                (state, at) = (self.tables.layout.read(state, letter), at + letter.width);
            }
            if self.accepts(state, pending.bytes()) {
                longest = Some(at);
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
    pub(super) runner: DfaRunner<'static>,
}

impl Dfa {
    /// Whether the pattern matches the whole of `input`, which may be text or bytes.
    #[inline(always)]
    pub fn matches(&self, input: impl AsRef<[u8]>) -> bool {
        self.runner.matches(input.as_ref())
    }

    /// [`matches`](Self::matches), for constants and `const fn`.
    pub const fn const_matches(&self, input: &[u8]) -> bool {
        self.runner.accepts(self.runner.tables.start, input)
    }

    /// The length in bytes of the longest prefix of `input` that the pattern matches.
    #[inline]
    pub fn longest_prefix(&self, input: impl AsRef<[u8]>) -> Option<usize> {
        self.runner.longest_prefix(input.as_ref())
    }

    /// The state before any input, to be fed in chunks.
    pub const fn start(&self) -> DfaState {
        DfaState { runner: self.runner, state: self.runner.tables.start, pending: Pending::NONE }
    }
}

/// A [`Dfa`] part of the way through its input.
#[derive(Clone, Debug)]
pub struct DfaState {
    runner: DfaRunner<'static>,
    state: usize,
    pending: Pending,
}

impl DfaState {
    /// Reads the next chunk, which may end in the middle of a character.
    #[inline]
    pub fn feed(&mut self, chunk: impl AsRef<[u8]>) {
        match chunk.as_ref() {
            chunk if self.runner.is_for_slices(chunk) => {
                (self.state, self.pending) = self.clone().after_long(chunk);
            }
            chunk => self.feed_to(chunk, DfaRunner::run_in_order),
        }
    }

    /// It works on a copy, so that a caller with short chunks can keep its own state in registers.
    #[inline(never)]
    fn after_long(mut self, chunk: &[u8]) -> (usize, Pending) {
        self.feed_to(chunk, DfaRunner::run);
        (self.state, self.pending)
    }

    #[inline(always)]
    fn feed_to(&mut self, chunk: &[u8], run: impl Fn(&DfaRunner<'static>, usize, &[u8]) -> usize) {
        let mut run = |whole: &[u8]| self.state = run(&self.runner, self.state, whole);
        match self.runner.decoder {
            Some(_) => self.pending.feed(chunk, run),
            None => run(chunk),
        }
    }

    /// Whether the pattern matches everything fed so far.
    pub const fn is_accepting(&self) -> bool {
        self.runner.accepts(self.state, self.pending.bytes())
    }

    /// Whether the pattern matches neither the input so far nor any continuation of it.
    pub const fn is_dead(&self) -> bool {
        let (Some(decoder), [_, ..], 1..) = (self.runner.decoder, self.pending.bytes(), self.state)
        else {
            return self.state == 0;
        };
        if decoder.has_marks() {
            return false;
        }
        let mut completions = decoder.completions(self.pending.bytes());
        while let Some(letter) = completions.next() {
            if self.runner.tables.layout.read(self.state, letter) != 0 {
                return false;
            }
        }
        true
    }
}
