//! Finds the leftmost match: a forward DFA finds its end, and a reverse DFA then finds its start.

use core::ops::Range;

use super::prefilter::Prefilter;
use crate::runtime::context::Context;
use crate::runtime::decoder::{Decoder, Letters, utf8};
use crate::runtime::dfa::DfaLayout;
use crate::runtime::vector;

/// With less input than this left, the DFA is faster than the prefilter.
pub(crate) const LEAST_TO_SKIP: usize = 12;

/// Each use of the prefilter costs as much as this many steps of the DFA. It starts with `CREDIT`,
/// earns the bytes that it skips, and is dropped for the rest of a search once it is in debt.
pub(crate) const SKIP_COST: usize = 8;
pub(crate) const CREDIT: usize = 256;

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

/// How the start of a match is found.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Start<'a> {
    /// Every match has this length.
    Length(usize),
    /// By the longest match of this DFA, read backwards from the end.
    Reverse(SearchDfa<'a>),
}

/// A search's tables.
#[derive(Clone, Debug)]
pub struct SearchTables<'a> {
    /// Finds the end of the leftmost match.
    pub(crate) forward: SearchDfa<'a>,
    /// Finds its start.
    pub(crate) start: Start<'a>,
    /// Skips ahead, if the pattern has anything rare.
    pub(crate) prefilter: Option<Prefilter>,
    /// Serves both directions.
    pub(crate) decoder: Option<Decoder<'a>>,
    /// The length of the shortest match.
    pub(crate) shortest: usize,
    /// Whether the pattern is about characters, so that an empty match must not split one.
    pub(crate) unicode: bool,
}

impl SearchDfa<'_> {
    #[inline(always)]
    fn start(&self, context: impl FnOnce() -> Context) -> usize {
        // Written out, this folds away. A comparison of arrays becomes a call.
        let [edge, a, b, c, d, e, f] = self.starts;
        if edge == a && edge == b && edge == c && edge == d && edge == e && edge == f {
            return edge;
        }
        self.starts[context() as usize]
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

impl SearchTables<'_> {
    /// The end of the leftmost match from `at` on or, if `any`, of the first that is seen.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn forward(&self, letters: Letters<'_>, mut at: usize, any: bool) -> Option<usize> {
        let (dfa, input) = (&self.forward, letters.input);
        let start = |at: usize| dfa.start(|| letters.context_before(at));
        // `previous` is where the last letter starts.
        let (mut state, mut previous) = (start(at), at);

        if let Some(prefilter) = &self.prefilter {
            let mut credit = CREDIT;
            while input.len() - at >= LEAST_TO_SKIP
                && credit >= SKIP_COST
                && state >= dfa.first_unmatched
            {
                let (to, landmark) = prefilter.skip(input, at);
                if input.len() - to < self.shortest {
                    return None;
                }
                credit = credit - SKIP_COST + (to - at);
                at = letters.boundary(to);
                state = start(at);
                // Go on until something happens, or the landmark has come to nothing.
                while at < input.len() {
                    let (before, letter) = (state, letters.at(at));
                    (previous, at, state) = (at, at + letter.width, dfa.layout.read(state, letter));
                    if state < dfa.first_unmatched || at > landmark && state == start(at) {
                        break;
                    }
                    if state == before {
                        while at < input.len() && dfa.loops(letters, state, input[at]) {
                            at += 1;
                        }
                    }
                }
            }
        }
        let mut end = None;
        loop {
            if state < dfa.first_unmatched {
                if state == 0 {
                    return end;
                }
                end = Some(if state >= dfa.first_delayed { previous } else { at });
                if any {
                    return end;
                }
            }
            if at >= input.len() {
                return if dfa.matches_at_end(state) { Some(at) } else { end };
            }
            let letter = letters.at(at);
            (previous, at, state) = (at, at + letter.width, dfa.layout.read(state, letter));
        }
    }

    /// Whether a glance shows that nothing matches from `from` on.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn rules_out(&self, input: &[u8], from: usize) -> bool {
        match (input.get(from..), &self.prefilter) {
            (Some(rest), _) if rest.len() < self.shortest => true,
            (Some(rest), Some(prefilter)) => {
                vector::lacks_landmark(prefilter.probes(), &prefilter.run, rest)
            }
            (rest, _) => rest.is_none(),
        }
    }

    /// The leftmost match from `from` on. Assertions see the whole input. If `any`, the caller asks
    /// only whether there is one, and the range means nothing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find(&self, input: &[u8], mut from: usize, any: bool) -> Option<Range<usize>> {
        let (any, letters) = (any && self.shortest > 0, Letters::new(self.decoder.as_ref(), input));
        while from <= input.len() {
            from = letters.boundary(from);
            let end = self.forward(letters, from, any)?;
            let start = match &self.start {
                _ if any => from,
                Start::Length(length) => end - length,
                Start::Reverse(dfa) => dfa.backward(letters, from, end),
            };
            if self.shortest > 0 || start < end || !self.unicode || !is_inside_character(input, end)
            {
                return Some(start..end);
            }
            from = end + 1;
        }
        None
    }
}

/// The match after the one that ended at `last`, or the first, given what finds one from an offset.
/// As in the `regex` crate, an empty match does not count where another has just ended.
#[inline]
pub(crate) fn find_next(
    find: impl Fn(usize) -> Option<Range<usize>>,
    last: Option<usize>,
) -> Option<Range<usize>> {
    let found = find(last.unwrap_or(0))?;
    if Some(found.end) == last { find(found.end + 1) } else { Some(found) }
}

/// Every match, given what finds one from an offset.
#[inline]
pub(crate) fn find_all(
    find: impl Fn(usize) -> Option<Range<usize>>,
) -> impl Iterator<Item = Range<usize>> {
    let mut last = None;
    let next = move || find_next(&find, last).inspect(|found| last = Some(found.end));
    core::iter::from_fn(next).fuse()
}

/// Whether `input[at]` continues a character that an earlier byte has begun.
pub(crate) fn is_inside_character(input: &[u8], at: usize) -> bool {
    let is_continuation = |byte: &u8| utf8::is_continuation(*byte);
    let lead = (1..=at.min(3))
        .map(|back| (back, input[at - back]))
        .find(|(_, byte)| !is_continuation(byte));
    input.get(at).is_some_and(is_continuation)
        && lead.is_some_and(|(back, lead)| lead.leading_ones() as usize > back)
}
