//! Finds the leftmost match: a forward DFA finds its end, and a reverse DFA then finds its start.

use super::prefilter::{Pace, Prefilter};
use super::query::{Found, Goal};
use crate::runtime::cells::Cells;
use crate::runtime::context::Context;
use crate::runtime::decoder::Letters;
use crate::runtime::dfa::DfaLayout;

/// A stop at a landmark costs as much as this many steps of a DFA.
pub(crate) const STOP_STEPS: usize = 12;

/// A DFA for one direction. After the dead state, 0, come the states that match here, then those
/// that matched one letter ago, then those that match if the input ends; the last two sorts overlap.
#[derive(Clone, Copy, Debug)]
pub struct SearchDfa<'a> {
    /// The transitions.
    pub(crate) layout: DfaLayout<'a>,
    /// The start state after each context.
    pub(crate) starts: [usize; Context::COUNT],
    /// The states below this one, but for 0, match here.
    pub(crate) first_delayed: usize,
    /// The states from `first_delayed` up to this one matched one letter ago.
    pub(crate) first_unmatched: usize,
    /// The other states that match at the end of the input: the first, and one past the last.
    pub(crate) at_end: (usize, usize),
}

/// How the start of a match is found from its end.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Start<'a> {
    /// It is this far back.
    Length(usize),
    /// By the longest match of this DFA, read backwards.
    Reverse(SearchDfa<'a>),
}

/// Which pattern of a set a state of the forward DFA reports.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Patterns<'a> {
    /// What a state's number is a multiple of.
    pub(crate) scale: usize,
    /// Per state that reports any: that before the end of the input, and that at it.
    pub(crate) numbers: Cells<'a>,
}

/// The DFAs of a search.
#[derive(Clone, Copy, Debug)]
pub struct DfaSearch<'a> {
    /// Finds the end of the leftmost match.
    pub(crate) forward: SearchDfa<'a>,
    pub(crate) start: Start<'a>,
    /// The same for the earliest match that the end of a stream's buffer may have cut off.
    pub(crate) cut_off: Start<'a>,
    pub(crate) patterns: Option<Patterns<'a>>,
}

impl SearchDfa<'_> {
    #[inline(always)]
    fn start(&self, context: impl FnOnce() -> Context) -> usize {
        self.starts[if self.has_one_start() { 0 } else { context() as usize }]
    }

    #[inline(always)]
    fn has_one_start(&self) -> bool {
        // Written out, this folds away. A comparison of arrays becomes a call.
        let [edge, a, b, c, d, e, f] = self.starts;
        edge == a && edge == b && edge == c && edge == d && edge == e && edge == f
    }

    /// Whether no letter leads on from `state`.
    #[inline(always)]
    fn is_last(&self, state: usize) -> bool {
        (0..=255).all(|symbol| self.layout.step(state, symbol) == 0)
    }

    #[inline(always)]
    fn matches_at_end(&self, state: usize) -> bool {
        (1..self.first_delayed).contains(&state) || (self.at_end.0..self.at_end.1).contains(&state)
    }

    /// Whether a byte is a letter that leads from `state` back to it. In a loop over such bytes, no
    /// step waits for the one before.
    #[inline(always)]
    fn loops(&self, letters: Letters<'_>, state: usize, byte: u8) -> bool {
        (letters.decoder.is_none() || byte.is_ascii()) && self.layout.step(state, byte) == state
    }

    /// The least offset from `from` on where a match that ends at `end` starts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn backward(&self, letters: Letters<'_>, from: usize, end: usize) -> usize {
        let (mut state, mut start) = (self.start(|| letters.context_after(end)), end);
        let mut at = end;
        while at > from {
            let (before, mut letter) = (state, letters.before(at));
            (at, state) = (at - letter.width, self.layout.read(state, letter));
            if state == 0 {
                return start;
            }
            if state == before {
                while at > from && self.loops(letters, state, letters.input[at - 1]) {
                    (at, letter.width) = (at - 1, 1);
                }
            }
            if state < self.first_unmatched {
                start = at + if state >= self.first_delayed { letter.width } else { 0 };
            }
        }
        // The letter before the search cannot be part of a match, but assertions see it.
        let delayed = self.first_delayed..self.first_unmatched;
        let is_confirmed = match from {
            0 => self.matches_at_end(state),
            _ => {
                !delayed.is_empty()
                    && delayed.contains(&self.layout.read(state, letters.before(from)))
            }
        };
        if is_confirmed { from } else { start }
    }
}

