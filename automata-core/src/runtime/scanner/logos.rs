//! The scanner behind the `logos` package. It is private to this workspace.
//!
//! Its tokens come from the same scans as any other's. Three things differ:
//!
//! - The trait `Logos` has no place to name a machine, so one type of scanner serves them all, and
//!   each uses a part of its arrays.
//! - An error covers all the bytes that could still have become a token. Those are read again, which
//!   keeps time linear, since the error then consumes them.
//! - A partial input stops before a match that more input could change.

use core::marker::PhantomData;
use core::ops::{ControlFlow, Range};

use super::guard::Slot;
use super::memory::{FixedMemory, InlineMemory, Memory};
use super::split::Thread;
use super::sweep::{self, Swept};
use super::tables::LexerTables;
use super::{CompiledLexer, Cursor, Found, Generated, Scanned};
use crate::runtime::decoder::{Letter, Letters};

/// A machine that needs more ghosts loses its bound on time, but no token.
const GHOSTS: usize = 8;

type Shared = InlineMemory<GHOSTS, 0, 0>;

/// The part of the shared arrays that stands in for an `M`.
struct Part<'a, M>(&'a mut Shared, PhantomData<M>);

impl<M: FixedMemory> Memory for Part<'_, M> {
    #[inline(always)]
    fn has_guard(&self) -> bool {
        M::GHOSTS > 0
    }

    #[inline]
    fn ghosts(&mut self) -> &mut [Slot] {
        &mut self.0.ghosts()[..GHOSTS.min(M::GHOSTS)]
    }

    #[inline(always)]
    fn stack_mut(&mut self) -> &mut [u16] {
        &mut []
    }

    fn with_threads(&mut self, job: impl FnOnce(&mut [Thread]) -> Option<usize>) -> Option<usize> {
        self.0.with_threads(job)
    }
}

/// A place in one input, for one machine that has no modes.
#[derive(Clone)]
pub struct Scanner {
    cursor: Cursor,
    memory: Shared,
    is_partial: bool,
}

impl Scanner {
    /// A scanner whose last token is at `span`. If `is_partial`, more input may follow.
    #[inline]
    pub fn new(span: Range<usize>, is_partial: bool) -> Self {
        Self { cursor: Cursor::at(span.start, span.end), memory: Shared::default(), is_partial }
    }

    /// Whether more input may follow.
    #[inline(always)]
    pub fn is_partial(&self) -> bool {
        self.is_partial
    }

    /// Where the last token is.
    #[inline(always)]
    pub fn span(&self) -> Range<usize> {
        self.cursor.start..self.cursor.end
    }

    /// The same in a sweep, where it was `before` until a callback ran.
    #[inline(always)]
    pub fn span_since(&self, before: Range<usize>) -> Range<usize> {
        self.cursor.span_since(before)
    }

    /// Makes the last token end at `end`. The guard's ghosts cannot go back, so this may forget them.
    #[inline(always)]
    pub fn end_at(&mut self, end: usize) {
        let is_back = end < self.cursor.end;
        self.cursor.end_at(end);
        if is_back {
            self.forget();
        }
    }

    /// Goes back to the start of the last token.
    #[inline(always)]
    pub fn rewind(&mut self) {
        if self.cursor.start != self.cursor.end {
            self.cursor.end = self.cursor.start;
            self.forget();
        }
    }

    #[cold]
    #[inline(always)]
    fn forget(&mut self) {
        self.cursor = Cursor::at(self.cursor.start, self.cursor.end);
        self.memory.forget_ghosts();
    }

    /// Leaves the last token behind.
    #[inline(always)]
    pub fn pass(&mut self) {
        self.cursor.start = self.cursor.end;
    }

    /// Moves past skips to the next token, and returns its kind. Kind 0 is an error, which may end
    /// inside a character.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scan<M: CompiledLexer>(&mut self, input: &[u8]) -> Option<usize> {
        let (tables, cursor) = (M::TABLES, &mut self.cursor);
        loop {
            if tables.compact.is_none() {
                let Found { mut outcome, start, mut end } = cursor.find(
                    &Generated::<M>::SCAN,
                    M::Memory::GHOSTS > 0,
                    true,
                    input,
                    !self.is_partial,
                );
                if outcome.wrapping_sub(1) < tables.kinds {
                    (cursor.start, cursor.end) = (start, end);
                    return Some(outcome);
                }
                // Only an assertion makes a special here.
                if let Some(special) = tables.special(outcome) {
                    (outcome, end) = (special.kind, special.match_end(input, end));
                }
                if outcome != 0 {
                    (cursor.start, cursor.end) = (start, end);
                    if outcome == tables.skip() {
                        continue;
                    }
                    return Some(outcome);
                }
                (cursor.start, cursor.end) = (start, start);
                if start == input.len() {
                    return None;
                }
            }
            let kind = if M::Memory::GHOSTS == 0 {
                // If no call gets its address, a caller's loop can keep the scanner in registers.
                let (kind, span) = scan_afresh::<M>(cursor.end, input, self.is_partial);
                (cursor.start, cursor.end) = (span.start, span.end);
                kind?
            } else {
                scan_fully::<M>(cursor, &mut self.memory, input, self.is_partial)?
            };
            if kind != tables.skip() {
                return Some(kind);
            }
        }
    }
}

