//! A complete deterministic machine, as a table.

use std::collections::HashMap;

use crate::report::budget::Budget;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::{Edge, Graph, Output, State, StateId};
use crate::spec::symbols::Symbols;

/// It has a row for each state and a column for each class of symbols. State 0 is the start.
#[derive(Clone, Debug, Default)]
pub(crate) struct Table {
    pub(crate) columns: Vec<Symbols>,
    pub(crate) next: Vec<StateId>,
    /// In a Mealy machine, the output of each cell. Otherwise it is empty.
    pub(crate) emits: Vec<Output>,
    pub(crate) labels: Vec<Label>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Label {
    pub(crate) accepts: bool,
    pub(crate) output: Output,
}

impl Table {
    pub(crate) fn len(&self) -> usize {
        self.labels.len()
    }

    pub(crate) fn ids(&self) -> std::ops::Range<StateId> {
        0..self.len() as StateId
    }

    /// The first `count` states, which must lead to no others.
    pub(crate) fn first(&self, count: usize) -> Self {
        let mut table = self.clone();
        table.next.truncate(count * self.columns.len());
        table.emits.truncate(count * self.columns.len());
        table.labels.truncate(count);
        table
    }

    pub(crate) fn row(&self, state: StateId) -> &[StateId] {
        &self.next[state as usize * self.columns.len()..][..self.columns.len()]
    }

    /// The outputs of a row, which only a Mealy machine has.
    pub(crate) fn emitted(&self, state: StateId) -> &[Output] {
        let width = if self.emits.is_empty() { 0 } else { self.columns.len() };
        &self.emits[state as usize * width..][..width]
    }

    pub(crate) fn label(&self, state: StateId) -> Label {
        self.labels[state as usize]
    }

    /// The graph with the kind, the alphabet and the outputs of `like`. `blank` gives each state's
    /// name and note.
    pub(crate) fn graph(
        &self,
        like: &Graph,
        mut blank: impl FnMut(StateId) -> State,
        limits: &Limits,
    ) -> Result<Graph, Limit> {
        let mut budget = Budget::new(limits);
        let mut unions: HashMap<Vec<usize>, Symbols> = HashMap::new();
        let mut states = Vec::new();
        for id in self.ids() {
            let key = |&column: &usize| {
                (self.row(id)[column], self.emitted(id).get(column).copied().flatten())
            };
            let mut columns: Vec<usize> = (0..self.columns.len()).collect();
            columns.sort_by_key(key);
            let mut groups: Vec<&[usize]> = columns.chunk_by(|a, b| key(a) == key(b)).collect();
            groups.sort_unstable();
            let mut edges = Vec::new();
            for group in groups {
                if !unions.contains_key(group) {
                    let union =
                        Symbols::union_of(group.iter().map(|&column| &self.columns[column]));
                    budget.spend(size_of_val(group))?;
                    unions.insert(group.into(), union);
                }
                let (to, output) = key(&group[0]);
                edges.push(Edge { on: Some(unions[group].clone()), to, output });
            }
            let Label { accepts, output } = self.label(id);
            let state = State { accepts, output, edges, ..blank(id) };
            budget.keep(&state)?;
            states.push(state);
        }
        let (alphabet, outputs) = (like.alphabet.clone(), like.outputs.clone());
        Ok(Graph { kind: like.kind, alphabet, states, starts: vec![0], outputs })
    }
}
