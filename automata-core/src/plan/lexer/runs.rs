//! Chooses the states whose loops are skipped with vector instructions.

use super::leaps;
use super::outcomes::Label;
use crate::alphabet::Alphabet;
use crate::dfa::{Dfa, DfaId};
use crate::runtime::vector::{Leaps, MAX_RANGES, Run};
use crate::spec::byte_set::ByteSet;

/// The most different runs in one lexer.
const MAX_RUNS: usize = 64;

#[derive(Clone, Debug, Default)]
pub(crate) struct Runs {
    /// The bytes of each run.
    pub(crate) sets: Vec<ByteSet>,
    pub(crate) leaps: Vec<Leaps>,
    /// Per state, an index into `sets`.
    pub(crate) of_state: Vec<Option<usize>>,
}

impl Runs {
    /// Only states that are hot get one. Those that a token's first byte leads to choose first.
    pub(super) fn find(dfa: &Dfa<Label>, alphabet: &Alphabet, is_hot: &[bool]) -> Self {
        let mut runs = Self { of_state: vec![None; dfa.states.len()], ..Self::default() };
        let openers =
            dfa.starts.iter().flat_map(|starts| &dfa.state(starts[0]).edges).map(|edge| edge.1);
        for state in openers.chain(dfa.ids()) {
            if is_hot[state as usize] && runs.of_state[state as usize].is_none() {
                runs.of_state[state as usize] = runs.add(dfa, alphabet, state);
            }
        }
        runs
    }

    /// The run of a state, if it should have one.
    fn add(&mut self, dfa: &Dfa<Label>, alphabet: &Alphabet, state: DfaId) -> Option<usize> {
        let edges = &dfa.state(state).edges;
        let bytes = edges.iter().find(|edge| edge.1 == state)?.0 & alphabet.undecoded();
        // A loop on one byte inside a token, like the stars that end a comment, is seldom taken.
        if bytes.is_empty() || bytes.len() == 1 && edges.len() > 1 {
            return None;
        }
        let leaps = leaps::find(dfa, alphabet, state, bytes);
        let known = self.sets.iter().zip(&self.leaps).position(|run| run == (&bytes, &leaps));
        if known.is_some()
            || self.sets.len() == MAX_RUNS
            || (!bytes).circular_ranges().len() > MAX_RANGES
        {
            return known;
        }
        self.sets.push(bytes);
        self.leaps.push(leaps);
        Some(self.sets.len() - 1)
    }

    pub(crate) fn compile(&self) -> Vec<Run> {
        let compile = |(&set, &leaps): (&ByteSet, &Leaps)| {
            let mut run = Run::until(&(!set).circular_ranges());
            run.leaps = leaps;
            run
        };
        self.sets.iter().zip(&self.leaps).map(compile).collect()
    }
}
