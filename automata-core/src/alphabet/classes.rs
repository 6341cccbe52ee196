//! The classes of the characters beyond ASCII.

use super::partition::Partition;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::runtime::decoder::{FIRST_CLASS, PAIR_WIDTH, Spelling};
use crate::spec::symbols::Symbols;

/// How many classes can have a symbol each.
const MAX_SINGLE: usize = 256 - FIRST_CLASS as usize;

#[derive(Clone, Debug)]
pub(crate) struct CharacterClasses {
    /// The characters of each class. With pairs, the words start at a new first symbol, and the
    /// classes that fill the gap are empty.
    pub(crate) members: Vec<Symbols>,
    /// If an assertion asks about words, the classes from this one up are the word characters.
    pub(crate) first_word: Option<usize>,
    /// The first code of each range, in order from 0, and its class. A code that is no character
    /// beyond ASCII has the class of a neighbour.
    pub(crate) ranges: Vec<(u32, u32)>,
}

pub(crate) fn beyond_ascii() -> Symbols {
    Symbols::new([(0x80, 0xD7FF), (0xE000, 0x10_FFFF)])
}

fn word_characters() -> Symbols {
    match regex_syntax::parse(r"\w").map(|hir| hir.into_kind()) {
        Ok(regex_syntax::hir::HirKind::Class(class)) => Symbols::of_class(&class),
        _ => unreachable!("`\\w` is a class"),
    }
}

impl CharacterClasses {
    /// The fewest classes of which each of `sets` is a union, and so is `\w` if `sees_words`.
    pub(super) fn new(
        mut sets: Vec<Symbols>,
        sees_words: bool,
        limits: &Limits,
    ) -> Result<Self, Limit> {
        let words = sees_words.then(word_characters);
        sets.extend(words.clone());
        sets.sort_unstable_by(|a, b| a.ranges().cmp(b.ranges()));
        sets.dedup();
        let (all, ascii) = (beyond_ascii(), Symbols::new([(0, 127)]));
        let classes =
            Partition::new(&all, sets.iter().map(|set| set.without(&ascii)), limits)?.sets;
        let is_word = |class: &Symbols| {
            words.as_ref().zip(class.first()).is_some_and(|(words, c)| words.contains(c))
        };
        let (words, mut members): (Vec<Symbols>, Vec<Symbols>) =
            classes.into_iter().partition(is_word);
        if sees_words && members.len() + words.len() > MAX_SINGLE {
            members.resize(members.len().next_multiple_of(PAIR_WIDTH), Symbols::default());
        }
        let first_word = sees_words.then_some(members.len());
        members.extend(words);
        Ok(Self::from_members(members, first_word))
    }

    pub(super) fn from_members(members: Vec<Symbols>, first_word: Option<usize>) -> Self {
        let starts = (0..)
            .zip(&members)
            .flat_map(|(class, set)| set.ranges().iter().map(move |range| (range.0, class)));
        let mut ranges: Vec<(u32, u32)> = starts.collect();
        ranges.sort_unstable();
        ranges.dedup_by_key(|range| range.1);
        ranges[0].0 = 0;
        Self { members, first_word, ranges }
    }

    /// How the classes become symbols, unless there are too many.
    pub(super) fn spelling(&self) -> Option<Spelling> {
        match self.members.len() {
            ..=MAX_SINGLE => Some(Spelling::Single),
            count => (count <= MAX_SINGLE * PAIR_WIDTH).then_some(Spelling::Paired),
        }
    }

    pub(crate) fn of(&self, code: u32) -> usize {
        self.ranges[self.ranges.partition_point(|range| range.0 <= code) - 1].1 as usize
    }

    /// The classes that make up the part of `set` that is beyond ASCII, in order.
    pub(crate) fn within(&self, set: &Symbols) -> Vec<usize> {
        if set.is_ascii() {
            return Vec::new();
        }
        let is_inside =
            |class: &usize| self.members[*class].first().is_some_and(|code| set.contains(code));
        (0..self.members.len()).filter(is_inside).collect()
    }
}
