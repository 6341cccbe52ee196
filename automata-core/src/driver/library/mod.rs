//! Patterns and rules that are compiled and run in the same program. They run on the same code
//! and tables as generated Rust.

pub(crate) mod capturer;
pub(crate) mod matcher;
pub(crate) mod rule_set;
pub(crate) mod searcher;
