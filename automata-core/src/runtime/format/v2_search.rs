//! The constructors of format 2 for searches.

use super::v2::{Table, Transitions, each_context};
use crate::runtime::decoder::Decoder;
use crate::runtime::search::dfa::{DfaSearch, Patterns, SearchDfa, Start};
use crate::runtime::search::grams::{Grams, TABLE_BYTES};
use crate::runtime::search::prefilter::{Landmarks, Prefilter, Probes, Stretch};
use crate::runtime::search::program::lockstep::Room;
use crate::runtime::search::program::steps::Steps;
use crate::runtime::search::program::{Program, Runner};
use crate::runtime::search::tables::{SearchEngine, SearchTables};
use crate::runtime::vector::Probe;

impl<'a> SearchDfa<'a> {
    /// The states below `first_delayed` match here, and the others below `first_unmatched` matched
    /// a step ago. Those in the range `at_end` match if the input ends.
    pub const fn new(
        transitions: Transitions<'a>,
        starts: &[usize],
        first_delayed: usize,
        first_unmatched: usize,
        at_end: (usize, usize),
    ) -> Self {
        Self {
            layout: transitions.0,
            starts: each_context(starts),
            first_delayed,
            first_unmatched,
            at_end,
        }
    }
}

impl Probe {
    /// Tests the byte at `offset`, by its nibbles or by `byte & mask == value`.
    pub const fn new(offset: usize, nibbles: [[u8; 16]; 2], mask: u8, value: u8) -> Self {
        Self { offset, nibbles, mask, value }
    }
}

impl Stretch {
    /// Up to `longest` letters, whose bytes have their bits in `bytes`.
    pub const fn new(bytes: [u64; 4], longest: usize) -> Self {
        Self { bytes, longest }
    }
}

impl<'a> Prefilter<'a> {
    const fn new(landmarks: Landmarks<'a>, lead: &'a [Stretch], tail: usize) -> Self {
        Self { landmarks, lead, tail, is_anchored: false }
    }

    /// Every match has `lead`, the nearest stretch first, and then at least `tail` bytes that pass `probes`.
    pub const fn probes(probes: &'a Probes, lead: &'a [Stretch], tail: usize) -> Self {
        Self::new(Landmarks::Probes(probes), lead, tail)
    }

    /// The same with a table of grams.
    pub const fn grams(table: &'a [u8; TABLE_BYTES], lead: &'a [Stretch], tail: usize) -> Self {
        Self::new(Landmarks::Grams(Grams(table)), lead, tail)
    }

    /// A match can start only at offset 0.
    pub const fn anchored(self) -> Self {
        Self { is_anchored: true, ..self }
    }
}

impl<'a> DfaSearch<'a> {
    /// Matches have from `shortest` to `longest` bytes. If those differ, it needs `reverse`.
    pub const fn new(forward: SearchDfa<'a>, shortest: usize, longest: usize) -> Self {
        Self {
            forward,
            start: Start::Length(shortest),
            cut_off: Start::Length(longest),
            patterns: None,
        }
    }

    /// This finds the start of a match.
    pub const fn reverse(self, dfa: SearchDfa<'a>) -> Self {
        Self { start: Start::Reverse(dfa), ..self }
    }

    /// This finds the start of what may become a match.
    pub const fn cut_off(self, dfa: SearchDfa<'a>) -> Self {
        Self { cut_off: Start::Reverse(dfa), ..self }
    }

    /// It is for a set. State `n * scale` reports pattern `numbers[2 * n]`, or the next at the end.
    pub const fn patterns(self, scale: usize, numbers: Table<'a>) -> Self {
        Self { patterns: Some(Patterns { scale, numbers: numbers.0 }), ..self }
    }
}

impl Room {
    /// Room on the stack for a simulation of at most so many threads.
    pub const fn new<const WORDS: usize>(threads: usize) -> Self {
        fn lend<const WORDS: usize>(_: usize, job: &mut dyn FnMut(&mut [u64])) {
            job(&mut [0; WORDS]);
        }
        Self { threads, words: WORDS, lend: lend::<WORDS> }
    }
}

impl<'a> Program<'a> {
    /// A program that starts at step `entry`, with a byte of the set `first`, and only ever backtracks.
    pub const fn new(
        [steps, edges, text, sets]: [&'a [u8]; 4],
        entry: usize,
        first: usize,
    ) -> Self {
        let steps = Steps { steps: steps.as_chunks().0, edges: edges.as_chunks().0, text, sets };
        Self { steps, entry, first, is_anchored: false, runner: Runner::Backtracking }
    }

    /// A match can start only at offset 0.
    pub const fn anchored(self) -> Self {
        Self { is_anchored: true, ..self }
    }

    /// It is simulated where backtracking takes too long.
    pub const fn guarded(self, room: Room) -> Self {
        Self { runner: Runner::Both(room), ..self }
    }

    /// It is always simulated.
    pub const fn simulated(self, room: Room) -> Self {
        Self { runner: Runner::Lockstep(room), ..self }
    }
}

impl<'a> SearchTables<'a> {
    const fn new(engine: SearchEngine<'a>, shortest: usize) -> Self {
        Self { engine, prefilter: None, ending: &[], decoder: None, shortest, unicode: false }
    }

    /// A search in bytes mode, whose matches have at least `shortest` bytes.
    pub const fn dfas(dfas: DfaSearch<'a>, shortest: usize) -> Self {
        Self::new(SearchEngine::Dfa(dfas), shortest)
    }

    /// The same with a program.
    pub const fn program(program: Program<'a>, shortest: usize) -> Self {
        Self::new(SearchEngine::Program(program), shortest)
    }

    /// It reads characters.
    pub const fn decoder(self, decoder: &'a Decoder<'a>) -> Self {
        Self { decoder: Some(*decoder), ..self }
    }

    /// Skips to where a match could be.
    pub const fn prefilter(self, prefilter: Prefilter<'a>) -> Self {
        Self { prefilter: Some(prefilter), ..self }
    }

    /// Every match ends with the input, and consists of these stretches, the last first.
    pub const fn ending(self, ending: &'a [Stretch]) -> Self {
        Self { ending, ..self }
    }

    /// No empty match splits a character.
    pub const fn unicode(self) -> Self {
        Self { unicode: true, ..self }
    }
}
