//! How to compile.

use crate::report::diagnostic::Diagnostic;
use crate::report::limits::Limits;
use crate::report::warning::{Allowed, Warning};

/// How a machine runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// A minimal DFA in tables.
    #[default]
    Table,
    /// A minimal DFA whose states are printed as code. It is the fastest for lexers.
    Direct,
    /// A bitmap NFA simulator, for matchers whose DFA would be too large.
    Nfa,
}

/// What generated code is tuned for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Optimize {
    /// Speed, and linear time on every input.
    #[default]
    Speed,
    /// The least code and tables. A lexer has no vector code and no guard against quadratic time,
    /// and uses tables on any engine, since they are smaller than code.
    Size,
}

/// How a [`Machine`](crate::Machine) is made from a pattern.
#[cfg(feature = "toolbox")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Construction {
    /// Thompson's rules, with the states numbered as in the textbook.
    #[default]
    Thompson,
    /// Start from one edge that is labelled with the pattern, and split edges until only symbols
    /// and ε are left.
    Edges,
}

/// How to compile a pattern or rules.
///
/// ```
/// use automata_core::{Engine, Matcher, Options};
///
/// let options = Options::new().engine(Engine::Nfa);
/// assert!(Matcher::with_options("[01]*1[01]{24}", &options).is_ok());
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    pub(crate) bytes: bool,
    pub(crate) ignore_case: bool,
    pub(crate) engine: Engine,
    pub(crate) optimize: Optimize,
    pub(crate) search: bool,
    pub(crate) groups: bool,
    pub(crate) keep_epsilon: bool,
    /// Whether a large lexer may be laid out in a way that only C can read.
    pub(crate) lean: bool,
    /// Whether a lexer is for a flex scanner, whose actions may change the input, so that it makes no guesses.
    pub(crate) is_embedded: bool,
    #[cfg(feature = "toolbox")]
    pub(crate) construction: Construction,
    pub(crate) limits: Limits,
    pub(crate) allowed: Allowed,
}

impl Options {
    /// Unicode, the `table` engine, and the default limits.
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether to use bytes mode, in which `.` and negated classes take one byte, and `\w`, `\d`,
    /// `\s` and case folding are ASCII.
    #[must_use]
    pub fn bytes(self, bytes: bool) -> Self {
        Self { bytes, ..self }
    }

    /// Whether patterns start with the flag `i` on. It does not bear on `.rules` files.
    #[doc(hidden)]
    #[must_use]
    pub fn ignore_case(self, ignore_case: bool) -> Self {
        Self { ignore_case, ..self }
    }

    /// The engine.
    #[must_use]
    pub fn engine(self, engine: Engine) -> Self {
        Self { engine, ..self }
    }

    /// What to tune for.
    #[must_use]
    pub fn optimize(self, optimize: Optimize) -> Self {
        Self { optimize, ..self }
    }

    /// Whether code generated from a pattern finds it inside its input, instead of deciding all of it.
    #[must_use]
    pub fn search(self, search: bool) -> Self {
        Self { search, ..self }
    }

    /// Whether generated code, or a [`RuleSet`](crate::RuleSet), can give the groups of a match.
    #[must_use]
    pub fn groups(self, groups: bool) -> Self {
        Self { groups, ..self }
    }

    /// Whether code generated for [`Engine::Nfa`] keeps its ε-edges, as textbooks do.
    #[must_use]
    pub fn keep_epsilon(self, keep_epsilon: bool) -> Self {
        Self { keep_epsilon, ..self }
    }

    /// How a [`Machine`](crate::Machine) is made from a pattern.
    #[cfg(feature = "toolbox")]
    #[must_use]
    pub fn construction(self, construction: Construction) -> Self {
        Self { construction, ..self }
    }

    /// Silences one more sort of warning.
    #[must_use]
    pub fn allow(self, warning: Warning) -> Self {
        Self { allowed: self.allowed.with(warning), ..self }
    }

    pub(crate) fn shows(&self, diagnostic: &Diagnostic) -> bool {
        !diagnostic.warning.is_some_and(|warning| self.allowed.has(warning))
    }

    /// The limits.
    #[must_use]
    pub fn limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }
}
