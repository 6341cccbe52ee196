//! Chooses the states whose loops are skipped with vector instructions, and the runs to index.

use super::leaps;
use super::outcomes::Label;
use crate::alphabet::Alphabet;
use crate::dfa::{Dfa, DfaId};
use crate::runtime::vector::{Leaps, MAX_RANGES, Run};
use crate::spec::byte_set::ByteSet;

/// The most runs in a flex scanner's index, and how many bytes one filling of it serves. Each run costs a
/// pass over the whole input, needed or not.
const MAX_INDEXED: usize = 3;
pub(crate) const INDEX_SPAN: usize = 2048;

/// The most different runs in one lexer.
const MAX_RUNS: usize = 64;

#[derive(Clone, Debug, Default)]
pub(crate) struct Runs {
    /// The bytes of each run, those in the index first.
    pub(crate) sets: Vec<ByteSet>,
    pub(crate) leaps: Vec<Leaps>,
    pub(crate) indexed: usize,
    /// Per state, an index into `sets`.
    pub(crate) of_state: Vec<Option<usize>>,
}

/// The states that the first byte of a token leads to from `starts`. Without an input to learn from, white
/// space is taken to be the commonest, and then they go by how many bytes lead to them.
pub(super) fn likeliest(dfa: &Dfa<Label>, starts: &[DfaId], skip: usize) -> Vec<DfaId> {
    let mut entries: Vec<(ByteSet, DfaId)> =
        starts.iter().flat_map(|&start| dfa.state(start).edges.clone()).collect();
    entries.sort_by_key(|&(bytes, state)| {
        (dfa.state(state).label.outcome as usize != skip, !bytes.len())
    });
    entries.into_iter().map(|(_, state)| state).collect()
}

impl Runs {
    /// The index gets the first runs of the `likeliest` states. A run is of bytes that are `undecoded`.
    pub(super) fn find(dfa: &Dfa<Label>, likeliest: &[DfaId], alphabet: &Alphabet) -> Self {
        let (mut runs, undecoded) = (Self::default(), alphabet.undecoded());
        for &state in likeliest {
            let looped = dfa.state(state).edges.iter().find(|edge| edge.1 == state);
            let high = looped.map_or(ByteSet::EMPTY, |edge| edge.0 & undecoded & !ByteSet::ASCII);
            if runs.sets.len() < MAX_INDEXED && (high.is_empty() || high == !ByteSet::ASCII) {
                runs.add(dfa, alphabet, state);
            }
        }
        runs.indexed = runs.sets.len();
        runs.of_state = dfa.ids().map(|state| runs.add(dfa, alphabet, state)).collect();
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
