//! Expands `(?&name)`.
//!
//! A definition is pasted in as a group, so flags such as `i` at the place of use reach into it.

use std::collections::HashMap;

use super::lexicon::{Body, Dialect, Fold, Lexicon, Name, Text, escape};
use super::logos;
use super::pattern::{self, Flags, Parsed};
use crate::report::diagnostic::{Diagnostic, MAX_SHOWN, Span};
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::Encoding;

/// Roughly what `regex-syntax` allocates for each byte of a pattern.
const BYTES_PER_PATTERN_BYTE: usize = 400;

enum Progress {
    Waiting,
    Expanding,
    /// The group to paste, or `None` if the definition has an error, which has been reported.
    Done(Option<String>),
}

/// Parses a lexer's patterns, and gathers their errors.
pub(super) struct Parser<'a> {
    definitions: &'a [(Name, Option<Text>)],
    by_name: HashMap<&'a str, usize>,
    progress: Vec<Progress>,
    /// How many definitions are being expanded.
    depth: usize,
    /// The length of all the text pasted so far.
    pasted: usize,
    encoding: Encoding,
    dialect: Dialect,
    limits: &'a Limits,
    pub(super) errors: Vec<Diagnostic>,
}

/// A pattern with its definitions pasted in.
#[derive(Default)]
struct Expansion {
    pattern: String,
    /// Each pasted group, and the reference that it replaced.
    pastes: Vec<(Span, Span)>,
}

impl Expansion {
    /// The part of the written pattern that `span` came from.
    fn origin(&self, span: Span) -> Span {
        let place = |offset: usize, is_end: bool| {
            let begun = |paste: &&(Span, Span)| paste.0.start + usize::from(is_end) <= offset;
            match self.pastes.iter().rfind(begun) {
                None => offset,
                Some((group, from)) if offset >= group.end => from.end + (offset - group.end),
                Some((_, from)) if is_end => from.end,
                Some((_, from)) => from.start,
            }
        };
        place(span.start, false)..place(span.end, true)
    }
}

impl<'a> Parser<'a> {
    /// Checks every definition, whether or not it is used.
    pub(super) fn new(lexicon: &'a Lexicon, limits: &'a Limits) -> Self {
        let &Lexicon { ref definitions, encoding, dialect, .. } = lexicon;
        let (mut by_name, mut errors) = (HashMap::new(), Vec::new());
        for (index, (name, _)) in definitions.iter().enumerate() {
            let first = *by_name.entry(name.text.as_str()).or_insert(index);
            if first != index {
                let error =
                    Diagnostic::new(name.span.clone(), format!("`{}` is defined twice", name.text));
                errors.push(error.related(definitions[first].0.span.clone(), "first defined here"));
            }
        }
        let progress = definitions.iter().map(|_| Progress::Waiting).collect();
        let mut parser = Self {
            definitions,
            by_name,
            progress,
            depth: 0,
            pasted: 0,
            encoding,
            dialect,
            limits,
            errors,
        };
        (0..definitions.len()).for_each(|index| parser.define(index));
        parser
    }

    /// Parses `text`, or reports why not.
    pub(super) fn parse(&mut self, text: &Text) -> Option<Parsed> {
        let expansion = self.expand(text)?;
        let utf8 = self.encoding == Encoding::Utf8;
        if self.dialect == Dialect::Native {
            return self.parse_expansion(text, &expansion, utf8);
        }
        let parsed = self.parse_expansion(text, &expansion, false)?;
        let hir = logos::finish(parsed.hir, text, utf8).map_err(|error| self.errors.push(error));
        Some(Parsed { hir: hir.ok()?, ..parsed })
    }

    fn is_unicode(&self, text: &Text) -> bool {
        !text.bytes && self.encoding != Encoding::Bytes
    }

    fn parse_expansion(
        &mut self,
        text: &Text,
        expansion: &Expansion,
        utf8: bool,
    ) -> Option<Parsed> {
        let flags = Flags { fold: text.fold == Fold::Full, unicode: self.is_unicode(text), utf8 };
        let mut error = match pattern::parse(&expansion.pattern, flags, self.limits) {
            Ok(parsed) => return Some(parsed),
            Err(error) => error,
        };
        error.span = match text.body {
            Body::Literal(_) => text.span.clone(),
            Body::Pattern(_) => within(text, expansion.origin(error.span)),
        };
        self.errors.push(error);
        None
    }

