//! Hopcroft's minimization, on edges that are sets of bytes.
//!
//! States start in one block per label, so kinds of token stay apart. A block taken from the work
//! list splits every other block by the set of bytes on which each state enters it. That treats all
//! symbols in one pass (D'Antoni and Veanes, POPL 2014), so the cost is O(m log n) for m edges,
//! however many byte classes there are. When a block splits, its largest part keeps its place on or
//! off the work list, and the others join the list.

use std::collections::BTreeMap;

use super::{Dfa, DfaId, State, add_edge, mark_ancestors};
use crate::spec::byte_set::ByteSet;

/// The minimal DFA with the same labels, where the default label means no match. States that
/// cannot reach a match are dropped, unless they are start states. The rest are numbered breadth
/// first, so equal languages give equal automata.
pub(crate) fn minimize<L: Clone + Ord + Default>(dfa: &Dfa<L>) -> Dfa<L> {
    let incoming = dfa.incoming();
    let mut live: Vec<bool> = dfa.states.iter().map(|state| state.label != L::default()).collect();
    mark_ancestors(&incoming, &mut live);

    let mut by_label: BTreeMap<Option<&L>, Vec<DfaId>> = BTreeMap::new();
    for (id, state) in (0..).zip(&dfa.states) {
        by_label.entry(live[id as usize].then_some(&state.label)).or_default().push(id);
    }
    let mut partition = Partition::new(dfa.states.len(), by_label.into_values());
    // Entering a dead state is the same as having no edge, so those split nothing.
    let is_live = |&block: &usize| live[partition.members(block)[0] as usize];
    let mut work: Vec<usize> = (0..partition.blocks.len()).filter(is_live).collect();

    let mut entering = vec![ByteSet::EMPTY; dfa.states.len()];
    let mut sources: Vec<DfaId> = Vec::new();
    let mut touched: Vec<usize> = Vec::new();
    while let Some(splitter) = work.pop() {
        for &target in partition.members(splitter) {
            for &(bytes, source) in &incoming[target as usize] {
                if entering[source as usize].is_empty() {
                    sources.push(source);
                }
                entering[source as usize] |= bytes;
            }
        }
        for &source in &sources {
            touched.extend(partition.mark(source));
        }
        for block in touched.drain(..) {
            let before = partition.blocks.len();
            partition.split(block, &entering);
            work.extend(before..partition.blocks.len());
        }
        for source in sources.drain(..) {
            entering[source as usize] = ByteSet::EMPTY;
        }
    }
    quotient(dfa, &partition, &live)
}

/// The states, arranged so that each block is a range, with its marked states first.
struct Partition {
    states: Vec<DfaId>,
    /// Per state, its index in `states`.
    place: Vec<usize>,
    /// Per state, its block.
    block_of: Vec<usize>,
    blocks: Vec<Block>,
}

#[derive(Clone, Copy)]
struct Block {
    start: usize,
    end: usize,
    marked: usize,
}

impl Partition {
    fn new(count: usize, groups: impl Iterator<Item = Vec<DfaId>>) -> Self {
        let (place, block_of) = (vec![0; count], vec![0; count]);
        let mut partition = Self { states: Vec::new(), place, block_of, blocks: Vec::new() };
        for group in groups {
            let start = partition.states.len();
            partition.states.extend(group);
            partition.add_block(start, partition.states.len());
        }
        for (index, &state) in partition.states.iter().enumerate() {
            partition.place[state as usize] = index;
        }
        partition
    }

    fn members(&self, block: usize) -> &[DfaId] {
        &self.states[self.blocks[block].start..self.blocks[block].end]
    }

    fn add_block(&mut self, start: usize, end: usize) {
        for &state in &self.states[start..end] {
            self.block_of[state as usize] = self.blocks.len();
        }
        self.blocks.push(Block { start, end, marked: 0 });
    }

    /// Marks a state, and returns its block if that may now split and could not before.
    fn mark(&mut self, state: DfaId) -> Option<usize> {
        let id = self.block_of[state as usize];
        let block = &mut self.blocks[id];
        if block.end - block.start == 1 {
            return None;
        }
        let (from, to) = (self.place[state as usize], block.start + block.marked);
        self.states.swap(from, to);
        self.place[self.states[from] as usize] = from;
        self.place[state as usize] = to;
        block.marked += 1;
        (block.marked == 1).then_some(id)
    }

