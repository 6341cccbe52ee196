//! Reads machines. `fsm`, `grammar` and `exchange` fill in a `draft`, which resolves its names into a graph.

mod completeness;
mod draft;
#[cfg(feature = "exchange")]
pub(crate) mod exchange;
pub(crate) mod foreign;
pub(crate) mod fsm;
#[cfg(feature = "toolbox")]
pub(crate) mod grammar;
pub(crate) mod line;
#[cfg(feature = "toolbox")]
mod linear;
mod lints;
#[cfg(feature = "toolbox")]
mod nonterminals;
pub(crate) mod spelling;
