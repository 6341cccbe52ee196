//! ε-closures, and the removal of ε-edges.

use super::reshape;
use crate::report::budget::Budget;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::{Graph, StateId};

/// Scratch space for closures, kept from one to the next.
pub(crate) struct Closures<'a> {
    graph: &'a Graph,
    /// Per state, the number of the last closure that reached it.
    seen: Vec<usize>,
    round: usize,
    reached: Vec<StateId>,
    work: usize,
}

impl<'a> Closures<'a> {
    pub(crate) fn new(graph: &'a Graph) -> Self {
        Self { graph, seen: vec![0; graph.states.len()], round: 0, reached: Vec::new(), work: 0 }
    }

    /// `states` and all that ε-edges lead to from them, in ascending order.
    pub(crate) fn of(&mut self, states: &[StateId]) -> &[StateId] {
        self.round += 1;
        self.reached.clear();
        states.iter().for_each(|&state| self.visit(state));
        let (graph, mut done) = (self.graph, 0);
        while let Some(&state) = self.reached.get(done) {
            graph.state(state).epsilon().for_each(|target| self.visit(target));
            done += 1;
        }
        self.reached.sort_unstable();
        &self.reached
    }

    fn visit(&mut self, state: StateId) {
        self.work += 1;
        if std::mem::replace(&mut self.seen[state as usize], self.round) != self.round {
            self.reached.push(state);
        }
    }

    /// How many visits were made since the last call.
    pub(super) fn take_work(&mut self) -> usize {
        std::mem::take(&mut self.work)
    }

    /// The states that are active after `symbol`.
    pub(crate) fn step(&mut self, active: &[StateId], symbol: u32) -> Vec<StateId> {
        let edges = active.iter().flat_map(|&state| self.graph.state(state).reading());
        let targets: Vec<StateId> =
            edges.filter(|(on, _)| on.contains(symbol)).map(|(_, edge)| edge.to).collect();
        self.of(&targets).into()
    }
}

/// Gives each state the edges, the acceptance and any token of its closure. A state that only
/// ε-edges led to is then out of reach, and is dropped.
pub(crate) fn remove(graph: &Graph, limits: &Limits) -> Result<Graph, Limit> {
    let (mut closures, mut budget) = (Closures::new(graph), Budget::new(limits));
    let mut is_kept = vec![true; graph.states.len()];
    graph
        .states
        .iter()
        .flat_map(|state| state.epsilon())
        .for_each(|state| is_kept[state as usize] = false);
    let targets = graph.states.iter().flat_map(|state| state.reading()).map(|(_, edge)| &edge.to);
    targets.chain(&graph.starts).for_each(|&state| is_kept[state as usize] = true);

    let mut result = graph.clone();
    for (id, state) in (0..).zip(&mut result.states).filter(|(id, _)| is_kept[*id as usize]) {
        let closure = closures.of(&[id]).iter().map(|&member| graph.state(member));
        state.accepts = closure.clone().any(|member| member.accepts);
        state.output = closure.clone().find_map(|member| member.output);
        state.edges =
            closure.flat_map(|member| member.reading()).map(|(_, edge)| edge.clone()).collect();
        budget.spend(size_of::<StateId>() * closures.take_work())?;
        budget.keep(state)?;
    }
    Ok(reshape::retain(result, &is_kept))
}
