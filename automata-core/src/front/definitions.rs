//! Expands `(?&name)`.
//!
//! A definition is pasted in as a group, so flags such as `i` at the place of use reach into it.

use std::collections::HashMap;

use regex_syntax::hir::Class;

use super::lexicon::{Body, Dialect, Fold, Lexicon, Name, Text, escape};
use super::lints::{self, Role};
use super::logos;
use super::pattern::{self, Flags, Parsed, as_class};
use crate::report::diagnostic::{Diagnostic, MAX_SHOWN, Span};
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::report::warning::Warning;
use crate::spec::Encoding;

/// Roughly what `regex-syntax` allocates for each byte of a pattern.
const BYTES_PER_PATTERN_BYTE: usize = 400;

enum Progress {
    Waiting,
    Expanding,
    /// `None` if the definition has an error, which has been reported.
    Done(Option<Definition>),
}

struct Definition {
    /// What is pasted for it.
    group: String,
    /// Its members, if it matches one at a time. Only such a one can stand inside a class.
    class: Option<Class>,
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
    pub(super) fn parse(&mut self, text: &Text, role: Role) -> Option<Parsed> {
        let expansion = self.expand(text)?;
        let utf8 = self.encoding == Encoding::Utf8;
        if self.dialect == Dialect::Native {
            return self
                .parse_expansion(text, &expansion, utf8)
                .inspect(|parsed| self.lint(text, &expansion, parsed, role));
        }
        let parsed = self.parse_expansion(text, &expansion, false)?;
        let hir = logos::finish(parsed.hir, text, utf8).map_err(|error| self.errors.push(error));
        Some(Parsed { hir: hir.ok()?, ..parsed })
    }

    /// Adds the warnings. Of what is pasted, only its place in the match is still to be judged.
    fn lint(&mut self, text: &Text, expansion: &Expansion, parsed: &Parsed, role: Role) {
        let Body::Pattern(_) = text.body else { return };
        let is_pasted =
            |span: &Span| expansion.pastes.iter().any(|paste| paste.0.contains(&span.start));
        for warning in lints::check(&expansion.pattern, &parsed.ast, self.is_unicode(text), role) {
            if warning.warning == Some(Warning::IdleRepeat) || !is_pasted(&warning.span) {
                self.errors.push(Diagnostic {
                    span: within(text, expansion.origin(warning.span.clone())),
                    ..warning
                });
            }
        }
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
            let parsed = self.parse_expansion(text, &expansion, false)?;
            if self.dialect == Dialect::Logos {
                return Some(Definition {
                    group: logos::group(text, &expansion.pattern),
                    class: None,
                });
            }
            self.lint(text, &expansion, &parsed, Role::Part);
            let on = if text.fold == Fold::Full { "i" } else { "" };
            let off = if text.bytes { "u" } else { "" };
            // A definition that turns on `x` may end in a comment, which the line break closes.
            let end = if expansion.pattern.contains('#') { "(?x)\n)" } else { ")" };
            Some(Definition {
                group: format!("(?{on}-x{off}:{}{end}", expansion.pattern),
                class: as_class(&parsed.hir),
            })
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
            Dialect::Logos => {
                logos::references(written).into_iter().map(|span| (span, false)).collect()
            }
        };
        for (reference, is_in_class) in found {
            let (name, span) =
                (&written[reference.start + 3..reference.end - 1], within(text, reference.clone()));
            if is_in_class && !self.by_name.contains_key(name) {
                let message =
                    format!("`{name}` is not defined, so these are just members of the class");
                let warning =
                    Diagnostic::new(span, message).suggest(name, self.by_name.keys().copied());
                self.errors.push(warning.named(Warning::ReferenceInClass));
                continue;
            }
            expansion.pattern += &written[copied..reference.start];
            copied = reference.end;
            let start = expansion.pattern.len();
            match self.group(name, span, is_in_class.then_some(self.is_unicode(text))) {
                Ok(Some(group)) => expansion.pattern += &group,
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

    /// The text to paste for `name`, or `None` if an error has already been reported. Inside a class,
    /// `class_is_unicode` tells its sort.
    fn group(
        &mut self,
        name: &str,
        span: Span,
        class_is_unicode: Option<bool>,
    ) -> Result<Option<String>, Diagnostic> {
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
        let Progress::Done(definition) = &self.progress[index] else {
            return Err(Diagnostic::new(span, format!("`{name}` is defined in terms of itself"))
                .help("a regular expression cannot recurse: use a mode with `push` and `pop`"));
        };
        if limits.check(Limit::Memory, self.pasted * BYTES_PER_PATTERN_BYTE).is_err() {
            return Ok(None);
        }
        let Some(Definition { group, class }) = definition else { return Ok(None) };
        let group = match class_is_unicode {
            None => group.clone(),
            Some(unicode) => nested_class(class.as_ref(), unicode).map_err(|(fault, help)| {
                Diagnostic::new(
                    span.clone(),
                    format!("`{name}` cannot stand inside this class: {fault}"),
                )
                .help(help)
            })?,
        };
        self.pasted += group.len();
        limits.check(Limit::Memory, self.pasted * BYTES_PER_PATTERN_BYTE).map_err(refuse)?;
        Ok(Some(group))
    }
}

fn within(text: &Text, span: Span) -> Span {
    text.span.start + span.start..text.span.start + span.end
}

/// A definition's class as a part of another, or what is wrong with that and what to do.
fn nested_class(
    class: Option<&Class>,
    unicode: bool,
) -> Result<String, (&'static str, &'static str)> {
    let class = class
        .ok_or(("it is not one class", "use it outside the brackets, as in `((?&name)|[a-z])`"))?;
    let mixed = ("one is of bytes and the other of characters", "use it outside the brackets");
    let ranges: Vec<(u32, u32)> = match (class, unicode) {
        (Class::Unicode(class), _) if unicode || class.is_ascii() => {
            class.iter().map(|range| (range.start().into(), range.end().into())).collect()
        }
        (Class::Bytes(class), _) if !unicode || class.is_ascii() => {
            class.iter().map(|range| (range.start().into(), range.end().into())).collect()
        }
        _ => return Err(mixed),
    };
    let member =
        |code: u32| if unicode { format!(r"\x{{{code:X}}}") } else { format!(r"\x{code:02X}") };
    let members: String = ranges
        .into_iter()
        .map(|(first, last)| format!("{}-{}", member(first), member(last)))
        .collect();
    Ok(format!("[{}]", if members.is_empty() { "a&&b" } else { &members }))
}

/// Each `(?&name)` that is not escaped, and whether it is inside a class.
fn references(pattern: &str) -> Vec<(Span, bool)> {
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
            [b'(', b'?', b'&', after @ ..] => {
                // In a class of operators, such as `[(?&|)]`, these are only members.
                let ends = |byte: &u8| {
                    *byte == b')' || classes > 0 && !byte.is_ascii_alphanumeric() && *byte != b'_'
                };
                let length = after.iter().position(ends);
                if let Some(length) =
                    length.filter(|&length| after[length] == b')' && (classes == 0 || length > 0))
                {
                    found.push((at..at + length + 4, classes > 0));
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
