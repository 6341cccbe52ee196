//! What the two sets of searches are written in.

use automata::Search;

use super::texts::Text;

/// A pattern, and the texts in which to search for it. Each text makes a row.
pub struct Case {
    pub name: &'static str,
    pub pattern: Pattern,
    pub texts: &'static [Text],
}

#[derive(Clone, Copy)]
pub enum Pattern {
    /// One that `search!` has compiled.
    Fixed(&'static str, &'static Search),
    /// Alternatives from [`crate::inputs::words`], put in place of the `…` in `frame`. They are not on
    /// hand until run time, so `Searcher` compiles them.
    Words { count: usize, offset: usize, frame: &'static str },
}

pub const fn case(name: &'static str, texts: &'static [Text], pattern: Pattern) -> Case {
    Case { name, pattern, texts }
}

macro_rules! fixed {
    ($pattern:literal) => {{
        static SEARCH: automata::Search = automata::search!($pattern);
        $crate::suites::search::case::Pattern::Fixed($pattern, &SEARCH)
    }};
}
pub(super) use fixed;

include!(concat!(env!("OUT_DIR"), "/secrets.rs"));
