//! Patterns and rules that are compiled and run in the same program. They run on the same code
//! and tables as generated Rust.

#[cfg(feature = "toolbox")]
pub(crate) mod machine;
pub(crate) mod matcher;
#[cfg(feature = "toolbox")]
pub(crate) mod picture;
pub(crate) mod rule_set;
pub(crate) mod searcher;
