//! Lays out a lexer for size.

use super::keywords::Key;
use super::outcomes::Label;
use crate::dfa::{Dfa, DfaId};
use crate::plan::compact::{CompactPlan, Row};
use crate::plan::table::Table;
use crate::runtime::scanner::compact::{CompactKeywords, CompactLexer};
use crate::spec::byte_set::ByteClasses;

/// The owned form of [`CompactLexer`].
#[derive(Clone, Debug)]
pub(crate) struct CompactLexerPlan {
    /// Every layout that was tried. The first is the one in use.
    pub(crate) layouts: Vec<CompactPlan>,
    pub(crate) outcomes: Table,
    /// `None` if they are the same as `outcomes`.
    pub(crate) outcomes_at_end: Option<Table>,
    pub(crate) keywords: WordList,
}

/// The owned form of [`CompactKeywords`].
#[derive(Clone, Debug, Default)]
pub(crate) struct WordList {
    pub(crate) longest: usize,
    pub(crate) folds: bool,
    pub(crate) lengths: Table,
    pub(crate) text: Vec<u8>,
    pub(crate) outcomes: Table,
    pub(crate) modes: Option<Table>,
}

impl CompactLexerPlan {
    /// `order` lists the states that have rows, and `numbers` gives each state's number.
    pub(super) fn new(
        dfa: &Dfa<Label>,
        classes: &ByteClasses,
        order: &[DfaId],
        numbers: &[u32],
        keywords: WordList,
    ) -> Self {
        let row = |&id: &DfaId| -> Row {
            dfa.state(id)
                .edges
                .iter()
                .map(|&(bytes, target)| (bytes, numbers[target as usize]))
                .collect()
        };
        let labels = order.iter().map(|&id| dfa.state(id).label);
        let (outcomes, at_end): (Vec<u32>, Vec<u32>) =
            labels.map(|label| (label.outcome, label.at_end)).unzip();
        Self {
            layouts: CompactPlan::all(&order.iter().map(row).collect::<Vec<Row>>(), classes),
            outcomes: Table::new(&outcomes),
            outcomes_at_end: (at_end != outcomes).then(|| Table::new(&at_end)),
            keywords,
        }
    }

    pub(super) fn tables(&self) -> CompactLexer<'_> {
        let WordList { longest, lengths, text, outcomes, modes, .. } = &self.keywords;
        CompactLexer {
            rows: self.layouts[0].tables(),
            outcomes: self.outcomes.cells(),
            outcomes_at_end: self.outcomes_at_end.as_ref().unwrap_or(&self.outcomes).cells(),
            keywords: CompactKeywords {
                longest: *longest,
                lengths: lengths.cells(),
                text,
                outcomes: outcomes.cells(),
                modes: modes.as_ref().map(Table::cells),
            },
        }
    }

    /// Each layout's name, and the bytes of all the tables with it.
    pub(super) fn sizes(&self) -> Vec<(&'static str, usize)> {
        let WordList { lengths, text, outcomes, modes, .. } = &self.keywords;
        let tables = [&self.outcomes, lengths, outcomes]
            .into_iter()
            .chain(modes)
            .chain(&self.outcomes_at_end);
        let rest = text.len() + tables.map(|table| table.bytes.len()).sum::<usize>();
        self.layouts.iter().map(|layout| (layout.name(), layout.size() + rest)).collect()
    }
}

impl WordList {
    /// Each key must ignore the case of all its letters or of none.
    pub(super) fn new(keywords: &[(Key, usize)], has_modes: bool) -> Self {
        let mut sorted: Vec<&(Key, usize)> = keywords.iter().collect();
        sorted.sort_by_key(|(key, _)| key.bytes.len());
        let Some(longest) = sorted.last().map(|(key, _)| key.bytes.len()) else {
            return Self::default();
        };
        let lengths = (1..=longest + 1).flat_map(|length| {
            let shorter = &sorted[..sorted.partition_point(|(key, _)| key.bytes.len() < length)];
            [shorter.len() as u32, shorter.iter().map(|(key, _)| key.bytes.len() as u32).sum()]
        });
        let column = |value: fn(&(Key, usize)) -> u32| {
            Table::new(&sorted.iter().copied().map(value).collect::<Vec<u32>>())
        };
        Self {
            longest,
            folds: keywords.iter().any(|(key, _)| key.folds()),
            lengths: Table::new(&lengths.collect::<Vec<u32>>()),
            text: sorted.iter().flat_map(|(key, _)| key.bytes.clone()).collect(),
            outcomes: column(|(key, outcome)| 2 * *outcome as u32 + u32::from(key.folds())),
            modes: has_modes.then(|| column(|(key, _)| key.mode.into())),
        }
    }
}
