//! Lists the ways in which a pattern's matches can begin.

use regex_syntax::hir::{Class, Hir, HirKind};
use regex_syntax::utf8::Utf8Sequences;

use crate::plan::search::measures::{ANY, first_bytes};
use crate::spec::byte_set::ByteSet;

/// How many bytes of a beginning are kept.
pub(super) const MAX_LENGTH: usize = 16;
/// One of this many bytes says enough, and is not multiplied by a further choice.
const LONG_ENOUGH: usize = 8;
/// Nor are several, if that would make more than this many.
const MAX_PRODUCT: usize = 64;

/// One way for a match to begin: a set for each of its first bytes.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Beginning {
    pub(super) sets: Vec<ByteSet>,
    /// Whether the sets tell all that has been matched so far, so that more can be added.
    is_open: bool,
    /// Whether it takes a member of some class that is longer than the shortest, such as the Kelvin sign
    /// for `(?i)k`. Those shift what follows, and would multiply, so they are joined by their lengths.
    is_unusual: bool,
}

impl Beginning {
    pub(super) fn at(&self, offset: usize) -> ByteSet {
        self.sets.get(offset).copied().unwrap_or(ANY)
    }

    /// The sets that are near enough to the landmark for any test.
    pub(super) fn nearest(&self) -> &[ByteSet] {
        &self.sets[..self.sets.len().min(LONG_ENOUGH)]
    }

    fn closed(self) -> Self {
        Self { is_open: false, ..self }
    }

    fn followed_by(&self, more: &[ByteSet], is_unusual: bool) -> Self {
        let mut sets = [&self.sets, more].concat();
        sets.truncate(MAX_LENGTH);
        Self { is_open: sets.len() < MAX_LENGTH, sets, is_unusual: self.is_unusual || is_unusual }
    }
}

/// The beginnings of some parts in a row.
pub(super) fn of(parts: &[&Hir]) -> Vec<Beginning> {
    let start = vec![Beginning { sets: Vec::new(), is_open: true, is_unusual: false }];
    let mut all = parts.iter().fold(start, |all, part| extend(all, part));
    all.sort_unstable_by(|a, b| a.sets.cmp(&b.sets));
    // One that only adds to another lets nothing more through.
    all.dedup_by(|later, earlier| later.sets.starts_with(&earlier.sets));
    all
}

/// Each of `done` followed by each way that `hir` can match.
fn extend(mut done: Vec<Beginning>, hir: &Hir) -> Vec<Beginning> {
    let ways = match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => return done,
        HirKind::Alternation(parts) => parts.len(),
        HirKind::Repetition(repeat) if repeat.max != Some(repeat.min) && repeat.min < 2 => 4,
        _ => 1,
    };
    let count = done.iter().filter(|beginning| beginning.is_open).count();
    for beginning in &mut done {
        beginning.is_open &= ways == 1
            || beginning.sets.len() < LONG_ENOUGH && (count == 1 || count * ways <= MAX_PRODUCT);
    }
    let open: Vec<Beginning> = done.extract_if(.., |beginning| beginning.is_open).collect();
    match hir.kind() {
        _ if open.is_empty() => {}
        HirKind::Literal(literal) => {
            let sets: Vec<ByteSet> =
                literal.0.iter().take(MAX_LENGTH).map(|&byte| ByteSet::single(byte)).collect();
            done.extend(open.iter().map(|beginning| beginning.followed_by(&sets, false)));
        }
        HirKind::Class(class) => done.extend(through_class(&open, class)),
        HirKind::Alternation(parts) => {
            parts.iter().for_each(|part| done.extend(extend(open.clone(), part)))
        }
        HirKind::Repetition(repeat) => {
            // A few copies are followed. Nested repeats multiply them, so a group gets only one.
            let most = if repeat.sub.kind().subs().is_empty() {
                repeat.min.clamp(3, MAX_LENGTH as u32)
            } else {
                1
            };
            let (mut reached, copies) = (open, repeat.max.unwrap_or(u32::MAX).min(most));
            for copy in 0..copies {
                if copy >= repeat.min {
                    done.extend(reached.clone());
                }
                reached = extend(reached, &repeat.sub);
            }
            let is_whole = repeat.max == Some(copies);
            done.extend(
                reached
                    .into_iter()
                    .map(|beginning| if is_whole { beginning } else { beginning.closed() }),
            );
        }
        kind => done.extend(kind.subs().iter().fold(open, extend)),
    }
    done
}

fn through_class(open: &[Beginning], class: &Class) -> Vec<Beginning> {
    let (mut usual, mut unusual): (Vec<Beginning>, Vec<Beginning>) = Default::default();
    for (index, sets) in encodings(class).iter().enumerate() {
        for longer in open.iter().map(|beginning| beginning.followed_by(sets, index > 0)) {
            match unusual.iter_mut().find(|other| other.sets.len() == longer.sets.len()) {
                _ if !longer.is_unusual => usual.push(longer),
                Some(other) => {
                    other.sets.iter_mut().zip(longer.sets).for_each(|(set, more)| *set |= more)
                }
                None => unusual.push(longer),
            }
        }
    }
    usual.extend(unusual);
    usual
}

/// For each length that a member of a class can have, the shortest first, a set for each of its bytes.
fn encodings(class: &Class) -> Vec<Vec<ByteSet>> {
    /// A class with more ranges than this has nearly every byte that continues a character.
    const FEW_RANGES: usize = 16;
    let (first, continuations) = (first_bytes(class), ByteSet::range(0x80, 0xBF));
    let mut by_length: Vec<Vec<ByteSet>> = match class {
        Class::Unicode(characters) if !characters.is_ascii() => {
            let is_large = characters.ranges().len() > FEW_RANGES;
            let leads = [(0, 0x7F), (0xC2, 0xDF), (0xE0, 0xEF), (0xF0, 0xF4)].into_iter().zip(1..);
            let row = |((low, high), length): ((u8, u8), usize)| {
                let mut sets = vec![if is_large { continuations } else { ByteSet::EMPTY }; length];
                sets[0] = first & ByteSet::range(low, high);
                sets
            };
            let mut rows: Vec<Vec<ByteSet>> = leads.map(row).collect();
            let ranges = characters.iter().filter(|_| !is_large);
            for sequence in ranges.flat_map(|range| Utf8Sequences::new(range.start(), range.end()))
            {
                for (set, range) in rows[sequence.len() - 1].iter_mut().zip(sequence.as_slice()) {
                    *set |= ByteSet::range(range.start, range.end);
                }
            }
            rows
        }
        _ => vec![vec![first]],
    };
    by_length.retain(|sets| !sets[0].is_empty());
    by_length
}
