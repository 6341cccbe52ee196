//! Parses one pattern with `regex-syntax`, and puts its errors in our terms.

use regex_syntax::ast::{self, Ast};
use regex_syntax::hir::{self, Class, Hir, HirKind};

use super::advice;
use crate::report::diagnostic::{Diagnostic, Span};
use crate::report::limit::Limit;
use crate::report::limits::Limits;

#[derive(Clone, Copy, Debug)]
pub(super) struct Flags {
    pub(super) fold: bool,
    pub(super) unicode: bool,
    /// Whether matches must be valid UTF-8.
    pub(super) utf8: bool,
}

/// A parsed pattern. Spans count from its first byte.
pub(super) struct Parsed {
    pub(super) hir: Hir,
    /// Whether it has a lazy repeat whose count can vary.
    pub(super) lazy: bool,
    pub(super) ast: Ast,
}

pub(super) fn parse(pattern: &str, flags: Flags, limits: &Limits) -> Result<Parsed, Diagnostic> {
    let nesting = u32::try_from(limits.get(Limit::Nesting)).unwrap_or(u32::MAX);
    let ast = ast::parse::ParserBuilder::new()
        .nest_limit(nesting)
        .build()
        .parse(pattern)
        .map_err(|error| syntax_error(&error, limits))?;
    let Ok(count) = ast::visit(&ast, ClassCount::default());
    // A Unicode class takes up to 6 kB, so a short pattern can stand for a large tree.
    let memory = count.unicode_classes.saturating_mul(if flags.unicode { 6000 } else { 0 });
    let too_large = |limit: Limit| limits.refuse(limit, "this pattern", 0..pattern.len());
    limits.check(Limit::Memory, memory).map_err(too_large)?;
    let hir = hir::translate::TranslatorBuilder::new()
        .case_insensitive(flags.fold)
        .unicode(flags.unicode)
        .utf8(flags.utf8)
        .build()
        .translate(pattern, &ast)
        .map_err(|error| meaning_error(&error))?;
    Ok(Parsed { lazy: is_lazy(&hir), hir, ast })
}

fn is_lazy(hir: &Hir) -> bool {
    let lazy = |repeat: &hir::Repetition| !repeat.greedy && Some(repeat.min) != repeat.max;
    matches!(hir.kind(), hir::HirKind::Repetition(repeat) if lazy(repeat))
        || hir.kind().subs().iter().any(is_lazy)
}

#[derive(Default)]
struct ClassCount {
    unicode_classes: usize,
}

impl ast::Visitor for ClassCount {
    type Output = Self;
    type Err = std::convert::Infallible;

    fn finish(self) -> Result<Self, Self::Err> {
        Ok(self)
    }

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Self::Err> {
        self.unicode_classes +=
            usize::from(matches!(ast, Ast::ClassUnicode(_) | Ast::ClassPerl(_)));
        Ok(())
    }

    fn visit_class_set_item_pre(&mut self, item: &ast::ClassSetItem) -> Result<(), Self::Err> {
        if matches!(item, ast::ClassSetItem::Unicode(_) | ast::ClassSetItem::Perl(_)) {
            self.unicode_classes += 1;
        }
        Ok(())
    }
}

pub(super) fn offsets(span: &ast::Span) -> Span {
    span.start.offset..span.end.offset
}

fn syntax_error(error: &ast::Error, limits: &Limits) -> Diagnostic {
    let span = offsets(error.span());
    let written = &error.pattern()[span.start..];
    match error.kind() {
        ast::ErrorKind::NestLimitExceeded(_) => limits.refuse(Limit::Nesting, "this pattern", span),
        ast::ErrorKind::UnsupportedBackreference => match advice::octal(&written[1..]) {
            Some((length, code)) => {
                Diagnostic::new(span.start..span.start + 1 + length, "there are no octal escapes")
                    .help(format!("write `\\x{code:02X}`"))
            }
            None => Diagnostic::new(span, "back-references are not supported")
                .help("no finite automaton can match one: match more widely, then compare in code"),
        },
        ast::ErrorKind::UnsupportedLookAround => {
            let error = Diagnostic::new(span, "look-around is not supported inside a pattern");
            let error = match written.starts_with("(?<") {
                true => {
                    error.help("for what comes before a token, a lexer has `^`, `\\b` and modes")
                }
                false => error.help("a lexer's rule can have `followed_by` or `not_followed_by`"),
            };
            error.help("in a search, match the surroundings too, and put the part that you want in a group")
        }
        kind => {
            let help = advice::for_error(kind, error.pattern(), &span);
            Diagnostic {
                help: help.into_iter().collect(),
                ..Diagnostic::new(span, kind.to_string())
            }
        }
    }
}

fn meaning_error(error: &hir::Error) -> Diagnostic {
    let span = offsets(error.span());
    match error.kind() {
        hir::ErrorKind::InvalidUtf8 => Diagnostic::new(span, "this can match invalid UTF-8")
            .help("to match bytes, use bytes mode: `option bytes`, `--bytes`, `#[tokens(bytes)]` or `dfa!(b\"…\")`"),
        hir::ErrorKind::UnicodeNotAllowed => {
            Diagnostic::new(span, "a Unicode class is not allowed where Unicode is off")
                .help("put it in `(?u:…)`, or name single bytes as `\\xFF`")
        }
        kind => Diagnostic::new(span, kind.to_string()),
    }
}

/// The characters that `hir` matches, if it matches one character at a time.
pub(super) fn as_class(hir: &Hir) -> Option<Class> {
    match hir.kind() {
        HirKind::Class(class) => Some(class.clone()),
        HirKind::Capture(capture) => as_class(&capture.sub),
        HirKind::Literal(literal) => match *literal.0 {
            [byte] => {
                Some(Class::Bytes(hir::ClassBytes::new([hir::ClassBytesRange::new(byte, byte)])))
            }
            _ => {
                let c: char = std::str::from_utf8(&literal.0).ok()?.parse().ok()?;
                Some(Class::Unicode(hir::ClassUnicode::new([hir::ClassUnicodeRange::new(c, c)])))
            }
        },
        HirKind::Alternation(parts) => {
            let mut union = hir::ClassUnicode::empty();
            for part in parts {
                union.union(&match as_class(part)? {
                    Class::Unicode(class) => class,
                    Class::Bytes(class) => class.to_unicode_class()?,
                });
            }
            Some(Class::Unicode(union))
        }
        _ => None,
    }
}
