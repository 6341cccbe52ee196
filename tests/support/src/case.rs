//! A machine with inputs and the right answers for them.

use automata_core::internal::{Request, SourceText};
use automata_core::{Engine, Language, Optimize, Options};

/// A name, `error` for an error token, with a start and an end.
pub type Token = (String, usize, usize);

#[derive(Clone, Debug)]
pub struct Case {
    pub about: String,
    /// Rules or a pattern.
    pub text: String,
    pub kind: Kind,
    pub bytes: bool,
    pub runs: Vec<(Vec<u8>, Answer)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Lexer,
    Matcher,
    Search,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    Found(Vec<std::ops::Range<usize>>),
    Tokens(Vec<Token>),
    Match { whole: bool, longest_prefix: Option<usize> },
}

/// A way to compile.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Variant {
    Table,
    Direct,
    Size,
    Nfa,
    KeepEpsilon,
    /// For a search, a program that never backtracks unless that is sure to be quick.
    NfaForSize,
    /// With groups: as code, as tables, and by simulation.
    Groups,
    GroupsForSize,
    GroupsByNfa,
}

impl Variant {
    pub const ALL: [Self; 5] =
        [Self::Table, Self::Direct, Self::Size, Self::Nfa, Self::KeepEpsilon];

    pub fn options(self, case: &Case) -> Options {
        let options = Options::new()
            .bytes(case.bytes && case.kind != Kind::Lexer)
            .search(case.kind == Kind::Search);
        match self {
            Self::Table => options,
            Self::Groups => options.groups(true),
            Self::GroupsForSize => options.groups(true).optimize(Optimize::Size),
            Self::GroupsByNfa => options.groups(true).engine(Engine::Nfa),
            Self::Direct => options.engine(Engine::Direct),
            Self::Size => options.optimize(Optimize::Size),
            Self::Nfa => options.engine(Engine::Nfa),
            Self::NfaForSize => options.engine(Engine::Nfa).optimize(Optimize::Size),
            Self::KeepEpsilon => options.engine(Engine::Nfa).keep_epsilon(true),
        }
    }

    pub fn takes(self, case: &Case) -> bool {
        match self {
            Self::KeepEpsilon | Self::GroupsByNfa => case.kind == Kind::Matcher,
            Self::Nfa => case.kind != Kind::Lexer,
            Self::NfaForSize => case.kind == Kind::Search,
            // For the others, this engine prints the same code as `table`.
            Self::Direct => case.kind == Kind::Lexer,
            _ => true,
        }
    }

    /// Those of `cases` that this variant can compile.
    pub fn select(self, cases: &[Case]) -> Vec<Case> {
        cases.iter().filter(|case| self.takes(case)).cloned().collect()
    }
}

impl Case {
    pub fn generate(&self, variant: Variant, language: Language, name: &str) -> String {
        let source = if self.kind == Kind::Lexer {
            SourceText::rules("case.rules", &self.text)
        } else {
            SourceText::pattern(&self.text)
        };
        let compiled = source.compile(&variant.options(self)).unwrap();
        Request { language, name, main: false }.text(&source, &compiled).unwrap()
    }

    /// The names of a lexer's tokens, in order of first appearance.
    pub fn kinds(&self) -> Vec<&str> {
        let mut kinds = Vec::new();
        for line in self.text.lines() {
            if let [name, "=", ..] = line.split(' ').collect::<Vec<_>>()[..]
                && !kinds.contains(&name)
            {
                kinds.push(name);
            }
        }
        kinds
    }
}
