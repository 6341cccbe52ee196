//! Lays out a matcher's minimal DFA.

use super::compact::{CompactPlan, Row};
use super::table::{Table, word_bytes};
use crate::byte_set::ByteClasses;
use crate::dfa::Dfa;
use crate::limits::Limit;
use crate::options::{Optimize, Options};
use crate::runtime::dfa::{DfaLayout, DfaTables};

/// How many 6-bit fields fit a `u64`.
const MAX_SHIFT_STATES: usize = 10;
/// How many bytes a shuffle chooses from.
const MAX_SHUFFLE_STATES: usize = 16;

#[derive(Clone, Debug)]
pub(crate) struct MatcherPlan {
    pub(crate) classes: ByteClasses,
    pub(crate) layout: Layout,
    pub(crate) start: usize,
    /// A number above every state's.
    pub(crate) state_limit: usize,
    /// States from this one up accept.
    pub(crate) accepting: usize,
}

/// The owned form of [`DfaLayout`].
#[derive(Clone, Debug)]
pub(crate) enum Layout {
    Shift(Box<[u8; 2048]>),
    Shuffle(Box<[u8; 4096]>),
    Rows(Table),
    /// Every layout that was tried. The first is the one in use.
    Small(Vec<CompactPlan>),
}

impl MatcherPlan {
    pub(crate) fn new(dfa: &Dfa<bool>, options: &Options) -> Result<Self, Limit> {
        let classes = dfa.classes();
        // The dead state is 0, and accepting states come last. Only a start state can be dead here.
        let mut order: Vec<u32> = dfa
            .ids()
            .filter(|&id| dfa.state(id).label || !dfa.state(id).edges.is_empty())
            .collect();
        order.sort_by_key(|&id| dfa.state(id).label);
        let count = order.len() + 1;
        let mut numbers = vec![0; dfa.states.len()];
        (1..).zip(&order).for_each(|(number, &id)| numbers[id as usize] = number);

        options.limits.check(Limit::Memory, count * classes.count() * size_of::<u32>())?;
        let mut rows = vec![0u32; count * classes.count()];
        for (row, &id) in rows.chunks_mut(classes.count()).skip(1).zip(&order) {
            for &(bytes, target) in &dfa.state(id).edges {
                classes.within(bytes).for_each(|class| row[class] = numbers[target as usize]);
            }
        }
        let next = |state: usize, byte: usize| {
            rows[state * classes.count() + usize::from(classes.of[byte])]
        };

        let (layout, scale) = if options.optimize == Optimize::Size {
            let row = |&id: &u32| -> Row {
                dfa.state(id)
                    .edges
                    .iter()
                    .map(|&(bytes, target)| (bytes, numbers[target as usize]))
                    .collect()
            };
            let rows: Vec<Row> = [Row::new()].into_iter().chain(order.iter().map(row)).collect();
            (Layout::Small(CompactPlan::all(&rows, &classes)), 1)
        } else if count <= MAX_SHIFT_STATES {
            let row = |byte: usize| {
                (0..count).map(|state| u64::from(6 * next(state, byte)) << (6 * state)).sum()
            };
            let bytes = word_bytes(&(0..256).map(row).collect::<Vec<u64>>());
            (Layout::Shift(Box::new(std::array::from_fn(|at| bytes[at]))), 6)
        } else if count <= MAX_SHUFFLE_STATES {
            let entry = |at: usize| if at % 16 < count { next(at % 16, at / 16) as u8 } else { 0 };
            (Layout::Shuffle(Box::new(std::array::from_fn(entry))), 1)
        } else {
            rows.iter_mut().for_each(|target| *target *= classes.count() as u32);
            (Layout::Rows(Table::new(&rows)), classes.count())
        };
        let start = scale * numbers[dfa.starts[0][0] as usize] as usize;
        let accepting = scale * (1 + order.partition_point(|&id| !dfa.state(id).label));
        Ok(Self { classes, layout, start, state_limit: scale * count, accepting })
    }

    pub(crate) fn tables(&self) -> DfaTables<'_> {
        let layout = match &self.layout {
            Layout::Shift(rows) => DfaLayout::Shift(rows),
            Layout::Shuffle(rows) => DfaLayout::Shuffle(rows),
            Layout::Small(layouts) => DfaLayout::Small(layouts[0].tables()),
            Layout::Rows(table) => {
                DfaLayout::Rows { classes: &self.classes.of, cells: table.cells() }
            }
        };
        DfaTables { layout, start: self.start, accepting: self.accepting }
    }

    pub(super) fn sizes(&self) -> Vec<(&'static str, usize)> {
        match &self.layout {
            Layout::Shift(rows) => vec![("shift rows", rows.len())],
            Layout::Shuffle(rows) => vec![("shuffle rows", rows.len())],
            Layout::Rows(table) => vec![("fast rows", self.classes.of.len() + table.bytes.len())],
            Layout::Small(layouts) => {
                layouts.iter().map(|layout| (layout.name(), layout.size())).collect()
            }
        }
    }
}
