//! Reads a machine from its picture in DOT.
//!
//! DOT knows nothing of machines, so this goes by what a reader of the picture would see: an arrow
//! from nowhere enters the start, and a double border accepts.

mod syntax;
mod text;

use std::collections::HashMap;

use super::label::{self, Choice};
use super::words::{self, Namer};
use crate::front::machine::draft::{Draft, EdgeText, Parsed};
use crate::front::machine::fsm;
use crate::front::machine::line::{Form, Word};
use crate::report::diagnostic::{Diagnostic, Span};
use crate::spec::options::Options;
use syntax::{Attributes, Digraph, Edge, Node};

pub(super) fn parse(text: &str, options: &Options) -> Result<Parsed, Diagnostic> {
    let mut graph = syntax::parse(text, &options.limits)?;
    graph.edges = graph.edges.into_iter().flat_map(as_drawn).collect();
    let mut draft = Draft::new(options);
    for (name, value) in ["option", "alphabet"]
        .into_iter()
        .filter_map(|name| Some((name, graph.attributes.get(name)?)))
    {
        words::setting(
            &mut draft,
            &format!("{name} {}", text::lines(value, "").join(" ")),
            &value.span,
        )?;
    }
    let is_state = find_states(&graph);
    let is_end = |edge: &Edge| is_state[edge.ends[0]] && !is_state[edge.ends[1]];
    let accepts = graph.nodes.iter().any(Node::accepts) || graph.edges.iter().any(is_end);
    let states = read_states(&graph, &is_state, accepts, &mut draft)?;
    for edge in &graph.edges {
        match edge.ends.map(|end| states.get(&end).cloned()) {
            [None, to] => draft.starts.extend(to),
            [from, None] => draft.accepts.extend(from),
            [Some(from), Some(to)] => {
                let (lines, span) = edge.label();
                if let Some(what) =
                    lines.iter().flatten().find_map(|line| label::beyond_finite(line, accepts))
                {
                    return Err(words::not_finite(what, &span));
                }
                match choices(lines, &span) {
                    Ok(choices) => {
                        draft.edges.extend(choices.into_iter().map(|Choice { on, output }| {
                            EdgeText { from: from.clone(), to: to.clone(), on, output }
                        }))
                    }
                    Err(error) => draft.errors.push(error),
                }
            }
        }
    }
    if draft.starts.is_empty() {
        draft.starts.extend(start_without_arrow(&graph, &states));
    }
    if draft.starts.is_empty() {
        let first =
            is_state.iter().position(|&is| is).map_or("q0", |first| &graph.nodes[first].id.text);
        let help = format!("point to it, as in `start [shape=point]; start -> {first:?};`");
        return Err(Diagnostic::whole("this graph has no start state").help(help));
    }
    label::settle(&mut draft);
    refuse_ragels_words(&graph, &draft)?;
    Ok(fsm::finish(draft))
}

/// Ragel's labels have codes and words that stand for characters, which must not pass for symbols.
fn refuse_ragels_words(graph: &Digraph, draft: &Draft) -> Result<(), Diagnostic> {
    let is_entry = |edge: &Edge| {
        &*graph.nodes[edge.ends[0]].id.text == "ENTRY" && value(&edge.attributes, "label") == "IN"
    };
    let mut symbols = draft.edges.iter().flat_map(|edge| &edge.on);
    match symbols.find(|word| word.form == Form::Bare && !word.is_epsilon() && word.text().chars().count() > 1) {
        Some(word) if graph.edges.iter().any(is_entry) => Err(word
            .error(format!("Ragel's `{}` cannot be read", word.text()))
            .help("draw it with `ragel -Vp`, and write characters or a class for `SP`, `DEF` and any code")),
        _ => Ok(()),
    }
}

fn value<'a>(attributes: &'a Attributes, name: &str) -> &'a str {
    attributes.get(name).map_or("", |value| value.text.trim())
}

fn has_style(attributes: &Attributes, style: &str) -> bool {
    value(attributes, "style").split([',', ' ']).any(|one| one.starts_with(style))
}

