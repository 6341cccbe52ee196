//! What each command does.

pub mod flex;
pub mod generate;
pub mod inspect;
pub mod lex;
pub mod matching;
