//! Compares `automata flex` with Debian's flex, and runs it under the tools that look for flex.
//!
//! It needs flex, bison, autoconf, cmake, make, clang and g++.

mod builds;
mod compare;
mod examples;
mod messages;
mod own;
mod random;
