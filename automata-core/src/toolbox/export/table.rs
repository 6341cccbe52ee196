//! Writes a transition table as CSV or TSV.
//!
//! A name that is not plain stands in quotes, as in an `.fsm` file, and the start is `→` and not `->`.
//! So no cell starts with a sign that makes a spreadsheet take it for a formula.

use csv_core::WriterBuilder;

use crate::alphabet::partition::Partition;
use crate::front::machine::exchange::table::BYTES;
use crate::front::machine::exchange::table::layout::is_reserved;
use crate::front::machine::spelling;
use crate::report::budget::Budget;
use crate::report::diagnostic::quoted;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::{Edge, Graph, Kind, Output};
use crate::spec::symbols::Symbols;
use crate::toolbox::notation;

/// A class of more characters has one column for all.
const LISTED: usize = 10;

pub(crate) fn print(graph: &Graph, delimiter: u8, limits: &Limits) -> Result<String, Limit> {
    let columns = columns(graph, limits)?;
    let names: Vec<String> = graph.states.iter().map(|state| name(&state.name)).collect();
    let output =
        |output: Output| output.map_or("ε".into(), |output| name(&graph.outputs[output as usize]));
    let mut top =
        vec![if graph.alphabet.is_bytes() { format!("state {BYTES}") } else { "state".into() }];
    top.extend(columns.iter().map(|on| on.as_ref().map_or("ε".into(), |on| heading(on, graph))));
    top.extend((graph.kind == Kind::Moore).then(|| "output".into()));
    let (mut text, mut budget) = (line(&top, delimiter), Budget::new(limits));
    for (id, state) in (0..).zip(&graph.states) {
        let start = if graph.starts.contains(&id) { "→" } else { "" };
        let mut row =
            vec![format!("{start}{}{}", if state.accepts { "*" } else { "" }, names[id as usize])];
        for symbol in columns.iter().map(|on| on.as_ref().and_then(Symbols::first)) {
            let reads = |edge: &&Edge| {
                edge.on
                    .as_ref()
                    .zip(symbol)
                    .map_or(edge.on.is_none() && symbol.is_none(), |(on, symbol)| {
                        on.contains(symbol)
                    })
            };
            let mut edges: Vec<&Edge> = state.edges.iter().filter(reads).collect();
            edges.sort_by_key(|edge| edge.to);
            edges.dedup_by_key(|edge| edge.to);
            budget.spend(size_of::<String>() + state.edges.len())?;
            row.push(match edges[..] {
                [edge] if graph.kind == Kind::Mealy => {
                    format!("{} / {}", names[edge.to as usize], output(edge.output))
                }
                [edge] => names[edge.to as usize].clone(),
                _ => notation::set(
                    &edges.iter().map(|edge| &*names[edge.to as usize]).collect::<Vec<&str>>(),
                ),
            });
        }
        row.extend((graph.kind == Kind::Moore).then(|| output(state.output)));
        text += &line(&row, delimiter);
        limits.check(Limit::Memory, text.len())?;
    }
    Ok(text)
}

/// The symbols of each column, and `None` for ε.
fn columns(graph: &Graph, limits: &Limits) -> Result<Vec<Option<Symbols>>, Limit> {
    let apart = |class: Symbols| match class.len() <= LISTED || graph.alphabet.words().is_some() {
        true => class.iter().map(Symbols::single).collect(),
        false => vec![class],
    };
    let mut columns: Vec<Option<Symbols>> =
        Partition::of(&[graph], limits)?.sets.into_iter().flat_map(apart).map(Some).collect();
    columns.sort_by_key(|on| on.as_ref().and_then(Symbols::first));
    if columns.is_empty() || graph.states.iter().any(|state| state.epsilon().next().is_some()) {
        columns.push(None);
    }
    Ok(columns)
}

fn name(text: &str) -> String {
    let is_notation = spelling::is_empty_set(text) || spelling::is_empty_string(text);
    // A spreadsheet would save `007` as `7`, and `1e3` as `1000`.
    let is_altered = text.parse::<f64>().is_ok()
        && text.parse::<u32>().map_or(true, |number| number.to_string() != text);
    if is_notation || is_altered { quoted(text.as_bytes()) } else { notation::name(text) }
}

fn heading(on: &Symbols, graph: &Graph) -> String {
    let Some(symbol) = on.first().filter(|_| on.len() == 1) else {
        return notation::symbols(on, &graph.alphabet).concat();
    };
    let text = graph.alphabet.name(symbol);
    match notation::symbol(symbol, &graph.alphabet) {
        bare if bare.starts_with(['=', '+', '-', '@', '\'', '>', '*'])
            || is_reserved(&bare)
            || spelling::is_ellipsis(&bare)
            || bare == "any" =>
        {
            quoted(text.as_bytes())
        }
        bare if bare == text && text.chars().count() > 1 => name(&text),
        written => written,
    }
}

fn line(cells: &[String], delimiter: u8) -> String {
    let writer = WriterBuilder::new().delimiter(delimiter).build();
    // Quotes also keep another delimiter from being taken for the file's own.
    let cell = |cell: &String| match writer.should_quote(cell.as_bytes())
        || cell.contains([',', ';', '|'])
    {
        true => format!("\"{}\"", cell.replace('"', "\"\"")),
        false => cell.clone(),
    };
    cells.iter().map(cell).collect::<Vec<String>>().join(&char::from(delimiter).to_string()) + "\n"
}
