//! What each command does.

mod alphabet;
pub mod compare;
pub mod convert;
pub mod draw;
mod explain;
pub mod find;
pub mod flex;
pub mod generate;
pub mod inspect;
pub mod lex;
pub mod manual;
pub mod matching;
mod output;
pub mod toolbox;
