//! Compares `automata flex` with Debian's flex, and runs it under the tools that look for flex.
//!
//! It needs flex, bison, autoconf, cmake, make, clang and g++.

mod builds;
mod cases;
mod compare;
mod examples;
#[path = "../flex_cases/mod.rs"]
mod flex_cases;
mod messages;
mod own;
mod random;
