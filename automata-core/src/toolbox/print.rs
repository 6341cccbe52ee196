//! Prints a machine as an `.fsm` file.

use super::notation;
use crate::spec::machine::alphabet::Scope;
use crate::spec::machine::{Graph, Kind, Output, StateId};
use crate::spec::symbols::Symbols;

/// The lines that an `.fsm` and a `.grammar` file start with. An alphabet that was not declared is
/// given too if the edges no longer tell it, since a complement depends on it.
pub(super) fn settings(graph: &Graph) -> String {
    let alphabet = &graph.alphabet;
    let mut text = String::from(if alphabet.is_bytes() { "option bytes\n" } else { "" });
    let is_told = match alphabet.scope {
        Scope::Declared => false,
        Scope::Used => graph.used() == alphabet.symbols,
        Scope::Open => true,
    };
    if !is_told {
        let words =
            ["alphabet".into()].into_iter().chain(notation::symbols(&alphabet.symbols, alphabet));
        text += &(words.collect::<Vec<String>>().join(" ") + "\n");
    }
    text
}

pub(crate) fn fsm(graph: &Graph) -> String {
    let names: Vec<String> = graph.states.iter().map(|state| notation::name(&state.name)).collect();
    let mut text = String::new();
    for (name, state) in names.iter().zip(&graph.states) {
        text.extend(state.note.iter().map(|note| format!("# {name} = {note}\n")));
    }
    text += &settings(graph);
    let list = |ids: &[StateId]| {
        ids.iter().map(|&id| format!(" {}", names[id as usize])).collect::<String>()
    };
    text += &format!("start{}\n", list(&graph.starts));
    let accepting: Vec<StateId> =
        (0..).zip(&graph.states).filter(|(_, state)| state.accepts).map(|(id, _)| id).collect();
    if !accepting.is_empty() {
        text += &format!("accept{}\n", list(&accepting));
    }
    let output = |output: Output| {
        output.map_or("eps".into(), |output| notation::output(&graph.outputs[output as usize]))
    };
    for (name, state) in names.iter().zip(&graph.states).filter(|_| graph.kind == Kind::Moore) {
        text += &format!("output {name} = {}\n", output(state.output));
    }
    let is_mute = graph.is_mute();
    let mut labels = notation::Cache::new(|on: &Symbols| notation::edge(on, &graph.alphabet));
    for (name, state) in names.iter().zip(&graph.states) {
        for edge in state.merged() {
            let on = edge.on.as_ref().map_or("eps", |on| labels.get(on));
            text += &format!("{name} -> {} : {on}", names[edge.to as usize]);
            if edge.output.is_some() || is_mute {
                text += &format!(" / {}", output(edge.output));
            }
            text.push('\n');
        }
    }
    text
}
