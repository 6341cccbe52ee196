//! Runs Moore and Mealy machines, and converts each kind to the other.

use super::letters;
use crate::alphabet::interner::Interner;
use crate::report::budget::Budget;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::{Edge, Graph, Kind, Names, Output, State, StateId};

/// The most bytes in a name that is made of a state's and an output's.
const LONGEST_NAME: usize = 100;

/// The state and the output before any input, and after each symbol of the alphabet in `input`.
pub(crate) fn run(graph: &Graph, input: &[u32]) -> Vec<(StateId, Output)> {
    let mut steps = vec![(graph.starts[0], graph.state(graph.starts[0]).output)];
    for &symbol in input {
        let edge =
            graph.state(steps[steps.len() - 1].0).reading().find(|(on, _)| on.contains(symbol));
        steps.extend(edge.map(|(_, edge)| (edge.to, edge.output.or(graph.state(edge.to).output))));
    }
    steps
}

/// Moves each state's output to the edges that enter it. The output before any input is lost.
pub(crate) fn to_mealy(graph: &Graph) -> Graph {
    let mut mealy = Graph { kind: Kind::Mealy, ..graph.clone() };
    for state in mealy.states.iter_mut().filter(|_| graph.kind == Kind::Moore) {
        state.output = None;
        state.edges.iter_mut().for_each(|edge| edge.output = graph.state(edge.to).output);
    }
    mealy
}

/// Splits each state by the outputs of the edges that enter it. The start state has no output, so
/// both machines put out the same.
pub(crate) fn to_moore(graph: &Graph, limits: &Limits) -> Result<Graph, Limit> {
    if graph.kind == Kind::Moore {
        return Ok(graph.clone());
    }
    let (mut pairs, mut names, mut budget) =
        (Interner::default(), Names::default(), Budget::new(limits));
    let key = |state: StateId, output: Output| [state, output.map_or(0, |output| output + 1)];
    pairs.intern(&key(graph.starts[0], None));
    let mut states: Vec<State> = Vec::new();
    while states.len() < pairs.len() {
        let pair = pairs.get(states.len() as StateId);
        let (old, output) = (graph.state(pair[0]), pair[1].checked_sub(1));
        let mut name = old.name.clone();
        name.extend(output.map(|output| format!("_{}", graph.outputs[output as usize])));
        if name.len() > LONGEST_NAME {
            name = letters(states.len());
        }
        while names.add(&name) as usize != states.len() {
            name.push('_');
        }
        let edge = |edge: Edge| Edge::new(edge.on, pairs.intern(&key(edge.to, edge.output)).0);
        let edges: Vec<Edge> = old.merged().into_iter().map(edge).collect();
        limits.check(Limit::DfaStates, pairs.len())?;
        budget.keep(old)?;
        states.push(State { output, edges, ..State::named(name) });
    }
    let (alphabet, outputs) = (graph.alphabet.clone(), graph.outputs.clone());
    Ok(Graph { kind: Kind::Moore, alphabet, states, starts: vec![0], outputs })
}
