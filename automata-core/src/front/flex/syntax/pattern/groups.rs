//! Puts a pattern's parts together: groups, alternatives, repeats and trailing context.

use regex_syntax::hir::{Hir, Repetition};

use super::{Flags, Group, Parsed, Parser, stray};
use crate::report::diagnostic::{Diagnostic, Span};
use crate::report::limit::Limit;

impl Parser<'_, '_> {
    pub(super) fn push(&mut self, part: Hir, depth: usize) -> Parsed {
        self.group.series.push(part);
        (self.group.last_depth, self.group.depth) = (depth, depth.max(self.group.depth));
        self.check_depth(depth)
    }

    pub(super) fn check_depth(&self, depth: usize) -> Parsed {
        let limits = &self.definitions.limits;
        let refuse = |limit| limits.refuse(limit, "this pattern", self.first.clone());
        limits.check(Limit::Nesting, depth).map_err(refuse)
    }

    pub(super) fn parenthesis(&mut self, opener: Span) -> Parsed {
        let (mut flags, mut on) = (self.group.flags, true);
        if !self.is_old() && self.cursor.eat("?") {
            while !self.cursor.eat(":") {
                match self.cursor.peek() {
                    Some('i') => flags.fold = on,
                    Some('s') => flags.dot_all = on,
                    Some('x') => flags.spaced = on,
                    Some('-') => on = false,
                    _ => return Err(self.cursor.expected("`i`, `s`, `x`, `-` or `:`")),
                }
                self.cursor.take();
            }
        }
        self.open(opener, flags)
    }

    pub(super) fn open(&mut self, opener: Span, flags: Flags) -> Parsed {
        let inner = Group { opener, flags, ..Group::default() };
        self.outer.push(std::mem::replace(&mut self.group, inner));
        self.check_depth(self.outer.len())
    }

    pub(super) fn close(&mut self, closer: Span) -> Parsed {
        let outer =
            self.outer.pop().ok_or_else(|| stray(closer.clone(), "`)` closes nothing", ')'))?;
        self.alternative(closer)?;
        let inner = std::mem::replace(&mut self.group, outer);
        self.push(Hir::alternation(inner.alternatives), inner.depth + 1)
    }

    /// Ends an alternative at `end`.
    pub(super) fn alternative(&mut self, end: Span) -> Parsed {
        if self.group.series.is_empty() {
            let error = Diagnostic::new(end, "expected a pattern before this");
            return Err(error.help("quote an operator to match it, and write `\"\"` for no text"));
        }
        self.group.alternatives.push(Hir::concat(std::mem::take(&mut self.group.series)));
        Ok(())
    }

    /// All that has been read outside any group.
    pub(super) fn finish(&mut self) -> Parsed<Hir> {
        self.alternative(self.cursor.since(self.cursor.at))?;
        Ok(Hir::alternation(std::mem::take(&mut self.group.alternatives)))
    }

    pub(super) fn trail(&mut self, operator: Span) -> Parsed {
        if !self.outer.is_empty() {
            return Err(stray(operator, "trailing context cannot start inside a group", '/'));
        }
        if self.head.is_some() {
            let error = Diagnostic::new(operator, "a rule can have only one trailing context");
            return Err(error.help("write `\"/\"` to match a slash, and `\\n` in place of `$`"));
        }
        self.alternative(operator)?;
        self.head = Some(Hir::alternation(std::mem::take(&mut self.group.alternatives)));
        Ok(())
    }

    pub(super) fn repeat(&mut self, min: u32, max: Option<u32>, operator: Span) -> Parsed {
        let Some(sub) = self.group.series.pop().map(Box::new) else {
            let c = self.cursor.text[operator.start..].chars().next().unwrap_or_default();
            return Err(stray(operator, "there is nothing before this to repeat", c));
        };
        let repeat = Hir::repetition(Repetition { min, max, greedy: true, sub });
        self.push(repeat, self.group.last_depth + 1)
    }
}
