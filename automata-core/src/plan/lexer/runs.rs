//! Chooses the states whose loops are skipped with vector instructions.

use super::outcomes::Label;
use crate::byte_set::ByteSet;
use crate::dfa::Dfa;
use crate::runtime::vector::Run;

/// The most different runs in one lexer. Each takes over 200 bytes.
const MAX_RUNS: usize = 64;

#[derive(Clone, Debug, Default)]
pub(crate) struct Runs {
    pub(crate) sets: Vec<RunSet>,
    /// Per state, an index into `sets`.
    pub(crate) of_state: Vec<Option<usize>>,
}

/// The bytes that a state loops on.
#[derive(Clone, Debug)]
pub(crate) struct RunSet {
    pub(crate) bytes: ByteSet,
    /// Inclusive ranges, of which the last may wrap from 255 to 0.
    pub(crate) ranges: Vec<(u8, u8)>,
    /// Whether the ranges hold the bytes that stay, not those that stop the run.
    pub(crate) stay: bool,
}

impl Runs {
    pub(super) fn find(dfa: &Dfa<Label>) -> Self {
        let mut runs = Self::default();
        for (id, state) in (0..).zip(&dfa.states) {
            let looped = state.edges.iter().find(|edge| edge.1 == id).map(|edge| edge.0);
            // A loop on one byte inside a token, like the stars that end a comment, is seldom taken.
            let pays = |bytes: &ByteSet| bytes.len() > 1 || state.edges.len() == 1;
            let run = looped.filter(pays).and_then(|bytes| runs.index(bytes));
            runs.of_state.push(run);
        }
        runs
    }

    fn index(&mut self, bytes: ByteSet) -> Option<usize> {
        let known = self.sets.iter().position(|set| set.bytes == bytes);
        if known.is_some() || self.sets.len() == MAX_RUNS {
            return known;
        }
        self.sets.push(RunSet::new(bytes));
        Some(self.sets.len() - 1)
    }

    pub(crate) fn most_ranges(&self) -> usize {
        self.sets.iter().map(|set| set.ranges.len()).max().unwrap_or(0)
    }

    pub(crate) fn compile(&self) -> Vec<Run> {
        self.sets.iter().map(RunSet::compile).collect()
    }
}

impl RunSet {
    fn new(bytes: ByteSet) -> Self {
        // On a circle, a set and its complement have as many ranges. One byte is cheaper to test
        // than a range, so the side with more single bytes is tested.
        let singles =
            |ranges: &[(u8, u8)]| ranges.iter().filter(|(first, last)| first == last).count();
        let (inside, outside) = (circular_ranges(bytes), circular_ranges(!bytes));
        let stay = singles(&inside) > singles(&outside);
        Self { bytes, ranges: if stay { inside } else { outside }, stay }
    }

    pub(crate) fn compile(&self) -> Run {
        if self.stay { Run::of(&self.ranges) } else { Run::until(&self.ranges) }
    }
}

fn circular_ranges(bytes: ByteSet) -> Vec<(u8, u8)> {
    let mut ranges = bytes.ranges();
    if let [(0, wrapped), .., (_, last @ 255)] = &mut ranges[..] {
        *last = *wrapped;
        ranges.remove(0);
    }
    ranges
}
