//! Definitions, and what expanding them may cost.
//!
//! A definition is text, which is read again wherever it is named, under the flags in force there.
//! One that doubles at each level stays short in the file, so all that is read counts against the
//! limits before anything is built from it.

use std::collections::HashMap;

use super::cursor::Cursor;
use crate::report::diagnostic::{Diagnostic, Span};
use crate::report::limit::Limit;
use crate::report::limits::Limits;

/// The memory that is charged for each byte of an expansion or entry of a list.
const BYTES_PER_UNIT: usize = 16;

pub(super) struct Definitions<'a> {
    text: &'a str,
    /// Per name, where it is defined and where its pattern is.
    named: HashMap<&'a str, (Span, Span)>,
    pub(super) limits: Limits,
    /// Whether an unknown name gets "did you mean".
    pub(super) suggests: bool,
    memory: usize,
    states: usize,
}

impl<'a> Definitions<'a> {
    pub(super) fn new(text: &'a str, limits: Limits) -> Self {
        Self { text, named: HashMap::new(), limits, suggests: true, memory: 0, states: 0 }
    }

    pub(super) fn add(&mut self, name: &'a str, span: Span, body: Span) -> Result<(), Diagnostic> {
        if let Some((first, _)) = self.named.get(name) {
            let error = Diagnostic::new(span, format!("`{name}` is defined twice"));
            return Err(error.related(first.clone(), "it is first defined here"));
        }
        self.named.insert(name, (span, body));
        Ok(())
    }

    /// A cursor over the pattern of the definition that is named at `span`.
    pub(super) fn open(&self, name: &str, span: Span) -> Result<Cursor<'a>, Diagnostic> {
        match self.named.get(name) {
            Some((_, body)) => Ok(Cursor { text: &self.text[..body.end], at: body.start }),
            None => {
                let known = self.named.keys().copied().take_while(|_| self.suggests);
                let error = Diagnostic::new(span, format!("there is no definition `{name}`"));
                Err(error.suggest(name, known))
            }
        }
    }

    /// Counts memory for the rule at `span`.
    pub(super) fn charge(&mut self, units: usize, span: &Span) -> Result<(), Diagnostic> {
        self.spend(units * BYTES_PER_UNIT, 0, span)
    }

    /// Counts a part of the pattern at `span` that needs a state in the NFA.
    pub(super) fn charge_state(&mut self, span: &Span) -> Result<(), Diagnostic> {
        self.spend(0, 1, span)
    }

    /// Only the first to pass a limit fails, since nothing after that is read.
    fn spend(&mut self, memory: usize, states: usize, span: &Span) -> Result<(), Diagnostic> {
        if self.is_spent() {
            return Ok(());
        }
        (self.memory, self.states) = (self.memory + memory, self.states + states);
        self.check().map_err(|limit| self.limits.refuse(limit, "this scanner", span.clone()))
    }

    fn check(&self) -> Result<(), Limit> {
        self.limits.check(Limit::NfaStates, self.states)?;
        self.limits.check(Limit::Memory, self.memory)
    }

    pub(super) fn is_spent(&self) -> bool {
        self.check().is_err()
    }
}
