//! Chooses the runs, the blanks and the quotes of a lexer. A poor choice costs time, and changes no token.

use std::collections::BTreeMap;

use super::operators;
use super::proof::{DIGITS, NARROW, Prover};
use crate::alphabet::HIGH;
use crate::dfa::DfaId;
use crate::plan::lexer::keywords::Key;
use crate::runtime::context::Context;
use crate::runtime::scanner::edges::Numbers;
use crate::runtime::vector::Pairs;
use crate::spec::byte_set::ByteSet;
use crate::spec::options::Engine;

/// A mode's start state after each context.
pub(super) type Starts = [DfaId; Context::COUNT];

/// Zeros pad a key, so no token of several bytes may hold one.
pub(super) const NUL: ByteSet = ByteSet::single(0);

/// Each costs a test of every byte.
const MAX_RUNS: usize = 3;

/// The owned form of [`Edges`](crate::runtime::scanner::edges::Edges), but for the operators.
#[derive(Clone, Debug, Default)]
pub(crate) struct EdgeSets {
    pub(crate) runs: Vec<ByteSet>,
    pub(crate) blanks: ByteSet,
    pub(crate) has_indents: bool,
    pub(crate) numbers: Option<Numbers>,
    pub(crate) quotes: Vec<u8>,
    pub(crate) escapes: ByteSet,
}

/// What a guessed token holds after its first byte.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Run(ByteSet),
    Number(Numbers),
    /// These bytes, and then the first again.
    String(ByteSet),
    /// Some of these.
    Signs(ByteSet),
}

impl EdgeSets {
    /// Those that suit the first of some modes.
    pub(super) fn new(prover: Prover<'_>, modes: &[Starts], engine: Engine) -> Self {
        let start = modes[0][Context::Other as usize];
        let is_blank = |&(_, state): &(ByteSet, DfaId)| {
            prover.outcome(state) == prover.outcomes.skip
                && (prover.live(state) & ByteSet::ASCII).len() <= NARROW
        };
        let blanks = prover.edges(start, ByteSet::ASCII & !NUL).filter(is_blank);
        let blanks = blanks.fold(ByteSet::EMPTY, |all, edge| all | edge.0);
        let plain = Self { blanks, ..Self::default() };
        let indented = Self { has_indents: !blanks.contains(b'\n'), ..plain.clone() };
        let suits = |sets: &Self| -> Vec<bool> {
            modes.iter().map(|starts| sets.after_blanks(prover, starts).is_some()).collect()
        };
        let mut sets = if suits(&indented) > suits(&plain) { indented } else { plain };
        if !suits(&sets)[0] {
            sets = Self::default();
        }
        sets.choose_runs(prover, start);
        // Printed code has a branch for each part of a number, and data formats are regular enough for that.
        sets.choose_numbers(prover, start, engine != Engine::Direct || sets.has_words());
        sets.choose_quotes(prover, start);
        sets
    }

    /// If any row of blanks is skipped in a mode, the other bytes that such a skip may go on with.
    pub(super) fn after_blanks(&self, prover: Prover<'_>, starts: &Starts) -> Option<ByteSet> {
        let contexts =
            &starts[if self.has_indents { Context::Return } else { Context::LineFeed } as usize..];
        let firsts = contexts
            .iter()
            .flat_map(|&start| self.blanks.bytes().map(move |byte| prover.next(start, byte)));
        let states = prover.reached(&firsts.collect::<Option<Vec<DfaId>>>()?, self.blanks)?;
        if states.is_empty() {
            return Some(ByteSet::EMPTY);
        }
        let entry = prover.agreed(&states).filter(|entry| entry.outcome == prover.outcomes.skip)?;
        Some(entry.follows & !self.blanks)
    }

    /// Each byte votes for the loop that its repetition ends in.
    fn choose_runs(&mut self, prover: Prover<'_>, start: DfaId) {
        const REPEATS: usize = 20;
        const LETTERS: usize = 20;
        let mut votes: BTreeMap<ByteSet, usize> = BTreeMap::new();
        for byte in (ByteSet::ASCII & !NUL & !self.blanks).bytes() {
            let states =
                std::iter::successors(prover.next(start, byte), |&state| prover.next(state, byte));
            let looping =
                states.take(REPEATS).find(|&state| prover.next(state, byte) == Some(state));
            let Some(state) = looping.filter(|&state| prover.is_whole(prover.outcome(state)))
            else {
                continue;
            };
            let run = uniform(leading(prover, state, state));
            *votes.entry(run).or_default() += 1;
        }
        let mut votes: Vec<(ByteSet, usize)> = votes.into_iter().collect();
        votes.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        let mut taken = self.blanks;
        for (run, count) in votes {
            let is_common = count >= LETTERS
                || b" \n1".iter().any(|&byte| run.contains(byte)) && run.len() <= NARROW;
            if (is_common || self.runs.is_empty() && run.len() <= NARROW)
                && (run & taken).is_empty()
                && self.runs.len() < MAX_RUNS
            {
                self.runs.push(run);
                taken |= run;
            }
        }
    }

