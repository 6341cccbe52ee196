//! Writes JFLAP's `.jff` files.

use crate::front::machine::exchange::jflap::NOTE;
use crate::front::machine::spelling;
use crate::report::budget::Budget;
use crate::report::diagnostic::{Diagnostic, quoted};
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::{Graph, Kind, Output};
use crate::spec::symbols::Symbols;
use crate::toolbox::draw::drawing::Drawing;
use crate::toolbox::draw::layers;
use crate::toolbox::markup::escape;
use crate::toolbox::{notation, print, reshape};

/// The pixels between states.
const PITCH: f64 = 130.0;

pub(crate) fn print(graph: &Graph, limits: &Limits) -> Result<String, Diagnostic> {
    // JFLAP has one start state.
    let graph = &reshape::merge_starts(graph.clone());
    check(graph)?;
    let kind = match graph.kind {
        Kind::Acceptor => "fa",
        Kind::Moore => "moore",
        Kind::Mealy => "mealy",
    };
    let mut text = format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>{kind}</type>\n\t<automaton>\n"
    );
    let output = |name: &str, output: Output| {
        element(name, output.map_or("", |output| &graph.outputs[output as usize]))
    };
    let position =
        |x: f64, y: f64| format!("<x>{:.1}</x><y>{:.1}</y>", 80.0 + PITCH * x, 100.0 + PITCH * y);
    let places = layers::places(&Drawing::new(graph));
    for (id, (state, place)) in (0..).zip(graph.states.iter().zip(&places)) {
        text += &format!(
            "\t\t<state id=\"{id}\" name=\"{}\">{}",
            escape(&state.name),
            position(place.column as f64, place.row)
        );
        text.extend(state.note.iter().map(|note| element("label", note)));
        text.extend((graph.starts[0] == id).then_some("<initial/>"));
        text.extend(state.accepts.then_some("<final/>"));
        text.extend((graph.kind == Kind::Moore).then(|| output("output", state.output)));
        text += "</state>\n";
    }
    let mut budget = Budget::new(limits);
    for (from, state) in graph.states.iter().enumerate() {
        for edge in state.merged() {
            // JFLAP takes a Moore state's output from the transitions into it too.
            let emitted = (graph.kind != Kind::Acceptor)
                .then(|| output("transout", edge.output.or(graph.state(edge.to).output)));
            for read in edge.on.as_ref().map_or(vec![String::new()], |on| reads(on, graph)) {
                let line = format!(
                    "\t\t<transition><from>{from}</from><to>{}</to>{}{}</transition>\n",
                    edge.to,
                    element("read", &read),
                    emitted.as_deref().unwrap_or_default()
                );
                budget
                    .spend(line.len())
                    .map_err(|limit: Limit| limits.refuse(limit, "this file", Diagnostic::WHOLE))?;
                text += &line;
            }
        }
    }
    let settings = settings(graph);
    if !settings.is_empty() {
        let below = 1.0 + places.iter().map(|place| place.row).fold(0.0, f64::max);
        text += &format!(
            "\t\t<note>{}{}</note>\n",
            element("text", &format!("{NOTE}\n{}", settings.trim_end())),
            position(0.0, below)
        );
    }
    Ok(text + "\t</automaton>\n</structure>\n")
}

/// The settings, with the alphabet if nothing else tells words from runs of characters.
fn settings(graph: &Graph) -> String {
    let settings = print::settings(graph);
    if graph.alphabet.words().is_none() || settings.contains("alphabet") {
        return settings;
    }
    format!(
        "{settings}alphabet {}",
        notation::symbols(&graph.alphabet.symbols, &graph.alphabet).join(" ")
    )
}

/// Fails if XML cannot hold a symbol or a name, or JFLAP would read it as another.
fn check(graph: &Graph) -> Result<(), Diagnostic> {
    let last = if graph.alphabet.is_bytes() { 0x7F } else { 0x10_FFFF };
    let allowed = Symbols::new([(9, 10), (13, 13), (0x20, 0xFFFD), (0x1_0000, 0x10_FFFF)])
        .and(&Symbols::new([(0, last)]));
    let symbol =
        graph.used().without(&allowed).first().filter(|_| graph.alphabet.words().is_none());
    if let Some(symbol) = symbol {
        return Err(Diagnostic::whole(format!(
            "a JFLAP file cannot hold the symbol {}",
            graph.alphabet.quoted(symbol)
        ))
        .help("name the symbols that matter with `--alphabet`, or write DOT or CSV"));
    }
    let mut names = graph
        .states
        .iter()
        .flat_map(|state| [Some(&state.name), state.note.as_ref()])
        .flatten()
        .chain(&graph.outputs)
        .chain(graph.alphabet.words().unwrap_or_default());
    match names.find(|name| name.contains(['\u{FFFE}', '\u{FFFF}'])) {
        Some(name) => Err(Diagnostic::whole(format!(
            "a JFLAP file cannot hold the name {}",
            quoted(name.as_bytes())
        ))),
        None => Ok(()),
    }
}

/// The reads of an edge. In JFLAP 7 an acceptor has ranges such as `[a-z]`, of 16-bit characters.
fn reads(on: &Symbols, graph: &Graph) -> Vec<String> {
    let name = |symbol: u32| graph.alphabet.name(symbol);
    if graph.kind != Kind::Acceptor || graph.alphabet.words().is_some() {
        return on.iter().map(name).collect();
    }
    let range = |first: u32, last: u32| format!("[{}-{}]", name(first), name(last));
    // A lone `[` would start a range, and a lone `λ` looks like a mistake.
    let one = |symbol: u32| {
        if name(symbol) == "[" || spelling::is_empty_string(&name(symbol)) {
            range(symbol, symbol)
        } else {
            name(symbol)
        }
    };
    let run = |&(first, last): &(u32, u32)| match last - first {
        ..4 => (first..=last).map(one).collect(),
        _ => vec![range(first, last)],
    };
    on.ranges().iter().flat_map(run).collect()
}

fn element(name: &str, text: &str) -> String {
    if text.is_empty() {
        format!("<{name}/>")
    } else {
        format!("<{name}>{}</{name}>", escape(text))
    }
}
