//! The scan that handles everything: the end of the input, errors, long overshoots, lookahead of
//! varying length, and pausing until a stream has more. The fast scans hand all of those to it.

use super::guard::{self, Ghost, Guard, SHORT_OVERSHOOT, Slot};
use super::memory::Memory;
use super::split::Split;
use super::tables::{LexerTables, Trail};
use super::until::{self, Closer};
use super::{Cursor, FastScan, Scanned};
use crate::runtime::decoder::Letters;
use crate::runtime::vector;

/// A scan in progress.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scan {
    /// The DFA's state, or 0 once it has stopped.
    pub(super) state: usize,
    /// The end of what it has taken.
    pub(super) at: usize,
    /// The last outcome seen, and where.
    pub(super) outcome: usize,
    pub(super) end: usize,
    /// Whether a stretch waits for it. Then it need only find that some rule matches.
    pub(super) after_stretch: bool,
    /// If it has matched an opener, at how many places after that no closer starts.
    pub(super) searched: usize,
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

    /// Whether a rule has matched, which ends a stretch before the scan.
    #[inline]
    fn ends_stretch(&self, tables: &LexerTables<'_>) -> bool {
        tables.gathers && self.after_stretch && self.outcome != 0 && self.outcome != tables.piece()
    }

    /// Runs the DFA until it stops, or, unless `last`, until the input runs out.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn run(
        &mut self,
        tables: &LexerTables<'_>,
        guard: &mut Guard,
        slots: &mut [Slot],
        letters: Letters<'_>,
        last: bool,
        mut looked: Option<&mut usize>,
    ) {
        let (input, has_ghosts) = (letters.input, !slots.is_empty() && guard.count != 0);
        while self.state >= tables.rows && !self.ends_stretch(tables) {
            raise(&mut looked, || letters.reach(self.at, false));
            if self.at >= input.len() {
                if !last {
                    return;
                }
                self.record(tables.outcome_at_end(self.state));
                break;
            }
            if has_ghosts && let Some(ghost) = guard.trail(tables, slots, letters, self.at) {
                // How far the ghost's own scan looked is not kept.
                raise(&mut looked, || input.len() + 1);
                if ghost.end > self.at {
                    (self.outcome, self.end) = (ghost.outcome as usize, ghost.end);
                }
                break;
            }
            if !last && letters.is_unfinished(self.at) && self.must_wait(tables, &input[self.at..])
            {
                return;
            }
            let letter = letters.at(self.at);
            self.state = tables.read(self.state, letter);
            if self.state == 0 {
                break;
            }
            self.at += letter.width;
            if !tables.runs.is_empty() && self.state >= tables.looping && !has_ghosts {
                self.at = vector::skip(&tables.runs[tables.run_of(self.state)], input, self.at);
            }
            self.record(tables.outcome(self.state));
        }
        self.state = 0;
    }

    /// Whether it matters what the unfinished character `bytes` becomes. If not, it can pass for
    /// invalid, which ends the scan, and the token need not wait for it.
    #[cold]
    fn must_wait(&self, tables: &LexerTables<'_>, bytes: &[u8]) -> bool {
        let Some(decoder) = tables.decoder.filter(|decoder| decoder.first_word.is_none()) else {
            return true;
        };
        let if_invalid = tables.read(self.state, decoder.spelling.invalid());
        let mut completions = decoder.completions(bytes);
        core::iter::from_fn(|| completions.next())
            .any(|letter| tables.read(self.state, letter) != if_invalid)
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
        mut looked: Option<&mut usize>,
    ) -> Scanned {
        let tables = fast_scan.tables();
        let letters = self.letters(tables, input);
        let start = self.end;
        self.start = start;
        self.close_window();
        if start == input.len() {
            raise(&mut looked, || start + 1);
            return if last { Scanned::End } else { Scanned::NeedMore };
        }
        let mode = usize::from(self.mode);
        let first = tables.start(mode, letters, start);
        let ghosts = if self.guard.count != 0 { memory.ghosts() } else { &mut [] };
        let mut scan = paused.take().unwrap_or_else(|| {
            if !ghosts.is_empty() {
                self.guard.advance(tables, ghosts, letters, start);
                self.guard.shadow(first);
            }
            Scan {
                state: first,
                at: start,
                outcome: 0,
                end: start,
                after_stretch: self.waiting.is_stretch,
                searched: 0,
            }
        });
        scan.run(tables, &mut self.guard, ghosts, letters, last, looked.as_deref_mut());
        if scan.ends_stretch(tables) {
            return Scanned::StretchEnd;
        }

        let outcome = tables.resolve(scan.outcome, mode, input, start, scan.end);
        let special = tables.special(outcome);
        let end = match special {
            _ if scan.state != 0 => None,
            None if outcome == 0 => {
                raise(&mut looked, || letters.reach(start, tables.unicode));
                error_length(tables, &input[start..], last).map(|n| start + n)
            }
            None => Some(scan.end),
            Some(special) => match special.trail {
                Trail::Whole => Some(special.match_end(input, scan.end)),
                Trail::Keep(length) => Some(start + length),
                Trail::Until(offset) => {
                    let end = special.match_end(input, scan.end);
                    let closer = Closer::new(
                        fast_scan,
                        offset,
                        &input[start..end],
                        self.edges(tables, input, start..end),
                    );
                    let tail = until::find(
                        closer.len(),
                        |index| closer.byte(index),
                        &input[end..],
                        &mut scan.searched,
                    );
                    raise(&mut looked, || tail.map_or(input.len() + 1, |tail| end + tail));
                    if tail.is_none() && last {
                        self.end = input.len();
                        return Scanned::Token(0);
                    }
                    // After a skip, the next token is found with no pause in which to forget this.
                    self.margins.tail = tail.filter(|_| special.kind != tables.skip()).unwrap_or(0);
                    tail.map(|tail| end + tail)
                }
                Trail::Split { head, shortest } => {
                    let split = Split { tables, letters, last, head: head.into(), shortest };
                    let end = special.match_end(input, scan.end);
                    raise(&mut looked, || letters.reach(end, false));
                    memory.with_threads(|threads| split.token_end(threads, start, end))
                }
            },
        };
        let Some(end) = end else {
            *paused = Some(scan);
            return Scanned::NeedMore;
        };

        let outcome = match outcome {
            0 if tables.gathers => tables.modes.read(mode, |mode| mode.other),
            _ => outcome,
        };
        if memory.has_guard() && scan.at >= end + SHORT_OVERSHOOT {
            let ghosts = memory.ghosts();
            let state = guard::follow(tables, first, letters, start, end);
            self.guard.advance(tables, ghosts, letters, end);
            self.guard.add(
                tables,
                ghosts,
                Ghost { state, outcome: scan.outcome as u32, end: scan.end },
            );
        }
        self.end = end;
        Scanned::Token(
            special.map_or(outcome, |special| self.apply(tables, special, memory.stack_mut())),
        )
    }
}

/// Raises how far a scan has looked, if anyone asks.
#[inline(always)]
pub(super) fn raise(looked: &mut Option<&mut usize>, to: impl FnOnce() -> usize) {
    if let Some(looked) = looked {
        **looked = to().max(**looked);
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
