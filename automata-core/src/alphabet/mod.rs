//! What the edges of automata read.

pub(crate) mod interner;
pub(crate) mod utf8;
