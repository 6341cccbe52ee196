//! A machine and the DFAs that are made of it, as `templates/machine.js` reads them.

use crate::alphabet::partition::Partition;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::alphabet::{INVALID, Scope};
use crate::spec::machine::{Graph, Kind, Output, State, StateId};
use crate::toolbox::json::{array, object, or_null, string, strings};
use crate::toolbox::machine::Machine;
use crate::toolbox::minimize;
use crate::toolbox::subset::Subsets;
use crate::toolbox::table::Table;

/// The tables of an explanation, whose rows have the same numbers.
pub(super) struct Stages {
    pub(super) subsets: Subsets,
    pub(super) names: Vec<String>,
    /// The subsets that some input leads to.
    pub(super) reached: Table,
    pub(super) minimal: Table,
    /// Per state of `minimal`, the subset that it is named after.
    pub(super) members: Vec<StateId>,
}

impl Stages {
    pub(super) fn new(Machine { graph, limits, lesson }: &Machine) -> Result<Self, Limit> {
        let subsets = lesson.subsets(graph, limits)?;
        let reached = subsets.table.first(subsets.reached);
        let (minimal, members) = minimize::quotient(&reached, limits)?;
        Ok(Self { names: subsets.names(graph), subsets, reached, minimal, members })
    }

    pub(super) fn json(&self, graph: &Graph, limits: &Limits) -> Result<String, Limit> {
        let classes = Partition::of(&[graph], limits)?;
        let ranges = (0..).zip(&classes.sets).flat_map(|(class, set)| {
            set.ranges().iter().map(move |&(first, last)| [first, last, class])
        });
        let mut ranges: Vec<[u32; 3]> = ranges.collect();
        ranges.sort_unstable();
        let state = |state: &State| {
            let moves = state
                .reading()
                .map(|(on, edge)| array([array(classes.within(on)), edge.to.to_string()]));
            object([("epsilon", array(state.epsilon())), ("moves", array(moves))])
        };
        let is_strict = graph.kind != Kind::Acceptor || graph.alphabet.scope == Scope::Declared;
        Ok(object([
            ("hasOutput", (graph.kind != Kind::Acceptor).to_string()),
            ("isBytes", graph.alphabet.is_bytes().to_string()),
            ("words", or_null(graph.alphabet.words().map(strings))),
            ("invalid", or_null(is_strict.then(|| string(INVALID)))),
            ("classes", array(ranges.into_iter().map(array))),
            ("starts", array(&graph.starts)),
            ("nfa", array(graph.states.iter().map(state))),
            ("dfa", table(&self.reached, graph)),
            ("minimal", table(&self.minimal, graph)),
            ("rounds", array(minimize::rounds(&self.reached).map(array))),
        ]))
    }
}

fn table(table: &Table, graph: &Graph) -> String {
    let output =
        |output: &Output| or_null(output.map(|output| string(&graph.outputs[output as usize])));
    array(table.ids().map(|id| {
        object([
            ("next", array(table.row(id))),
            ("accepts", table.label(id).accepts.to_string()),
            ("output", output(&table.label(id).output)),
            ("emits", array(table.emitted(id).iter().map(output))),
        ])
    }))
}
