//! flex's pattern language.
//!
//! The parser keeps its open groups and definitions on two stacks, since they need not nest in each
//! other: a definition that starts with `^`, ends with `$` or ends trailing context is read without
//! parentheses around it.

mod groups;

use regex_syntax::hir::Hir;

use super::class::{self, Classes};
use super::cursor::{Cursor, is_space, lookalike};
use super::expansion::Definitions;
use super::{Pattern, code};
use crate::front::flex::settings::FlexSettings;
use crate::report::diagnostic::{Diagnostic, Span};
use crate::spec::byte_set::ByteSet;

/// A definition repeats its warnings wherever it is named, which may be millions of places.
const MAX_WARNINGS: usize = 10_000;

type Parsed<T = ()> = Result<T, Diagnostic>;

/// What `(?isx:…)` sets.
#[derive(Clone, Copy, Default)]
struct Flags {
    fold: bool,
    dot_all: bool,
    spaced: bool,
}

#[derive(Default)]
struct Group {
    opener: Span,
    flags: Flags,
    alternatives: Vec<Hir>,
    /// The parts of the last alternative.
    series: Vec<Hir>,
    /// How deeply the last part nests, and the deepest.
    last_depth: usize,
    depth: usize,
}

/// A definition that is being read.
struct Expansion<'a> {
    name: &'a str,
    /// Where it was named, and just after that.
    span: Span,
    resume: Cursor<'a>,
    is_grouped: bool,
}

struct Parser<'a, 'p> {
    cursor: Cursor<'a>,
    expansions: Vec<Expansion<'a>>,
    group: Group,
    outer: Vec<Group>,
    /// What came before `/` or `$`.
    head: Option<Hir>,
    lead: Option<Span>,
    is_anchored: bool,
    /// The rule's first character.
    first: Span,
    definitions: &'p mut Definitions<'a>,
    settings: &'p FlexSettings,
    warnings: &'p mut Vec<Diagnostic>,
}

/// Passes the pattern that is next. After an error, the cursor is still in the rule.
pub(super) fn parse<'a>(
    cursor: &mut Cursor<'a>,
    definitions: &mut Definitions<'a>,
    settings: &FlexSettings,
    warnings: &mut Vec<Diagnostic>,
) -> Parsed<Pattern> {
    let flags = Flags { fold: settings.caseless, ..Flags::default() };
    let mut parser = Parser {
        cursor: *cursor,
        expansions: Vec::new(),
        group: Group { flags, ..Group::default() },
        outer: Vec::new(),
        head: None,
        lead: None,
        is_anchored: false,
        first: cursor.since(cursor.at),
        definitions,
        settings,
        warnings,
    };
    let result = parser.pattern();
    *cursor = parser.expansions.first().map_or(parser.cursor, |outermost| outermost.resume);
    let used = parser.first.start..cursor.at;
    result.map_err(|error| match error.limit {
        Some(_) if !used.is_empty() => Diagnostic { span: used, ..error },
        None if error.span.start < used.start => error.related(used, "in this rule"),
        _ => error,
    })
}

