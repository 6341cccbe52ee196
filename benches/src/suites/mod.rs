//! One module for each table of docs/performance.md.

pub mod agents;
pub mod builds;
pub mod callers;
pub mod compiler;
pub mod crates;
pub mod debug;
pub mod equivalence;
pub mod flex;
pub mod footprint;
pub mod groups;
pub mod large_scanners;
pub mod lexers;
pub mod linear;
pub mod matchers;
pub mod scale;
pub mod search;
pub mod unicode;
pub mod wasm;