/// The arrows that an edge is drawn as.
fn as_drawn(edge: Edge) -> Vec<Edge> {
    let back = || Edge {
        ends: [edge.ends[1], edge.ends[0]],
        span: edge.span.clone(),
        attributes: edge.attributes.clone(),
    };
    match value(&edge.attributes, "dir") {
        _ if has_style(&edge.attributes, "invis") => Vec::new(),
        "back" => vec![back()],
        "both" => vec![back(), edge],
        _ => vec![edge],
    }
}

impl Edge {
    /// The lines of its label if it has one, and the place to blame.
    fn label(&self) -> (Option<Vec<String>>, Span) {
        let names = ["label", "xlabel", "taillabel", "headlabel"];
        let mut labels = names.iter().filter_map(|name| self.attributes.get(*name));
        let Some(mut label) = labels.clone().find(|label| !label.text.is_empty()).or(labels.next())
        else {
            return (None, self.span.clone());
        };
        // Our own pictures cut a long label short.
        if label.text.contains('…') {
            label = self.attributes.get("tooltip").unwrap_or(label);
        }
        (Some(text::lines(label, "")), label.span.clone())
    }
}

impl Node {
    fn has_shape(&self, shapes: &[&str]) -> bool {
        shapes.contains(&&*value(&self.attributes, "shape").to_ascii_lowercase())
    }

    /// Whether TikZ's style or some library's flag says so.
    fn is_marked(&self, style: &str, flags: [&str; 2]) -> bool {
        has_style(&self.attributes, style)
            || flags.iter().any(|flag| value(&self.attributes, flag).eq_ignore_ascii_case("true"))
    }

    fn accepts(&self) -> bool {
        let borders = value(&self.attributes, "peripheries").parse::<u32>();
        borders.map_or(self.has_shape(&["doublecircle", "doubleoctagon"]), |count| count > 1)
            || self.is_marked("accepting", ["accepting", "is_final"])
    }

    fn lines(&self) -> Vec<String> {
        let label = self.attributes.get("label");
        let lines =
            label.map_or(vec![self.id.text.to_string()], |label| text::lines(label, &self.id.text));
        if !self.has_shape(&["record", "mrecord"]) {
            return lines;
        }
        let fields = lines.iter().flat_map(|line| line.split('|'));
        fields.map(|field| field.trim_matches(['{', '}', ' ']).into()).collect()
    }
}

fn says_start(text: &str) -> bool {
    let word = text.trim_matches(|c: char| c == '_' || c.is_ascii_digit()).to_ascii_lowercase();
    ["start", "init", "initial", "begin", "entry"].contains(&&*word)
}

/// Per node, whether it is a state, and not the loose end of an arrow or a caption.
fn find_states(graph: &Digraph) -> Vec<bool> {
    let [mut is_left, mut is_entered, mut reads] = [(); 3].map(|()| vec![false; graph.nodes.len()]);
    for edge in &graph.edges {
        (is_left[edge.ends[0]], is_entered[edge.ends[1]]) = (true, true);
        let has_symbols = edge.label().0.iter().flatten().any(|line| !says_start(line));
        edge.ends.iter().for_each(|&end| reads[end] |= has_symbols);
    }
    let is_loose = |(index, node): (usize, &Node)| {
        let is_hidden = node.has_shape(&["point"]) || has_style(&node.attributes, "invis");
        let is_bare = node.has_shape(&["none", "plain", "plaintext", "note"])
            || value(&node.attributes, "peripheries") == "0"
            || node.lines().is_empty();
        match (is_left[index], is_entered[index]) {
            (true, false) => {
                is_hidden
                    || !reads[index] && !node.accepts() && (is_bare || says_start(&node.id.text))
            }
            (false, _) => {
                !reads[index]
                    && (is_hidden || is_bare && !node.accepts() && !node.has_shape(&["circle"]))
            }
            (true, true) => false,
        }
    };
    graph.nodes.iter().enumerate().map(|node| !is_loose(node)).collect()
}

