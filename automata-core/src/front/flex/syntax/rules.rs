//! The second section: rules, their start conditions, and their actions.

use super::cursor::{is_blank, is_space};
use super::{Item, Parser, Rule, append, code, pattern};
use crate::report::diagnostic::{Diagnostic, Span};

/// An open `<…>{`, and the start conditions inside it, those of the scopes around it included.
struct Scope {
    opener: Span,
    conditions: Vec<usize>,
}

impl Parser<'_> {
    /// Reads the section, and returns whether it ended with `%%`.
    pub(super) fn rules(&mut self) -> bool {
        let result = self.prelude();
        self.recover(result);
        let mut scopes = Vec::new();
        let is_ended = loop {
            self.cursor.take_while(is_space);
            if self.cursor.text[..self.cursor.at].ends_with('\n') && self.cursor.eat("%%") {
                self.ignore_rest("%%");
                break true;
            }
            if self.cursor.peek().is_none() || self.definitions.is_spent() {
                break false;
            }
            let result = self.item(&mut scopes);
            self.recover(result);
        };
        if is_ended || self.scanner.errors.is_empty() {
            let unclosed = |scope: Scope| Diagnostic::new(scope.opener, "this scope has no `}`");
            self.scanner.errors.extend(scopes.into_iter().map(unclosed));
        }
        is_ended
    }

    /// The code before the first rule.
    fn prelude(&mut self) -> Result<(), Diagnostic> {
        loop {
            let start = self.cursor.at;
            let is_indented = !self.cursor.take_while(is_blank).is_empty();
            if self.cursor.eat("%{") {
                let opener = self.cursor.at - 2..self.cursor.at;
                let mut line = self.cursor;
                let is_short = line.take_while(|c| c != '\n').contains("%}");
                if let Some(pieces) = code::nested(&mut self.cursor) {
                    self.scanner.prelude.extend(pieces);
                    continue;
                }
                let read = if is_indented || is_short { code::block } else { code::lines };
                self.scanner.prelude.push(read(&mut self.cursor, opener)?);
            } else if is_indented || self.cursor.sees("\n") {
                if self.cursor.sees("/*") {
                    code::comment(&mut self.cursor)?;
                }
                self.cursor.pass("\n");
                append(&mut self.scanner.prelude, start..self.cursor.at);
            } else {
                return Ok(());
            }
        }
    }

    fn item(&mut self, scopes: &mut Vec<Scope>) -> Result<(), Diagnostic> {
        let start = self.cursor.at;
        if self.cursor.eat("%{") {
            let block = code::block(&mut self.cursor, start..start + 2)?;
            self.scanner.items.push(Item::Code(block));
            self.ignore_rest("%}");
            return Ok(());
        }
        if self.cursor.sees("/*") {
            self.scanner.items.push(Item::Code(code::action(&mut self.cursor)?));
            return Ok(());
        }
        if self.cursor.eat("}") {
            let error = Diagnostic::new(start..start + 1, "this `}` closes no scope");
            scopes.pop().ok_or(error.help("to match a brace, write `\"}\"`"))?;
            return self.after_brace();
        }

        let mut conditions = scopes.last().map(|scope| scope.conditions.clone());
        let mut ahead = self.cursor;
        if !ahead.eat("<<EOF>>") && self.cursor.eat("<") {
            let listed = conditions.get_or_insert_default();
            self.condition_list(listed)?;
            let opener = start..self.cursor.at;
            self.cursor.take_while(is_space);
            let mut ahead = self.cursor;
            if ahead.eat("{") && !(ahead.name().is_some() && ahead.sees("}")) {
                self.cursor.eat("{");
                self.definitions.charge(listed.len(), &opener)?;
                scopes.push(Scope { opener, conditions: std::mem::take(listed) });
                return self.after_brace();
            }
        }

        let start = self.cursor.at;
        if self.cursor.eat("<<EOF>>") {
            self.end_rule(conditions, start..self.cursor.at);
        } else if let Err(error) = self.rule(conditions) {
            self.scanner.errors.push(error);
            self.pass_broken_pattern();
        }
        let count = self.scanner.conditions.len();
        self.definitions.charge(count, &self.cursor.since(start))?;
        self.action()
    }

    /// flex takes the rest of the line of a scope's brace as code, such as a comment. A rule or another
    /// brace there would not compile, and so is left to be read as what it is.
    fn after_brace(&mut self) -> Result<(), Diagnostic> {
        let is_apart = !self.cursor.take_while(is_blank).is_empty();
        let line = self.cursor.rest().lines().next().unwrap_or_default().trim_end();
        let is_statement = is_apart && line.ends_with(';') && !line.contains(is_blank);
        if is_statement || line.starts_with("//") {
            self.scanner.items.push(Item::Code(code::action(&mut self.cursor)?));
        }
        Ok(())
    }

    /// Adds the start conditions between `<` and `>` to `listed`.
    fn condition_list(&mut self, listed: &mut Vec<usize>) -> Result<(), Diagnostic> {
        loop {
            self.cursor.take_while(is_space);
            let start = self.cursor.at;
            if self.cursor.eat("*") {
                *listed = (0..self.scanner.conditions.len()).collect();
            } else {
                let help = "to match `<`, write `\"<\"`";
                let name = self.cursor.name();
                let name =
                    name.ok_or_else(|| self.cursor.expected("a start condition").help(help))?;
                match self.conditions.get(name) {
                    Some(&index) => listed.push(index),
                    None => {
                        let message = format!("there is no start condition `{name}`");
                        let known = self.scanner.conditions.iter().map(|known| &*known.name);
                        let known = known.take(if self.is_patient() { usize::MAX } else { 0 });
                        let error = Diagnostic::new(start..self.cursor.at, message);
                        self.scanner.errors.push(error.suggest(name, known));
                    }
                }
            }
            self.cursor.take_while(is_space);
            if self.cursor.eat(">") {
                listed.sort_unstable();
                listed.dedup();
                return Ok(());
            }
            if !self.cursor.eat(",") {
                return Err(self.cursor.expected("`,` or `>`"));
            }
        }
    }

    /// Whether errors are still few enough to search every name for each.
    fn is_patient(&self) -> bool {
        self.scanner.errors.len() < 50
    }

    fn end_rule(&mut self, listed: Option<Vec<usize>>, span: Span) {
        let mut taken = Vec::new();
        let is_listed = listed.is_some();
        for index in listed.unwrap_or_else(|| (0..self.scanner.conditions.len()).collect()) {
            let condition = &mut self.scanner.conditions[index];
            match &condition.end {
                None => taken.push(index),
                Some(earlier) if is_listed => {
                    let message = format!("`{}` already has an `<<EOF>>` rule", condition.name);
                    let warning = Diagnostic::new(span.clone(), message);
                    self.scanner.warnings.push(warning.related(earlier.clone(), "this one runs"));
                }
                Some(_) => {}
            }
            condition.end.get_or_insert(span.clone());
        }
        if taken.is_empty() && !is_listed {
            let message = "every start condition already has an `<<EOF>>` rule";
            self.scanner.warnings.push(Diagnostic::new(span, message));
        }
        self.scanner.items.push(Item::End(taken));
    }

    fn rule(&mut self, listed: Option<Vec<usize>>) -> Result<(), Diagnostic> {
        self.definitions.suggests = self.is_patient();
        let scanner = &mut self.scanner;
        let (settings, warnings) = (&scanner.settings, &mut scanner.warnings);
        let pattern = pattern::parse(&mut self.cursor, &mut self.definitions, settings, warnings)?;
        let inclusive =
            (0..scanner.conditions.len()).filter(|&index| !scanner.conditions[index].is_exclusive);
        let conditions = listed.unwrap_or_else(|| inclusive.collect());
        // An unknown start condition leaves none, and has its own error.
        if !conditions.is_empty() {
            scanner.items.push(Item::Rule(scanner.rules.len()));
            scanner.rules.push(Rule { pattern, conditions, action: None });
        }
        Ok(())
    }

    /// Moves to an action that goes on over more lines, so that those are not read as rules, or else
    /// to the line's end.
    fn pass_broken_pattern(&mut self) {
        let start = self.cursor.at;
        let line = self.cursor.take_while(|c| c != '\n');
        if let Some(offset) = line.find(" {").into_iter().chain(line.find("\t{")).min() {
            self.cursor.at = start + offset;
        }
    }

    fn action(&mut self) -> Result<(), Diagnostic> {
        self.cursor.take_while(is_blank);
        let start = self.cursor.at;
        if self.cursor.eat("|") {
            self.cursor.pass("\n");
            return Ok(());
        }
        let last = self
            .scanner
            .rules
            .last()
            .filter(|_| matches!(self.scanner.items.last(), Some(Item::Rule(_))));
        let lead = last.and_then(|rule| rule.pattern.lead.clone());
        let is_commented =
            |lead: &&Span| code::ends_in_line_comment(&self.cursor.text[(*lead).clone()]);
        let action = if let Some(lead) = lead.as_ref().filter(is_commented) {
            if code::tokens(self.cursor.take_while(|c| c != '\n')).any(|token| token != ";") {
                let message = "as in flex, this action is part of a comment, and never runs";
                let warning = Diagnostic::new(start..self.cursor.at, message);
                self.scanner
                    .warnings
                    .push(warning.related(lead.clone(), "the comment starts here"));
            }
            start..start
        } else if self.cursor.eat("%{") {
            let block = code::block(&mut self.cursor, start..start + 2)?;
            self.ignore_rest("%}");
            block
        } else {
            code::action(&mut self.cursor)?
        };
        let waiting = self.scanner.rules.iter_mut().rev().take_while(|rule| rule.action.is_none());
        waiting.for_each(|rule| rule.action = Some(action.clone()));
        self.scanner.items.push(Item::Action { lead, own: action });
        Ok(())
    }
}
