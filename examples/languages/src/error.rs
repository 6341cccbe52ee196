//! The errors of all three lexers.

use std::fmt;

use automata::Location;

/// What is wrong.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Problem {
    /// No rule matches here.
    #[default]
    Unexpected,
    /// The thing that is named starts here, and does not end.
    Unclosed(&'static str),
    /// A closing bracket where none is open.
    Unopened,
    /// A closing bracket where the one that is open needs another.
    Mismatched { expected: char },
    /// The lexer's stack of modes is full.
    TooDeep,
    /// A line is indented less than the one before, and unlike any block around it.
    BadDedent,
}

impl Problem {
    pub(crate) fn at(self, location: Location) -> Error {
        Error { problem: self, location }
    }
}

/// A problem and its place. It prints as `line:column: message`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Error {
    pub problem: Problem,
    pub location: Location,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: ", self.location)?;
        match self.problem {
            Problem::Unexpected => write!(f, "unexpected character"),
            Problem::Unclosed(what) => write!(f, "unclosed {what}"),
            Problem::Unopened => write!(f, "no bracket is open"),
            Problem::Mismatched { expected } => write!(f, "expected `{expected}`"),
            Problem::TooDeep => write!(f, "nested too deeply"),
            Problem::BadDedent => write!(f, "this indentation matches no outer block"),
        }
    }
}

impl std::error::Error for Error {}
