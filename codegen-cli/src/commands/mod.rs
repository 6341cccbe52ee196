//! What each command does.

pub mod generate;
pub mod inspect;
pub mod lex;
pub mod matching;
