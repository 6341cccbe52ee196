//! Finds the next token, as a number and a span.
//!
//! Most tokens are guessed and verified. A fast scan, through the tables or through generated code, finds
//! almost all others. Both return a token only once they have seen the byte that decides it, which makes
//! them right for streams too. When the fast scan gives up, the full scan starts again from the token's first byte.

pub(crate) mod buffered;
pub(crate) mod compact;
pub(crate) mod edges;
pub(crate) mod full;
mod gather;
pub(crate) mod guard;
pub(crate) mod guess;
pub(crate) mod keywords;
pub(crate) mod location;
pub mod logos;
pub(crate) mod memory;
pub(crate) mod modes;
mod overflow;
pub(crate) mod split;
pub(crate) mod sweep;
pub(crate) mod tables;
pub(crate) mod until;
mod walk;
pub(crate) mod window;

use core::marker::PhantomData;
use core::ops::Range;

use super::context::Context;
use super::decoder::{Earlier, Letters};
use super::groups::subject::Subject;
use super::vector::HAS_VECTORS;
use full::Scan;
use gather::{Fate, Margins, Waiting};
use guard::Guard;
use guess::Guesses;
use memory::{FixedMemory, Memory};
use tables::{LexerTables, Special, Trail};
use window::Window;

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

    /// Scans one token or skip from `start`, where the DFA is in `state`. Unless `last`, more input may follow.
    fn scan(&self, mode: usize, state: usize, input: &[u8], last: bool, start: usize) -> Found;

    /// As [`CompiledLexer::groups`].
    fn groups(&self, _entry: usize, _subject: &Subject<'_>, _slots: &mut [usize]) -> bool {
        false
    }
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
    fn scan(&self, mode: usize, state: usize, input: &[u8], last: bool, start: usize) -> Found {
        M::scan(mode, state, input, last, start)
    }

    #[inline]
    fn groups(&self, entry: usize, subject: &Subject<'_>, slots: &mut [usize]) -> bool {
        M::groups(entry, subject, slots)
    }
}

/// A compiled lexer.
pub trait CompiledLexer {
    /// Its tables.
    const TABLES: &'static LexerTables<'static>;
    /// Its arrays.
    type Memory: FixedMemory;
    /// Whether it has [`groups`](Self::groups).
    const HAS_GROUPS: bool = false;

    /// Whether an entry of its groups' automaton matches all of `subject`. If so, it fills `slots`.
    fn groups(_entry: usize, _subject: &Subject<'_>, _slots: &mut [usize]) -> bool {
        false
    }

    /// The fast scan from `start` in `state`. The `direct` engine replaces it with its own code.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn scan(mode: usize, state: usize, input: &[u8], last: bool, start: usize) -> Found {
        Self::TABLES.scan(mode, state, input, last, start)
    }

    /// Lets the tables finish the token at `start`, which has led to `state` at `at`. Returns its
    /// outcome and its end.
    #[inline(never)]
    fn finish(
        mode: usize,
        state: usize,
        input: &[u8],
        last: bool,
        start: usize,
        at: usize,
    ) -> (usize, usize) {
        let (outcome, end) = Self::TABLES.walk(state, input, last, at);
        (Self::TABLES.resolve(outcome, mode, input, start, end), end)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scanned {
    /// A token of this kind. Kind 0 is an error.
    Token(usize),
    NeedMore,
    End,
    /// A rule starts a match where a stretch of `other` text waits. Only `gather` sees this.
    StretchEnd,
}

/// Where a lexer is.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Cursor {
    /// The last token. Were the two side by side, a caller could load both as one vector, and that waits
    /// until both stores have reached the cache.
    pub(crate) start: usize,
    waiting: Waiting,
    pub(crate) end: usize,
    pub(crate) margins: Margins,
    guard: Guard,
    earlier: Earlier,
    mode: u16,
    /// How much of the mode stack is in use.
    depth: u16,
    /// Whether the end of the input has had its token.
    is_ended: bool,
    window: [Window; HAS_VECTORS as usize],
}

impl Default for Cursor {
    #[inline(always)]
    fn default() -> Self {
        const { Self::at(0, 0) }
    }
}

impl Cursor {
    #[inline(always)]
    pub(crate) const fn at(start: usize, end: usize) -> Self {
        Self {
            start,
            end,
            mode: 0,
            depth: 0,
            earlier: Earlier::NONE,
            waiting: Waiting { length: 0, is_stretch: false, fate: Fate::Kept },
            margins: Margins { lead: 0, tail: 0 },
            is_ended: false,
            guard: Guard::NEW,
            window: [Window::at(end); HAS_VECTORS as usize],
        }
    }

    #[inline(always)]
    fn mode_in(&self, tables: &LexerTables<'_>) -> usize {
        if tables.modes.len() > 1 { self.mode as usize } else { 0 }
    }

    /// Makes the last token end at a later offset.
    #[inline]
    pub(crate) fn end_at(&mut self, end: usize) {
        self.end = end;
        if let Some(window) = self.window.first_mut() {
            window.pass(end);
        }
    }

    #[inline]
    fn close_window(&mut self) {
        self.window.iter_mut().for_each(Window::close);
    }

    /// Forgets what it has guessed of the input, which has changed or is read from elsewhere.
    #[inline]
    fn forget_input(&mut self) {
        self.window = [Window::at(self.end); HAS_VECTORS as usize];
    }