    fn define(&mut self, index: usize) {
        if !matches!(self.progress[index], Progress::Waiting) {
            return;
        }
        self.progress[index] = Progress::Expanding;
        self.depth += 1;
        let group = self.definitions[index].1.as_ref().and_then(|text| {
            let expansion = self.expand(text)?;
            // Whether it may match invalid UTF-8 depends on where it is used.
            self.parse_expansion(text, &expansion, false)?;
            if self.dialect == Dialect::Logos {
                return Some(logos::group(text, &expansion.pattern));
            }
            let on = if text.fold == Fold::Full { "i" } else { "" };
            let off = if text.bytes { "u" } else { "" };
            // A definition that turns on `x` may end in a comment, which the line break closes.
            let end = if expansion.pattern.contains('#') { "(?x)\n)" } else { ")" };
            Some(format!("(?{on}-x{off}:{}{end}", expansion.pattern))
        });
        self.depth -= 1;
        self.progress[index] = Progress::Done(group);
    }

    fn expand(&mut self, text: &Text) -> Option<Expansion> {
        let mut expansion = Expansion::default();
        let written = match &text.body {
            Body::Pattern(written) => written,
            Body::Literal(bytes) => {
                expansion.pattern = escape(bytes, !self.is_unicode(text), text.fold);
                return Some(expansion);
            }
        };
        let (mut copied, mut complete) = (0, true);
        let found = match self.dialect {
            Dialect::Native => references(written),
            Dialect::Logos => logos::references(written),
        };
        for reference in found {
            expansion.pattern += &written[copied..reference.start];
            copied = reference.end;
            let name = &written[reference.start + 3..reference.end - 1];
            let start = expansion.pattern.len();
            match self.group(name, within(text, reference.clone())) {
                Ok(Some(group)) => expansion.pattern += group,
                Ok(None) => complete = false,
                Err(error) => {
                    self.errors.push(error);
                    complete = false;
                }
            }
            expansion.pastes.push((start..expansion.pattern.len(), reference));
        }
        expansion.pattern += &written[copied..];
        complete.then_some(expansion)
    }

    /// The text to paste for `name`, or `None` if an error has already been reported.
    fn group(&mut self, name: &str, span: Span) -> Result<Option<&str>, Diagnostic> {
        let Some(&index) = self.by_name.get(name) else {
            let is_shown = self.errors.len() < MAX_SHOWN;
            let known = self
                .definitions
                .iter()
                .take_while(|_| is_shown)
                .map(|(name, _)| name.text.as_str());
            return Err(
                Diagnostic::new(span, format!("`{name}` is not defined")).suggest(name, known)
            );
        };
        let limits = self.limits;
        let refuse = |limit: Limit| limits.refuse(limit, &format!("`{name}`"), span.clone());
        limits.check(Limit::Nesting, self.depth).map_err(refuse)?;
        self.define(index);
        let Progress::Done(group) = &self.progress[index] else {
            return Err(Diagnostic::new(span, format!("`{name}` is defined in terms of itself"))
                .help("a regular expression cannot recurse: use a mode with `push` and `pop`"));
        };
        if limits.check(Limit::Memory, self.pasted * BYTES_PER_PATTERN_BYTE).is_err() {
            return Ok(None);
        }
        self.pasted += group.as_ref().map_or(0, String::len);
        limits.check(Limit::Memory, self.pasted * BYTES_PER_PATTERN_BYTE).map_err(refuse)?;
        Ok(group.as_deref())
    }
}

fn within(text: &Text, span: Span) -> Span {
    text.span.start + span.start..text.span.start + span.end
}

/// Each `(?&name)` that is neither escaped nor inside a class.
fn references(pattern: &str) -> Vec<Span> {
    let mut found = Vec::new();
    let (bytes, mut at, mut classes) = (pattern.as_bytes(), 0, 0usize);
    while at < bytes.len() {
        let rest = &bytes[at..];
        at += match rest {
            [b'\\', ..] => 2,
            [b'[', after @ ..] => {
                classes += 1;
                // A `]` that comes first in a class is a member of it.
                match after {
                    [b'^', b']', ..] => 3,
                    [b']', ..] => 2,
                    _ => 1,
                }
            }
            [b']', ..] => {
                classes = classes.saturating_sub(1);
                1
            }
            [b'(', b'?', b'&', after @ ..] if classes == 0 => {
                if let Some(length) = after.iter().position(|&byte| byte == b')') {
                    found.push(at..at + length + 4);
                    length + 4
                } else {
                    1
                }
            }
            _ => 1,
        };
    }
    found
}
