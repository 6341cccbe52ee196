//! A machine to convert, combine, compare and look at.

mod languages;
mod lesson;

use std::fmt;
use std::path::Path;

use super::epsilon::{self, Closures};
use super::explain::Lesson;
use super::report::Explanation;
#[cfg(feature = "exchange")]
use super::{draw::drawing::Drawing, export};
use super::{eliminate, examples, explain, grammar, minimize, outputs, print, reshape, subset};
#[cfg(feature = "exchange")]
use crate::front::machine::foreign::Foreign;
use crate::front::source::{SourceKind, SourceText};
use crate::report::diagnostic::{Diagnostic, quoted};
use crate::report::error::Error;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::alphabet::{INVALID, Scope};
use crate::spec::machine::{Graph, Kind};
use crate::spec::options::Options;

/// A way to write a machine down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Syntax {
    /// A pattern in the `regex` crate's syntax.
    Regex,
    /// A pattern as in `(10*1 + 0)*`: `+`, `∪` or `|` for union, `ε`, `∅`, and spaces ignored.
    Textbook,
    /// An `.fsm` file.
    Fsm,
    /// A `.grammar` file, which holds a right-linear or a left-linear grammar.
    Grammar,
    /// JFLAP's `.jff`. This and the three below need the feature `exchange`.
    #[cfg(feature = "exchange")]
    Jflap,
    /// Graphviz's DOT.
    #[cfg(feature = "exchange")]
    Dot,
    /// A transition table between commas. Any delimiter is read.
    #[cfg(feature = "exchange")]
    Csv,
    /// A transition table between tabs. Any delimiter is read.
    #[cfg(feature = "exchange")]
    Tsv,
}

/// A finite automaton with named states: an acceptor (an NFA or a DFA), or a Moore or a Mealy
/// machine. `Display` prints it as an `.fsm` file.
///
/// Its input is text, or words between spaces if a symbol is longer than one character.
///
/// A method that returns a `Result` fails if it is meant for the other kind of machine, or if its
/// work passes one of the [`Limits`] that the machine was made with.
///
/// ```
/// use automata_core::{Machine, Syntax};
///
/// let abb = Machine::new("(a|b)*abb")?;
/// assert_eq!(abb.minimize()?.states().count(), 4);
/// assert_eq!(abb.reverse()?.to_text(Syntax::Regex)?, "bba[ab]*");
/// assert_eq!(abb.distinguish(&Machine::new("[ab]*bb")?)?, Some(b"bb".to_vec()));
///
/// let toggle = Machine::parse("start off\noff -> on : push / light\non -> off : push", Syntax::Fsm)?;
/// assert_eq!(toggle.run("push push push")?, ["light", "light"]);
/// # Ok::<(), automata_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Machine {
    pub(super) graph: Graph,
    pub(super) limits: Limits,
    pub(super) lesson: Lesson,
}

/// Making one, and writing it down.
impl Machine {
    /// Thompson's NFA for a pattern in the `regex` crate's syntax.
    pub fn new(pattern: &str) -> Result<Self, Error> {
        Self::parse(pattern, Syntax::Regex)
    }

    /// The machine that `text` describes.
    pub fn parse(text: &str, syntax: Syntax) -> Result<Self, Error> {
        Self::with_options(text, syntax, &Options::new())
    }

    /// The machine that `text` describes. Of the options, bytes mode, the construction and the
    /// limits count.
    pub fn with_options(text: &str, syntax: Syntax, options: &Options) -> Result<Self, Error> {
        let machine =
            |kind: SourceKind| SourceText { kind, ..SourceText::rules("<machine>", text) };
        let source = match syntax {
            Syntax::Regex => SourceText::pattern(text),
            Syntax::Textbook => SourceText::textbook(text),
            Syntax::Fsm => machine(SourceKind::Fsm),
            #[cfg(feature = "exchange")]
            Syntax::Jflap => machine(SourceKind::Foreign(Foreign::Jflap)),
            #[cfg(feature = "exchange")]
            Syntax::Dot => machine(SourceKind::Foreign(Foreign::Dot)),
            #[cfg(feature = "exchange")]
            Syntax::Csv | Syntax::Tsv => machine(SourceKind::Foreign(Foreign::Table)),
            Syntax::Grammar => {
                SourceText { kind: SourceKind::Grammar, ..SourceText::rules("<grammar>", text) }
            }
        };
        Ok(Self::from_source(&source, options)?.0)
    }

    /// Reads a file in the syntax that its name or its contents tell.
    pub fn read(path: impl AsRef<Path>, options: &Options) -> Result<Self, Error> {
        Ok(Self::from_source(&SourceText::read(path.as_ref())?, options)?.0)
    }

    /// Whether its symbols are bytes.
    #[doc(hidden)]
    pub fn is_bytes(&self) -> bool {
        self.graph.alphabet.is_bytes()
    }

