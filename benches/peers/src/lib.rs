//! The peers' lexers, and the interface that ours share with them.

// The generated code names this crate in the same way from within and without.
extern crate self as peers;

mod drivers;
mod logos_languages;
mod text;

pub use text::Text;

/// Laid out as our C lexers' tokens are.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct Token {
    /// An error's is -1.
    pub kind: i32,
    pub start: usize,
    pub end: usize,
}

/// Appends the tokens of a text.
pub type Store = fn(&Text, &mut Vec<Token>);

/// One generator's lexer for one rule set, with each of its callers.
pub struct Lexer {
    pub rules: &'static str,
    pub label: &'static str,
    /// A digest of the tokens that `next` gives.
    pub sum: fn(&Text) -> u64,
    /// By `for_each` or `fill`.
    pub store: Store,
    /// By a loop over `next`. For a peer, this is `store`.
    pub store_by_next: Store,
}

impl Lexer {
    pub fn list(&self, text: &Text) -> Vec<Token> {
        let mut tokens = Vec::new();
        (self.store_by_next)(text, &mut tokens);
        tokens
    }
}

include!(concat!(env!("OUT_DIR"), "/lexers.rs"));
