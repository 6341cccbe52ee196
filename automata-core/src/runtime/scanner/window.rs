//! Takes tokens from a **window** of guessed edges.
//!
//! A scan mispredicts about one branch for each token, and cannot start a token until the one before it
//! has ended. With the edges of 64 bytes guessed at once, neither holds. A token that cannot be verified
//! is left to the scan, so a wrong guess costs only time, and no more than one window for each token.
//!
//! Where windows give few tokens, as in text that is mostly comments, the lexer **rests** from them.

use super::edges::Guessed;
use super::guess::{Guesses, REACH};
use super::tables::LexerTables;
use super::{FastScan, Found};
use crate::runtime::vector::Cpu;

/// How many bytes are scanned before the first window, which a lexer that is soon dropped would not repay.
/// It also keeps windows from the start of the input, where assertions see something else.
pub(crate) const WARM_UP: usize = 32;

/// In tokens: what a window costs in a sweep, what a wrong guess costs, and the most credit that is saved.
pub(crate) const SWEEP_COST: i32 = 3;
pub(crate) const MISS_COST: i32 = 2;
pub(crate) const MAX_CREDIT: i32 = 1000;

/// The bytes of a rest, and the credit after one.
pub(crate) const REST: usize = 2048;
pub(crate) const FIRST_CREDIT: i32 = 16;

/// A token that starts before this offset in a window, and does not end in it, is left to the scan.
pub(crate) const LONG_START: usize = 24;

/// The guessed tokens that come next. Whatever else moves the lexer must tell it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Window {
    /// The offset in the input of bit 0.
    pub(super) base: usize,
    pub(super) starts: u64,
    pub(super) ends: u64,
    /// No window opens before this offset.
    rests_to: usize,
    /// Only blanks lie between the last end and this offset from `base`.
    pub(super) blanks_to: u32,
    /// What windows have lately gained, in tokens.
    credit: i32,
}

impl Window {
    /// That of a lexer that starts at an offset.
    #[inline(always)]
    pub(super) const fn at(base: usize) -> Self {
        Self {
            base,
            starts: 0,
            ends: 0,
            rests_to: base.wrapping_add(WARM_UP),
            blanks_to: 0,
            credit: FIRST_CREDIT,
        }
    }

    /// Drops the tokens that are left.
    #[inline(always)]
    pub(super) fn close(&mut self) {
        if self.ends != 0 {
            let lost = core::mem::take(&mut self.ends).count_ones() as i32;
            self.blanks_to = 0;
            self.credit -= lost + MISS_COST;
        }
    }

    /// Drops the tokens before an offset, to which a callback has moved the lexer. The others are as good as ever,
    /// unless it is inside one, and then the first end has no start before it.
    #[inline(always)]
    pub(super) fn pass(&mut self, to: usize) {
        match to.wrapping_sub(self.base) {
            offset @ ..64 => {
                (self.starts, self.ends) = (self.starts & !0 << offset, self.ends & !1 << offset)
            }
            _ => self.close(),
        }
    }

    /// Whether its next token is whole.
    #[inline(always)]
    pub(super) fn is_aligned(&self) -> bool {
        self.starts.trailing_zeros() < self.ends.trailing_zeros()
    }

    /// Leaves the token at an offset to the scan.
    #[inline(always)]
    pub(super) fn scan_at(&mut self, at: usize) {
        self.rests_to = self.rests_to.max(at + 1);
    }

    /// Whether the next one may open for a lexer that is at `at`.
    #[inline(always)]
    pub(super) fn is_due(&self, input: &[u8], at: usize) -> bool {
        at >= self.rests_to && at + 64 + REACH <= input.len()
    }

    /// Becomes the next one, which [is due](Self::is_due).
    #[inline(always)]
    pub(super) fn open(
        &mut self,
        cpu: Cpu,
        guesses: &Guesses<'_>,
        cost: i32,
        input: &[u8],
        at: usize,
    ) {
        let base = at.max(self.base + self.blanks_to as usize);
        let Some(bytes) = input[base - 1..].first_chunk() else { return };
        let Guessed { starts, ends, last, is_cut } = guesses.edges.guess(&cpu.block(bytes));
        (self.base, self.starts, self.ends, self.blanks_to) = (base, starts, ends, last as u32);
        self.credit += ends.count_ones() as i32 - cost;
        if is_cut || last < LONG_START || self.credit as u32 > MAX_CREDIT as u32 {
            self.reconsider(is_cut || last < LONG_START);
        }
    }

    #[cold]
    #[inline(always)]
    fn reconsider(&mut self, scans_last: bool) {
        match self.credit {
            ..0 => (self.rests_to, self.credit) = (self.base + REST, FIRST_CREDIT),
            _ if scans_last => self.rests_to = self.base + self.blanks_to as usize + 1,
            _ => {}
        }
        if self.credit > MAX_CREDIT {
            self.credit /= 2;
        }
    }

    /// Hears of a token that was scanned from `at`. If the next starts as it did, after as many blanks, as
    /// the lines of a comment do, that is scanned too.
    #[inline(always)]
    pub(super) fn follow(&mut self, input: &[u8], at: usize, Found { start, end, .. }: Found) {
        if end >= self.rests_to
            && input.get(end.wrapping_add(start.wrapping_sub(at))) == input.get(start)
        {
            self.rests_to = end + 1;
        }
    }

    /// The bytes of its tokens.
    #[inline(always)]
    pub(super) fn bytes<'a>(&self, input: &'a [u8]) -> Option<&'a [u8; REACH]> {
        let base = self.base & isize::MAX as usize;
        input.get(base..base + REACH)?.first_chunk()
    }

    /// Its next token or skip, if that is sure. The mode's entries start at `first`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn take(
        &mut self,
        tables: &LexerTables<'_>,
        mode: usize,
        first: usize,
        input: &[u8],
        bytes: &[u8; REACH],
    ) -> Option<Found> {
        let (Self { base, starts, ends: ends @ 1.., .. }, Some(guesses)) = (*self, &tables.guesses)
        else {
            return None;
        };
        let (start, end) = (starts.trailing_zeros() as usize, ends.trailing_zeros() as usize);
        let mut outcome = guesses.verify(first, bytes, start, end)?;
        (self.starts, self.ends) = (starts & starts.wrapping_sub(1), ends & (ends - 1));
        if guesses.has_hosts {
            outcome = tables.resolve(outcome, mode, input, base + start, base + end);
        }
        Some(Found::new(outcome, base + start, base + end))
    }

    /// The next token or skip from `at`, unless the scan must find it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next(
        &mut self,
        fast_scan: &impl FastScan,
        mode: usize,
        input: &[u8],
        at: usize,
    ) -> Option<Found> {
        let tables = fast_scan.tables();
        let cost = tables.guesses.as_ref()?.window_cost?;
        if self.ends == 0 {
            if !self.is_due(input, at) {
                return None;
            }
            tables.modes.read(mode, |mode| mode.entries)?;
            let cpu = Cpu::find()?;
            cpu.run(
                self,
                #[inline(always)]
                move |window| {
                    if let Some(guesses) = &fast_scan.tables().guesses {
                        window.open(cpu, guesses, cost, input, at);
                    }
                },
            );
        }
        if let Some(first) = tables.modes.read(mode, |mode| mode.entries)
            && self.is_aligned()
            && let Some(bytes) = self.bytes(input)
            && let Some(found) = self.take(tables, mode, first, input, bytes)
        {
            return Some(found);
        }
        self.close();
        None
    }
}
