//! Reads a `.l` file. After a mistake it goes on at the next line, so that all are reported at once.

mod class;
pub(crate) mod code;
mod cursor;
mod declarations;
mod expansion;
mod pattern;
mod rules;

use std::collections::HashMap;

use regex_syntax::hir::Hir;

use super::settings::FlexSettings;
use super::text::LineMark;
use crate::report::diagnostic::{Diagnostic, Span};
use crate::report::limits::Limits;
use cursor::Cursor;
use expansion::Definitions;

/// What a `.l` file says. Its C is given as spans of its text.
#[derive(Default)]
pub(crate) struct Scanner {
    pub(crate) settings: FlexSettings,
    /// `INITIAL` is the first.
    pub(crate) conditions: Vec<Condition>,
    pub(crate) rules: Vec<Rule>,
    /// The `%top` blocks, the first section's code, the code before the first rule, and the third
    /// section.
    pub(crate) top: Vec<Span>,
    pub(crate) declarations: Vec<Span>,
    pub(crate) prelude: Vec<Span>,
    pub(crate) epilogue: Vec<Span>,
    /// The rest of the second section.
    pub(crate) items: Vec<Item>,
    pub(crate) line_marks: Vec<LineMark>,
    pub(crate) errors: Vec<Diagnostic>,
    pub(crate) warnings: Vec<Diagnostic>,
}

pub(crate) struct Condition {
    pub(crate) name: String,
    pub(crate) is_exclusive: bool,
    /// Its `<<EOF>>` rule.
    pub(crate) end: Option<Span>,
}

pub(crate) struct Rule {
    pub(crate) pattern: Pattern,
    /// Indices into [`Scanner::conditions`], in order.
    pub(crate) conditions: Vec<usize>,
    /// Its own, or the one that it shares. Without one, it shares the default rule's.
    pub(crate) action: Option<Span>,
}

pub(crate) struct Pattern {
    pub(crate) span: Span,
    pub(crate) is_anchored: bool,
    pub(crate) head: Hir,
    /// The trailing context.
    pub(crate) tail: Option<Hir>,
    /// White space ends a pattern even in a definition, if that got no parentheses. This is the rest of
    /// the definition, which flex takes as the start of the action.
    pub(crate) lead: Option<Span>,
}

pub(crate) enum Item {
    /// The rule with this index leads to the next action.
    Rule(usize),
    /// So does the end of the input in these start conditions.
    End(Vec<usize>),
    /// The action that is on the rule's line, after [`Pattern::lead`].
    Action { lead: Option<Span>, own: Span },
    /// Code or a comment between rules.
    Code(Span),
}

impl Item {
    pub(crate) fn code(&self) -> impl Iterator<Item = &Span> {
        let spans = match self {
            Self::Action { lead, own } => [lead.as_ref(), Some(own)],
            Self::Code(span) => [None, Some(span)],
            Self::Rule(_) | Self::End(_) => [None, None],
        };
        spans.into_iter().flatten()
    }
}

struct Parser<'a> {
    cursor: Cursor<'a>,
    scanner: Scanner,
    definitions: Definitions<'a>,
    /// The index of each start condition.
    conditions: HashMap<&'a str, usize>,
    /// Each option that the file sets, and where.
    options: Vec<(&'a str, Span)>,
}

pub(crate) fn parse(text: &str, settings: FlexSettings, limits: &Limits) -> Scanner {
    let initial = Condition { name: "INITIAL".into(), is_exclusive: false, end: None };
    let mut parser = Parser {
        cursor: Cursor { text, at: 0 },
        scanner: Scanner { settings, conditions: vec![initial], ..Scanner::default() },
        definitions: Definitions::new(text, *limits),
        conditions: HashMap::from([("INITIAL", 0)]),
        options: Vec::new(),
    };
    if parser.declarations() && parser.rules() {
        parser.scanner.epilogue.push(parser.cursor.at..text.len());
    }
    parser.check_options();
    parser.scanner
}

impl Parser<'_> {
    /// Records an error, and drops the rest of its line.
    fn recover(&mut self, result: Result<(), Diagnostic>) {
        if let Err(error) = result {
            self.scanner.errors.push(error);
            self.cursor.pass("\n");
        }
    }

    /// Passes the rest of a line on which flex ignores all that follows `marker`.
    fn ignore_rest(&mut self, marker: &str) {
        let start = self.cursor.at;
        let rest = self.cursor.take_while(|c| c != '\n');
        if code::tokens(rest).next().is_some() {
            let message = format!("what follows `{marker}` on its line is ignored");
            let warning = Diagnostic::new(start..self.cursor.at, message);
            self.scanner.warnings.push(warning.help("move it to a line of its own"));
        }
        self.cursor.eat("\n");
    }
}

/// Adds code to `spans`. Lines that follow each other stay together, since they may be one macro.
fn append(spans: &mut Vec<Span>, code: Span) {
    match spans.last_mut() {
        Some(last) if last.end == code.start => last.end = code.end,
        _ => spans.push(code),
    }
}
