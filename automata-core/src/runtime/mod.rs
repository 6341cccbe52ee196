//! What generated Rust runs on. It needs neither `std` nor `alloc`.
//!
//! Programs use these items through the `automata` crate, which re-exports them.
//!
//! Tables are read with checked indexing, so a wrong table can give a wrong answer or a panic but
//! never undefined behaviour. The only `unsafe` code is in `vector/x86/`.

pub(crate) mod cells;
pub(crate) mod compact;
pub(crate) mod dfa;
pub(crate) mod nfa;
pub(crate) mod scanner;
pub(crate) mod search;
pub(crate) mod tokens;
pub(crate) mod vector;

pub use dfa::{Dfa, DfaState};
pub use nfa::{Nfa, NfaState};
pub use scanner::location::Location;
pub use scanner::window::Buffer;
pub use search::{Matches, Search};
pub use tokens::callback::{Filter, FilterResult, Skip, skip};
pub use tokens::lexer::{Lexer, Span, SpannedIter};
pub use tokens::stream::{Next, Stream};
pub use tokens::{Source, Streamable, Tokens};

/// Table format 1: everything that generated code may name.
///
/// Users check generated files in, so these items keep their shape and meaning for good. A new
/// format gets a new module beside this one.
#[doc(hidden)]
pub mod __v1 {
    pub use super::cells::{Aligned, Cells};
    pub use super::compact::{ClassWindow, Compact};
    pub use super::dfa::{DfaLayout, DfaTables};
    pub use super::nfa::{NfaSteps, NfaTables};
    pub use super::scanner::keywords::Keywords;
    pub use super::scanner::memory::Inline;
    pub use super::scanner::packed::{Packed, PackedKeywords};
    pub use super::scanner::tables::{LexerTables, Mode, ModeChange, Special, Trail};
    pub use super::scanner::{Found, Machine};
    pub use super::search::SearchMachine;
    pub use super::search::prefilter::Prefilter;
    pub use super::search::tables::{Pass, SearchTables, Start};
    pub use super::tokens::callback::{Built, Emit, EmitSkip, Text, call};
    pub use super::vector::index::Index;
    pub use super::vector::{Probe, Run};
}
