//! Prints a machine as a right-linear grammar.

use super::{epsilon, letters, notation, print, reshape};
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::Graph;
use crate::spec::symbols::Symbols;

/// The grammar of an acceptor, with `S` for its start.
pub(crate) fn print(graph: &Graph, limits: &Limits) -> Result<String, Limit> {
    let graph = reshape::trim(epsilon::remove(&reshape::merge_starts(graph.clone()), limits)?);
    let start = graph.starts[0] as usize;
    let mut names: Vec<String> =
        (0..).map(letters).filter(|name| name != "S").take(graph.states.len() - 1).collect();
    names.insert(start, "S".into());
    // A terminal with a capital could be taken for a nonterminal.
    let terminal = |text: String| match text.contains(|c: char| c.is_ascii_uppercase())
        && !text.starts_with(['"', '['])
    {
        true => format!("\"{text}\""),
        false => text,
    };
    let mut terminals = notation::Cache::new(|on: &Symbols| {
        notation::symbols(on, &graph.alphabet)
            .into_iter()
            .map(terminal)
            .collect::<Vec<String>>()
            .join("\n")
    });
    let mut text = print::settings(&graph);
    for id in [start].into_iter().chain((0..names.len()).filter(|&id| id != start)) {
        let mut bodies = Vec::new();
        for edge in graph.states[id].merged() {
            let on = edge.on.as_ref().map_or("eps", |on| terminals.get(on));
            bodies.extend(on.lines().map(|symbol| format!("{symbol} {}", names[edge.to as usize])));
        }
        bodies.extend(graph.states[id].accepts.then(|| "eps".into()));
        text += &format!(
            "{} -> {}\n",
            names[id],
            if bodies.is_empty() { "∅".into() } else { bodies.join(" | ") }
        );
        limits.check(Limit::Memory, text.len())?;
    }
    Ok(text)
}
