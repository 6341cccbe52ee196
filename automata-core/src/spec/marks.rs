//! Lets one tree stand for a set of patterns. Each ends in its **mark**: an empty group with an empty
//! name, which no user can write.

use regex_syntax::hir::{Capture, Hir, HirKind};

/// The mark of the pattern with this number.
pub(crate) fn mark(number: u32) -> Hir {
    Hir::capture(Capture { index: number, name: Some("".into()), sub: Hir::empty().into() })
}

/// The number of the pattern, if this is a mark.
pub(crate) fn number(capture: &Capture) -> Option<u32> {
    (capture.name.as_deref() == Some("")).then_some(capture.index)
}

/// The first of `alternatives` that matches.
///
/// `Hir::alternation` takes out a beginning that all of them share, even one such as `a*` that can match
/// in several ways, which changes what is preferred. A group around one prevents that.
pub(crate) fn either(mut alternatives: Vec<Hir>) -> Hir {
    if alternatives.len() > 1
        && alternatives
            .iter()
            .all(|hir| matches!(hir.kind(), HirKind::Concat(_) | HirKind::Alternation(_)))
    {
        let sub = std::mem::replace(&mut alternatives[0], Hir::empty()).into();
        alternatives[0] = Hir::capture(Capture { index: 0, name: None, sub });
    }
    Hir::alternation(alternatives)
}
