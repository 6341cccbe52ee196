//! Finds the leftmost match: a forward DFA finds its end, and a reverse DFA then finds its start.

use core::ops::Range;

use super::prefilter::Prefilter;
use crate::runtime::context::Context;
use crate::runtime::dfa::DfaLayout;
use crate::runtime::vector;

/// With less input than this left, the DFA is faster than the prefilter.
pub(crate) const LEAST_TO_SKIP: usize = 12;

/// Each use of the prefilter costs as much as this many steps of the DFA. It starts with `CREDIT`,
/// earns the bytes that it skips, and is dropped for the rest of a search once it is in debt.
pub(crate) const SKIP_COST: usize = 8;
pub(crate) const CREDIT: usize = 256;

/// A DFA for one direction. After the dead state, 0, come the states that match here, then those
/// that matched one byte ago, then those that match if the input ends; the last two sorts overlap.
#[derive(Clone, Copy, Debug)]
pub struct SearchDfa<'a> {
    /// The transitions.
    pub(crate) layout: DfaLayout<'a>,
    /// The start state after each context: edge, line feed, return, word byte, other.
    pub(crate) starts: [usize; Context::COUNT],
    /// The states below this one, but for 0, match here.
    pub(crate) first_delayed: usize,
    /// The states from `first_delayed` up to this one matched one byte ago.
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
    /// The length of the shortest match.
    pub(crate) shortest: usize,
    /// Whether the pattern is about characters, so that an empty match must not split one.
    pub(crate) unicode: bool,
}

impl SearchDfa<'_> {
    #[inline(always)]
    fn start(&self, neighbour: Option<&u8>) -> usize {
        // Written out, this folds away. A comparison of arrays becomes a call.
        let [edge, a, b, c, d] = self.starts;
        if edge == a && edge == b && edge == c && edge == d {
            return edge;
        }
        self.starts[neighbour.map_or(Context::Edge, |&byte| Context::of(byte)) as usize]
    }

    #[inline(always)]
    fn matches_at_end(&self, state: usize) -> bool {
        (1..self.first_delayed).contains(&state) || (self.at_end.0..self.at_end.1).contains(&state)
    }

    /// How many of `bytes` lead from `state` back to it. No step here waits for the one before.
    #[inline(always)]
    fn loops<'b>(&self, state: usize, bytes: impl Iterator<Item = &'b u8>) -> usize {
        bytes.take_while(|&&byte| self.layout.step(state, byte) == state).count()
    }

    /// The least offset from `from` on where a match that ends at `end` starts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn backward(&self, input: &[u8], from: usize, end: usize) -> usize {
        let (mut state, mut start) = (self.start(input.get(end)), end);
        let mut at = end;
        while at > from {
            let before = state;
            (at, state) = (at - 1, self.layout.step(state, input[at - 1]));
            if state == 0 {
                return start;
            }
            if state == before {
                at -= self.loops(state, input[from..at].iter().rev());
            }
            if state < self.first_unmatched {
                start = at + usize::from(state >= self.first_delayed);
            }
        }
        // The byte before the search cannot be part of a match, but assertions see it.
        let is_confirmed = match from.checked_sub(1) {
            Some(before) => {
                self.first_delayed != self.first_unmatched
                    && self.is_delayed(self.layout.step(state, input[before]))
            }
            None => self.matches_at_end(state),
        };
        if is_confirmed { from } else { start }
    }

    #[inline(always)]
    fn is_delayed(&self, state: usize) -> bool {
        (self.first_delayed..self.first_unmatched).contains(&state)
    }
}

impl SearchTables<'_> {
    /// The end of the leftmost match from `at` on or, if `any`, of the first that is seen.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn forward(&self, input: &[u8], mut at: usize, any: bool) -> Option<usize> {
        let dfa = &self.forward;
        let mut state = dfa.start(input.get(at.wrapping_sub(1)));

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
                (at, state) = (to, dfa.start(input.get(to.wrapping_sub(1))));
                // Go on until something happens, or the landmark has come to nothing.
                while let Some(&byte) = input.get(at) {
                    let before = state;
                    (at, state) = (at + 1, dfa.layout.step(state, byte));
                    if state < dfa.first_unmatched
                        || at > landmark && state == dfa.start(input.get(at - 1))
                    {
                        break;
                    }
                    if state == before {
                        at += dfa.loops(state, input[at..].iter());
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
                end = Some(at - usize::from(state >= dfa.first_delayed));
                if any {
                    return end;
                }
            }
            let Some(&byte) = input.get(at) else {
                return if dfa.matches_at_end(state) { Some(at) } else { end };
            };
            (at, state) = (at + 1, dfa.layout.step(state, byte));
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
        let any = any && self.shortest > 0;
        while from <= input.len() {
            let end = self.forward(input, from, any)?;
            let start = match &self.start {
                _ if any => from,
                Start::Length(length) => end - length,
                Start::Reverse(dfa) => dfa.backward(input, from, end),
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

/// Whether `input[at]` continues a character that an earlier byte has begun.
fn is_inside_character(input: &[u8], at: usize) -> bool {
    let is_continuation = |byte: &u8| byte & 0xC0 == 0x80;
    let lead = (1..=at.min(3))
        .map(|back| (back, input[at - back]))
        .find(|(_, byte)| !is_continuation(byte));
    input.get(at).is_some_and(is_continuation)
        && lead.is_some_and(|(back, lead)| lead.leading_ones() as usize > back)
}