    /// Numbers need no shape of their own where they are runs, as in C.
    fn choose_numbers(&mut self, prover: Prover<'_>, start: DfaId, has_parts: bool) {
        let Some(one) = prover.next(start, b'1') else { return };
        let taken = self
            .runs
            .iter()
            .fold(self.blanks, |all, &run| if run & DIGITS == run { all } else { all | run });
        let is_whole_run = |run: &ByteSet| {
            *run & DIGITS == DIGITS && *run != DIGITS && prover.run(one, *run).is_some()
        };
        if self.runs.iter().any(is_whole_run)
            || !(self.blanks & DIGITS).is_empty()
            || prover.run(one, DIGITS).is_none()
        {
            return;
        }
        // Any two digits are glued, so a word that may hold some would take the others too.
        if self
            .runs
            .iter()
            .any(|&run| run & DIGITS != run && ![ByteSet::EMPTY, DIGITS].contains(&(run & DIGITS)))
        {
            return;
        }
        let holds = |first: u8, numbers: Numbers| {
            prover
                .next(start, first)
                .and_then(|state| prover.number(first, state, numbers))
                .is_some()
        };
        let mut numbers = Numbers::default();
        numbers.has_point = has_parts
            && !taken.contains(b'.')
            && holds(b'1', Numbers { has_point: true, ..numbers });
        numbers.has_bare_zero = numbers.has_point
            && !holds(b'0', numbers)
            && holds(b'0', Numbers { has_bare_zero: true, ..numbers });
        numbers.has_minus = has_parts && !taken.contains(b'-') && holds(b'-', numbers);
        self.runs.retain(|&run| run & DIGITS != run);
        self.numbers = Some(numbers);
    }

    fn choose_quotes(&mut self, prover: Prover<'_>, start: DfaId) {
        let mut plain = !NUL;
        for quote in *b"\"'`" {
            let body = || {
                let first = prover.next(start, quote)?;
                let inside = prover.next(first, b'a')?;
                let body =
                    uniform(leading(prover, inside, inside)) & plain & !ByteSet::single(quote);
                prover.string(first, body, quote).and((body.len() > 2 * NARROW).then_some(body))
            };
            if let (Shape::Signs(_), true, Some(body)) =
                (self.shape(quote), self.quotes.len() < 2, body())
            {
                plain = body;
                self.quotes.push(quote);
            }
        }
        self.escapes = !(plain | self.quote_set());
    }

    pub(super) fn has_words(&self) -> bool {
        self.runs.iter().any(|run| run.contains(b'e'))
    }

    fn quote_set(&self) -> ByteSet {
        self.quotes.iter().fold(ByteSet::EMPTY, |all, &quote| all | ByteSet::single(quote))
    }

    /// All the signs, if a key has nothing else.
    pub(super) fn signs_of(&self, key: &Key) -> Option<ByteSet> {
        let Shape::Signs(signs) = self.shape(key.bytes[0]) else { return None };
        key.bytes.iter().all(|&byte| signs.contains(byte)).then_some(signs)
    }

    /// Bytes that are never guessed to start a token right after this one.
    pub(super) fn glued_to(&self, key: &Key, pairs: Option<&Pairs>) -> ByteSet {
        match (self.shape(key.bytes[0]), self.signs_of(key), pairs) {
            (shape, ..) if shape != self.shape(key.bytes[0] ^ !key.cares[0]) => ByteSet::EMPTY,
            (Shape::Run(body), ..) => body,
            (Shape::Number(_), ..) => DIGITS,
            (_, Some(signs), Some(pairs)) if !key.folds() => {
                signs & operators::glued_to(pairs, key.bytes[key.bytes.len() - 1])
            }
            _ => ByteSet::EMPTY,
        }
    }

    pub(super) fn shape(&self, first: u8) -> Shape {
        let minus = ByteSet::single(b'-');
        let numeric = self
            .numbers
            .map_or(ByteSet::EMPTY, |it| if it.has_minus { DIGITS | minus } else { DIGITS });
        if let Some(numbers) = self.numbers.filter(|_| numeric.contains(first)) {
            return Shape::Number(numbers);
        }
        let runs = || self.runs.iter().copied().chain([self.blanks, numeric]);
        match runs().find(|run| run.contains(first)) {
            Some(run) => Shape::Run(run),
            None if self.quotes.contains(&first) => {
                Shape::String(!(self.escapes | self.quote_set()))
            }
            None => Shape::Signs(
                ByteSet::ASCII & !runs().fold(NUL | self.quote_set(), |all, run| all | run),
            ),
        }
    }
}

/// The bytes that lead from one state to another.
fn leading(prover: Prover<'_>, from: DfaId, to: DfaId) -> ByteSet {
    prover
        .edges(from, prover.undecoded)
        .find(|edge| edge.1 == to)
        .map_or(ByteSet::EMPTY, |edge| edge.0)
}

/// What a [`Set`](crate::runtime::vector::Set) can hold of some bytes, but for zero.
fn uniform(bytes: ByteSet) -> ByteSet {
    !NUL & if bytes & HIGH == HIGH { bytes } else { bytes & ByteSet::ASCII }
}
