//! All that generated code may name. Users check generated files in, so nothing here is ever removed
//! or changes its meaning.

pub mod v1;
pub mod v2;
mod v2_guess;
mod v2_search;
