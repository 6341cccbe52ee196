//! The scan that handles everything: the end of the input, errors, long overshoots, lookahead of
//! varying length, and pausing until a stream has more. The fast scans hand all of those to it.

use super::guard::SHORT_OVERSHOOT;
use super::memory::{Arrays, Memory, Thread};
use super::split::Split;
use super::tables::{LexerTables, Trail};
use super::{Cursor, FastScan, Scanned};
use crate::runtime::vector;

/// A scan in progress.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scan {
    /// The DFA's state, or 0 once it has stopped.
    state: usize,
    /// The next byte to read.
    at: usize,
    /// The last outcome seen, and where.
    outcome: usize,
    end: usize,
}

impl Scan {
    /// Follows a stream that has dropped the input before this scan's token.
    pub(crate) fn rebase(&mut self, dropped: usize) {
        self.at -= dropped;
        self.end -= dropped;
    }

    #[inline]
    fn record(&mut self, outcome: usize) {
        if outcome != 0 {
            (self.outcome, self.end) = (outcome, self.at);
        }
    }

    /// Runs the DFA until it stops, or, unless `last`, until the input runs out.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn run(&mut self, tables: &LexerTables<'_>, ghosts: &mut [Thread], input: &[u8], last: bool) {
        while self.state >= tables.rows {
            let Some(&byte) = input.get(self.at) else {
                if !last {
                    return;
                }
                self.record(tables.outcome_at_end(self.state));
                break;
            };
            if let Some(ghost) = ghosts.iter().find(|ghost| ghost.ahead == self.state) {
                if ghost.end > self.at {
                    (self.outcome, self.end) = (ghost.outcome, ghost.end);
                }
                break;
            }
            for ghost in &mut *ghosts {
                ghost.ahead = tables.step(ghost.ahead, byte);
            }
            self.state = tables.next(self.state, byte);
            self.at += 1;
            if !tables.runs.is_empty() && self.state >= tables.looping && ghosts.is_empty() {
                self.at = vector::skip(&tables.runs[tables.run_of(self.state)], input, self.at);
            }
            self.record(tables.outcome(self.state));
        }
        self.state = 0;
    }
}

impl Cursor {
    /// Scans one token or skip from `self.end`, or goes on with the scan in `paused`. Unless
    /// `last`, more input may follow.
    #[inline(never)]
    pub(crate) fn scan_fully(
        &mut self,
        fast_scan: &impl FastScan,
        memory: &mut impl Memory,
        input: &[u8],
        last: bool,
        paused: &mut Option<Scan>,
    ) -> Scanned {
        let (tables, Arrays { ghosts, tails, stack, .. }) = (fast_scan.tables(), memory.arrays());
        let start = self.end;
        self.start = start;
        if start == input.len() {
            return if last { Scanned::End } else { Scanned::NeedMore };
        }
        let mode = usize::from(self.mode);
        let first = tables.start(mode, self.before, input, start);
        let mut scan = paused.take().unwrap_or_else(|| {
            if !ghosts.is_empty() {
                self.guard.advance(tables, ghosts, input, start);
            }
            Scan { state: first, at: start, outcome: 0, end: start }
        });
        let count = self.guard.count.min(ghosts.len());
        scan.run(tables, &mut ghosts[..count], input, last);

        let outcome = tables.resolve(scan.outcome, mode, input, start, scan.end);
        let special = tables.special(outcome);
        let end = match special {
            _ if scan.state != 0 => None,
            None if outcome == 0 => error_length(tables, &input[start..], last).map(|n| start + n),
            None => Some(scan.end),
            Some(special) => Some(match special.trail {
                Trail::Whole => scan.end - special.back,
                Trail::Keep(length) => start + length,
                Trail::Split { head, shortest } => {
                    Split { tables, input, before: self.before, head: head.into(), shortest }
                        .token_end(tails, start, scan.end - special.back)
                }
            }),
        };
        let Some(end) = end else {
            *paused = Some(scan);
            return Scanned::NeedMore;
        };

        if !ghosts.is_empty() && scan.at > end + SHORT_OVERSHOOT {
            let state = input[start..end].iter().fold(first, |state, &b| tables.step(state, b));
            let ghost = Thread { state, ahead: state, outcome: scan.outcome, end: scan.end };
            self.guard.advance(tables, ghosts, input, end);
            self.guard.add(tables, ghosts, ghost);
        }
        self.end = end;
        Scanned::Token(special.map_or(outcome, |special| self.apply(special, stack)))
    }
}

/// The length of an error token at the start of `rest`, unless that depends on input to come.
#[inline]
fn error_length(tables: &LexerTables<'_>, rest: &[u8], last: bool) -> Option<usize> {
    if !tables.unicode || rest[0].is_ascii() {
        return Some(1);
    }
    let length = (rest[0].leading_ones() as usize).min(rest.len());
    match core::str::from_utf8(&rest[..length]) {
        Ok(_) => Some(length),
        Err(error) if error.error_len().is_none() && !last => None,
        Err(_) => Some(1),
    }
}
