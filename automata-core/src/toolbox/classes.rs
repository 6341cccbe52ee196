//! The classes of a machine's symbols.

use crate::alphabet::partition::Partition;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::{Graph, State};

impl Partition {
    /// The classes that no edge tells apart in some graphs, which have one alphabet.
    pub(crate) fn of(graphs: &[&Graph], limits: &Limits) -> Result<Self, Limit> {
        let labels = graphs.iter().flat_map(|graph| &graph.states).flat_map(State::reading);
        Self::new(&graphs[0].alphabet.symbols, labels.map(|(on, _)| on.clone()), limits)
    }
}
