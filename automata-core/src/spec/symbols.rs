//! Sets of symbols. A symbol is a character's code, a byte, or a word's number.

use std::collections::HashSet;
use std::sync::Arc;

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange};

/// Ascending inclusive ranges that neither overlap nor touch. Copies share them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Symbols(Arc<[(u32, u32)]>);

impl Symbols {
    pub(crate) fn new(ranges: impl IntoIterator<Item = (u32, u32)>) -> Self {
        let mut ranges: Vec<(u32, u32)> = ranges.into_iter().collect();
        ranges.sort_unstable();
        ranges.dedup_by(|next, kept| {
            let joins = next.0 <= kept.1 + 1;
            if joins {
                kept.1 = kept.1.max(next.1);
            }
            joins
        });
        Self(ranges.into())
    }

    pub(crate) fn single(symbol: u32) -> Self {
        Self(Arc::new([(symbol, symbol)]))
    }

    pub(crate) fn all_characters() -> Self {
        Self::new([(0, 0xD7FF), (0xE000, 0x10_FFFF)])
    }

    pub(crate) fn of_class(class: &Class) -> Self {
        match class {
            Class::Bytes(class) => {
                Self::new(class.iter().map(|r| (r.start().into(), r.end().into())))
            }
            Class::Unicode(class) => {
                Self::new(class.iter().map(|r| (r.start().into(), r.end().into())))
                    .and(&Self::all_characters())
            }
        }
    }

    /// The class of a set of characters.
    pub(crate) fn to_class(&self) -> ClassUnicode {
        ClassUnicode::new(self.0.iter().filter_map(|&(first, last)| {
            Some(ClassUnicodeRange::new(char::from_u32(first)?, char::from_u32(last)?))
        }))
    }

    pub(crate) fn union_of<'a>(sets: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut seen = HashSet::new();
        let distinct = sets.into_iter().filter(|set| set.0.len() == 1 || seen.insert(*set));
        Self::new(distinct.flat_map(|set| set.0.iter().copied()))
    }

    pub(crate) fn ranges(&self) -> &[(u32, u32)] {
        &self.0
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = u32> {
        self.0.iter().flat_map(|&(first, last)| first..=last)
    }

    pub(crate) fn len(&self) -> usize {
        self.0.iter().map(|&(first, last)| (last - first) as usize + 1).sum()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn is_ascii(&self) -> bool {
        self.0.last().is_none_or(|range| range.1 < 128)
    }

    pub(crate) fn first(&self) -> Option<u32> {
        self.0.first().map(|range| range.0)
    }

    /// The ranges that end at `symbol` or later.
    fn reaching(&self, symbol: u32) -> &[(u32, u32)] {
        &self.0[self.0.partition_point(|range| range.1 < symbol)..]
    }

    pub(crate) fn contains(&self, symbol: u32) -> bool {
        self.reaching(symbol).first().is_some_and(|range| range.0 <= symbol)
    }

    pub(crate) fn or(&self, other: &Self) -> Self {
        Self::new(self.0.iter().chain(other.ranges()).copied())
    }

    pub(crate) fn and(&self, other: &Self) -> Self {
        self.without(&self.without(other))
    }

    pub(crate) fn without(&self, other: &Self) -> Self {
        let mut kept = Vec::new();
        for &(mut first, last) in self.ranges() {
            for hole in other.reaching(first).iter().take_while(|hole| hole.0 <= last) {
                if first < hole.0 {
                    kept.push((first, hole.0 - 1));
                }
                first = hole.1 + 1;
            }
            if first <= last {
                kept.push((first, last));
            }
        }
        Self(kept.into())
    }
}
