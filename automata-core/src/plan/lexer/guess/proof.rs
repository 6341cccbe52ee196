//! Works out what the DFA makes of every text that a guess can take for a token.

use std::collections::{HashMap, HashSet};

use crate::alphabet::HIGH;
use crate::dfa::{Dfa, DfaId};
use crate::plan::lexer::keywords::Key;
use crate::plan::lexer::outcomes::{Label, Outcomes};
use crate::runtime::scanner::edges::Numbers;
use crate::runtime::scanner::keywords::MAX_LENGTH;
use crate::runtime::scanner::tables::Trail;
use crate::spec::byte_set::ByteSet;

/// The most states that one first byte may lead to, and the most keys that they may need.
const MAX_STATES: usize = 2000;
const MAX_EXCEPTIONS: usize = 48;

/// The bit that tells ASCII cases apart.
pub(super) const CASE: u8 = 0x20;

pub(super) const DIGITS: ByteSet = ByteSet::range(b'0', b'9');

/// A state that goes on with more bytes than this is inside something like a comment.
pub(super) const NARROW: usize = 32;

/// What holds of some texts: each is a token with this outcome, unless one of these bytes follows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct GuessEntry {
    pub(super) outcome: usize,
    pub(super) follows: ByteSet,
}

#[derive(Clone, Copy)]
pub(super) struct Prover<'a> {
    pub(super) dfa: &'a Dfa<Label>,
    pub(super) outcomes: &'a Outcomes,
    /// The bytes that are their own symbols.
    pub(super) undecoded: ByteSet,
}

