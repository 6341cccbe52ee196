//! Searches without a DFA, in tables that grow only as the pattern does.
//!
//! At each offset that the prefilter leaves, the program is tried by [`backtrack`]ing. If that gives up,
//! a simulation in [`lockstep`] takes over until it has passed all that was read, and has no thread
//! left. Each covers new ground at a bounded cost per byte, so a search is linear in its input.

pub(crate) mod backtrack;
pub(crate) mod lockstep;
pub(crate) mod steps;

use super::prefilter::{Pace, Prefilter};
use super::query::{Found, Goal};
use crate::runtime::decoder::Letters;
use backtrack::{Attempt, Backtracker};
use lockstep::{Lockstep, Room};
use steps::Steps;

/// A stop at a landmark costs as much as attempts at this many offsets.
pub(crate) const STOP_ATTEMPTS: usize = 3;

/// The work that backtracking may do for a byte, beyond one step for each thread of the simulation.
pub(crate) const ALLOWANCE: usize = 32;

/// What runs a program.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Runner {
    /// The program has so few paths that no attempt can take long.
    Backtracking,
    /// With a simulation to fall back on.
    Both(Room),
    Lockstep(Room),
}

/// A search as an NFA.
#[derive(Clone, Copy, Debug)]
pub struct Program<'a> {
    pub(crate) steps: Steps<'a>,
    pub(crate) entry: usize,
    /// The set of the bytes with which a match can start.
    pub(crate) first: usize,
    /// Whether a match can start only at offset 0.
    pub(crate) is_anchored: bool,
    pub(crate) runner: Runner,
}

impl Program<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn find(
        &self,
        letters: Letters<'_>,
        prefilter: Option<&Prefilter<'_>>,
        mut at: usize,
        goal: Goal,
        pace: &mut Pace,
    ) -> Option<Found> {
        let (input, is_unfinished) = (letters.input, goal == Goal::Unfinished);
        let last_start = if self.is_anchored { 0 } else { input.len() };
        let mut backtracker = None;
        while at <= last_start {
            let mut last = last_start;
            if let Some(prefilter) = prefilter {
                let stop = prefilter.skip(input, at, STOP_ATTEMPTS, pace);
                if !is_unfinished && !prefilter.has_room(input, stop.1) {
                    return None;
                }
                (at, last) = (stop.0, stop.1.min(last_start));
            }
            let backtracker =
                backtracker.get_or_insert_with(|| self.backtracker(at, is_unfinished));
            match self.try_each(letters, at, last, goal, backtracker) {
                Ok(found) => {
                    pace.forgive();
                    return Some(found);
                }
                Err(next) => at = next,
            }
        }
        None
    }

    #[inline(always)]
    fn backtracker(&self, at: usize, is_unfinished: bool) -> Backtracker {
        let allowance = match self.runner {
            Runner::Both(room) => ALLOWANCE + room.threads,
            _ => usize::MAX,
        };
        Backtracker::new(at, allowance, is_unfinished)
    }

    /// The first match that starts from `at` to `last`, or else where to go on. It may look beyond `last`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn try_each(
        &self,
        letters: Letters<'_>,
        mut at: usize,
        last: usize,
        goal: Goal,
        backtracker: &mut Backtracker,
    ) -> Result<Found, usize> {
        let first = self.steps.set(self.first);
        while at <= last {
            let attempt = match self.runner {
                _ if letters.input.get(at).is_some_and(|&byte| !first.has(byte)) => Attempt::Failed,
                Runner::Lockstep(..) => Attempt::GaveUp,
                _ => backtracker.attempt(&self.steps, letters, self.entry, at),
            };
            match (attempt, self.runner) {
                (Attempt::Matched { end, pattern }, _) => {
                    return Ok(Found { start: at, end, pattern, is_certain: true });
                }
                (Attempt::Undecided, _) => return Ok(Found::undecided(at)),
                (Attempt::GaveUp, Runner::Both(room) | Runner::Lockstep(room)) => {
                    // It goes far enough to pay for its arrays.
                    let until = backtracker.farthest.max(at + room.words / 16);
                    let result = self.simulate(letters, at, until, goal, room);
                    return result.inspect_err(|&next| backtracker.resume(next));
                }
                _ => at += 1,
            }
        }
        Err(at)
    }

    #[cold]
    fn simulate(
        &self,
        letters: Letters<'_>,
        from: usize,
        until: usize,
        goal: Goal,
        room: Room,
    ) -> Result<Found, usize> {
        let last_start = if self.is_anchored { 0 } else { letters.input.len() };
        let lockstep =
            Lockstep { program: &self.steps, letters, entry: self.entry, goal, last_start };
        let mut result = Err(usize::MAX);
        (room.lend)(room.words, &mut |words| {
            result = lockstep.run(from, until, room.threads, words)
        });
        result
    }
}