/// Lists the states, and returns them by the numbers of their nodes. Where none `accepts`, a second line
/// in a label or a text after `/` is an output.
fn read_states(
    graph: &Digraph,
    is_state: &[bool],
    accepts: bool,
    draft: &mut Draft,
) -> Result<HashMap<usize, Word>, Diagnostic> {
    let nodes = || graph.nodes.iter().enumerate().filter(|(index, _)| is_state[*index]);
    let is_explicit = nodes().any(|(_, node)| node.attributes.contains_key("output"));
    let is_mealy = graph
        .edges
        .iter()
        .any(|edge| edge.label().0.iter().flatten().any(|line| line.contains(" / ")));
    let may_be_moore =
        !accepts && !is_explicit && !is_mealy && value(&graph.attributes, "kind") != "acceptor";
    let mut labels: Vec<Vec<String>> = nodes().map(|(_, node)| node.lines()).collect();
    let mut counts: HashMap<String, usize> = HashMap::new();
    for lines in &mut labels {
        if let Some((name, output)) = lines
            .first()
            .and_then(|line| line.split_once('/'))
            .filter(|_| may_be_moore && lines.len() == 1)
        {
            *lines = vec![name.trim().into(), output.trim().into()];
        }
        lines.first().into_iter().for_each(|name| *counts.entry(name.clone()).or_default() += 1);
    }
    let (mut namer, mut states) = (Namer::default(), HashMap::new());
    for ((index, node), mut lines) in nodes().zip(labels) {
        let span = &node.id.span;
        let is_note = |line: &String| line.starts_with(['{', '(', '∅']);
        let has_second = lines.len() > 1;
        let output =
            match node.attributes.get("output").map(|output| text::lines(output, "").concat()) {
                Some(output) => {
                    lines.pop_if(|line| has_second && *line == output);
                    Some(if output.is_empty() {
                        Word::epsilon(span.clone())
                    } else {
                        words::name(output, span)?
                    })
                }
                None => lines
                    .pop_if(|line| may_be_moore && has_second && !is_note(line))
                    .map(|line| words::output(&line, span))
                    .transpose()?,
            };
        let label = lines.first().filter(|name| !name.is_empty() && counts[*name] == 1);
        let name = namer.fresh(label.map_or(&node.id.text, |name| name), span)?;
        let note = (lines.len() > 1).then(|| lines[1..].join(" ").replace(char::is_control, " "));
        draft.listed.push((name.clone(), note));
        draft.outputs.extend(output.map(|output| (name.clone(), output)));
        draft.accepts.extend(node.accepts().then(|| name.clone()));
        draft
            .starts
            .extend(node.is_marked("initial", ["initial", "is_start"]).then(|| name.clone()));
        states.insert(index, name);
    }
    Ok(states)
}

/// The one state that is called `start`, or else the one that is bold, as OpenFst draws it.
fn start_without_arrow(graph: &Digraph, states: &HashMap<usize, Word>) -> Option<Word> {
    let only = |test: &dyn Fn(&Node, &Word) -> bool| {
        let mut found = states.iter().filter(|&(&index, name)| test(&graph.nodes[index], name));
        found.next().filter(|_| found.next().is_none()).map(|(_, name)| name.clone())
    };
    only(&|_, name| says_start(&name.text()))
        .or_else(|| only(&|node, _| has_style(&node.attributes, "bold")))
}

fn choices(lines: Option<Vec<String>>, span: &Span) -> Result<Vec<Choice>, Diagnostic> {
    let lines = lines.ok_or_else(|| {
        Diagnostic::new(span.clone(), "this edge has no label")
            .help("give it its symbols, as in `[label=\"a, b\"]`, or `[label=\"ε\"]`")
            .help("if it only points to the start state, give its first node `[shape=point]`")
    })?;
    if lines.is_empty() {
        return Ok(vec![Choice { on: vec![Word::epsilon(span.clone())], output: None }]);
    }
    let mut choices = Vec::new();
    for line in lines {
        if line.ends_with('…') && line.chars().count() > 60 {
            return Err(Diagnostic::new(span.clone(), "this label was cut short for its picture")
                .help("draw the machine again, or write it with `automata convert --to dot`"));
        }
        choices.extend(label::read(&line, span)?);
    }
    Ok(choices)
}
