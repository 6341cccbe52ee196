//! Chooses the states whose loops are skipped with vector instructions, and the runs to index.

use super::outcomes::Label;
use crate::dfa::{Dfa, DfaId};
use crate::runtime::vector::{MAX_RANGES, Run};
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
    pub(super) fn find(dfa: &Dfa<Label>, likeliest: &[DfaId], undecoded: ByteSet) -> Self {
        let mut runs = Self::default();
        for &state in likeliest {
            let looped = dfa.state(state).edges.iter().find(|edge| edge.1 == state);
            let high = looped.map_or(ByteSet::EMPTY, |edge| edge.0 & undecoded & !ByteSet::ASCII);
            if runs.sets.len() < MAX_INDEXED && (high.is_empty() || high == !ByteSet::ASCII) {
                runs.add(dfa, state, undecoded);
            }
        }
        runs.indexed = runs.sets.len();
        runs.of_state = dfa.ids().map(|state| runs.add(dfa, state, undecoded)).collect();
        runs
    }

    /// The run of a state, if it should have one.
    fn add(&mut self, dfa: &Dfa<Label>, state: DfaId, undecoded: ByteSet) -> Option<usize> {
        let edges = &dfa.state(state).edges;
        let bytes = edges.iter().find(|edge| edge.1 == state)?.0 & undecoded;
        // A loop on one byte inside a token, like the stars that end a comment, is seldom taken.
        if bytes.is_empty() || bytes.len() == 1 && edges.len() > 1 {
            return None;
        }
        let known = self.sets.iter().position(|&set| set == bytes);
        if known.is_some()
            || self.sets.len() == MAX_RUNS
            || (!bytes).circular_ranges().len() > MAX_RANGES
        {
            return known;
        }
        self.sets.push(bytes);
        Some(self.sets.len() - 1)
    }

    pub(crate) fn compile(&self) -> Vec<Run> {
        self.sets.iter().map(|&set| Run::until(&(!set).circular_ranges())).collect()
    }
}
