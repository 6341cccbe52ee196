//! What the edges of automata read.
//!
//! Spelled out in UTF-8, each use of a class such as `\w` takes hundreds of states. So the characters
//! are divided into the classes that the rules tell apart, and automata read those. A class is named
//! by a byte that ASCII has no use for, so that every pass still works on sets of bytes.
//! `runtime/decoder` does the same to the input, and describes the symbols.

pub(crate) mod classes;
mod examples;
pub(crate) mod interner;
pub(crate) mod partition;
mod spell;
pub(crate) mod survey;
pub(crate) mod utf8;

use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::runtime::context::Context;
use crate::runtime::decoder::{FIRST_CLASS, INVALID, Spelling};
use crate::spec::byte_set::{ByteClasses, ByteSet};
use crate::spec::symbols::Symbols;
use classes::CharacterClasses;
use survey::Survey;

/// The symbols that are not ASCII. Each can be the second of a pair.
pub(crate) const HIGH: ByteSet = ByteSet::range(128, 255);

/// The first symbols of a marked byte: in no character or in the middle of one, at the start of a
/// character that is not a word character or of one that is, and at the end of either.
const MARKS: ByteSet = ByteSet::range(INVALID, FIRST_CLASS + 3);

#[derive(Clone, Debug)]
pub(crate) enum Alphabet {
    /// The input's own bytes. Characters are spelled out in UTF-8.
    Bytes,
    /// What a decoder makes of the input.
    Decoded(Spelling, CharacterClasses),
}

/// First symbols of letters, and what assertions see of those letters from either side.
pub(crate) struct Sides {
    pub(crate) symbols: ByteSet,
    /// Before the letter is read, and after.
    pub(crate) near: Context,
    pub(crate) far: Context,
}

impl Alphabet {
    /// Classes of characters, wherever there are any and the patterns allow it.
    pub(crate) fn new(survey: &Survey, limits: &Limits) -> Result<Self, Limit> {
        let Survey { sets, sees_words, needs_bytes } = survey;
        if !needs_bytes && (*sees_words || !sets.is_empty()) {
            let classes = CharacterClasses::new(sets.clone(), *sees_words, limits)?;
            if let Some(spelling) = classes.spelling() {
                return Ok(Self::Decoded(spelling, classes));
            }
        }
        Ok(match sees_words {
            true => {
                Self::Decoded(Spelling::Marked, CharacterClasses::new(Vec::new(), true, limits)?)
            }
            false => Self::Bytes,
        })
    }

    /// The same for an engine that reads bytes, and decodes only to look a character up in a class.
    pub(crate) fn for_classes(survey: &Survey, limits: &Limits) -> Result<Self, Limit> {
        let alphabet = Self::new(survey, limits)?;
        let is_whole = survey.sets.is_empty() || alphabet.characters().is_some();
        is_whole.then_some(alphabet).ok_or(Limit::Memory)
    }

    /// The classes, if a letter is a whole character.
    pub(crate) fn characters(&self) -> Option<(Spelling, &CharacterClasses)> {
        match self {
            Self::Bytes | Self::Decoded(Spelling::Marked, _) => None,
            Self::Decoded(spelling, classes) => Some((*spelling, classes)),
        }
    }

    /// Whether each letter beyond ASCII is two symbols.
    pub(crate) fn has_pairs(&self) -> bool {
        matches!(self, Self::Decoded(Spelling::Paired | Spelling::Marked, _))
    }

    pub(crate) fn has_marks(&self) -> bool {
        matches!(self, Self::Decoded(Spelling::Marked, _))
    }

    /// The symbols that stand in the input as they are.
    pub(crate) fn undecoded(&self) -> ByteSet {
        if matches!(self, Self::Bytes) { !ByteSet::EMPTY } else { ByteSet::ASCII }
    }

    /// Every first symbol, for an automaton that may read `backward`.
    pub(crate) fn sides(&self, backward: bool) -> Vec<Sides> {
        use Context::{Invalid, Other, UnicodeWord};
        let sides = |symbol: u8, left: Context, right: Context| {
            let (near, far) = if backward { (right, left) } else { (left, right) };
            Sides { symbols: ByteSet::single(symbol), near, far }
        };
        let alike = |symbol: u8, context: Context| sides(symbol, context, context);
        let mut all: Vec<Sides> =
            self.undecoded().bytes().map(|byte| alike(byte, Context::of(byte))).collect();
        let Self::Decoded(spelling, classes) = self else { return all };
        all.push(alike(INVALID, Invalid));
        for class in 0..classes.members.len() {
            let context = if classes.first_word.is_some_and(|first| class >= first) {
                UnicodeWord
            } else {
                Other
            };
            let mark = FIRST_CLASS.wrapping_add(class as u8);
            match spelling {
                Spelling::Marked => {
                    all.extend([sides(mark, context, Invalid), sides(mark + 2, Invalid, context)])
                }
                _ => all.push(alike(spelling.letter(class, 1).first, context)),
            }
        }
        all
    }

    /// Joins the classes that none of `labels` tells apart, and rewrites the labels to match. A
    /// minimal DFA often needs fewer classes than its rules, above all once its keywords have left.
    pub(crate) fn joined(&self, mut labels: Vec<&mut ByteSet>) -> Self {
        let Self::Decoded(Spelling::Single, classes) = self else { return self.clone() };
        let symbol = |class: usize| FIRST_CLASS + class as u8;
        let columns = ByteClasses::new(labels.iter().map(|label| **label & HIGH));
        let is_word = |class: usize| classes.first_word.is_some_and(|first| class >= first);
        let key = |&class: &usize| (is_word(class), columns.of[usize::from(symbol(class))]);
        let mut order: Vec<usize> = (0..classes.members.len()).collect();
        order.sort_by_key(key);
        let groups: Vec<&[usize]> = order.chunk_by(|a, b| key(a) == key(b)).collect();
        if groups.len() == order.len() {
            return self.clone();
        }
        for label in labels.iter_mut().filter(|label| !(***label & HIGH).is_empty()) {
            let kept = (0..groups.len()).filter(|&class| label.contains(symbol(groups[class][0])));
            **label = kept.fold(**label & ByteSet::range(0, INVALID), |all, class| {
                all | ByteSet::single(symbol(class))
            });
        }
        let members = groups
            .iter()
            .map(|group| Symbols::union_of(group.iter().map(|&class| &classes.members[class])));
        let first_word =
            classes.first_word.map(|_| groups.partition_point(|group| !is_word(group[0])));
        Self::Decoded(
            Spelling::Single,
            CharacterClasses::from_members(members.collect(), first_word),
        )
    }
}