/// A lexer around a scanner.
pub trait HasScanner {
    /// That scanner.
    fn scanner(&mut self) -> &mut Scanner;
}

impl<L: HasScanner> Swept for L {
    #[inline(always)]
    fn parts(&mut self) -> (&mut Cursor, &mut [u16]) {
        (&mut self.scanner().cursor, &mut [])
    }
}

/// Folds the tokens that can be guessed, if any can. `add` gets the kind of the scanner's last token, and must
/// break if the lexer then has another input. Mark it `inline(always)`.
#[inline(always)]
pub fn sweep<M: CompiledLexer, L: HasScanner, B>(
    input: &[u8],
    lexer: &mut L,
    sum: B,
    add: impl FnMut(B, &mut L, usize) -> ControlFlow<B, B>,
) -> B {
    let fast_scan = &Generated::<M>::SCAN;
    match lexer.scanner().cursor.may_sweep(fast_scan, input) {
        Some(cpu) => sweep::sweep(cpu, fast_scan, input, lexer, sum, add),
        None => sum,
    }
}

/// [`scan_fully`] for a machine that remembers nothing but its place.
#[inline(never)]
fn scan_afresh<M: CompiledLexer>(
    at: usize,
    input: &[u8],
    is_partial: bool,
) -> (Option<usize>, Range<usize>) {
    let mut cursor = Cursor::at(at, at);
    (
        scan_fully::<M>(&mut cursor, &mut Shared::default(), input, is_partial),
        cursor.start..cursor.end,
    )
}

/// Scans one token, skip or error that the fast scan has given up on.
#[inline(never)]
fn scan_fully<M: CompiledLexer>(
    cursor: &mut Cursor,
    memory: &mut Shared,
    input: &[u8],
    is_partial: bool,
) -> Option<usize> {
    let (start, memory) = (cursor.end, &mut Part::<M::Memory>(memory, PhantomData));
    let mut scan =
        |last| cursor.scan_fully(&Generated::<M>::SCAN, memory, input, last, &mut None, None);
    let mut step = scan(!is_partial);
    // A stream also waits for the rest of any character, and to see whether the input ends.
    if step == Scanned::NeedMore && !viable::<M>(input, start).1 {
        step = scan(true);
    }
    let Scanned::Token(kind) = step else { return None };
    if kind == 0 {
        cursor.end = viable::<M>(input, start).0.max(start + 1);
    }
    Some(kind)
}

/// The end of the longest text from `start` that some match begins with, and whether that is all of
/// the input and a match can go on after it.
#[inline(never)]
fn viable<M: CompiledLexer>(input: &[u8], start: usize) -> (usize, bool) {
    let tables = M::TABLES;
    let letters = Letters::new(tables.decoder.as_ref(), input);
    let (mut state, mut at) = (tables.start(0, letters, start), start);
    while at < input.len() {
        let letter = letters.at(at);
        let next = if letters.is_unfinished(at) { 0 } else { tables.read(state, letter) };
        if next == 0 {
            let end = at + viable_in_character(tables, state, &input[at..]);
            return (end, end == input.len());
        }
        (state, at) = (next, at + letter.width);
    }
    (at, at == start || (0..=u8::MAX).any(|symbol| tables.step(state, symbol) != 0))
}

/// How many of the first bytes of `rest` also start some character that leads on from `state`.
/// Without a decoder, the states themselves have told that.
#[inline(always)]
fn viable_in_character(tables: &LexerTables<'_>, state: usize, rest: &[u8]) -> usize {
    let Some(decoder) = tables.decoder.filter(|decoder| !decoder.has_marks()) else { return 0 };
    if rest[0].is_ascii() || (128..=u8::MAX).all(|symbol| tables.step(state, symbol) == 0) {
        return 0;
    }
    let leads_on = |letter: Letter| tables.read(state, letter) != 0;
    let is_viable = |&length: &usize| {
        let mut completions = decoder.completions(&rest[..length]);
        core::iter::from_fn(|| completions.next()).any(leads_on)
    };
    (1..=rest.len().min(3)).take_while(is_viable).count()
}
