//! Lexers for Rust, Python and JavaScript. Each has a `tokenize`, which stops at the first error.
#![forbid(unsafe_code)]

mod brackets;
mod error;
pub mod javascript;
pub mod python;
pub mod rust;

pub use error::{Error, Problem};

/// The tokens of a file, each with its range of bytes.
pub type Spanned<T> = Vec<(T, automata::Span)>;
