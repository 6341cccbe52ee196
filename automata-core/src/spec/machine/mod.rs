//! Machines as people write them: named states, and edges that read characters, bytes or words.

pub(crate) mod alphabet;

use std::collections::HashMap;

use alphabet::InputAlphabet;

use super::symbols::Symbols;

/// An index into [`Graph::states`].
pub(crate) type StateId = u32;

/// An index into [`Graph::outputs`], or nothing to put out.
pub(crate) type Output = Option<u32>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Acceptor,
    /// States have outputs. Like a Mealy machine, it has one start state, and exactly one edge for
    /// each state and symbol.
    Moore,
    /// Edges have outputs.
    Mealy,
}

#[derive(Clone, Debug)]
pub(crate) struct Graph {
    pub(crate) kind: Kind,
    pub(crate) alphabet: InputAlphabet,
    /// Their names are distinct.
    pub(crate) states: Vec<State>,
    /// At least one.
    pub(crate) starts: Vec<StateId>,
    pub(crate) outputs: Vec<String>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct State {
    pub(crate) name: String,
    /// What a constructed state stands for, such as a set of another machine's states.
    pub(crate) note: Option<String>,
    pub(crate) accepts: bool,
    pub(crate) output: Output,
    pub(crate) edges: Vec<Edge>,
}

#[derive(Clone, Debug)]
pub(crate) struct Edge {
    /// The symbols, of which there is at least one, or `None` for ε.
    pub(crate) on: Option<Symbols>,
    pub(crate) to: StateId,
    pub(crate) output: Output,
}

impl Edge {
    pub(crate) fn new(on: Option<Symbols>, to: StateId) -> Self {
        Self { on, to, output: None }
    }
}

impl State {
    pub(crate) fn named(name: String) -> Self {
        Self { name, ..Self::default() }
    }

    /// Where its ε-edges lead.
    pub(crate) fn epsilon(&self) -> impl Iterator<Item = StateId> {
        self.edges.iter().filter(|edge| edge.on.is_none()).map(|edge| edge.to)
    }

    /// Its edges, with one for all the symbols that have the same target and output.
    pub(crate) fn merged(&self) -> Vec<Edge> {
        let mut places = HashMap::new();
        let mut groups: Vec<Vec<&Edge>> = Vec::new();
        for edge in &self.edges {
            let place =
                *places.entry((edge.to, edge.output, edge.on.is_some())).or_insert(groups.len());
            groups.resize(places.len(), Vec::new());
            groups[place].push(edge);
        }
        let join = |group: Vec<&Edge>| match group[..] {
            [edge] | [edge @ Edge { on: None, .. }, ..] => edge.clone(),
            _ => Edge {
                on: Some(Symbols::union_of(group.iter().flat_map(|edge| &edge.on))),
                ..*group[0]
            },
        };
        groups.into_iter().map(join).collect()
    }

    /// The edges that read a symbol.
    pub(crate) fn reading(&self) -> impl Iterator<Item = (&Symbols, &Edge)> {
        self.edges.iter().filter_map(|edge| Some((edge.on.as_ref()?, edge)))
    }
}

impl Graph {
    pub(crate) fn state(&self, id: StateId) -> &State {
        &self.states[id as usize]
    }

    /// Whether it is a Mealy machine that never puts anything out, and so looks like an acceptor.
    pub(crate) fn is_mute(&self) -> bool {
        let mut edges = self.states.iter().flat_map(|state| &state.edges);
        self.kind == Kind::Mealy && edges.all(|edge| edge.output.is_none())
    }

    /// The symbols that its edges read.
    pub(crate) fn used(&self) -> Symbols {
        Symbols::union_of(self.states.iter().flat_map(State::reading).map(|(on, _)| on))
    }
}

/// Distinct names, numbered in the order in which they first came.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names {
    pub(crate) list: Vec<String>,
    numbers: HashMap<String, u32>,
}

impl Names {
    pub(crate) fn add(&mut self, name: &str) -> u32 {
        self.get(name).unwrap_or_else(|| {
            self.numbers.insert(name.into(), self.list.len() as u32);
            self.list.push(name.into());
            self.list.len() as u32 - 1
        })
    }

    pub(crate) fn get(&self, name: &str) -> Option<u32> {
        self.numbers.get(name).copied()
    }
}
