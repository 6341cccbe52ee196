//! Changes to an acceptor that keep its language, and its reversal.

use std::collections::HashSet;

use crate::dfa::mark_ancestors;
use crate::report::budget::Budget;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::byte_set::ByteSet;
use crate::spec::machine::{Edge, Graph, State, StateId};
use crate::spec::symbols::Symbols;

/// `wanted`, with a number after it if a state has that name.
pub(super) fn fresh(graph: &Graph, wanted: &str) -> String {
    let names = graph.states.iter().map(|state| &*state.name);
    let taken: HashSet<&str> = names.filter(|name| name.starts_with(wanted)).collect();
    let numbered = (2..).map(|number| format!("{wanted}{number}"));
    [wanted.into()]
        .into_iter()
        .chain(numbered)
        .find(|name| !taken.contains(&**name))
        .unwrap_or_default()
}

/// Adds a state, with a name like `name`.
pub(super) fn add_state(graph: &mut Graph, name: &str, edges: Vec<Edge>) -> StateId {
    graph.states.push(State { edges, ..State::named(fresh(graph, name)) });
    graph.states.len() as StateId - 1
}

pub(super) fn epsilon_edges(targets: &[StateId]) -> Vec<Edge> {
    targets.iter().map(|&target| Edge::new(None, target)).collect()
}

/// Drops the other states, and the edges that lead to them. Some start state must be kept.
pub(super) fn retain(mut graph: Graph, is_kept: &[bool]) -> Graph {
    let mut numbers = vec![None; is_kept.len()];
    (0..)
        .zip((0..is_kept.len()).filter(|&id| is_kept[id]))
        .for_each(|(new, old)| numbers[old] = Some(new));
    let renumber = |id: &mut StateId| numbers[*id as usize].map(|number| *id = number).is_some();
    let mut keeps = is_kept.iter();
    graph.states.retain(|_| keeps.next() == Some(&true));
    graph.states.iter_mut().for_each(|state| state.edges.retain_mut(|edge| renumber(&mut edge.to)));
    graph.starts.retain_mut(renumber);
    graph
}

/// Drops each state that is on no path from a start state to an accepting one. If that is all of
/// them, one start state stays, without edges.
pub(crate) fn trim(graph: Graph) -> Graph {
    let mut forward = vec![Vec::new(); graph.states.len()];
    let mut backward = forward.clone();
    for (source, state) in (0..).zip(&graph.states) {
        for edge in &state.edges {
            forward[source as usize].push((ByteSet::EMPTY, edge.to));
            backward[edge.to as usize].push((ByteSet::EMPTY, source));
        }
    }
    let mut is_reached = vec![false; graph.states.len()];
    graph.starts.iter().for_each(|&start| is_reached[start as usize] = true);
    mark_ancestors(&forward, &mut is_reached);
    let mut is_useful: Vec<bool> = graph.states.iter().map(|state| state.accepts).collect();
    mark_ancestors(&backward, &mut is_useful);
    is_useful.iter_mut().zip(is_reached).for_each(|(useful, reached)| *useful &= reached);
    if is_useful.contains(&true) {
        return retain(graph, &is_useful);
    }
    let states = vec![State::named(graph.state(graph.starts[0]).name.clone())];
    Graph { states, starts: vec![0], ..graph }
}

/// Replaces several start states by a new one, with an ε-edge to each.
pub(crate) fn merge_starts(mut graph: Graph) -> Graph {
    if graph.starts.len() > 1 {
        let edges = epsilon_edges(&graph.starts);
        graph.starts = vec![add_state(&mut graph, "begin", edges)];
    }
    graph
}

/// Gives every state an edge on every symbol, by way of a dead state.
pub(crate) fn complete(mut graph: Graph, limits: &Limits) -> Result<Graph, Limit> {
    let (all, dead) = (graph.alphabet.symbols.clone(), graph.states.len() as StateId);
    let (mut budget, mut is_needed) = (Budget::new(limits), false);
    for state in &mut graph.states {
        let missing = all.without(&Symbols::union_of(state.reading().map(|edge| edge.0)));
        // Words are printed one by one.
        let listed = graph.alphabet.words().map_or(missing.ranges().len(), |_| missing.len());
        budget.spend(8 * listed)?;
        if !missing.is_empty() {
            state.edges.push(Edge::new(Some(missing), dead));
            is_needed = true;
        }
    }
    if is_needed {
        add_state(&mut graph, "dead", vec![Edge::new(Some(all), dead)]);
    }
    Ok(graph)
}

/// Turns every edge round, and swaps the start states with the accepting ones.
pub(crate) fn reverse(graph: &Graph) -> Graph {
    let mut states: Vec<State> =
        graph.states.iter().map(|state| State::named(state.name.clone())).collect();
    let mut starts = Vec::new();
    for (source, state) in (0..).zip(&graph.states) {
        starts.extend(state.accepts.then_some(source));
        for edge in &state.edges {
            states[edge.to as usize].edges.push(Edge::new(edge.on.clone(), source));
        }
    }
    graph.starts.iter().for_each(|&start| states[start as usize].accepts = true);
    let mut reversed = Graph {
        kind: graph.kind,
        alphabet: graph.alphabet.clone(),
        states,
        starts,
        outputs: Vec::new(),
    };
    if reversed.starts.is_empty() {
        reversed.starts = vec![add_state(&mut reversed, "begin", Vec::new())];
    }
    reversed
}
