//! Lays out the minimal DFA of a single pattern.

use super::compact::{CompactPlan, Row};
use super::table::{Table, word_bytes};
use crate::dfa::{Dfa, DfaId};
use crate::report::limit::Limit;
use crate::runtime::dfa::{DfaLayout, DfaTables};
use crate::spec::byte_set::ByteClasses;
use crate::spec::options::{Optimize, Options};

/// How many 6-bit fields fit a `u64`.
const MAX_SHIFT_STATES: usize = 10;
/// How many bytes a shuffle chooses from.
const MAX_SHUFFLE_STATES: usize = 16;

#[derive(Clone, Debug)]
pub(crate) struct MatcherPlan {
    pub(crate) transitions: Transitions,
    pub(crate) start: usize,
    /// States from this one up accept.
    pub(crate) accepting: usize,
}

impl MatcherPlan {
    pub(crate) fn new(dfa: &Dfa<bool>, options: &Options) -> Result<Self, Limit> {
        let (transitions, numbers) = Transitions::new(dfa, options, true)?;
        Ok(Self {
            transitions,
            start: numbers.of(dfa.starts[0][0]),
            accepting: numbers.first_from(dfa, &true),
        })
    }

    pub(crate) fn tables(&self) -> DfaTables<'_> {
        DfaTables {
            layout: self.transitions.tables(),
            start: self.start,
            accepting: self.accepting,
        }
    }
}

/// A DFA's edges. The dead state is 0, and the others are numbered in the order of their labels.
#[derive(Clone, Debug)]
pub(crate) struct Transitions {
    pub(crate) classes: ByteClasses,
    pub(crate) layout: Layout,
    /// A number above every state's.
    pub(crate) state_limit: usize,
}

/// The owned form of [`DfaLayout`].
#[derive(Clone, Debug)]
pub(crate) enum Layout {
    Shift(Box<[u8; 2048]>),
    Shuffle(Box<[u8; 4096]>),
    Rows(Table),
    /// Every layout that was tried. The first is the one in use.
    Compact(Vec<CompactPlan>),
}

/// The numbers that [`Transitions`] gives to states.
pub(super) struct Numbers {
    /// The live states in order, and each state's place in it, from 1.
    order: Vec<DfaId>,
    places: Vec<u32>,
    pub(super) scale: usize,
}

impl Numbers {
    pub(super) fn of(&self, state: DfaId) -> usize {
        self.scale * self.places[state as usize] as usize
    }

    /// The least number that a live state with this label or a greater one can have.
    pub(super) fn first_from<L: Ord>(&self, dfa: &Dfa<L>, label: &L) -> usize {
        self.scale * (1 + self.order.partition_point(|&id| dfa.state(id).label < *label))
    }
}

impl Transitions {
    /// Shuffles help only a machine that `runs_blind`, with no need to see each state on the way.
    pub(super) fn new<L: Copy + Ord + Default>(
        dfa: &Dfa<L>,
        options: &Options,
        runs_blind: bool,
    ) -> Result<(Self, Numbers), Limit> {
        let classes = dfa.classes();
        // In a minimal DFA, only a start state can be dead.
        let is_live =
            |&id: &DfaId| dfa.state(id).label != L::default() || !dfa.state(id).edges.is_empty();
        let mut order: Vec<DfaId> = dfa.ids().filter(is_live).collect();
        order.sort_by_key(|&id| dfa.state(id).label);
        let mut places = vec![0; dfa.states.len()];
        (1..).zip(&order).for_each(|(place, &id)| places[id as usize] = place);

        let row = |&id: &DfaId| -> Row {
            dfa.state(id)
                .edges
                .iter()
                .map(|&(bytes, target)| (bytes, places[target as usize]))
                .collect()
        };
        let rows: Vec<Row> = [Row::new()].into_iter().chain(order.iter().map(row)).collect();
        options.limits.check(Limit::Memory, rows.len() * classes.count() * size_of::<u32>())?;
        let (layout, scale) = match options.optimize {
            Optimize::Size => (Layout::Compact(CompactPlan::all(&rows, &classes)), 1),
            Optimize::Speed => fastest(&rows, &classes, runs_blind),
        };
        Ok((
            Self { classes, layout, state_limit: scale * rows.len() },
            Numbers { order, places, scale },
        ))
    }

    pub(crate) fn tables(&self) -> DfaLayout<'_> {
        match &self.layout {
            Layout::Shift(rows) => DfaLayout::Shift(rows),
            Layout::Shuffle(rows) => DfaLayout::Shuffle(rows),
            Layout::Rows(table) => {
                DfaLayout::Rows { classes: &self.classes.of, cells: table.cells() }
            }
            Layout::Compact(layouts) => DfaLayout::Compact(layouts[0].tables()),
        }
    }

    pub(super) fn sizes(&self) -> Vec<(&'static str, usize)> {
        match &self.layout {
            Layout::Shift(rows) => vec![("shift rows", rows.len())],
            Layout::Shuffle(rows) => vec![("shuffle rows", rows.len())],
            Layout::Rows(table) => vec![("fast rows", self.classes.of.len() + table.bytes.len())],
            Layout::Compact(layouts) => {
                layouts.iter().map(|layout| (layout.name(), layout.size())).collect()
            }
        }
    }
}

/// The layout, and what it multiplies a row's place by.
fn fastest(rows: &[Row], classes: &ByteClasses, runs_blind: bool) -> (Layout, usize) {
    let next = |state: usize, byte: usize| {
        rows.get(state)
            .and_then(|row| row.iter().find(|edge| edge.0.contains(byte as u8)))
            .map_or(0, |edge| edge.1)
    };
    if rows.len() <= MAX_SHIFT_STATES {
        let fields = |byte: usize| {
            (0..rows.len()).map(|state| u64::from(6 * next(state, byte)) << (6 * state)).sum()
        };
        let bytes = word_bytes(&(0..256).map(fields).collect::<Vec<u64>>());
        return (Layout::Shift(Box::new(std::array::from_fn(|at| bytes[at]))), 6);
    }
    if rows.len() <= MAX_SHUFFLE_STATES && runs_blind {
        return (
            Layout::Shuffle(Box::new(std::array::from_fn(|at| next(at % 16, at / 16) as u8))),
            1,
        );
    }
    let width = classes.count();
    let mut cells = vec![0; rows.len() * width];
    for (cells, row) in cells.chunks_mut(width).zip(rows) {
        for &(bytes, target) in row {
            classes.within(bytes).for_each(|class| cells[class] = target * width as u32);
        }
    }
    (Layout::Rows(Table::new(&cells)), width)
}
