//! Lays out a lexer for speed.

use super::direct::Direct;
use super::guess::GuessPlan;
use super::keywords::KeywordPlan;
use super::lean::{self, Narrow, SharedKeywords};
use super::outcomes::Label;
use super::runs::Runs;
use super::{LexerPlan, Sort, States};
use crate::dfa::{Dfa, DfaId, State};
use crate::plan::table::Table;
use crate::runtime::context::Context;
use crate::runtime::vector::Run;

/// The columns of a row that follow its classes.
pub(super) const EXTRA_COLUMNS: usize = 3;

/// A lexer that is optimized for size has the default: no tables, and no state that loops.
#[derive(Clone, Debug, Default)]
pub(crate) struct FastPlan {
    pub(crate) cells: Table,
    pub(crate) first: Table,
    /// Whether scans read `first`.
    pub(crate) has_first: bool,
    /// The first state that loops, and the first that only loops.
    pub(crate) looping: usize,
    pub(crate) closed: usize,
    pub(crate) runs: Runs,
    pub(crate) keywords: KeywordPlan,
    pub(crate) direct: Option<Direct>,
    pub(crate) guesses: Option<Box<GuessPlan>>,
    /// Only a [`lean`] layout has these two.
    pub(crate) narrow: Option<Narrow>,
    pub(crate) shared_keywords: Option<SharedKeywords>,
}

impl FastPlan {
    /// `plan` lacks only this.
    pub(super) fn new(
        plan: &LexerPlan,
        dfa: &Dfa<Label>,
        states: &States,
        runs: Runs,
        overshoots: &[bool],
        is_lean: bool,
    ) -> Self {
        let (classes, States { order, numbers, sorts, shortcuts, .. }) = (&plan.classes, states);
        let edges_of = |id: DfaId| {
            dfa.state(id).edges.iter().map(|&(bytes, target)| (bytes, numbers[target as usize]))
        };
        let narrow = &order[..order.partition_point(|&id| sorts[id as usize] == Sort::Narrow)];
        let mut cells = vec![0u32; plan.state_limit];
        for &id in order {
            let (State { label, .. }, row) =
                (dfa.state(id), &mut cells[numbers[id as usize] as usize..]);
            for (bytes, target) in edges_of(id).filter(|_| sorts[id as usize] != Sort::Narrow) {
                classes.within(bytes).for_each(|class| row[class] = target);
            }
            let notes =
                2 * runs.of_state[id as usize].unwrap_or(0) + usize::from(overshoots[id as usize]);
            row[classes.count()..][..EXTRA_COLUMNS].copy_from_slice(&[
                label.outcome,
                label.at_end,
                notes as u32,
            ]);
        }
        let mut first = Vec::new();
        for (mode, shortcut) in
            plan.modes.iter().zip(shortcuts).take(if is_lean { 1 } else { usize::MAX })
        {
            first.extend((0..=255).map(|byte| match mode.word {
                _ if !plan.undecoded.contains(byte) => 0,
                Some(word) if shortcut.like_word.contains(byte) => word as u32,
                _ => {
                    cells[mode.starts[Context::Other as usize]
                        + usize::from(classes.of[usize::from(byte)])]
                }
            }));
        }
        let first_of = |sort: Sort| {
            let first = order.get(order.partition_point(|&id| sorts[id as usize] < sort));
            first.map_or(plan.state_limit, |&id| numbers[id as usize] as usize)
        };
        let shared = is_lean
            .then(|| SharedKeywords::new(&plan.outcomes.keywords, plan.modes.len()))
            .flatten();
        let narrow = is_lean.then(|| {
            let models = lean::models(dfa, narrow);
            let rows = models.iter().chain(narrow).map(|&id| edges_of(id).collect());
            Narrow::new(first_of(Sort::Plain), models.len(), rows, classes)
        });
        Self {
            cells: Table::new(&cells),
            first: Table::new(&first),
            has_first: !plan.looks_behind,
            looping: first_of(Sort::Looping),
            closed: first_of(Sort::Closed),
            runs,
            keywords: KeywordPlan::new(
                shared.as_ref().map_or(&plan.outcomes.keywords, |shared| &shared.0),
            ),
            shared_keywords: shared.map(|shared| shared.1),
            narrow,
            direct: None,
            guesses: None,
        }
    }

    pub(super) fn size(&self) -> usize {
        self.cells.bytes.len()
            + self.first.bytes.len()
            + self.runs.sets.len() * size_of::<Run>()
            + self.keywords.size()
            + self.guesses.as_deref().map_or(0, |guesses| guesses.table.len())
            + self.shared_keywords.as_ref().map_or(0, |shared| shared.outcomes.bytes.len())
            + self
                .narrow
                .as_ref()
                .map_or(0, |narrow| narrow.defaults.bytes.len() + narrow.edges.size())
    }
}
