//! Checks that a machine with output has exactly one thing to do in every situation.

use std::collections::HashMap;

use super::draft::{Draft, Places};
use super::symbols::Symbols;
use super::{Graph, State};
use crate::diagnostic::{Diagnostic, Span};

/// How many missing symbols an error lists.
const LISTED: usize = 5;

/// Missing edges are reported only if `is_whole`: otherwise they may be on a faulty line.
pub(super) fn check(
    draft: &Draft,
    graph: &Graph,
    places: &Places,
    is_whole: bool,
) -> Vec<Diagnostic> {
    let mut errors = statements(draft);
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

fn statements(draft: &Draft) -> Vec<Diagnostic> {
    let mut errors = Vec::new();
    if let Some(second) = draft.starts.iter().find(|start| start.bytes != draft.starts[0].bytes) {
        errors.push(second.error("a machine with output has one start state"));
    }
    if let Some(state) = draft.accepts.first() {
        errors.push(
            state
                .error("a machine with output has no accepting states")
                .help("drop the `accept` line, or the outputs"),
        );
    }
    let on_edge = draft.edges.iter().find_map(|edge| edge.output.as_ref());
    if let Some(((_, on_state), on_edge)) = draft.outputs.first().zip(on_edge) {
        let error = on_edge.error("outputs are on states (Moore) or on edges (Mealy), not on both");
        errors.push(error.related(on_state.span.clone(), "this one is on a state"));
    }
    let mut firsts = HashMap::new();
    for (state, output) in &draft.outputs {
        let first = firsts.entry(&state.bytes).or_insert(output);
        if first.bytes != output.bytes {
            let error = output.error(format!("state `{}` has two outputs", state.text()));
            errors.push(error.related(first.span.clone(), "this is the other"));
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
