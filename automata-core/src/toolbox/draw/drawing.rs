//! A machine as nodes and arrows.

use std::collections::HashMap;

use crate::front::machine::spelling;
use crate::report::diagnostic::quoted;
use crate::spec::machine::{Graph, Kind, Output, StateId};
use crate::spec::symbols::Symbols;
use crate::toolbox::{notation, print};

/// The most characters of a note that a node has room for.
const LONGEST_NOTE: usize = 30;
/// The most characters of symbols in a line of an arrow's label.
const LONGEST_LABEL: usize = 60;

#[derive(Clone, Debug)]
pub(crate) struct Drawing {
    pub(crate) nodes: Vec<Node>,
    /// The start states, each with the text of its arrow.
    pub(crate) starts: Vec<(StateId, String)>,
    /// One for each pair of states that has edges.
    pub(crate) arrows: Vec<Arrow>,
    /// What a picture does not show, as lines of an `.fsm` file.
    pub(super) settings: String,
    pub(super) kind: Kind,
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) lines: Vec<String>,
    pub(crate) accepts: bool,
    /// Its output, which is also its last line.
    pub(super) output: Option<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Arrow {
    pub(crate) from: StateId,
    pub(crate) to: StateId,
    /// One for each output.
    pub(crate) lines: Vec<String>,
    /// The same in full, where `lines` may be cut short.
    pub(super) whole: Vec<String>,
}

impl Arrow {
    /// One with a label of any sort, such as a pattern.
    pub(crate) fn labelled(from: StateId, to: StateId, label: String) -> Self {
        Self { from, to, lines: vec![shortened(&label)], whole: vec![label] }
    }
}

fn shortened(label: &str) -> String {
    label
        .char_indices()
        .nth(LONGEST_LABEL)
        .map_or_else(|| label.into(), |(at, _)| format!("{}…", &label[..at]))
}

/// An edge's output, in quotes where it would not be read back.
fn after_slash(output: &str) -> String {
    let is_plain = !output.contains(['/', '"', '…'])
        && output == output.trim()
        && !spelling::is_empty_string(output)
        && !spelling::is_blank(output);
    if is_plain { output.into() } else { quoted(output.as_bytes()) }
}

impl Drawing {
    pub(crate) fn new(graph: &Graph) -> Self {
        let output = |output: Output| output.map(|output| graph.outputs[output as usize].clone());
        let mut labels = notation::Cache::new(|on: &Symbols| notation::label(on, &graph.alphabet));
        let silence = graph.is_mute().then(|| String::from("ε"));
        let (mut nodes, mut arrows) = (Vec::new(), Vec::<Arrow>::new());
        for (from, state) in (0..).zip(&graph.states) {
            let note = state.note.clone().filter(|note| note.chars().count() <= LONGEST_NOTE);
            let lines = [Some(state.name.clone()), note, output(state.output)];
            let lines = lines.into_iter().flatten().collect();
            nodes.push(Node { lines, accepts: state.accepts, output: output(state.output) });
            let mut places = HashMap::new();
            for edge in state.merged() {
                let on = edge.on.as_ref().map_or("ε", |on| labels.get(on));
                let output = output(edge.output).as_deref().map(after_slash).or(silence.clone());
                let output = output.map_or(String::new(), |output| format!(" / {output}"));
                let place = *places.entry(edge.to).or_insert_with(|| {
                    arrows.push(Arrow { from, to: edge.to, lines: Vec::new(), whole: Vec::new() });
                    arrows.len() - 1
                });
                arrows[place].lines.push(shortened(on) + &output);
                arrows[place].whole.push(format!("{on}{output}"));
            }
        }
        let starts = graph.starts.iter().map(|&start| (start, String::new())).collect();
        Self { nodes, starts, arrows, settings: print::settings(graph), kind: graph.kind }
    }

    pub(crate) fn size(&self) -> usize {
        self.nodes.len() + self.arrows.len()
    }

    /// Whether all names are short. Circles round long ones would leave no room for the arrows.
    pub(super) fn suits_circles(&self) -> bool {
        self.nodes.iter().flat_map(|node| &node.lines).all(|line| line.chars().count() <= 4)
    }
}
