//! Checks that a machine with output has exactly one thing to do in every situation.

use crate::report::diagnostic::{Diagnostic, Span};
use crate::spec::machine::{Graph, State};
use crate::spec::symbols::Symbols;

/// How many missing symbols an error lists.
const LISTED: usize = 5;

/// Where the parts of a graph were written.
pub(super) struct Places {
    /// Per state, the first place that defines it or else names it.
    pub(super) states: Vec<Span>,
    /// Per state and edge, its symbol.
    pub(super) edges: Vec<Vec<Span>>,
}

/// Missing edges are reported only if `is_whole`: otherwise they may be on a faulty line.
pub(super) fn check(graph: &Graph, places: &Places, is_whole: bool) -> Vec<Diagnostic> {
    let mut errors = Vec::new();
    if is_whole && graph.alphabet.symbols.is_empty() {
        errors.push(Diagnostic::whole("a machine with output needs at least one input symbol"));
    }
    for (id, state) in graph.states.iter().enumerate() {
        errors.extend(conflicts(graph, state, &places.edges[id]));
        let missing =
            graph.alphabet.symbols.without(&Symbols::union_of(state.reading().map(|edge| edge.0)));
        if is_whole && !missing.is_empty() {
            let error = missing_edge(graph, state, &missing, places.states[id].clone());
            let others = graph.states.iter().filter(|other| !other.edges.is_empty());
            let may_be_misspelt =
                state.edges.is_empty() && state.name.len() > 2 && errors.len() < 10;
            let error = error.suggest(
                &state.name,
                others.take_while(|_| may_be_misspelt).map(|other| &*other.name),
            );
            errors.push(
                error
                    .help("a machine with output needs an edge for each state and symbol")
                    .help("to ignore a symbol, lead back to the same state"),
            );
        }
    }
    errors
}

/// Sweeps the edges' ranges in order, comparing each with the one that reaches furthest.
fn conflicts(graph: &Graph, state: &State, spans: &[Span]) -> Vec<Diagnostic> {
    let (mut errors, mut ranges) = (Vec::new(), Vec::new());
    for (index, edge) in state.edges.iter().enumerate() {
        match &edge.on {
            Some(on) => {
                ranges.extend(on.ranges().iter().map(|&(first, last)| (first, index, last)))
            }
            None => errors.push(Diagnostic::new(
                spans[index].clone(),
                "a machine with output has no ε-edges",
            )),
        }
    }
    ranges.sort_unstable();
    let mut furthest: Option<(u32, usize)> = None;
    let mut is_reported = vec![false; spans.len()];
    for (first, index, last) in ranges {
        if let Some((_, other)) = furthest.filter(|&(reach, _)| first <= reach) {
            let (a, b) = (&state.edges[index], &state.edges[other]);
            let (earlier, later) = (index.min(other), index.max(other));
            if (a.to, a.output) != (b.to, b.output)
                && !std::mem::replace(&mut is_reported[later], true)
            {
                let message = format!(
                    "state `{}` has two edges on {}",
                    state.name,
                    graph.alphabet.quoted(first)
                );
                let error = Diagnostic::new(spans[later].clone(), message);
                errors.push(
                    error
                        .related(spans[earlier].clone(), "this is the other")
                        .help("a machine with output must be deterministic: keep one"),
                );
            }
        }
        furthest = furthest.max(Some((last, index)));
    }
    errors
}

fn missing_edge(graph: &Graph, state: &State, missing: &Symbols, span: Span) -> Diagnostic {
    let mut listed: Vec<String> =
        missing.iter().take(LISTED).map(|symbol| graph.alphabet.quoted(symbol)).collect();
    if missing.len() > LISTED {
        listed.push(format!("or {} more", missing.len() - LISTED));
    }
    Diagnostic::new(span, format!("state `{}` has no edge on {}", state.name, listed.join(", ")))
}
