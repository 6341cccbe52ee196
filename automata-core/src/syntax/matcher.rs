//! A single pattern as a spec.

use regex_syntax::hir::{Hir, HirKind, Look, Repetition};

use super::pattern::{self, Flags};
use crate::diagnostic::Diagnostic;
use crate::limits::Limits;
use crate::spec::{Encoding, Rule, Spec};

pub(crate) fn lower(text: &str, bytes: bool, limits: &Limits) -> Result<Spec, Diagnostic> {
    let flags = Flags { fold: false, unicode: !bytes, utf8: !bytes };
    let parsed = pattern::parse(text, flags, limits)?;
    let hir = without_anchors(&parsed.hir, true, true);
    if !hir.properties().look_set().is_empty() {
        let mut inner = parsed.assertions.iter().filter(|span| match &text[(*span).clone()] {
            "^" | r"\A" => span.start > 0,
            "$" | r"\z" => span.end < text.len(),
            _ => true,
        });
        let span = inner.next().cloned().unwrap_or(0..text.len());
        return Err(Diagnostic::new(
            span,
            "a matcher takes no assertion but a leading `^` and a trailing `$`",
        )
        .help("a matcher decides the whole input, so it is anchored at both ends already"));
    }
    let rule = Rule::only("this pattern".into(), 0..text.len(), hir, 0);
    Ok(Spec::matcher(rule, if bytes { Encoding::Bytes } else { Encoding::Utf8 }))
}

/// Drops each `^` that nothing can come before if `first`, and each `$` that nothing can follow if
/// `last`.
fn without_anchors(hir: &Hir, first: bool, last: bool) -> Hir {
    if hir.properties().look_set().is_empty() {
        return hir.clone();
    }
    match hir.kind() {
        HirKind::Look(Look::Start | Look::StartLF | Look::StartCRLF) if first => Hir::empty(),
        HirKind::Look(Look::End | Look::EndLF | Look::EndCRLF) if last => Hir::empty(),
        HirKind::Capture(capture) => without_anchors(&capture.sub, first, last),
        HirKind::Repetition(repeat) if repeat.max == Some(1) => {
            let sub = Box::new(without_anchors(&repeat.sub, first, last));
            Hir::repetition(Repetition { sub, ..*repeat })
        }
        HirKind::Alternation(parts) => {
            Hir::alternation(parts.iter().map(|part| without_anchors(part, first, last)).collect())
        }
        HirKind::Concat(parts) => {
            let consumes = |part: &Hir| part.properties().maximum_len() != Some(0);
            let front = parts.iter().position(consumes).unwrap_or(parts.len());
            let back = parts.iter().rposition(consumes).unwrap_or(0);
            let stripped = parts.iter().enumerate().map(|(index, part)| {
                without_anchors(part, first && index <= front, last && index >= back)
            });
            Hir::concat(stripped.collect())
        }
        _ => hir.clone(),
    }
}
