//! Prints a drawing as DOT. What the picture leaves out goes in attributes, so that it can be read back.

use super::drawing::{Arrow, Drawing};
use crate::spec::machine::Kind;

/// The most nodes and arrows on whose layout Graphviz may spend its full effort.
const POLISHED: usize = 400;

fn attribute(name: &str, lines: &[impl AsRef<str>]) -> String {
    let escape = |line: &str| {
        let line = line.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;");
        // A reader drops the spaces round a line.
        let space = |c: char| format!("&#{};", u32::from(c));
        if line == line.trim() {
            line
        } else {
            line.chars().map(|c| if c.is_whitespace() { space(c) } else { c.into() }).collect()
        }
    };
    format!(
        "{name}=\"{}\"",
        lines.iter().map(|line| escape(line.as_ref())).collect::<Vec<String>>().join(r"\n")
    )
}

impl Drawing {
    pub(crate) fn dot(&self) -> String {
        let mut text = format!(
            "digraph {{\n    rankdir=LR;\n    node [shape={}, fontname=\"Helvetica\"];\n    edge [fontname=\"Helvetica\"];\n",
            if self.suits_circles() { "circle" } else { "ellipse" }
        );
        if self.size() > POLISHED {
            // Fewer rounds of placing nodes and of untangling arrows.
            text += "    graph [nslimit=1, nslimit1=1, mclimit=0.1];\n";
        }
        for setting in self.settings.lines() {
            let (name, value) = setting.split_once(' ').unwrap_or((setting, ""));
            text += &format!("    {};\n", attribute(name, &[value]));
        }
        // Where no state accepts, a second line could be taken for an output.
        if self.kind == Kind::Acceptor && !self.nodes.iter().any(|node| node.accepts) {
            text += "    kind=acceptor;\n";
        }
        for (id, node) in self.nodes.iter().enumerate() {
            let mut attributes = vec![attribute("label", &node.lines)];
            attributes.extend(node.accepts.then(|| "peripheries=2".into()));
            attributes.extend(
                (self.kind == Kind::Moore).then(|| attribute("output", node.output.as_slice())),
            );
            text += &format!("    s{id} [{}];\n", attributes.join(", "));
        }
        for (index, (start, name)) in self.starts.iter().enumerate() {
            let look = match name.is_empty() {
                true => "shape=point".into(),
                false => format!("shape=plaintext, {}", attribute("label", &[name])),
            };
            text += &format!("    start{index} [{look}];\n    start{index} -> s{start};\n");
        }
        for Arrow { from, to, lines, whole } in &self.arrows {
            let mut attributes = vec![attribute("label", lines)];
            attributes.extend((lines != whole).then(|| attribute("tooltip", whole)));
            text += &format!("    s{from} -> s{to} [{}];\n", attributes.join(", "));
        }
        text + "}\n"
    }
}
