//! Prepares a tagged DFA to be printed as code.

use std::collections::VecDeque;

use crate::dfa::DfaId;
use crate::dfa::registers::Assignment;
use crate::dfa::tagged::{TaggedDfa, TaggedEdge};
use crate::runtime::context::Context;
use crate::spec::byte_set::ByteSet;

/// A run of fewer bytes than this, such as digits, is short and regular, and a loop beats a vector on it.
const WIDE: usize = 20;
const MAX_VECTOR_RANGES: usize = 6;

/// Only the states on a path to a match, in an order in which most edges lead forward.
#[derive(Clone, Debug)]
pub(crate) struct DirectGroups {
    pub(crate) states: Vec<DirectState>,
    /// Per entry, each state that it starts in, with the contexts before the text in which it does.
    pub(crate) starts: Vec<Vec<(Contexts, DfaId)>>,
}

/// A bit for each context, or `None` for all.
pub(crate) type Contexts = Option<u8>;

#[derive(Clone, Debug)]
pub(crate) struct DirectState {
    /// The bytes on which it loops and assigns nothing.
    pub(crate) run: ByteSet,
    /// The other edges on bytes, and those on the symbols of decoded characters.
    pub(crate) on_bytes: Vec<TaggedEdge>,
    pub(crate) on_characters: Vec<TaggedEdge>,
    /// What it does at the end of the text, with the contexts after it in which it does.
    pub(crate) ends: Vec<(Contexts, Vec<Assignment>)>,
    /// The fewest letters that lead to a match.
    pub(crate) distance: usize,
}

/// Whether a run is better skipped with vectors.
pub(crate) fn is_wide(run: ByteSet) -> bool {
    run.len() >= WIDE
        && (1..=MAX_VECTOR_RANGES).contains(&(!run).circular_ranges().len())
        && !(!run).is_empty()
}

impl DirectGroups {
    /// The bytes of `undecoded` are their own symbols.
    pub(super) fn new(dfa: &TaggedDfa, undecoded: ByteSet) -> Self {
        let distances = distances(dfa);
        let order = forward_order(dfa, &distances);
        let mut numbers = vec![None; dfa.states.len()];
        (0..).zip(&order).for_each(|(number, &state)| numbers[state as usize] = Some(number));
        let state = |&id: &DfaId| {
            let (state, mut run) = (&dfa.states[id as usize], ByteSet::EMPTY);
            state
                .edges
                .iter()
                .filter(|edge| edge.target == id && edge.assignments.is_empty())
                .for_each(|edge| run = edge.symbols & undecoded);
            let within = |symbols: ByteSet| {
                let part = |edge: &TaggedEdge| {
                    let (symbols, target) =
                        (edge.symbols & symbols, numbers[edge.target as usize]?);
                    (!symbols.is_empty()).then(|| TaggedEdge {
                        symbols,
                        target,
                        assignments: edge.assignments.clone(),
                    })
                };
                let mut edges: Vec<TaggedEdge> = state.edges.iter().filter_map(part).collect();
                edges.sort_by_key(|edge| !edge.symbols.len());
                edges
            };
            let (ends, distance) = (by_context(&state.ends), distances[id as usize].unwrap_or(0));
            DirectState {
                run,
                on_bytes: within(undecoded & !run),
                on_characters: within(!undecoded),
                ends,
                distance,
            }
        };
        let starts = dfa
            .starts
            .iter()
            .map(|starts| by_context(&starts.map(|start| numbers[start as usize])));
        Self { states: order.iter().map(state).collect(), starts: starts.collect() }
    }
}

/// Each distinct value, with the contexts that have it.
fn by_context<T: Clone + PartialEq>(values: &[Option<T>; Context::COUNT]) -> Vec<(Contexts, T)> {
    let mut distinct: Vec<(Contexts, T)> = Vec::new();
    for value in values.iter().flatten() {
        let bits = values
            .iter()
            .rev()
            .fold(0, |bits, other| bits << 1 | u8::from(other.as_ref() == Some(value)));
        if distinct.iter().all(|known| known.1 != *value) {
            distinct
                .push(((bits.count_ones() < Context::COUNT as u32).then_some(bits), value.clone()));
        }
    }
    distinct
}

fn distances(dfa: &TaggedDfa) -> Vec<Option<usize>> {
    let mut sources = vec![Vec::new(); dfa.states.len()];
    for (source, state) in dfa.states.iter().enumerate() {
        state.edges.iter().for_each(|edge| sources[edge.target as usize].push(source));
    }
    let matching =
        (0..dfa.states.len()).filter(|&state| dfa.states[state].ends.iter().any(Option::is_some));
    let mut queue: VecDeque<(usize, usize)> = matching.map(|state| (state, 0)).collect();
    let mut distances = vec![None; dfa.states.len()];
    while let Some((state, distance)) = queue.pop_front() {
        if distances[state].is_none() {
            distances[state] = Some(distance);
            queue.extend(sources[state].iter().map(|&source| (source, distance + 1)));
        }
    }
    distances
}

/// Reverse postorder, in which only an edge that closes a loop leads back.
fn forward_order(dfa: &TaggedDfa, distances: &[Option<usize>]) -> Vec<DfaId> {
    let mut is_closed: Vec<bool> = distances.iter().map(Option::is_none).collect();
    let mut stack: Vec<(DfaId, bool)> =
        dfa.starts.iter().flatten().map(|&start| (start, false)).collect();
    let mut order = Vec::new();
    while let Some((state, is_done)) = stack.pop() {
        if is_done {
            order.push(state);
        } else if !std::mem::replace(&mut is_closed[state as usize], true) {
            stack.push((state, true));
            stack.extend(dfa.states[state as usize].edges.iter().map(|edge| (edge.target, false)));
        }
    }
    order.reverse();
    order
}
