//! What can be told of a pattern's matches from its tree.

use regex_syntax::hir::{Class, Hir, HirKind, Look};

use crate::spec::byte_set::ByteSet;

pub(super) const ANY: ByteSet = ByteSet::range(0, 255);

/// Whether a match can start only at the start of the input.
pub(super) fn is_anchored(hir: &Hir) -> bool {
    hir.properties().look_set_prefix().contains(Look::Start)
}

/// The first bytes of the members of a class.
pub(super) fn first_bytes(class: &Class) -> ByteSet {
    let lead = |c: char| c.encode_utf8(&mut [0; 4]).as_bytes()[0];
    let union = |all: ByteSet, (first, last): (u8, u8)| all | ByteSet::range(first, last);
    match class {
        Class::Bytes(class) => {
            class.iter().map(|range| (range.start(), range.end())).fold(ByteSet::EMPTY, union)
        }
        Class::Unicode(class) => {
            let leads = class.iter().map(|range| (lead(range.start()), lead(range.end())));
            leads.fold(ByteSet::EMPTY, union) & !ByteSet::range(0x80, 0xC1)
        }
    }
}

/// The first bytes of a pattern's matches, and whether one may be empty.
pub(super) fn starts(hir: &Hir) -> (ByteSet, bool) {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => (ByteSet::EMPTY, true),
        HirKind::Literal(literal) => (ByteSet::single(literal.0[0]), false),
        HirKind::Class(class) => (first_bytes(class), false),
        HirKind::Capture(capture) => starts(&capture.sub),
        HirKind::Repetition(repeat) => {
            let (bytes, may_be_empty) = starts(&repeat.sub);
            (bytes, may_be_empty || repeat.min == 0)
        }
        HirKind::Concat(parts) => {
            let mut all = ByteSet::EMPTY;
            let may_be_empty = parts.iter().map(starts).all(|(bytes, may_be_empty)| {
                all |= bytes;
                may_be_empty
            });
            (all, may_be_empty)
        }
        HirKind::Alternation(parts) => {
            parts.iter().map(starts).fold((ByteSet::EMPTY, false), |a, b| (a.0 | b.0, a.1 || b.1))
        }
    }
}

/// Every byte that a match can have, and perhaps more that continue a character.
pub(super) fn alphabet(hir: &Hir) -> ByteSet {
    match hir.kind() {
        HirKind::Literal(literal) => {
            literal.0.iter().fold(ByteSet::EMPTY, |all, &byte| all | ByteSet::single(byte))
        }
        HirKind::Class(class @ Class::Unicode(characters)) if !characters.is_ascii() => {
            first_bytes(class) | ByteSet::range(0x80, 0xBF)
        }
        HirKind::Class(class) => first_bytes(class),
        kind => kind.subs().iter().fold(ByteSet::EMPTY, |all, part| all | alphabet(part)),
    }
}

/// The most characters in a match, where a byte that a pattern names counts as one.
pub(super) fn most_letters(hir: &Hir) -> usize {
    let parts = hir.kind().subs().iter().map(most_letters);
    match hir.kind() {
        HirKind::Literal(literal) => {
            str::from_utf8(&literal.0).map_or(literal.0.len(), |text| text.chars().count())
        }
        HirKind::Class(_) => 1,
        HirKind::Repetition(repeat) => {
            parts.sum::<usize>().saturating_mul(repeat.max.map_or(usize::MAX, |most| most as usize))
        }
        HirKind::Alternation(_) => parts.max().unwrap_or(0),
        _ => parts.fold(0, usize::saturating_add),
    }
}
