//! Every generator's lexer for every rule set, behind one interface.

pub use peers::{Lexer, Text, Token};

/// The lexers for a rule set. Ours come first.
pub fn of(rules: &str) -> Vec<&'static Lexer> {
    LEXERS.iter().chain(peers::LEXERS).filter(|lexer| lexer.rules == rules).collect()
}

include!(concat!(env!("OUT_DIR"), "/lexers.rs"));