    /// The machine, and any warnings.
    #[doc(hidden)]
    pub fn from_source(
        source: &SourceText,
        options: &Options,
    ) -> Result<(Self, Option<Error>), Error> {
        let (graph, warnings) = source.graph(options)?;
        let machine = Self {
            graph,
            limits: options.limits,
            lesson: Lesson {
                is_textbook: source.kind == SourceKind::Textbook,
                ..Lesson::default()
            },
        };
        Ok((machine, Error::warnings(&source.name, &source.text, warnings)))
    }

    /// Writes it so that [`parse`](Self::parse) reads it back. A pattern is found by state
    /// elimination. Only an acceptor has a pattern or a grammar.
    pub fn to_text(&self, syntax: Syntax) -> Result<String, Error> {
        match syntax {
            Syntax::Fsm => Ok(self.to_string()),
            #[cfg(feature = "exchange")]
            Syntax::Jflap => export::jflap::print(&self.graph, &self.limits)
                .map_err(|error| Error::in_source("", "", vec![error])),
            #[cfg(feature = "exchange")]
            Syntax::Dot => Ok(Drawing::new(&self.graph).dot()),
            #[cfg(feature = "exchange")]
            Syntax::Csv | Syntax::Tsv => {
                let delimiter = if syntax == Syntax::Csv { b',' } else { b'\t' };
                self.within("the table", export::table::print(&self.graph, delimiter, &self.limits))
            }
            Syntax::Grammar => self
                .within("the grammar", grammar::print(self.acceptor("a grammar")?, &self.limits)),
            Syntax::Regex if self.graph.alphabet.words().is_some() => Err(Error::plain(
                "this machine reads words, and the usual syntax of patterns has only characters",
                Some(
                    "the textbook syntax has words: use `--syntax textbook` or `Syntax::Textbook`",
                ),
            )),
            _ => {
                let (graph, limits) = (self.acceptor("a pattern")?, &self.limits);
                let is_textbook = syntax == Syntax::Textbook;
                let pattern = match &self.lesson.order {
                    Some(order) => eliminate::in_order(order, is_textbook, limits),
                    None => eliminate::pattern(graph, is_textbook, limits),
                };
                pattern.map_err(|limit| {
                    Error::in_source("", "", vec![eliminate::refusal(limit, limits)])
                })
            }
        }
    }

    /// The names of its states.
    pub fn states(&self) -> impl Iterator<Item = &str> {
        self.graph.states.iter().map(|state| &*state.name)
    }

    /// Whether it is a Moore or a Mealy machine.
    pub fn has_output(&self) -> bool {
        self.graph.kind != Kind::Acceptor
    }

    /// The symbols that a pattern mentions, as text, if no alphabet was given and it has few.
    #[doc(hidden)]
    pub fn guessed_alphabet(&self) -> Option<String> {
        let alphabet = &self.graph.alphabet;
        if alphabet.scope != Scope::Open || alphabet.symbols.len() > 64 {
            return None;
        }
        String::from_utf8(alphabet.write(&alphabet.symbols.iter().collect::<Vec<u32>>())).ok()
    }

    /// The tables of each construction on it, and of its steps on `input` if there is one.
    pub fn explain(&self, input: Option<&str>) -> Result<Explanation, Error> {
        let input = input.map(|input| self.symbols(input.as_bytes())).transpose()?;
        self.within(
            "the explanation",
            explain::explain(&self.graph, input.as_deref(), &self.lesson, &self.limits),
        )
    }
}

/// Running it.
impl Machine {
    /// Whether it accepts `input`. A machine with output accepts nothing.
    pub fn accepts(&self, input: impl AsRef<[u8]>) -> bool {
        let Some(input) = self.graph.alphabet.read(input.as_ref()) else { return false };
        let mut closures = Closures::new(&self.graph);
        let start = closures.of(&self.graph.starts).to_vec();
        let active = input.into_iter().fold(start, |active, symbol| closures.step(&active, symbol));
        active.into_iter().any(|state| self.graph.state(state).accepts)
    }

    /// The outputs of a Moore or a Mealy machine. It fails on a symbol from outside the alphabet.
    pub fn run(&self, input: impl AsRef<[u8]>) -> Result<Vec<&str>, Error> {
        let steps = outputs::run(
            self.transducer("be run for its outputs")?,
            &self.symbols(input.as_ref())?,
        );
        Ok(steps
            .into_iter()
            .filter_map(|(_, output)| Some(&*self.graph.outputs[output? as usize]))
            .collect())
    }

    /// Up to `count` of the shortest inputs that it accepts.
    pub fn accepted(&self, count: usize) -> Result<Vec<Vec<u8>>, Error> {
        self.examples(true, count)
    }

