//! Lays out a Moore or a Mealy machine: a row for each state, and a column for each input.

use super::table::Table;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::{Graph, Kind, Output};

#[derive(Clone, Debug)]
pub(crate) struct TransducerPlan {
    pub(crate) is_moore: bool,
    pub(crate) inputs: usize,
    pub(crate) start: usize,
    /// Per state and input, the next state.
    pub(crate) next: Table,
    /// Per state, and in a Mealy machine per input: the output's number from 1, or 0 for none.
    pub(crate) outputs: Table,
    pub(crate) output_names: Vec<String>,
}

impl TransducerPlan {
    pub(crate) fn new(graph: &Graph, limits: &Limits) -> Result<Self, Limit> {
        let symbols: Vec<u32> = graph.alphabet.symbols.iter().collect();
        let (inputs, is_moore) = (symbols.len(), graph.kind == Kind::Moore);
        // A cell is printed as a name or a number, which takes far more room than the cell.
        limits.check(Limit::Memory, graph.states.len() * inputs * 64)?;
        let number = |output: Output| output.map_or(0, |output| output + 1);
        let mut next = vec![0; graph.states.len() * inputs];
        let mut outputs = next.clone();
        for (id, state) in graph.states.iter().enumerate() {
            for (on, edge) in state.reading() {
                for input in on.iter().filter_map(|symbol| symbols.binary_search(&symbol).ok()) {
                    (next[id * inputs + input], outputs[id * inputs + input]) =
                        (edge.to, number(edge.output));
                }
            }
        }
        if is_moore {
            outputs = graph.states.iter().map(|state| number(state.output)).collect();
        }
        let (next, outputs) = (Table::new(&next), Table::new(&outputs));
        let start = graph.starts[0] as usize;
        Ok(Self { is_moore, inputs, start, next, outputs, output_names: graph.outputs.clone() })
    }

    pub(super) fn layout_size(&self) -> (&'static str, usize) {
        ("rows", self.next.bytes.len() + self.outputs.bytes.len())
    }
}
