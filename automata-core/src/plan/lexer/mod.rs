//! Lays out a lexer. `runtime/scanner/tables.rs` describes the result.

pub(crate) mod direct;
mod guard;
pub(crate) mod keywords;
mod lift;
pub(crate) mod outcomes;
pub(crate) mod runs;

use super::table::Table;
use crate::byte_set::ByteClasses;
use crate::dfa::{Dfa, DfaId, State};
use crate::limits::Limit;
use crate::options::{Engine, Options};
use crate::runtime::scanner::tables::{Context, LexerTables, Mode};
use crate::runtime::vector::Run;
use crate::spec::{Encoding, Spec};
use direct::Direct;
use guard::Bounds;
use outcomes::{Label, Outcomes};
use runs::Runs;

/// The columns of a row that follow its byte classes.
pub(crate) const EXTRA_COLUMNS: usize = 3;

#[derive(Clone, Debug)]
pub(crate) struct LexerPlan {
    pub(crate) kinds: Vec<String>,
    pub(crate) unicode: bool,
    pub(crate) outcomes: Outcomes,
    pub(crate) classes: ByteClasses,
    pub(crate) cells: Table,
    pub(crate) first: Table,
    /// The first state with a row, the first that loops, and the first that only loops.
    pub(crate) rows: usize,
    pub(crate) looping: usize,
    pub(crate) closed: usize,
    pub(crate) runs: Runs,
    pub(crate) modes: Vec<Mode>,
    pub(crate) looks_behind: bool,
    /// The lengths of the lexer's arrays.
    pub(crate) ghosts: usize,
    pub(crate) tails: usize,
    pub(crate) depth: usize,
    pub(crate) direct: Option<Direct>,
}

/// The sorts of state, in the order of their rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Sort {
    Leaf,
    Plain,
    Looping,
    Closed,
}

impl LexerPlan {
    pub(crate) fn new(
        spec: &Spec,
        dfa: &Dfa<Label>,
        outcomes: Outcomes,
        options: &Options,
    ) -> Result<Self, Limit> {
        let classes = dfa.classes();
        let mut starts = dfa.starts[..spec.modes.len()].concat();
        starts.sort_unstable();
        starts.dedup();
        let runs = Runs::find(dfa, &starts, outcomes.skip);
        let bounds = Bounds::of(spec, dfa, &outcomes);
        let sorts = sorts(dfa, &runs);

        let width = classes.count() + EXTRA_COLUMNS;
        let rows = outcomes.count();
        let mut order: Vec<DfaId> =
            dfa.ids().filter(|&id| sorts[id as usize] != Sort::Leaf).collect();
        order.sort_by_key(|&id| sorts[id as usize]);
        let first_of =
            |sort: Sort| rows + width * order.partition_point(|&id| sorts[id as usize] < sort);
        let mut numbers: Vec<u32> = dfa.states.iter().map(|state| state.label.outcome).collect();
        for (index, &id) in order.iter().enumerate() {
            numbers[id as usize] = (rows + index * width) as u32;
        }

        let size = rows + order.len() * width;
        options.limits.check(Limit::Memory, (size + 256 * spec.modes.len()) * size_of::<u32>())?;
        let mut cells = vec![0u32; size];
        for (row, &id) in cells[rows..].chunks_mut(width).zip(&order) {
            let State { edges, label } = dfa.state(id);
            for &(bytes, target) in edges {
                classes.within(bytes).for_each(|class| row[class] = numbers[target as usize]);
            }
            let notes = 2 * runs.of_state[id as usize].unwrap_or(0)
                + usize::from(bounds.lingers[id as usize]);
            row[classes.count()..].copy_from_slice(&[label.outcome, label.at_end, notes as u32]);
        }

        let looks_behind =
            dfa.starts.iter().any(|starts| starts.iter().any(|&start| start != starts[0]));
        let number = |state: DfaId| numbers[state as usize] as usize;
        let mode = |starts: &[DfaId; Context::COUNT]| {
            let (blank, word) = if looks_behind {
                (None, None)
            } else {
                common_states(dfa, starts[0], &sorts, outcomes.skip)
            };
            Mode { starts: starts.map(number), blank: blank.map(number), word: word.map(number) }
        };
        let modes: Vec<Mode> = dfa.starts.iter().map(mode).collect();
        let first: Vec<u32> = (modes[..spec.modes.len()].iter())
            .flat_map(|mode| classes.of.map(|class| cells[mode.starts[0] + usize::from(class)]))
            .collect();
        let mut plan = Self {
            direct: None,
            kinds: spec.kinds.clone(),
            unicode: spec.encoding != Encoding::Bytes,
            cells: Table::new(&cells),
            first: Table::new(&first),
            rows,
            looping: first_of(Sort::Looping),
            closed: first_of(Sort::Closed),
            looks_behind,
            modes,
            ghosts: bounds.ghosts,
            tails: bounds.tails,
            depth: spec.depth.into(),
            outcomes,
            classes,
            runs,
        };
        if options.engine == Engine::Direct {
            plan.direct = Some(Direct::new(&plan, dfa, &numbers, &sorts, &starts));
        }
        Ok(plan)
    }

