//! Turns a machine into nodes and arrows, and prints those as DOT or Mermaid.

pub(crate) mod graphviz;
pub(crate) mod lexer;

use std::collections::HashMap;

use super::notation;
use crate::spec::machine::{Graph, Output, StateId};
use crate::spec::symbols::Symbols;

/// The most characters of a note that a node has room for.
const LONGEST_NOTE: usize = 30;
/// The most characters in a line of an arrow's label.
const LONGEST_LABEL: usize = 60;
/// The most nodes and arrows on whose layout Graphviz may spend its full effort.
const POLISHED: usize = 400;

#[derive(Clone, Debug)]
pub(crate) struct Drawing {
    /// The lines of each node's text, and whether it accepts.
    nodes: Vec<(Vec<String>, bool)>,
    /// The start states, each with the text of its arrow.
    starts: Vec<(StateId, String)>,
    /// One for each pair of states that has edges, with a line of text for each output.
    arrows: Vec<(StateId, StateId, Vec<String>)>,
}

impl Drawing {
    pub(crate) fn new(graph: &Graph) -> Self {
        let output = |output: Output| output.map(|output| graph.outputs[output as usize].clone());
        let mut labels = notation::Cache::new(|on: &Symbols| {
            let label = notation::label(on, &graph.alphabet);
            label
                .char_indices()
                .nth(LONGEST_LABEL)
                .map_or_else(|| label.clone(), |(at, _)| format!("{}…", &label[..at]))
        });
        let (mut nodes, mut arrows) = (Vec::new(), Vec::new());
        for (from, state) in (0..).zip(&graph.states) {
            let note = state.note.clone().filter(|note| note.chars().count() <= LONGEST_NOTE);
            let lines = [Some(state.name.clone()), note, output(state.output)];
            nodes.push((lines.into_iter().flatten().collect(), state.accepts));
            let mut places = HashMap::new();
            for edge in state.merged() {
                let mut line = edge.on.as_ref().map_or("ε", |on| labels.get(on)).to_string();
                line.extend(output(edge.output).map(|output| format!(" / {output}")));
                let place = *places.entry(edge.to).or_insert_with(|| {
                    arrows.push((from, edge.to, Vec::new()));
                    arrows.len() - 1
                });
                arrows[place].2.push(line);
            }
        }
        Self {
            nodes,
            starts: graph.starts.iter().map(|&start| (start, String::new())).collect(),
            arrows,
        }
    }

    pub(crate) fn size(&self) -> usize {
        self.nodes.len() + self.arrows.len()
    }

    pub(crate) fn dot(&self) -> String {
        let label = |lines: &[String]| {
            let escape = |line: &String| {
                line.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;")
            };
            format!("label=\"{}\"", lines.iter().map(escape).collect::<Vec<String>>().join(r"\n"))
        };
        // Circles round long names would leave no room for the arrows.
        let is_short =
            self.nodes.iter().flat_map(|node| &node.0).all(|line| line.chars().count() <= 4);
        let mut text = format!(
            "digraph {{\n    rankdir=LR;\n    node [shape={}, fontname=\"Helvetica\"];\n    edge [fontname=\"Helvetica\"];\n",
            if is_short { "circle" } else { "ellipse" }
        );
        if self.size() > POLISHED {
            // Fewer rounds of placing nodes and of untangling arrows.
            text += "    graph [nslimit=1, nslimit1=1, mclimit=0.1];\n";
        }
        for (id, (lines, accepts)) in self.nodes.iter().enumerate() {
            text += &format!(
                "    s{id} [{}{}];\n",
                label(lines),
                if *accepts { ", peripheries=2" } else { "" }
            );
        }
        for (index, (start, name)) in self.starts.iter().enumerate() {
            let look = if name.is_empty() {
                "shape=point".into()
            } else {
                format!("shape=plaintext, {}", label(std::slice::from_ref(name)))
            };
            text += &format!("    start{index} [{look}];\n    start{index} -> s{start};\n");
        }
        for (from, to, lines) in &self.arrows {
            text += &format!("    s{from} -> s{to} [{}];\n", label(lines));
        }
        text + "}\n"
    }

    pub(crate) fn mermaid(&self) -> String {
        let escape = |c: char| match c.is_ascii_punctuation() && !",-/{}".contains(c) {
            true => format!("#{};", u32::from(c)),
            false => c.into(),
        };
        let label = |lines: &[String]| {
            // Mermaid reads Markdown, in which a dash at the start begins a list.
            let line = |line: &String| match line.strip_prefix('-') {
                Some(rest) => "#45;"
                    .chars()
                    .chain(rest.chars().map(escape).collect::<String>().chars())
                    .collect(),
                None => line.chars().map(escape).collect(),
            };
            format!("\"{}\"", lines.iter().map(line).collect::<Vec<String>>().join("<br>"))
        };
        let mut text = String::from("flowchart LR\n");
        for (id, (lines, accepts)) in self.nodes.iter().enumerate() {
            let (open, close) = if *accepts { ("(((", ")))") } else { ("((", "))") };
            text += &format!("    s{id}{open}{}{close}\n", label(lines));
        }
        for (index, (start, name)) in self.starts.iter().enumerate() {
            let name = if name.is_empty() { "start".into() } else { name.clone() };
            text += &format!(
                "    start{index}[{}] --> s{start}\n    style start{index} fill:none,stroke:none\n",
                label(&[name])
            );
        }
        for (from, to, lines) in &self.arrows {
            text += &format!("    s{from} -->|{}| s{to}\n", label(lines));
        }
        text
    }
}