impl<'a> Parser<'a, '_> {
    fn pattern(&mut self) -> Parsed<Pattern> {
        while self.advance()? {
            self.step()?;
            self.warnings.truncate(MAX_WARNINGS);
        }
        if !self.outer.is_empty() {
            let error = Diagnostic::new(self.group.opener.clone(), "this group has no closing `)`");
            return Err(error.help("white space ends a pattern, unless it is quoted or escaped"));
        }
        let last = self.finish()?;
        let (head, tail) = match self.head.take() {
            Some(head) => (head, Some(last)),
            None => (last, None),
        };
        let span = self.first.start..self.cursor.at;
        Ok(Pattern { span, is_anchored: self.is_anchored, head, tail, lead: self.lead.take() })
    }

    /// Passes what means nothing and the ends of definitions. Returns whether the pattern goes on.
    fn advance(&mut self) -> Parsed<bool> {
        loop {
            let (start, spaced) = (self.cursor.at, self.group.flags.spaced);
            match self.cursor.peek() {
                None => match self.expansions.pop() {
                    Some(ended) => {
                        self.cursor = ended.resume;
                        if ended.is_grouped {
                            self.close(ended.span)?;
                        }
                    }
                    None => return Ok(false),
                },
                Some(c) if spaced && is_space(c) => _ = self.cursor.take(),
                Some('/') if spaced && self.cursor.sees("/*") => {
                    _ = code::comment(&mut self.cursor)?
                }
                Some('(') if !self.is_old() && self.cursor.eat("(?#") => {
                    if !self.cursor.pass(")") {
                        return Err(Diagnostic::new(start..start + 3, "this comment has no `)`"));
                    }
                }
                Some(c) if is_space(c) && !self.expansions.is_empty() => {
                    if self.pass_lead() {
                        continue;
                    }
                    let message = "a definition cannot have white space or a comment in it";
                    let error = Diagnostic::new(start..self.cursor.text.len(), message);
                    return Err(
                        error.help("write a space as `\" \"`, and a comment on its own line")
                    );
                }
                Some(c) => return Ok(!is_space(c)),
            }
        }
    }

    /// Passes the rest of a definition as [`Pattern::lead`], if nothing of the pattern is after it.
    fn pass_lead(&mut self) -> bool {
        let before = self.cursor;
        self.cursor.at = self.cursor.text.len();
        if self.is_over() {
            self.lead = Some(before.at..self.cursor.at);
        } else {
            self.cursor = before;
        }
        self.lead.is_some()
    }

    /// Whether the syntax is that of POSIX and AT&T lex.
    fn is_old(&self) -> bool {
        self.settings.posix || self.settings.lex_compat
    }

    /// Whether nothing of the rule's pattern is left.
    fn is_over(&self) -> bool {
        let mut cursors = std::iter::once(self.cursor)
            .chain(self.expansions.iter().rev().map(|expansion| expansion.resume));
        self.outer.is_empty() && cursors.find_map(|cursor| cursor.peek()).is_none_or(is_space)
    }

    fn step(&mut self) -> Parsed {
        let (before, flags) = (self.cursor, self.group.flags);
        let span = before.since(before.at);
        let is_first = self.outer.is_empty()
            && self.head.is_none()
            && self.group.series.is_empty()
            && self.group.alternatives.is_empty();
        match self.cursor.take().unwrap_or_default() {
            '^' if is_first && !self.is_anchored => self.is_anchored = true,
            '$' if self.is_over() => {
                self.trail(span)?;
                self.push(Hir::literal(*b"\n"), 0)?;
            }
            '/' => self.trail(span)?,
            '|' => self.alternative(span)?,
            '(' => self.parenthesis(span)?,
            ')' => self.close(span)?,
            '*' => self.repeat(0, None, span)?,
            '+' => self.repeat(1, None, span)?,
            '?' => self.repeat(0, Some(1), span)?,
            '{' => self.brace(span)?,
            '}' => return Err(stray(span, "`}` closes nothing", '}')),
            '.' => {
                self.set(if flags.dot_all { !ByteSet::EMPTY } else { !ByteSet::single(b'\n') })?
            }
            '"' => self.string(span)?,
            '[' => {
                self.cursor = before;
                self.class()?;
            }
            c => {
                if let Some(cause) = lookalike(c).filter(|_| c.len_utf8() < 4) {
                    let message = format!("this is {cause}, or quote it to match its bytes");
                    self.warnings.push(Diagnostic::new(span, message));
                }
                self.cursor = before;
                for byte in class::character(&mut self.cursor, self.settings.seven_bit)? {
                    self.set(class::single(byte, flags.fold))?;
                }
            }
        }
        Ok(())
    }

    fn set(&mut self, bytes: ByteSet) -> Parsed {
        self.definitions.charge_state(&self.first)?;
        self.push(class::hir(bytes), 0)
    }

    fn string(&mut self, opener: Span) -> Parsed {
        let mut parts = Vec::new();
        while !self.cursor.eat("\"") {
            if self.cursor.at_line_end() {
                return Err(Diagnostic::new(opener, "this string has no closing `\"`"));
            }
            for byte in class::character(&mut self.cursor, self.settings.seven_bit)? {
                self.definitions.charge_state(&self.first)?;
                parts.push(class::hir(class::single(byte, self.group.flags.fold)));
            }
        }
        self.push(Hir::concat(parts), 0)
    }

    /// A class, and any that `{-}` and `{+}` join to it.
    fn class(&mut self) -> Parsed {
        let (Flags { fold, spaced, .. }, seven_bit) = (self.group.flags, self.settings.seven_bit);
        let mut classes = Classes { fold, seven_bit, warnings: self.warnings };
        let mut set = classes.parse(&mut self.cursor)?;
        loop {
            self.cursor.take_while(|c| spaced && is_space(c));
            let is_difference = self.cursor.eat("{-}");
            if !is_difference && !self.cursor.eat("{+}") {
                return self.set(set);
            }
            self.cursor.take_while(|c| spaced && is_space(c));
            let other = classes.parse(&mut self.cursor)?;
            set = if is_difference { set & !other } else { set | other };
        }
    }

    /// A count or the name of a definition.
    fn brace(&mut self, opener: Span) -> Parsed {
        if let Some(name) = self.cursor.name() {
            if !self.cursor.eat("}") {
                return Err(self.cursor.expected("`}` after the name of a definition"));
            }
            return self.expand(name, opener.start..self.cursor.at);
        }
        let mut number = || {
            let digits = self.cursor.take_while(|c| c.is_ascii_digit());
            let value = (!digits.is_empty()).then(|| digits.parse().unwrap_or(u32::MAX));
            (value, value.is_some() && self.cursor.eat(","))
        };
        let (Some(min), is_range) = number() else {
            return Err(stray(opener, "expected a count or a name after `{`", '{'));
        };
        let (max, has_more) = if is_range { number() } else { (Some(min), false) };
        if has_more || !self.cursor.eat("}") {
            return Err(self.cursor.expected("`}` after a count"));
        }
        let span = opener.start..self.cursor.at;
        if max.is_some_and(|max| max < min) {
            return Err(Diagnostic::new(span, "the greater count must come second"));
        }
        if self.is_old() && !self.group.series.is_empty() {
            let series = Hir::concat(std::mem::take(&mut self.group.series));
            self.push(series, self.group.depth)?;
        }
        self.repeat(min, max, span)
    }

    fn expand(&mut self, name: &'a str, span: Span) -> Parsed {
        if self.expansions.iter().any(|expansion| expansion.name == name) {
            let error = Diagnostic::new(span, format!("`{name}` is defined in terms of itself"));
            return Err(error.help("a pattern cannot recurse: use a repeat or start conditions"));
        }
        let body = self.definitions.open(name, span.clone())?;
        let text = body.rest();
        self.definitions.charge(text.len() + self.expansions.len(), &self.first)?;
        let ends_context = self.head.is_some() && self.is_over();
        if ends_context && !self.group.series.is_empty() && text.contains('|') {
            let message = "as in flex, a definition that ends trailing context gets no parentheses";
            let help = format!("if its `|` should not split the context, write `({{{name}}})`");
            self.warnings.push(Diagnostic::new(span.clone(), message).help(help));
        }
        let has_anchor = text.starts_with('^') || text.ends_with('$');
        let is_grouped = !(self.settings.lex_compat || has_anchor || ends_context);
        let resume = std::mem::replace(&mut self.cursor, body);
        self.expansions.push(Expansion { name, span: span.clone(), resume, is_grouped });
        self.check_depth(self.expansions.len())?;
        // The parenthesis and the definition's own start may make up `(?i:` or `(?#`.
        if is_grouped && !self.is_old() && self.cursor.sees("?#") {
            self.cursor = self.expansions.pop().map_or(self.cursor, |ended| ended.resume);
            return Ok(());
        }
        if is_grouped { self.parenthesis(span) } else { Ok(()) }
    }
}

/// An error about an operator that may have been meant as the character `c`.
fn stray(span: Span, message: &str, c: char) -> Diagnostic {
    Diagnostic::new(span, message).help(format!("to match the character, write `\"{c}\"`"))
}
