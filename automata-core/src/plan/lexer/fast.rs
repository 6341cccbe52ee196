//! Lays out a lexer for speed.

use super::direct::Direct;
use super::keywords::KeywordPlan;
use super::outcomes::Label;
use super::runs::Runs;
use super::{LexerPlan, Sort, States};
use crate::dfa::{Dfa, State};
use crate::plan::table::Table;
use crate::runtime::vector::Run;

/// The columns of a row that follow its classes.
pub(super) const EXTRA_COLUMNS: usize = 3;

/// A lexer that is optimized for size has the default: no tables, and no state that loops.
#[derive(Clone, Debug, Default)]
pub(crate) struct FastPlan {
    pub(crate) cells: Table,
    pub(crate) first: Table,
    /// The first state that loops, and the first that only loops.
    pub(crate) looping: usize,
    pub(crate) closed: usize,
    pub(crate) runs: Runs,
    pub(crate) keywords: KeywordPlan,
    pub(crate) direct: Option<Direct>,
}

impl FastPlan {
    /// `plan` lacks only this.
    pub(super) fn new(
        plan: &LexerPlan,
        dfa: &Dfa<Label>,
        states: &States,
        runs: Runs,
        overshoots: &[bool],
    ) -> Self {
        let (classes, States { order, numbers, sorts, shortcuts }) = (&plan.classes, states);
        let width = classes.count() + EXTRA_COLUMNS;
        let mut cells = vec![0u32; plan.state_limit];
        for (row, &id) in cells[plan.rows..].chunks_mut(width).zip(order) {
            let State { edges, label } = dfa.state(id);
            for &(bytes, target) in edges {
                classes.within(bytes).for_each(|class| row[class] = numbers[target as usize]);
            }
            let notes =
                2 * runs.of_state[id as usize].unwrap_or(0) + usize::from(overshoots[id as usize]);
            row[classes.count()..].copy_from_slice(&[label.outcome, label.at_end, notes as u32]);
        }
        let mut first = Vec::new();
        for (mode, shortcut) in plan.modes.iter().zip(shortcuts) {
            first.extend((0..=255).map(|byte| match mode.word {
                _ if !plan.undecoded.contains(byte) => 0,
                Some(word) if shortcut.like_word.contains(byte) => word as u32,
                _ => cells[mode.starts[0] + usize::from(classes.of[usize::from(byte)])],
            }));
        }
        let first_of =
            |sort: Sort| plan.rows + width * order.partition_point(|&id| sorts[id as usize] < sort);
        Self {
            cells: Table::new(&cells),
            first: Table::new(&first),
            looping: first_of(Sort::Looping),
            closed: first_of(Sort::Closed),
            runs,
            keywords: KeywordPlan::new(&plan.outcomes.keywords),
            direct: None,
        }
    }

    pub(super) fn size(&self) -> usize {
        self.cells.bytes.len()
            + self.first.bytes.len()
            + self.runs.sets.len() * size_of::<Run>()
            + self.keywords.size()
    }
}