    /// Up to `count` of the shortest inputs that it rejects. They are made of its own symbols where
    /// there are enough of those.
    pub fn rejected(&self, count: usize) -> Result<Vec<Vec<u8>>, Error> {
        self.examples(false, count)
    }
}

/// Other machines that do the same.
impl Machine {
    /// An acceptor without ε-edges.
    pub fn remove_epsilon(&self) -> Result<Self, Error> {
        self.made(
            "the machine without ε-edges",
            epsilon::remove(self.acceptor("ε-edges")?, &self.limits),
        )
    }

    /// A machine with one start state. If there are several, it is a new one with ε-edges to them.
    #[must_use]
    pub fn merge_starts(&self) -> Self {
        self.with(reshape::merge_starts(self.graph.clone()))
    }

    /// The complete DFA of the reachable subsets of its states, with ∅ if that is one.
    pub fn determinize(&self) -> Result<Self, Error> {
        let subsets = subset::reachable(&self.graph, &self.limits);
        self.made(
            "the subset construction",
            subsets.and_then(|subsets| subsets.graph(&self.graph, &self.limits)),
        )
    }

    /// The DFA of all subsets of an acceptor's states, reachable or not.
    pub fn all_subsets(&self) -> Result<Self, Error> {
        let subsets = subset::all(self.acceptor("subsets")?, &self.limits);
        self.made(
            "the table of all subsets",
            subsets.and_then(|subsets| subsets.graph(&self.graph, &self.limits)),
        )
    }

    /// The smallest deterministic machine. An acceptor's has no dead state.
    pub fn minimize(&self) -> Result<Self, Error> {
        self.made("this machine", minimize::minimal(&self.graph, &self.limits))
    }

    /// A machine with an edge for every state and symbol. The missing ones lead to a dead state.
    pub fn complete(&self) -> Result<Self, Error> {
        self.made("the complete machine", reshape::complete(self.graph.clone(), &self.limits))
    }

    /// An acceptor without the states that no accepted input passes through.
    pub fn trim(&self) -> Result<Self, Error> {
        Ok(self.with(reshape::trim(self.acceptor("dead states")?.clone())))
    }

    /// A Moore machine with the same outputs. One made from a Mealy machine has none at its start.
    pub fn to_moore(&self) -> Result<Self, Error> {
        self.made(
            "the Moore machine",
            outputs::to_moore(self.transducer("become a Moore machine")?, &self.limits),
        )
    }

    /// A Mealy machine with the same outputs, but for a Moore machine's output before any input.
    pub fn to_mealy(&self) -> Result<Self, Error> {
        Ok(self.with(outputs::to_mealy(self.transducer("become a Mealy machine")?)))
    }
}

impl Machine {
    fn with(&self, graph: Graph) -> Self {
        let lesson = Lesson { is_textbook: self.lesson.is_textbook, ..Lesson::default() };
        Self { graph, limits: self.limits, lesson }
    }

    pub(super) fn within<T>(&self, what: &str, result: Result<T, Limit>) -> Result<T, Error> {
        result.map_err(|limit| {
            Error::in_source("", "", vec![self.limits.refuse(limit, what, Diagnostic::WHOLE)])
        })
    }

    fn made(&self, what: &str, graph: Result<Graph, Limit>) -> Result<Self, Error> {
        self.within(what, graph).map(|graph| self.with(graph))
    }

    fn acceptor(&self, what: &str) -> Result<&Graph, Error> {
        let error = || {
            Error::plain(
                format!(
                    "only a machine that accepts or rejects has {what}, and this one has outputs"
                ),
                None,
            )
        };
        if self.has_output() { Err(error()) } else { Ok(&self.graph) }
    }

    fn transducer(&self, what: &str) -> Result<&Graph, Error> {
        let help = "a state gets an output by `output q = x`, and an edge by `p -> q : a / x`";
        let error = || {
            Error::plain(format!("this machine has no outputs, so it cannot {what}"), Some(help))
        };
        if self.has_output() { Ok(&self.graph) } else { Err(error()) }
    }

    fn symbols(&self, input: &[u8]) -> Result<Vec<u32>, Error> {
        let alphabet = &self.graph.alphabet;
        let is_strict = self.has_output() || alphabet.scope == Scope::Declared;
        let symbols = if is_strict { alphabet.read(input) } else { alphabet.split(input) };
        symbols.ok_or_else(|| Error::plain(format!("{INVALID} {}", quoted(input)), None))
    }

    fn examples(&self, accepted: bool, count: usize) -> Result<Vec<Vec<u8>>, Error> {
        let found = examples::shortest(self.acceptor("examples")?, accepted, count, &self.limits);
        Ok(self
            .within("the search for examples", found)?
            .iter()
            .map(|input| self.graph.alphabet.write(input))
            .collect())
    }
}

impl fmt::Display for Machine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&print::fsm(&self.graph))
    }
}
