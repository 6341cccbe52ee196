//! Lays out a tagged DFA as [`TaggedTables`] describes.

use std::collections::HashMap;

use super::direct::DirectGroups;
use crate::dfa::registers::Assignment;
use crate::dfa::tagged::TaggedDfa;
use crate::plan::compact::{CompactPlan, Row};
use crate::plan::table::Table;
use crate::runtime::context::Context;
use crate::runtime::groups::tagged::TaggedTables;
use crate::spec::byte_set::{ByteClasses, ByteSet};
use crate::spec::options::Optimize;

/// More states than this take too long to compile as code, and nest too deeply in Rust.
const MAX_DIRECT_STATES: usize = 300;

#[derive(Clone, Debug)]
pub(crate) struct TaggedPlan {
    pub(crate) states: usize,
    pub(crate) registers: usize,
    pub(crate) rows: CompactPlan,
    pub(crate) moves: Table,
    pub(crate) contexts: usize,
    pub(crate) starts: Table,
    pub(crate) ends: Table,
    /// What generated code has in place of the tables.
    pub(crate) direct: Option<DirectGroups>,
}

impl TaggedPlan {
    pub(crate) fn new(
        dfa: &TaggedDfa,
        has_assertions: bool,
        undecoded: ByteSet,
        optimize: Optimize,
    ) -> Self {
        let (states, contexts) =
            (dfa.states.len(), if has_assertions { Context::COUNT } else { 1 });
        let (mut moves, mut known) = (Vec::new(), HashMap::new());
        let mut step = |assignments: &[Assignment], state: u32| match assignments {
            [] => state,
            _ => *known.entry((assignments.to_vec(), state)).or_insert_with(|| {
                let step = states + 1 + moves.len();
                for &Assignment { to, from } in assignments {
                    moves.push(2 * to as u32 + 1 + u32::from(from.is_some()));
                    moves.extend(from.map(|from| from as u32));
                }
                moves.extend([0, state]);
                step as u32
            }),
        };
        let (mut rows, mut ends): (Vec<Row>, Vec<u32>) = (Vec::new(), Vec::new());
        for state in &dfa.states {
            rows.push(
                state
                    .edges
                    .iter()
                    .map(|edge| (edge.symbols, step(&edge.assignments, edge.target + 1)))
                    .collect(),
            );
            ends.extend(
                state.ends[..contexts].iter().map(|end| end.as_ref().map_or(0, |end| step(end, 1))),
            );
        }
        let starts: Vec<u32> = dfa
            .starts
            .iter()
            .flat_map(|starts| &starts[..contexts])
            .map(|start| start + 1)
            .collect();
        let classes = ByteClasses::new(rows.iter().flatten().map(|edge| edge.0));
        // C has no empty arrays.
        moves.resize(moves.len().max(1), 0);
        Self {
            states,
            registers: dfa.registers,
            rows: match optimize {
                Optimize::Size => CompactPlan::all(&rows, &classes).swap_remove(0),
                Optimize::Speed => CompactPlan::dense(&rows, &classes),
            },
            moves: Table::new(&moves),
            contexts,
            starts: Table::new(&starts),
            ends: Table::new(&ends),
            direct: (optimize == Optimize::Speed && states <= MAX_DIRECT_STATES)
                .then(|| DirectGroups::new(dfa, undecoded)),
        }
    }

    pub(super) fn size(&self) -> usize {
        self.rows.size() + self.moves.bytes.len() + self.starts.bytes.len() + self.ends.bytes.len()
    }

    pub(super) fn tables(&self, slots: usize) -> TaggedTables<'_> {
        TaggedTables {
            rows: self.rows.tables(),
            first_move: self.states + 1,
            moves: self.moves.cells(),
            contexts: self.contexts,
            starts: self.starts.cells(),
            ends: self.ends.cells(),
            slots,
        }
    }
}