    /// Splits a block into its unmarked states and its marked ones of each `key`. The largest part
    /// keeps the block's number.
    fn split(&mut self, id: usize, key: &[ByteSet]) {
        let Block { start, end, marked } = self.blocks[id];
        let states = &mut self.states[start..start + marked];
        states.sort_unstable_by_key(|&state| key[state as usize]);
        let mut parts = vec![(start + marked, end)];
        let mut at = start;
        for part in states.chunk_by(|&a, &b| key[a as usize] == key[b as usize]) {
            parts.push((at, at + part.len()));
            for &state in part {
                self.place[state as usize] = at;
                at += 1;
            }
        }
        let largest = (0..parts.len()).max_by_key(|&part| parts[part].1 - parts[part].0);
        let (start, end) = parts.swap_remove(largest.unwrap_or(0));
        self.blocks[id] = Block { start, end, marked: 0 };
        for (start, end) in parts.into_iter().filter(|(start, end)| start < end) {
            self.add_block(start, end);
        }
    }
}

/// The automaton with a state for each block.
fn quotient<L: Clone>(dfa: &Dfa<L>, partition: &Partition, live: &[bool]) -> Dfa<L> {
    let mut numbers: Vec<Option<DfaId>> = vec![None; partition.blocks.len()];
    let mut members: Vec<DfaId> = Vec::new();
    let mut number = |state: DfaId, members: &mut Vec<DfaId>| {
        *numbers[partition.block_of[state as usize]].get_or_insert_with(|| {
            members.push(state);
            members.len() as DfaId - 1
        })
    };
    let starts =
        dfa.starts.iter().map(|starts| starts.map(|start| number(start, &mut members))).collect();
    let mut states = Vec::new();
    while let Some(&member) = members.get(states.len()) {
        let mut edges = Vec::new();
        for &(bytes, target) in dfa.state(member).edges.iter().filter(|edge| live[edge.1 as usize])
        {
            add_edge(&mut edges, bytes, number(target, &mut members));
        }
        states.push(State { edges, label: dfa.state(member).label.clone() });
    }
    Dfa { states, starts }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    const SYMBOLS: [u8; 3] = [0, 1, 200];

    fn random_dfa(rng: &mut fastrand::Rng) -> Dfa<u8> {
        let count = rng.u32(1..40);
        let mut state = |_| {
            let mut edges = Vec::new();
            for symbol in SYMBOLS {
                if rng.u8(..4) > 0 {
                    add_edge(&mut edges, ByteSet::single(symbol), rng.u32(..count) / rng.u32(1..4));
                }
            }
            State { edges, label: rng.u8(..8).saturating_sub(5) }
        };
        Dfa {
            states: (0..count).map(&mut state).collect(),
            starts: vec![[0; crate::runtime::context::Context::COUNT]],
        }
    }

    /// Whether some text tells two states apart, where `None` is the dead state.
    fn differ(a: (&Dfa<u8>, Option<DfaId>), b: (&Dfa<u8>, Option<DfaId>)) -> bool {
        let label =
            |dfa: &Dfa<u8>, state: Option<DfaId>| state.map_or(0, |state| dfa.state(state).label);
        let (mut seen, mut stack) = (BTreeSet::new(), vec![(a.1, b.1)]);
        while let Some((x, y)) = stack.pop() {
            if label(a.0, x) != label(b.0, y) {
                return true;
            }
            if seen.insert((x, y)) {
                stack.extend(SYMBOLS.map(|byte| {
                    (
                        x.and_then(|x| a.0.state(x).next(byte)),
                        y.and_then(|y| b.0.state(y).next(byte)),
                    )
                }));
            }
        }
        false
    }

    #[test]
    fn it_agrees_with_comparing_every_pair_of_states() {
        for seed in 0..400 {
            let dfa = random_dfa(&mut fastrand::Rng::with_seed(seed));
            let minimal = minimize(&dfa);
            assert!(
                !differ((&dfa, Some(0)), (&minimal, Some(minimal.starts[0][0]))),
                "seed {seed}"
            );

            let mut reachable = vec![0];
            for index in 0.. {
                let Some(&state) = reachable.get(index) else { break };
                let new: Vec<DfaId> = dfa
                    .state(state)
                    .edges
                    .iter()
                    .map(|edge| edge.1)
                    .filter(|id| !reachable.contains(id))
                    .collect();
                reachable.extend(new);
            }
            let mut distinct = vec![None];
            for state in reachable.into_iter().map(Some) {
                if distinct.iter().all(|&other| differ((&dfa, state), (&dfa, other))) {
                    distinct.push(state);
                }
            }
            assert_eq!(minimal.states.len(), (distinct.len() - 1).max(1), "seed {seed}");
        }
    }
}
