//! What generated Rust runs on. It needs neither `std` nor `alloc`.
//!
//! Programs use these items through the `automata` crate, which re-exports them.
//!
//! Tables are read with checked indexing, so a wrong table can give a wrong answer or a panic but
//! never undefined behaviour. The only `unsafe` code is in `vector/`.

pub(crate) mod cells;
pub(crate) mod compact;
pub(crate) mod context;
pub(crate) mod decoder;
pub(crate) mod dfa;
mod format;
pub(crate) mod groups;
pub(crate) mod list;
pub(crate) mod nfa;
pub(crate) mod scanner;
pub(crate) mod search;
mod slices;
mod source;
pub(crate) mod streaming;
pub(crate) mod tokens;
pub(crate) mod vector;

pub use dfa::{Dfa, DfaState};
pub use groups::captures::{Captures, GroupKey, Groups};
pub use groups::fields::ParseError;
pub use groups::pattern::Pattern;
pub use nfa::{Nfa, NfaState};
pub use scanner::location::Location;
pub use scanner::modes::Mode;
pub use search::query::Match;
pub use search::stream::SearchStream;
pub use search::{Matches, Search};
pub use source::Source;
pub use streaming::{Buffer, Next};
pub use tokens::adapters::{SpannedIter, TrackedIter};
pub use tokens::callback::{Filter, FilterResult, Skip, skip};
pub use tokens::lexer::{Lexer, Span};
pub use tokens::steering::Checkpoint;
pub use tokens::stream::Stream;
pub use tokens::{Streamable, Tokens};

#[doc(hidden)]
pub use format::{v1 as __v1, v2 as __v2};
#[doc(hidden)]
pub use scanner::logos as __logos;
