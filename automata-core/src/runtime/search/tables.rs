//! A search's tables, and what its engines have in common.

use super::dfa::DfaSearch;
use super::prefilter::{Pace, Prefilter, Stretch, step_back};
use super::program::Program;
use super::query::{Found, Goal};
use crate::runtime::cells::Cells;
use crate::runtime::decoder::{Decoder, Letters, utf8};
use crate::runtime::dfa::DfaLayout;

/// [`SearchTables::find`] for one machine.
pub(super) type Find = fn(&[u8], usize, Goal, &mut Pace) -> Option<Found>;

#[derive(Clone, Copy, Debug)]
#[allow(clippy::large_enum_variant, reason = "the runtime has no heap")]
pub(crate) enum SearchEngine<'a> {
    Dfa(DfaSearch<'a>),
    Program(Program<'a>),
}

/// The commonest layouts of a forward DFA, as const parameters.
const SHIFT: u8 = 0;
const ROWS: u8 = 1;
const OTHER: u8 = 2;

/// A search's tables.
#[derive(Clone, Debug)]
pub struct SearchTables<'a> {
    pub(crate) engine: SearchEngine<'a>,
    /// Skips ahead, if the pattern has anything rare.
    pub(crate) prefilter: Option<Prefilter<'a>>,
    /// If every match ends with the input, the stretches of a whole match, the last first.
    pub(crate) ending: &'a [Stretch],
    pub(crate) decoder: Option<Decoder<'a>>,
    /// The length of the shortest match.
    pub(crate) shortest: usize,
    /// Whether the pattern is about characters, so that an empty match must not split one.
    pub(crate) unicode: bool,
}

impl SearchTables<'_> {
    /// Whether a glance shows that nothing matches from `from` on.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn rules_out(&self, input: &[u8], from: usize, goal: Goal) -> bool {
        let Some(rest) = input.get(from..) else { return true };
        let lacks_landmark =
            if let Some(prefilter) = &self.prefilter { prefilter.rules_out(rest) } else { false };
        goal != Goal::Unfinished && (rest.len() < self.shortest || lacks_landmark)
    }

    /// The leftmost match from `from` on. Assertions see the whole input.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find(
        &self,
        input: &[u8],
        mut from: usize,
        goal: Goal,
        pace: &mut Pace,
    ) -> Option<Found> {
        let (letters, prefilter) =
            (Letters::new(self.decoder.as_ref(), input), self.prefilter.as_ref());
        let may_split = self.unicode && self.shortest == 0;
        let goal = if may_split && goal == Goal::Any { Goal::Leftmost } else { goal };
        if !self.ending.is_empty() && from <= input.len() {
            from = step_back(self.ending, input, from, input.len());
        }
        while from <= input.len() {
            let found = match &self.engine {
                SearchEngine::Dfa(dfas) => dfas.find(letters, prefilter, from, goal, pace),
                SearchEngine::Program(program) => {
                    program.find(letters, prefilter, from, goal, pace)
                }
            }?;
            if may_split && goal == Goal::Unfinished && found.start == input.len() {
                // The next byte may continue a character.
                return Some(Found::undecided(found.start));
            }
            let is_undecided = goal == Goal::Unfinished && !found.is_certain;
            if !may_split
                || is_undecided
                || found.start < found.end
                || !utf8::is_inside_character(input, found.end)
            {
                return Some(found);
            }
            from = found.end + 1;
        }
        None
    }

    /// The same, for tables that are no constants.
    #[inline]
    pub(crate) fn find_anywhere(
        &self,
        input: &[u8],
        from: usize,
        goal: Goal,
        pace: &mut Pace,
    ) -> Option<Found> {
        let find = match (self.shape(), self.decoder.is_some()) {
            (SHIFT, false) => Self::find_shaped::<SHIFT, false>,
            (SHIFT, true) => Self::find_shaped::<SHIFT, true>,
            (ROWS, false) => Self::find_shaped::<ROWS, false>,
            (ROWS, true) => Self::find_shaped::<ROWS, true>,
            _ => Self::find_shaped::<OTHER, false>,
        };
        find(self, input, from, goal, pace)
    }

    #[inline(always)]
    fn shape(&self) -> u8 {
        let SearchEngine::Dfa(dfas) = &self.engine else { return OTHER };
        match dfas.forward.layout {
            DfaLayout::Shift(_) => SHIFT,
            DfaLayout::Rows { cells: Cells::U16(_), .. } => ROWS,
            _ => OTHER,
        }
    }

    /// A copy of the search, in whose loops the tests for the shape of the tables fold away.
    #[inline(never)]
    fn find_shaped<const SHAPE: u8, const DECODES: bool>(
        &self,
        input: &[u8],
        from: usize,
        goal: Goal,
        pace: &mut Pace,
    ) -> Option<Found> {
        assert!(SHAPE == OTHER || self.shape() == SHAPE && self.decoder.is_some() == DECODES);
        self.find(input, from, goal, pace)
    }

    /// After a search from `from` with [`Goal::Unfinished`] that found nothing certain, an offset before
    /// which no match starts, unless that search gave an earlier one.
    pub(super) fn still_needed(&self, input: &[u8], from: usize) -> usize {
        match &self.engine {
            SearchEngine::Dfa(dfas) => {
                dfas.still_needed(Letters::new(self.decoder.as_ref(), input), from)
            }
            SearchEngine::Program(_) => input.len(),
        }
    }
}