impl Prover<'_> {
    pub(super) fn next(&self, state: DfaId, byte: u8) -> Option<DfaId> {
        self.dfa.state(state).next(byte).filter(|_| self.undecoded.contains(byte))
    }

    pub(super) fn outcome(&self, state: DfaId) -> usize {
        self.dfa.state(state).label.outcome as usize
    }

    /// The edges of a state, as far as they are on `body`.
    pub(super) fn edges(
        &self,
        state: DfaId,
        body: ByteSet,
    ) -> impl Iterator<Item = (ByteSet, DfaId)> {
        let edges = self.dfa.state(state).edges.iter();
        edges.map(move |edge| (edge.0 & body, edge.1)).filter(|edge| !edge.0.is_empty())
    }

    /// The bytes on which a state may go on.
    pub(super) fn live(&self, state: DfaId) -> ByteSet {
        let symbols =
            self.dfa.state(state).edges.iter().fold(ByteSet::EMPTY, |all, edge| all | edge.0);
        if (symbols & !self.undecoded).is_empty() { symbols } else { symbols | HIGH }
    }

    /// Whether a match with this outcome is a token that ends where the match does.
    pub(super) fn is_whole(&self, outcome: usize) -> bool {
        let special = self.outcomes.special(outcome);
        outcome != 0
            && special.is_none_or(|it| it.back == 0 && !it.is_delayed && it.trail == Trail::Whole)
    }

    /// The entry of the texts that lead to these states, if they agree.
    pub(super) fn agreed(&self, states: &[DfaId]) -> Option<GuessEntry> {
        let outcome = self.outcome(*states.first()?);
        let follows = states.iter().fold(ByteSet::EMPTY, |all, &state| all | self.live(state));
        (self.is_whole(outcome) && states.iter().all(|&state| self.outcome(state) == outcome))
            .then_some(GuessEntry { outcome, follows })
    }

    /// `from`, and all that bytes of `body` lead to from there, unless those are too many.
    pub(super) fn reached(&self, from: &[DfaId], body: ByteSet) -> Option<Vec<DfaId>> {
        let (mut states, mut seen) = (Vec::new(), HashSet::new());
        states.extend(from.iter().filter(|&&state| seen.insert(state)));
        let mut next = 0;
        while let Some(&state) = states.get(next) {
            let targets = self.edges(state, body).map(|edge| edge.1);
            states.extend(targets.filter(|&target| seen.insert(target)));
            next += 1;
            if next > MAX_STATES {
                return None;
            }
        }
        Some(states)
    }

    /// The same, if no byte of `body` stops the DFA.
    fn closure(&self, first: DfaId, body: ByteSet) -> Option<Vec<DfaId>> {
        let states = self.reached(&[first], body)?;
        states.iter().all(|&state| (body & !self.live(state)).is_empty()).then_some(states)
    }

    /// The entry of every string that has led to `first`, goes on with bytes of `body` and ends in `quote`.
    pub(super) fn string(&self, first: DfaId, body: ByteSet, quote: u8) -> Option<GuessEntry> {
        let ends = self.closure(first, body)?.into_iter().map(|state| self.next(state, quote));
        self.agreed(&ends.collect::<Option<Vec<DfaId>>>()?)
    }

    /// The entry of every number that starts with `byte`, which has led to `first`. A minus alone is none.
    pub(super) fn number(&self, byte: u8, first: DfaId, numbers: Numbers) -> Option<GuessEntry> {
        let with_digit =
            |state: DfaId| DIGITS.bytes().map(move |digit| Some((digit, self.next(state, digit)?)));
        let heads: Option<Vec<(u8, DfaId)>> =
            if byte == b'-' { with_digit(first).collect() } else { Some(vec![(byte, first)]) };
        let mut states = Vec::new();
        for (digit, state) in heads? {
            let is_bare = digit == b'0' && numbers.has_bare_zero;
            states.extend(if is_bare { vec![state] } else { self.closure(state, DIGITS)? });
        }
        states.sort_unstable();
        states.dedup();
        if numbers.has_point {
            let mut fractions = Vec::new();
            for &state in &states {
                fractions.extend(with_digit(self.next(state, b'.')?).map(|head| Some(head?.1)));
            }
            fractions.dedup();
            for state in fractions {
                states.extend(self.closure(state?, DIGITS)?);
            }
        }
        self.agreed(&states)
    }

    /// The entry of the texts that have led to `first` and go on with bytes of `body`, and the few such
    /// continuations for which it does not hold.
    pub(super) fn run(&self, first: DfaId, body: ByteSet) -> Option<(GuessEntry, Vec<Key>)> {
        let states = self.closure(first, body)?;
        let (finite, endless) = self.sorted(&states, body);
        let all = states.iter().fold(ByteSet::EMPTY, |all, &state| all | self.live(state));
        let usual = self.agreed(&endless)?;
        // Keys for the spellings that only a rare character tells apart, as in `ſelect`, would be many.
        [usual.follows | all & HIGH, all].into_iter().find_map(|follows| {
            let entry = GuessEntry { follows, ..usual };
            Some((entry, self.exceptions(&finite, body, entry)?))
        })
    }

    /// Of all that the first of `states` leads to, those that only some texts do, each after all that lead
    /// to it, and the others.
    fn sorted(&self, states: &[DfaId], body: ByteSet) -> (Vec<DfaId>, Vec<DfaId>) {
        let mut ways_in: HashMap<DfaId, usize> = states.iter().map(|&state| (state, 0)).collect();
        for (_, target) in states.iter().flat_map(|&state| self.edges(state, body)) {
            *ways_in.entry(target).or_default() += 1;
        }
        let mut finite: Vec<DfaId> =
            states[..1].iter().copied().filter(|state| ways_in[state] == 0).collect();
        let mut next = 0;
        while let Some(&state) = finite.get(next) {
            for (_, target) in self.edges(state, body) {
                let ways = ways_in.entry(target).or_default();
                *ways -= 1;
                finite.extend((*ways == 0).then_some(target));
            }
            next += 1;
        }
        (finite, states.iter().copied().filter(|state| ways_in[state] > 0).collect())
    }

    /// The texts that lead from the first of the `finite` states to one of which `entry` does not hold.
    fn exceptions(&self, finite: &[DfaId], body: ByteSet, entry: GuessEntry) -> Option<Vec<Key>> {
        let mut onward: HashMap<DfaId, Vec<Key>> = HashMap::new();
        for &state in finite.iter().rev() {
            let is_usual = self.outcome(state) == entry.outcome
                && (self.live(state) & !entry.follows).is_empty();
            let mut keys = if is_usual { Vec::new() } else { vec![Key::empty(0)] };
            for (bytes, target) in self.edges(state, body) {
                for rest in onward.get(&target).into_iter().flatten() {
                    keys.extend(letters(bytes).map(|first| first.followed_by(rest)));
                }
            }
            if keys.len() > MAX_EXCEPTIONS
                || keys.iter().any(|key| key.bytes.len() > 2 * MAX_LENGTH)
            {
                return None;
            }
            onward.insert(state, keys);
        }
        Some(finite.first().and_then(|first| onward.remove(first)).unwrap_or_default())
    }

    /// The entry of all spellings of a key, whose first byte leads to the state that `first` gives.
    pub(super) fn key(&self, first: &[Option<DfaId>; 256], key: &Key) -> Option<GuessEntry> {
        let spellings = |at: usize| [key.bytes[at], key.bytes[at] ^ !key.cares[at]];
        let mut states = spellings(0)
            .map(|byte| first[usize::from(byte)])
            .into_iter()
            .collect::<Option<Vec<DfaId>>>()?;
        for at in 1..key.bytes.len() {
            states.sort_unstable();
            states.dedup();
            let next =
                states.iter().flat_map(|&state| spellings(at).map(|byte| self.next(state, byte)));
            states = next.collect::<Option<Vec<DfaId>>>()?;
        }
        self.agreed(&states)
    }
}

/// A key of one byte for each of `bytes`, or for both cases of a letter.
pub(super) fn letters(bytes: ByteSet) -> impl Iterator<Item = Key> {
    bytes.bytes().filter_map(move |byte| {
        let has_both = byte.is_ascii_alphabetic() && bytes.contains(byte ^ CASE);
        let key = Key::empty(0).with(&[byte], if has_both { !CASE } else { 0xFF });
        (!has_both || byte.is_ascii_lowercase()).then_some(key)
    })
}