    /// The next token or skip by the fast scan, or if it `guesses`, by a window. While the guard has
    /// ghosts it finds nothing, and the window stays closed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find(
        &mut self,
        fast_scan: &impl FastScan,
        has_guard: bool,
        guesses: bool,
        input: &[u8],
        last: bool,
    ) -> Found {
        let tables = fast_scan.tables();
        let mode = self.mode_in(tables);
        let (may_guess, next_guesses) = match &tables.guesses {
            Some(Guesses { window_cost, .. }) => (true, matches!(window_cost, Some(1..))),
            None => (false, false),
        };
        if next_guesses && let [window] = &mut self.window[..] {
            if !guesses {
                window.close();
            } else if (!has_guard || window.ends != 0 || self.guard.count == 0)
                && let Some(found) = window.next(fast_scan, mode, input, self.end)
            {
                return found;
            }
        }
        if has_guard && self.guard.count != 0 {
            return Found::nothing(self.end);
        }
        let state = match tables.looks_behind {
            true => tables.start(mode, self.letters(tables, input), self.end),
            false => tables.modes.read(mode, |mode| mode.starts[0]),
        };
        let found = fast_scan.scan(mode, state, input, last, self.end);
        let has_windows = if guesses { next_guesses } else { may_guess };
        if has_windows && let [window] = &mut self.window[..] {
            window.follow(input, self.end, found);
        }
        found
    }

    /// Moves over a match and returns its kind, or that of a skip. If the full scan must take it, this only
    /// moves to its start.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn accept(
        &mut self,
        tables: &LexerTables<'_>,
        stack: &mut [u16],
        input: &[u8],
        found: Found,
    ) -> Option<usize> {
        let Found { outcome, start, end } = found;
        if outcome.wrapping_sub(1) < tables.kinds {
            (self.start, self.end) = (start, end);
            return Some(outcome);
        }
        self.start = start;
        let (kind, end) = match tables.special(outcome) {
            _ if outcome == tables.skip() => (Some(tables.skip()), end),
            Some(special @ Special { trail: Trail::Whole, .. }) => {
                (Some(self.apply(tables, special, stack)), special.match_end(input, end))
            }
            _ => (None, start),
        };
        self.end = end;
        kind
    }

    #[inline(always)]
    fn letters<'a>(&self, tables: &'a LexerTables<'a>, input: &'a [u8]) -> Letters<'a> {
        Letters { decoder: tables.decoder.as_ref(), input, earlier: self.earlier }
    }

    /// The part of the last token that its rule's pattern matched.
    #[inline(always)]
    pub(crate) fn matched(&self) -> Range<usize> {
        self.start + self.margins.lead..self.end - self.margins.tail
    }

    /// What assertions see on either side of a span.
    #[inline(always)]
    pub(crate) fn edges(
        &self,
        tables: &LexerTables<'_>,
        input: &[u8],
        span: Range<usize>,
    ) -> [Context; 2] {
        let letters = self.letters(tables, input);
        match tables.looks_behind {
            true => [tables.context(letters, span.start), letters.context_after(span.end)],
            false => [Context::Edge; 2],
        }
    }

    /// Moves past skips to the next token. Unless `last`, more input may follow, and `paused`
    /// holds the scan that waits for it. If given, `looked` is raised to the end of all that is read.
    /// A caller that sweeps wants no `GUESSES`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn next<const GUESSES: bool>(
        &mut self,
        fast_scan: &impl FastScan,
        memory: &mut impl Memory,
        input: &[u8],
        last: bool,
        paused: &mut Option<Scan>,
        mut looked: Option<&mut usize>,
    ) -> Scanned {
        if !fast_scan.tables().gathers {
            return self.next_match::<GUESSES>(fast_scan, memory, input, last, paused, looked);
        }
        loop {
            let before = self.end;
            self.margins = Margins::default();
            let step = self.next_match::<GUESSES>(
                fast_scan,
                memory,
                input,
                last,
                paused,
                looked.as_deref_mut(),
            );
            if let Some(step) = self.gather(fast_scan.tables(), memory.stack_mut(), before, step) {
                return step;
            }
        }
    }

    /// The same, but a match that is only a part of a token comes by itself.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_match<const GUESSES: bool>(
        &mut self,
        fast_scan: &impl FastScan,
        memory: &mut impl Memory,
        input: &[u8],
        last: bool,
        paused: &mut Option<Scan>,
        mut looked: Option<&mut usize>,
    ) -> Scanned {
        let tables = fast_scan.tables();
        loop {
            let is_watched = looked.is_some() || tables.gathers && self.waiting.is_stretch;
            if !is_watched && paused.is_none() && tables.compact.is_none() {
                let found = self.find(fast_scan, memory.has_guard(), GUESSES, input, last);
                match self.accept(tables, memory.stack_mut(), input, found) {
                    Some(kind) if kind == tables.skip() => continue,
                    Some(kind) => return Scanned::Token(kind),
                    None if last && self.end == input.len() => return Scanned::End,
                    None => {}
                }
            }
            let mut resumed = paused.take();
            let step = self.scan_fully(
                fast_scan,
                memory,
                input,
                last,
                &mut resumed,
                looked.as_deref_mut(),
            );
            if !last {
                *paused = resumed;
            }
            if step != Scanned::Token(tables.skip()) {
                return step;
            }
        }
    }
}
