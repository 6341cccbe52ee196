//! Finds the next token, as a number and a span.
//!
//! A fast scan, through the tables or through generated code, finds almost every token. It returns
//! a token only once it has seen the byte that decides it, which makes it right for streams too.
//! When it gives up, the full scan starts again from the token's first byte.

pub(crate) mod buffered;
pub(crate) mod compact;
pub(crate) mod full;
pub(crate) mod guard;
pub(crate) mod keywords;
pub(crate) mod location;
pub(crate) mod memory;
pub(crate) mod split;
pub(crate) mod tables;
mod walk;

use core::marker::PhantomData;

use super::decoder::Letters;
use super::vector::index::Index;
use full::Scan;
use guard::Guard;
use memory::Memory;
use tables::{LexerTables, ModeChange, Special, Trail};

/// What a fast scan found. It may have passed over skips before `start`.
#[derive(Clone, Copy, Debug)]
pub struct Found {
    /// The outcome, with keywords resolved, or 0 if the scan gave up.
    pub(crate) outcome: usize,
    /// Where the token starts.
    pub(crate) start: usize,
    /// Where the DFA accepted it.
    pub(crate) end: usize,
}

impl Found {
    /// A match.
    #[inline(always)]
    pub const fn new(outcome: usize, start: usize, end: usize) -> Self {
        Self { outcome, start, end }
    }

    /// Leaves the token at `start` to the full scan.
    #[inline(always)]
    pub const fn nothing(start: usize) -> Self {
        Self::new(0, start, start)
    }
}

/// Tables, and a fast scan over them.
pub(crate) trait FastScan {
    fn tables(&self) -> &LexerTables<'_>;

    /// Scans one token or skip from `start`, where the DFA is in `state`.
    fn scan(
        &self,
        index: Index<'_>,
        mode: usize,
        state: usize,
        input: &[u8],
        start: usize,
    ) -> Found;
}

/// The fast scan of a [`CompiledLexer`]. Its tables are constants, so the scan is specialized to them.
pub(crate) struct Generated<M>(PhantomData<M>);

impl<M> Generated<M> {
    pub(crate) const SCAN: Self = Self(PhantomData);
}

impl<M: CompiledLexer> FastScan for Generated<M> {
    #[inline(always)]
    fn tables(&self) -> &LexerTables<'_> {
        M::TABLES
    }

    #[inline(always)]
    fn scan(
        &self,
        index: Index<'_>,
        mode: usize,
        state: usize,
        input: &[u8],
        start: usize,
    ) -> Found {
        M::scan(index, mode, state, input, start)
    }
}

/// A compiled lexer.
pub trait CompiledLexer {
    /// Its tables.
    const TABLES: &'static LexerTables<'static>;
    /// Its arrays.
    type Memory: Memory + Default;

    /// The fast scan from `start` in `state`. The `direct` engine replaces it with its own code.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn scan(index: Index<'_>, mode: usize, state: usize, input: &[u8], start: usize) -> Found {
        Self::TABLES.scan(index, mode, state, input, start)
    }

    /// Lets the tables finish the token at `start`, which has led to `state` at `at`. Returns its
    /// outcome and its end.
    #[inline(never)]
    fn finish(
        mut index: Index<'_>,
        mode: usize,
        state: usize,
        input: &[u8],
        start: usize,
        at: usize,
    ) -> (usize, usize) {
        let (outcome, end) = Self::TABLES.walk(&mut index, state, input, at);
        (Self::TABLES.resolve(outcome, mode, input, start, end), end)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scanned {
    /// A token of this kind. Kind 0 is an error.
    Token(usize),
    NeedMore,
    End,
}

/// Where a lexer is.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Cursor {
    /// The last token.
    pub(crate) start: usize,
    pub(crate) end: usize,
    mode: u16,
    /// How much of the mode stack is in use.
    depth: u16,
    /// The last four bytes before the input at hand, if it is not the first.
    earlier: Option<u32>,
    guard: Guard,
}

impl Cursor {
    pub(crate) fn at(start: usize, end: usize) -> Self {
        Self { start, end, ..Self::default() }
    }

    #[inline(always)]
    fn letters<'a>(&self, tables: &'a LexerTables<'a>, input: &'a [u8]) -> Letters<'a> {
        Letters { decoder: tables.decoder.as_ref(), input, earlier: self.earlier }
    }

    /// Moves past skips to the next token. Unless `last`, more input may follow, and `paused`
    /// holds the scan that waits for it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn next(
        &mut self,
        fast_scan: &impl FastScan,
        memory: &mut impl Memory,
        input: &[u8],
        last: bool,
        paused: &mut Option<Scan>,
    ) -> Scanned {
        let tables = fast_scan.tables();
        loop {
            let guarded = !memory.arrays().ghosts.is_empty() && self.guard.count != 0;
            if !guarded && paused.is_none() && tables.compact.is_none() {
                let mode = if tables.modes.len() > 1 { usize::from(self.mode) } else { 0 };
                let state = tables.start(mode, self.letters(tables, input), self.end);
                let Found { mut outcome, start, mut end } =
                    fast_scan.scan(memory.arrays().index, mode, state, input, self.end);
                if let Some(special) = tables.special(outcome) {
                    if special.trail == Trail::Whole {
                        (self.start, end) = (start, special.match_end(input, end));
                        outcome = self.apply(special, memory.arrays().stack);
                        if outcome == 0 {
                            self.end = end;
                            return Scanned::Token(0);
                        }
                    } else {
                        outcome = 0;
                    }
                }
                if outcome.wrapping_sub(1) < tables.kinds {
                    (self.start, self.end) = (start, end);
                    return Scanned::Token(outcome);
                }
                if outcome != 0 {
                    self.end = end;
                    continue;
                }
                self.end = start;
            }
            let mut resumed = paused.take();
            let step = self.scan_fully(fast_scan, memory, input, last, &mut resumed);
            if !last {
                *paused = resumed;
            }
            if step != Scanned::Token(tables.skip()) {
                return step;
            }
        }
    }

    /// Changes the mode, and returns the token's kind: an error if the stack is full or empty.
    #[inline]
    fn apply(&mut self, special: Special, stack: &mut [u16]) -> usize {
        match special.change {
            ModeChange::Stay => {}
            ModeChange::Goto(mode) => self.mode = mode,
            ModeChange::Push(mode) => {
                let Some(slot) = stack.get_mut(usize::from(self.depth)) else { return 0 };
                *slot = core::mem::replace(&mut self.mode, mode);
                self.depth += 1;
            }
            ModeChange::Pop => {
                let Some(depth) = self.depth.checked_sub(1) else { return 0 };
                (self.depth, self.mode) = (depth, stack[usize::from(depth)]);
            }
        }
        special.kind
    }
}
