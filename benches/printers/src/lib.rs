//! Prints the rule sets for each lexer generator. The build scripts of ours and of the peers share it.

pub mod c;
pub mod derives;
pub mod listing;
pub mod peers;
pub mod rules;
pub mod sets;

pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;
