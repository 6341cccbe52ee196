//! Merges the states that no input tells apart.
//!
//! The work is done by the compiler's Hopcroft, whose edges read bytes: a column's number is spelt
//! in base 256, with helper states between the digits. `rounds` is Moore's slower algorithm, which
//! is the one that people follow by hand.

use std::collections::{BTreeMap, HashMap};

use super::table::Table;
use super::{reshape, subset};
use crate::alphabet::interner::Interner;
use crate::dfa::{self, Dfa, hopcroft};
use crate::report::budget::Budget;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::runtime::context::Context;
use crate::spec::byte_set::ByteSet;
use crate::spec::machine::{Graph, Kind, State, StateId};

/// The minimal deterministic machine. An acceptor's has no dead state.
pub(crate) fn minimal(graph: &Graph, limits: &Limits) -> Result<Graph, Limit> {
    let subsets = subset::reachable(graph, limits)?;
    let (names, (table, members)) = (subsets.names(graph), quotient(&subsets.table, limits)?);
    let named = |id: StateId| State::named(names[members[id as usize] as usize].clone());
    let minimal = table.graph(graph, named, limits)?;
    Ok(if graph.kind == Kind::Acceptor { reshape::trim(minimal) } else { minimal })
}

/// The minimal table, and the first of the old states that each of its states stands for.
pub(super) fn quotient(table: &Table, limits: &Limits) -> Result<(Table, Vec<StateId>), Limit> {
    let blocks = blocks(table, limits)?;
    let mut minimal = Table { columns: table.columns.clone(), ..Table::default() };
    let mut members = Vec::new();
    for id in table.ids() {
        if blocks[id as usize] as usize == members.len() {
            members.push(id);
            minimal.next.extend(table.row(id).iter().map(|&target| blocks[target as usize]));
            minimal.emits.extend(table.emitted(id));
            minimal.labels.push(table.label(id));
        }
    }
    Ok((minimal, members))
}

/// Numbers the distinct items in the order in which they first come.
fn numbered<T: Eq + std::hash::Hash>(items: impl Iterator<Item = T>) -> Vec<u32> {
    let mut numbers = HashMap::new();
    let number = |item: T| {
        let fresh = numbers.len() as u32;
        *numbers.entry(item).or_insert(fresh)
    };
    items.map(number).collect()
}

/// Per state, its block when states are told apart only by what they accept or put out.
fn first_blocks(table: &Table) -> Vec<u32> {
    numbered(table.ids().map(|id| (table.label(id), table.emitted(id))))
}

/// Per state, its block of equivalent states.
fn blocks(table: &Table, limits: &Limits) -> Result<Vec<u32>, Limit> {
    let mut budget = Budget::new(limits);
    let mut edges = |targets: &[StateId]| {
        let mut edges: BTreeMap<StateId, ByteSet> = BTreeMap::new();
        (0..=255)
            .zip(targets)
            .for_each(|(digit, &to)| *edges.entry(to).or_default() |= ByteSet::single(digit));
        budget.spend(edges.len() * size_of::<(ByteSet, StateId)>())?;
        Ok(edges.into_iter().map(|(to, digits)| (digits, to)).collect())
    };
    // No label is the default one, so Hopcroft drops no state as dead.
    let (mut states, mut helpers) = (Vec::new(), Vec::new());
    for (id, block) in table.ids().zip(first_blocks(table)) {
        let mut targets = table.row(id).to_vec();
        while targets.len() > 256 {
            let first = (table.len() + helpers.len()) as StateId;
            for chunk in targets.chunks(256) {
                helpers.push(dfa::State { edges: edges(chunk)?, label: u32::MAX });
            }
            targets = (first..(table.len() + helpers.len()) as StateId).collect();
        }
        states.push(dfa::State { edges: edges(&targets)?, label: block + 1 });
    }
    states.append(&mut helpers);
    // With every state a start state, the result's start states tell what became of each.
    let starts = table.ids().map(|id| [id; Context::COUNT]).collect();
    Ok(numbered(hopcroft::minimize(&Dfa { states, starts }).starts.iter().map(|starts| starts[0])))
}

/// Each state's block after each round, up to the last round that splits one.
pub(super) fn rounds(table: &Table) -> impl Iterator<Item = Vec<u32>> {
    std::iter::successors(Some(first_blocks(table)), |blocks| {
        let mut signatures = Interner::default();
        let refine = |id: StateId| {
            let moves = table.row(id).iter().chain([&id]).map(|&state| blocks[state as usize]);
            signatures.intern(&moves.collect::<Vec<u32>>()).0
        };
        Some(table.ids().map(refine).collect()).filter(|refined| refined != blocks)
    })
}
