//! The subset construction, as textbooks give it.
//!
//! A state is a set of the NFA's states that is closed under ε, and the empty set is a state like
//! any other. Sets are numbered as they are found, breadth first.

use super::epsilon::Closures;
use super::table::{Label, Table};
use super::{letters, notation, reshape};
use crate::alphabet::interner::Interner;
use crate::alphabet::partition::Partition;
use crate::report::budget::Budget;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::{Graph, Kind, State, StateId};

pub(crate) struct Subsets {
    pub(crate) table: Table,
    /// The set that each state stands for.
    pub(crate) sets: Interner,
    /// How many states, from the first, are known to be all that any input leads to.
    pub(crate) reached: usize,
}

/// The sets that some input leads to.
pub(crate) fn reachable(graph: &Graph, limits: &Limits) -> Result<Subsets, Limit> {
    over(graph, &Partition::of(&[graph], limits)?, limits)
}

/// The same, with columns that another machine can share.
pub(super) fn over(graph: &Graph, classes: &Partition, limits: &Limits) -> Result<Subsets, Limit> {
    build(graph, classes, std::iter::empty(), limits)
}

/// Every set of states: the start, and then the others by size.
pub(crate) fn all(graph: &Graph, limits: &Limits) -> Result<Subsets, Limit> {
    all_after(Vec::new(), graph, limits)
}

/// Every set of states, with the reachable ones first, as [`reachable`] numbers them.
pub(crate) fn reachable_first(graph: &Graph, limits: &Limits) -> Result<Subsets, Limit> {
    let Subsets { table, sets, reached } = reachable(graph, limits)?;
    let first = table.ids().map(|id| sets.get(id).into()).collect();
    Ok(Subsets { reached, ..all_after(first, graph, limits)? })
}

fn all_after(first: Vec<Vec<StateId>>, graph: &Graph, limits: &Limits) -> Result<Subsets, Limit> {
    let count = graph.states.len() as u32;
    limits.check(Limit::DfaStates, 1usize.checked_shl(count).unwrap_or(usize::MAX))?;
    limits.check(Limit::Memory, (size_of::<Vec<StateId>>() + 2 * count as usize) << count)?;
    let members = |bits: u64| (0..count).filter(|state| bits >> state & 1 != 0).collect();
    let mut sets: Vec<Vec<StateId>> = (0..1 << count).map(members).collect();
    sets.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    build(graph, &Partition::of(&[graph], limits)?, first.into_iter().chain(sets), limits)
}

fn build(
    graph: &Graph,
    classes: &Partition,
    seeds: impl Iterator<Item = Vec<StateId>>,
    limits: &Limits,
) -> Result<Subsets, Limit> {
    let (mut closures, mut budget) = (Closures::new(graph), Budget::new(limits));
    let moves: Vec<Vec<_>> = (graph.states.iter())
        .map(|state| state.reading().map(|(on, edge)| (classes.within(on), edge)).collect())
        .collect();
    let mut sets = Interner::default();
    sets.intern(closures.of(&graph.starts));
    for seed in seeds {
        sets.intern(&seed);
    }

    let width = classes.sets.len();
    let mut table = Table { columns: classes.sets.clone(), ..Table::default() };
    let mut targets: Vec<Vec<StateId>> = vec![Vec::new(); width];
    while table.len() < sets.len() {
        // A set that was given, and not found, may not be closed yet.
        let set = closures.of(sets.get(table.len() as StateId));
        let row = table.next.len();
        if graph.kind == Kind::Mealy {
            table.emits.resize(row + width, None);
        }
        for &(columns, edge) in set.iter().flat_map(|&state| &moves[state as usize]) {
            budget.spend(size_of_val(columns))?;
            for &column in columns {
                targets[column as usize].push(edge.to);
                if edge.output.is_some() && graph.kind == Kind::Mealy {
                    table.emits[row + column as usize] = edge.output;
                }
            }
        }
        let accepts = set.iter().any(|&state| graph.state(state).accepts);
        table.labels.push(Label {
            accepts,
            output: set.first().and_then(|&state| graph.state(state).output),
        });
        for targets in &mut targets {
            table.next.push(sets.intern(closures.of(targets)).0);
            targets.clear();
            budget.spend(size_of::<StateId>() * (2 + closures.take_work()))?;
        }
        limits.check(Limit::DfaStates, sets.len())?;
    }
    Ok(Subsets { reached: table.len(), table, sets })
}

impl Subsets {
    /// The states' names: those of `source` if it is deterministic, and otherwise letters.
    pub(crate) fn names(&self, source: &Graph) -> Vec<String> {
        let is_deterministic = self.table.ids().all(|id| self.sets.get(id).len() <= 1);
        let name = |id: StateId| match self.sets.get(id) {
            [state] if is_deterministic => source.state(*state).name.clone(),
            [] if is_deterministic => reshape::fresh(source, "dead"),
            _ => letters(id as usize),
        };
        self.table.ids().map(name).collect()
    }

    /// A state's set, as in `{p,q}`.
    pub(super) fn describe(&self, id: StateId, source: &Graph) -> String {
        let members = self.sets.get(id).iter().map(|&state| &*source.state(state).name);
        notation::set(&members.collect::<Vec<&str>>())
    }

    pub(crate) fn graph(&self, source: &Graph, limits: &Limits) -> Result<Graph, Limit> {
        let mut names = self.names(source);
        let blank = |id: StateId| {
            let name = std::mem::take(&mut names[id as usize]);
            let is_same = matches!(self.sets.get(id), [state] if source.state(*state).name == name);
            State { note: (!is_same).then(|| self.describe(id, source)), ..State::named(name) }
        };
        self.table.graph(source, blank, limits)
    }
}
