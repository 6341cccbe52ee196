//! Chooses the states whose loops are skipped with vector instructions, and the runs to index.

use super::outcomes::Label;
use crate::dfa::{Dfa, DfaId};
use crate::runtime::vector::{MAX_RANGES, Run};
use crate::spec::byte_set::ByteSet;

/// The most different runs in one lexer.
const MAX_RUNS: usize = 64;

/// The most runs in the index. Each costs a pass over the whole input, needed or not.
const MAX_INDEXED: usize = 3;

#[derive(Clone, Debug, Default)]
pub(crate) struct Runs {
    /// The bytes of each run, those in the index first.
    pub(crate) sets: Vec<ByteSet>,
    pub(crate) indexed: usize,
    /// Per state, an index into `sets`.
    pub(crate) of_state: Vec<Option<usize>>,
}

impl Runs {
    /// `starts` are the start states of the visible modes. A run is of bytes that are `undecoded`.
    pub(super) fn find(
        dfa: &Dfa<Label>,
        starts: &[DfaId],
        skip: usize,
        undecoded: ByteSet,
    ) -> Self {
        let mut runs = Self::default();
        // Without an input to learn from, a run is taken to be common if a token's first byte leads
        // to it: white space first, then by how many bytes do.
        let mut entries: Vec<(ByteSet, DfaId)> =
            starts.iter().flat_map(|&start| dfa.state(start).edges.clone()).collect();
        entries.sort_by_key(|&(bytes, state)| {
            (dfa.state(state).label.outcome as usize != skip, !bytes.len())
        });
        for (_, state) in entries {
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
