//! Lays out an NFA as [`ThreadTables`] describes.

use crate::nfa::look::{self, CONTEXTS};
use crate::nfa::{Kind, NfaId, TaggedNfa};
use crate::plan::table::Table;
use crate::runtime::groups::threads::{ACCEPT, LOOK, READ, SAVE, SPLIT, ThreadTables};

#[derive(Clone, Debug)]
pub(crate) struct ThreadsPlan {
    pub(crate) offsets: Table,
    pub(crate) code: Table,
    pub(crate) states: usize,
    pub(crate) width: usize,
    /// The words that a simulation needs: one for each state, and three for each thread of its two lists
    /// and of its stack.
    pub(crate) scratch: usize,
}

impl ThreadsPlan {
    pub(crate) fn new(TaggedNfa { nfa, saves }: &TaggedNfa) -> Self {
        let entries = nfa.starts.len();
        let number = |state: NfaId| entries + state as usize;
        let split = |targets: &[NfaId]| {
            [SPLIT].into_iter().chain(targets.iter().copied().map(number)).collect()
        };
        let mut states: Vec<Vec<usize>> = nfa.starts.iter().map(|firsts| split(firsts)).collect();
        states.extend((0..).zip(&nfa.states).map(|(id, state)| {
            match (&state.kind, saves.get(&id)) {
                (Kind::Accept { .. }, _) => vec![ACCEPT],
                (Kind::Split(targets), Some(&slot)) => vec![SAVE, number(targets[0]), slot],
                (Kind::Split(targets), None) => split(targets),
                (Kind::Look(assertion, target), _) => [LOOK, number(*target)]
                    .into_iter()
                    .chain(CONTEXTS.map(|before| look::holds_after(*assertion, before).into()))
                    .collect(),
                (Kind::Read(edges), _) => {
                    let ranges = edges.iter().flat_map(|&(symbols, target)| {
                        symbols.ranges().into_iter().flat_map(move |(first, last)| {
                            [first.into(), last.into(), number(target)]
                        })
                    });
                    [READ].into_iter().chain(ranges).collect()
                }
            }
        }));
        let (mut offsets, mut code) = (vec![0], Vec::new());
        for state in &states {
            code.extend(state.iter().map(|&word| word as u32));
            offsets.push(code.len() as u32);
        }
        let width = 1 + states.iter().filter(|state| state[0] == READ).count();
        let depth = 1 + states
            .iter()
            .filter(|state| state[0] == SPLIT)
            .map(|state| state.len().saturating_sub(2))
            .sum::<usize>();
        let scratch = states.len() + 3 * (2 * width + depth);
        Self {
            offsets: Table::new(&offsets),
            code: Table::new(&code),
            states: states.len(),
            width,
            scratch,
        }
    }

    pub(super) fn size(&self) -> usize {
        self.offsets.bytes.len() + self.code.bytes.len()
    }

    pub(crate) fn tables(&self) -> ThreadTables<'_> {
        let Self { states, width, .. } = *self;
        ThreadTables { offsets: self.offsets.cells(), code: self.code.cells(), states, width }
    }
}
