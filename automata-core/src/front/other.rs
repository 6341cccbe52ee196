//! The pattern that takes the bulk of an `other` rule's text.
//!
//! A character at which no rule starts a match is known only when a scan from it fails. But most such
//! characters are the first of no rule at all, and a plain rule for a run of those passes them at the
//! speed of any other token.

use regex_syntax::hir::{Class, ClassBytes, ClassBytesRange, Hir, HirKind, Repetition};

use crate::spec::byte_set::ByteSet;
use crate::spec::symbols::Symbols;
use crate::spec::{Encoding, Rule};

/// A run of characters with which none of `rules` can start, if there are any.
pub(super) fn pattern(rules: &[Rule], encoding: Encoding) -> Option<Hir> {
    let free = !rules.iter().fold(ByteSet::EMPTY, |all, rule| all | first_bytes(&rule.hir).0);
    let class = if encoding == Encoding::Bytes {
        Class::Bytes(ClassBytes::new(
            free.ranges().into_iter().map(|(first, last)| ClassBytesRange::new(first, last)),
        ))
    } else {
        let ascii = (free & ByteSet::ASCII)
            .ranges()
            .into_iter()
            .map(|(first, last)| (first.into(), last.into()));
        let others = (free | ByteSet::ASCII == !ByteSet::EMPTY).then_some((0x80, char::MAX.into()));
        Class::Unicode(Symbols::new(ascii.chain(others)).to_class())
    };
    let run = |class: Class| Repetition {
        min: 1,
        max: None,
        greedy: true,
        sub: Box::new(Hir::class(class)),
    };
    (!class.is_empty()).then(|| Hir::repetition(run(class)))
}

/// The bytes that a match can start with, or more, and whether it can be empty.
fn first_bytes(hir: &Hir) -> (ByteSet, bool) {
    let union = |ranges: &mut dyn Iterator<Item = (u8, u8)>| {
        (ranges.fold(ByteSet::EMPTY, |all, (first, last)| all | ByteSet::range(first, last)), false)
    };
    let mut parts = hir.kind().subs().iter().map(first_bytes);
    match hir.kind() {
        HirKind::Literal(literal) => (ByteSet::single(literal.0[0]), false),
        HirKind::Class(Class::Bytes(class)) => {
            union(&mut class.iter().map(|range| (range.start(), range.end())))
        }
        HirKind::Class(Class::Unicode(class)) => {
            let byte = |c: char| u32::from(c).min(255) as u8;
            union(&mut class.iter().map(|range| (byte(range.start()), byte(range.end()))))
        }
        HirKind::Alternation(_) => {
            parts.fold((ByteSet::EMPTY, false), |a, b| (a.0 | b.0, a.1 || b.1))
        }
        HirKind::Repetition(repeat) if repeat.min == 0 => {
            (parts.next().unwrap_or_default().0, true)
        }
        _ => parts.fold((ByteSet::EMPTY, true), |a, b| if a.1 { (a.0 | b.0, b.1) } else { a }),
    }
}