impl DfaSearch<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn find(
        &self,
        letters: Letters<'_>,
        prefilter: Option<&Prefilter<'_>>,
        from: usize,
        goal: Goal,
        pace: &mut Pace,
    ) -> Option<Found> {
        let from = letters.boundary(from);
        let found = self.find_end(letters, prefilter, from, goal, pace)?;
        let start = match &self.start {
            _ if goal == Goal::Any => from,
            Start::Length(length) => found.end - length,
            Start::Reverse(dfa) => dfa.backward(letters, from, found.end),
        };
        // What follows a match can bear on its start, and on whether an empty one splits a character.
        let looks_ahead = start == found.end
            || matches!(&self.start, Start::Reverse(dfa) if !dfa.has_one_start());
        let is_certain = found.is_certain && !(looks_ahead && found.end == letters.input.len());
        Some(Found { start, is_certain, ..found })
    }

    pub(super) fn still_needed(&self, letters: Letters<'_>, from: usize) -> usize {
        let end = letters.input.len();
        match &self.cut_off {
            Start::Length(longest) => end.saturating_sub(*longest).max(from),
            Start::Reverse(dfa) => dfa.backward(letters, letters.boundary(from), end),
        }
    }

    /// The match that `state` reports, all but its start.
    #[inline(always)]
    fn found(&self, end: usize, state: usize, at_end: bool, is_certain: bool) -> Found {
        let pattern = match self.patterns {
            Some(Patterns { scale, numbers }) => {
                numbers.get(2 * (state / scale) + usize::from(at_end))
            }
            None => 0,
        };
        Found { start: end, end, pattern: pattern as u32, is_certain }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find_end(
        &self,
        letters: Letters<'_>,
        prefilter: Option<&Prefilter<'_>>,
        mut at: usize,
        goal: Goal,
        pace: &mut Pace,
    ) -> Option<Found> {
        let (dfa, input) = (&self.forward, letters.input);
        let start = |at: usize| dfa.start(|| letters.context_before(at));
        // `previous` is where the last letter starts.
        let (mut state, mut previous) = (start(at), at);

        if let Some(prefilter) = prefilter {
            while at < input.len() && state >= dfa.first_unmatched {
                let (to, landmark) = prefilter.skip(input, at, STOP_STEPS, pace);
                if !prefilter.has_room(input, landmark) {
                    return None;
                }
                at = letters.boundary(to);
                state = start(at);
                // Go on until something happens, or the landmark has come to nothing.
                while at < input.len() {
                    let (before, letter) = (state, letters.at(at));
                    (previous, at, state) = (at, at + letter.width, dfa.layout.read(state, letter));
                    if state < dfa.first_unmatched || at > landmark && state == start(at) {
                        break;
                    }
                    if at > landmark && state == before {
                        while at < input.len() && dfa.loops(letters, state, input[at]) {
                            at += 1;
                        }
                    }
                }
            }
            pace.forgive();
        }
        // The end of the last match, and the state that reported it, which is 0 before there is one.
        let (mut end, mut reporter) = (0, 0);
        loop {
            if state < dfa.first_unmatched {
                if state == 0 {
                    break;
                }
                (end, reporter) = (if state >= dfa.first_delayed { previous } else { at }, state);
                if goal == Goal::Any {
                    break;
                }
            }
            if at >= input.len() {
                let is_last = goal == Goal::Unfinished && dfa.is_last(state);
                if dfa.matches_at_end(state) {
                    return Some(self.found(at, state, true, is_last && state < dfa.first_delayed));
                }
                state = if is_last { 0 } else { state };
                break;
            }
            let letter = letters.at(at);
            (previous, at, state) = (at, at + letter.width, dfa.layout.read(state, letter));
        }
        (reporter != 0).then(|| self.found(end, reporter, false, state == 0))
    }
}
