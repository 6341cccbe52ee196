//! Deterministic automata over an alphabet's symbols.

pub(crate) mod audit;
pub(crate) mod closure;
pub(crate) mod hopcroft;
pub(crate) mod registers;
pub(crate) mod subset;
pub(crate) mod tagged;

use crate::runtime::context::Context;
use crate::spec::byte_set::{ByteClasses, ByteSet};

/// An index into [`Dfa::states`].
pub(crate) type DfaId = u32;

/// A DFA whose states carry labels of type `L`. A symbol without an edge leads to a dead state that
/// is not stored.
#[derive(Clone, Debug)]
pub(crate) struct Dfa<L> {
    pub(crate) states: Vec<State<L>>,
    /// Per mode, the start state after each context.
    pub(crate) starts: Vec<[DfaId; Context::COUNT]>,
}

#[derive(Clone, Debug)]
pub(crate) struct State<L> {
    /// Disjoint sets of symbols, one for each target.
    pub(crate) edges: Vec<(ByteSet, DfaId)>,
    pub(crate) label: L,
}

impl<L> State<L> {
    pub(crate) fn next(&self, byte: u8) -> Option<DfaId> {
        self.edges.iter().find(|edge| edge.0.contains(byte)).map(|edge| edge.1)
    }
}

impl<L> Dfa<L> {
    pub(crate) fn state(&self, id: DfaId) -> &State<L> {
        &self.states[id as usize]
    }

    pub(crate) fn ids(&self) -> std::ops::Range<DfaId> {
        0..self.states.len() as DfaId
    }

    /// The same automaton with other labels.
    pub(crate) fn relabel<M>(&self, mut label: impl FnMut(&L) -> M) -> Dfa<M> {
        let states = (self.states.iter())
            .map(|state| State { edges: state.edges.clone(), label: label(&state.label) });
        Dfa { states: states.collect(), starts: self.starts.clone() }
    }

    /// The symbols of every edge.
    pub(crate) fn labels(&mut self) -> impl Iterator<Item = &mut ByteSet> {
        self.states.iter_mut().flat_map(|state| &mut state.edges).map(|edge| &mut edge.0)
    }

    pub(crate) fn classes(&self) -> ByteClasses {
        ByteClasses::new(self.states.iter().flat_map(|state| &state.edges).map(|edge| edge.0))
    }

    /// For each state, the edges that lead to it, as their bytes and their source.
    pub(crate) fn incoming(&self) -> Vec<Vec<(ByteSet, DfaId)>> {
        let mut incoming = vec![Vec::new(); self.states.len()];
        for (source, state) in (0..).zip(&self.states) {
            for &(bytes, target) in &state.edges {
                incoming[target as usize].push((bytes, source));
            }
        }
        incoming
    }
}

/// Extends `marked` to every state that has a path to a marked one.
pub(crate) fn mark_ancestors(incoming: &[Vec<(ByteSet, DfaId)>], marked: &mut [bool]) {
    let mut stack: Vec<usize> = (0..marked.len()).filter(|&state| marked[state]).collect();
    while let Some(state) = stack.pop() {
        for &(_, source) in &incoming[state] {
            if !std::mem::replace(&mut marked[source as usize], true) {
                stack.push(source as usize);
            }
        }
    }
}

/// Adds an edge to a state's edges, joining it to one with the same target.
fn add_edge(edges: &mut Vec<(ByteSet, DfaId)>, bytes: ByteSet, target: DfaId) {
    match edges.iter_mut().find(|edge| edge.1 == target) {
        Some(edge) => edge.0 |= bytes,
        None => edges.push((bytes, target)),
    }
}
