//! From a pattern to the machine that a textbook would make of it.

pub(crate) mod lints;
mod regex;
mod splitting;
pub(crate) mod textbook;
mod thompson;

use crate::report::budget::Budget;
use crate::report::diagnostic::Diagnostic;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::alphabet::{InputAlphabet, Scope, Unit};
use crate::spec::machine::{Edge, Graph, Kind, State, StateId};
use crate::spec::options::{Construction, Options};
use crate::spec::symbols::Symbols;

/// A pattern as it was written. Unlike `regex-syntax`'s HIR, it keeps `a|b` apart from `[ab]`.
#[derive(Clone, Debug)]
enum Tree {
    Epsilon,
    /// One symbol out of a set. The empty set is ∅.
    Symbol(Symbols),
    /// Two or more.
    Concat(Vec<Tree>),
    /// Two or more.
    Union(Vec<Tree>),
    Repeat {
        body: Box<Tree>,
        min: u32,
        max: Option<u32>,
    },
}

impl Tree {
    fn concat(mut parts: Vec<Self>) -> Self {
        if parts.len() > 1 { Self::Concat(parts) } else { parts.pop().unwrap_or(Self::Epsilon) }
    }

    fn union(mut parts: Vec<Self>) -> Self {
        if parts.len() > 1 {
            Self::Union(parts)
        } else {
            parts.pop().unwrap_or(Self::Symbol(Symbols::default()))
        }
    }
}

/// The NFA of a pattern, whose states are called by their numbers.
pub(crate) fn from_pattern(
    text: &str,
    is_textbook: bool,
    options: &Options,
) -> Result<Graph, Diagnostic> {
    let limits = &options.limits;
    limits.with_stack(|| {
        let (tree, unit) = match is_textbook {
            true => textbook::parse(text, options)?,
            false => (
                regex::parse(text, options)?,
                if options.bytes { Unit::Bytes } else { Unit::Characters },
            ),
        };
        let mut builder = Builder { states: Vec::new(), budget: Budget::new(limits), limits };
        let built = builder.state().and_then(|start| match options.construction {
            Construction::Thompson => thompson::build(&mut builder, &tree, start),
            Construction::Edges => splitting::build(&mut builder, &tree, start),
        });
        let end = built.map_err(|limit| limits.refuse(limit, "this pattern", 0..text.len()))?;
        builder.states[end as usize].accepts = true;
        let scope = if matches!(unit, Unit::Words(_)) { Scope::Used } else { Scope::Open };
        let alphabet = InputAlphabet { unit, symbols: Symbols::default(), scope };
        let mut graph = Graph {
            kind: Kind::Acceptor,
            alphabet,
            states: builder.states,
            starts: vec![0],
            outputs: Vec::new(),
        };
        graph.alphabet.symbols = graph.used();
        Ok(graph)
    })
}

struct Builder<'a> {
    states: Vec<State>,
    budget: Budget<'a>,
    limits: &'a Limits,
}

impl Builder<'_> {
    fn state(&mut self) -> Result<StateId, Limit> {
        self.states.push(State::named(self.states.len().to_string()));
        self.limits.check(Limit::NfaStates, self.states.len())?;
        Ok(self.states.len() as StateId - 1)
    }

    fn epsilon(&mut self, from: StateId, to: StateId) -> Result<(), Limit> {
        self.states[from as usize].edges.push(Edge::new(None, to));
        self.budget.spend(size_of::<Edge>())
    }

    fn symbol(&mut self, from: StateId, on: &Symbols, to: StateId) -> Result<(), Limit> {
        self.states[from as usize]
            .edges
            .extend((!on.is_empty()).then(|| Edge::new(Some(on.clone()), to)));
        self.budget.spend(size_of::<Edge>() + size_of_val(on.ranges()))
    }
}
