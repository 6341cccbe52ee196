//! Keeps lexing linear where longest match alone is quadratic.
//!
//! With the rules `a` and `a*b`, each scan of a run of `a` reads to the end and backs up. Reps
//! (TOPLAS 1998) avoids that by remembering every (state, position) pair that led nowhere, which
//! takes memory in proportion to the input. But the DFA is deterministic, so all the pairs of one
//! scan follow from its first. A scan that reads far past its token therefore leaves one **ghost**:
//! its state at the token's end, and what it found. Later scans move the ghosts in step with
//! themselves, and one that meets a ghost stops, since it knows its future.
//!
//! Ghosts in the same state merge, so their number is bounded by the DFA, and no pair is visited by
//! two long overshoots.

use super::memory::Thread;
use super::tables::LexerTables;

/// A scan may read this far past its token without leaving a ghost.
pub(crate) const SHORT_OVERSHOOT: usize = 32;

/// How many ghosts there are, and the offset at which their states hold.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Guard {
    pub(crate) count: usize,
    at: usize,
}

impl Guard {
    /// Moves the ghosts up to `to`, drops those that died or merged, and readies the rest for a
    /// scan from there.
    pub(crate) fn advance(
        &mut self,
        tables: &LexerTables<'_>,
        ghosts: &mut [Thread],
        input: &[u8],
        to: usize,
    ) {
        for index in 0..core::mem::take(&mut self.count) {
            let ghost = ghosts[index];
            let passed = &input[self.at..to];
            let state = passed.iter().fold(ghost.state, |state, &byte| tables.step(state, byte));
            self.add(tables, ghosts, Thread { state, ahead: state, ..ghost });
        }
        self.at = to;
    }

    /// Adds a ghost at the offset of the last `advance`.
    pub(crate) fn add(&mut self, tables: &LexerTables<'_>, ghosts: &mut [Thread], ghost: Thread) {
        let known = ghosts[..self.count].iter().any(|other| other.state == ghost.state);
        if !known && tables.overshoots(ghost.state) {
            // The compiler has made room for every state that can be here at one time.
            ghosts[self.count] = ghost;
            self.count += 1;
        }
    }

    /// Follows a stream that has dropped the input before the last `advance`.
    pub(crate) fn rebase(&mut self, ghosts: &mut [Thread], dropped: usize) {
        self.at = 0;
        for ghost in &mut ghosts[..self.count] {
            ghost.end = ghost.end.saturating_sub(dropped);
        }
    }
}
