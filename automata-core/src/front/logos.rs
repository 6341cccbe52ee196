//! Where the [dialect](super::lexicon::Dialect) of logos reads a pattern in its own way.

use regex_syntax::hir::{
    Capture, Class, ClassBytes, ClassBytesRange, ClassUnicode, ClassUnicodeRange, Hir, HirKind,
};

use super::lexicon::{Body, Fold, Text};
use crate::report::diagnostic::{Diagnostic, Span};

/// Each `(?&name)`, even one that is escaped or inside a class.
pub(super) fn references(pattern: &str) -> Vec<Span> {
    let reference = |(start, opener): (usize, &str)| {
        let name = &pattern[start + opener.len()..];
        let length = name.find(|c: char| !c.is_ascii_alphanumeric() && c != '_')?;
        (length > 0 && name[length..].starts_with(')'))
            .then_some(start..start + opener.len() + length + 1)
    };
    pattern.match_indices("(?&").filter_map(reference).collect()
}

/// What is pasted for a definition. It keeps its own choice of Unicode, and takes every other flag
/// from the place of use. Inside a class, each of these characters becomes a member.
pub(super) fn group(definition: &Text, pattern: &str) -> String {
    format!("(?{}u:{pattern})", if definition.bytes { "-" } else { "" })
}

/// Checks the pattern of `text` as a whole, so that single bytes may add up to a character, and
/// applies `ignore(ascii_case)` to it.
pub(super) fn finish(hir: Hir, text: &Text, utf8: bool) -> Result<Hir, Diagnostic> {
    if utf8 && !hir.properties().is_utf8() {
        return Err(Diagnostic::new(text.span.clone(), "this can match invalid UTF-8")
            .help("to lex bytes, add `#[logos(utf8 = false)]`"));
    }
    Ok(match (&text.body, text.fold) {
        (Body::Pattern(_), Fold::Ascii) => in_both_cases(&hir),
        _ => hir,
    })
}

/// A pattern that takes each ASCII letter of `hir` in either case.
fn in_both_cases(hir: &Hir) -> Hir {
    let parts = || hir.kind().subs().iter().map(in_both_cases).collect();
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => hir.clone(),
        HirKind::Literal(literal) => {
            let byte = |&byte: &u8| ClassBytes::new([ClassBytesRange::new(byte, byte)]);
            Hir::concat(
                literal
                    .0
                    .iter()
                    .map(byte)
                    .map(|class| Hir::class(fold(Class::Bytes(class))))
                    .collect(),
            )
        }
        HirKind::Class(class) => Hir::class(fold(class.clone())),
        HirKind::Repetition(repeat) => Hir::repetition(repeat.with(in_both_cases(&repeat.sub))),
        HirKind::Capture(capture) => {
            Hir::capture(Capture { sub: in_both_cases(&capture.sub).into(), ..capture.clone() })
        }
        HirKind::Concat(_) => Hir::concat(parts()),
        HirKind::Alternation(_) => Hir::alternation(parts()),
    }
}

fn fold(mut class: Class) -> Class {
    match &mut class {
        Class::Bytes(bytes) => bytes.case_fold_simple(),
        Class::Unicode(characters) => {
            let ascii = ClassUnicode::new([ClassUnicodeRange::new('\0', '\x7F')]);
            let mut letters = ascii.clone();
            letters.intersect(characters);
            letters.case_fold_simple();
            letters.intersect(&ascii);
            characters.union(&letters);
        }
    }
    class
}