    /// The tables, given `self.runs.compile()`.
    pub(crate) fn tables<'a>(&'a self, runs: &'a [Run]) -> LexerTables<'a> {
        LexerTables {
            classes: &self.classes.of,
            class_count: self.classes.count(),
            cells: self.cells.cells(),
            first: self.first.cells(),
            rows: self.rows,
            looping: self.looping,
            closed: self.closed,
            runs,
            modes: &self.modes,
            looks_behind: self.looks_behind,
            unicode: self.unicode,
            kinds: self.kinds.len(),
            hosts: &self.outcomes.hosts,
            keywords: self.outcomes.keywords.tables(),
            specials: &self.outcomes.specials,
        }
    }

    pub(super) fn layout_size(&self) -> (&'static str, usize) {
        let rows = self.classes.of.len() + self.cells.bytes.len() + self.first.bytes.len();
        ("rows", rows + self.runs.sets.len() * size_of::<Run>() + self.outcomes.keywords.size())
    }
}

fn sorts(dfa: &Dfa<Label>, runs: &Runs) -> Vec<Sort> {
    let sort = |(state, run): (&State<Label>, &Option<usize>)| match (state.edges.len(), run) {
        (0, _) if state.label.outcome == state.label.at_end => Sort::Leaf,
        (_, None) => Sort::Plain,
        (1, Some(_)) if state.label.outcome != 0 => Sort::Closed,
        (_, Some(_)) => Sort::Looping,
    };
    let mut sorts: Vec<Sort> = dfa.states.iter().zip(&runs.of_state).map(sort).collect();
    // A scan reads its first byte without asking whether the start state has a row.
    for &start in dfa.starts.iter().flatten() {
        sorts[start as usize] = sorts[start as usize].max(Sort::Plain);
    }
    sorts
}

/// The states that [`Mode::blank`] and [`Mode::word`] describe.
fn common_states(
    dfa: &Dfa<Label>,
    start: DfaId,
    sorts: &[Sort],
    skip: usize,
) -> (Option<DfaId>, Option<DfaId>) {
    /// Fewer first bytes than an alphabet has make no word.
    const LEAST_FIRST_BYTES: usize = 20;
    let edges =
        dfa.state(start).edges.iter().filter(|edge| sorts[edge.1 as usize] >= Sort::Looping);
    let outcome = |state: DfaId| dfa.state(state).label.outcome as usize;
    let blank =
        edges.clone().find(|&&edge| outcome(edge.1) == skip && dfa.state(edge.1).edges == [edge]);
    let words = edges.filter(|edge| {
        Some(*edge) != blank && outcome(edge.1) != 0 && edge.0.len() >= LEAST_FIRST_BYTES
    });
    (blank.map(|edge| edge.1), words.max_by_key(|edge| edge.0.len()).map(|edge| edge.1))
}
