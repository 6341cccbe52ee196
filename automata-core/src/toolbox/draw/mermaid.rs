//! Prints a drawing as a Mermaid flowchart.

use super::drawing::{Arrow, Drawing};

impl Drawing {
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
        for (id, node) in self.nodes.iter().enumerate() {
            let (open, close) = if node.accepts { ("(((", ")))") } else { ("((", "))") };
            text += &format!("    s{id}{open}{}{close}\n", label(&node.lines));
        }
        for (index, (start, name)) in self.starts.iter().enumerate() {
            let name = if name.is_empty() { "start".into() } else { name.clone() };
            text += &format!(
                "    start{index}[{}] --> s{start}\n    style start{index} fill:none,stroke:none\n",
                label(&[name])
            );
        }
        for Arrow { from, to, lines, .. } in &self.arrows {
            text += &format!("    s{from} -->|{}| s{to}\n", label(lines));
        }
        text
    }
}
