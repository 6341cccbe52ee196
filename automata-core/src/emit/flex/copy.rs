//! Copies the author's C, with `#line` directives that point into the `.l` file and back.

use crate::front::flex::syntax::{Item, code};
use crate::front::flex::text::{Lines, UNUSED, c_string};
use crate::report::diagnostic::Span;

const CASE: &str = "            ";

pub(super) struct Copier<'a> {
    pub(super) text: &'a str,
    pub(super) lines: Lines,
    pub(super) has_directives: bool,
}

impl Copier<'_> {
    /// Code on lines of its own, in the column that it had. The directive that leads back is a
    /// mark until [`Self::finish`].
    fn one(&self, span: &Span) -> String {
        let code = self.text[span.clone()].trim_ascii_end();
        // A blank line stops a last backslash from taking the next line.
        let end = if code.ends_with('\\') { "\n\n" } else { "\n" };
        if code.is_empty() {
            return String::new();
        }
        if !self.has_directives {
            return format!("{code}{end}");
        }
        let (file, line, column) = self.lines.of(span.start);
        let indent = " ".repeat(if code.starts_with('\n') { 0 } else { column });
        format!("#line {line} {file}\n{indent}{code}{end}{UNUSED}\n")
    }

    pub(super) fn all(&self, spans: &[Span]) -> String {
        spans.iter().map(|span| self.one(span)).collect()
    }

    /// The cases of the scanner's `switch`. `trace` is the line that goes before one that rejects.
    pub(super) fn actions(&self, items: &[Item], trace: Option<&str>) -> String {
        let mut cases = String::new();
        // Whether a rule leads to the next action, and whether `<<EOF>>` was the last to.
        let (mut has_rule, mut is_end) = (false, false);
        for item in items {
            match item {
                Item::Rule(index) => {
                    cases += &format!("{CASE}case {}:\n", index + 1);
                    (has_rule, is_end) = (true, false);
                }
                Item::End(conditions) => {
                    cases += &end_labels(conditions.iter().copied());
                    is_end = true;
                }
                Item::Code(span) => cases += &self.one(span),
                Item::Action { lead, own } => {
                    let spans: Vec<Span> = lead.iter().chain([own]).cloned().collect();
                    let rejects =
                        spans.iter().any(|span| code::has(&self.text[span.clone()], "REJECT"));
                    if let Some(trace) = trace.filter(|_| rejects) {
                        cases += &format!("{CASE}    {trace}");
                    }
                    let setup = match is_end {
                        false => "YY_RULE_SETUP",
                        true => "if (yy_act <= YY_NUM_RULES) { YY_RULE_SETUP }",
                    };
                    if has_rule {
                        cases += &format!("{CASE}    {setup}\n");
                    }
                    cases += &format!("{}{CASE}    YY_BREAK\n", self.all(&spans));
                    has_rule = false;
                }
            }
        }
        cases
    }

    /// Numbers the directives that lead back to the file called `name`.
    pub(super) fn finish(&self, text: &str, name: &str) -> String {
        let name = c_string(name);
        let line = |(index, line): (usize, &str)| match line.starts_with(UNUSED) {
            true => format!("#line {} {name}\n", index + 2),
            false => line.into(),
        };
        text.split_inclusive('\n').enumerate().map(line).collect()
    }
}

/// The labels for the end of the input in these start conditions.
pub(super) fn end_labels(conditions: impl Iterator<Item = usize>) -> String {
    conditions.map(|condition| format!("{CASE}case YY_STATE_EOF({condition}):\n")).collect()
}
