//! The command line's grammar.

pub mod forms;
mod help;
mod patterns;
pub mod toolbox;

use std::ffi::OsString;
use std::io::Read;
use std::path::{Path, PathBuf};

use automata_core::internal::SourceText;
use automata_core::{Engine, Error, Language, Limit, Limits, Optimize, Options, Syntax, Warning};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::failure::Failure;
use crate::streams::{is_stdin, stdin};
use patterns::{PatternArgs, SourceOrSet};

/// Compiles regular expressions, state machines and lexers to Rust and C.
#[derive(Parser)]
#[command(
    name = "automata",
    version,
    after_help = "\
Exit status: 0 for success or accepted; 1 for rejected, not found, error tokens, different or stale;
2 for bad usage, a bad source or a limit."
)]
#[command(mut_subcommands = help::fitted)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Write a matcher, a machine or a lexer as Rust or C
    #[command(after_help = "Examples:
  automata gen json.rules -o json.c
  automata gen -e '(a|b)*abb' --name abb --lang rust
  automata gen vending.fsm -o vending.c")]
    Gen(Gen),
    /// Say whether each TEXT, or each line of standard input, matches as a whole
    #[command(
        override_usage = "automata match [OPTIONS] <FILE|-e PATTERN> [TEXT]...",
        after_help = "Examples:\n  automata match -e '(a|b)*abb' aabb abab\n  automata match suffix.fsm 1101"
    )]
    Match(Match),
    /// Print the tokens of a file or of standard input
    #[command(after_help = "Example:\n  automata lex json.rules data.json")]
    Lex(Lex),
    /// Print each match of a pattern, or of a set of them, inside files or standard input
    #[command(
        after_help = "Examples:\n  automata find -e '[0-9]+' notes.txt\n  automata find -in -f words.txt *.md"
    )]
    Find(Find),
    /// Report a source's mistakes, and do nothing else
    #[command(after_help = "Example:\n  automata check json.rules")]
    Check(Inspect),
    /// Print the states, classes and table bytes of each stage
    #[command(after_help = "Example:\n  automata stats -e '\\w+'")]
    Stats(Inspect),
    /// Stand in for flex: write the C scanner for a .l file
    #[command(disable_help_flag = true, long_about = include_str!("../commands/flex_help.txt"))]
    Flex {
        /// flex's flags, and the file
        #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
        arguments: Vec<OsString>,
    },
    #[command(flatten)]
    Toolbox(toolbox::Command),
    /// Print a script that completes these commands in a shell
    #[command(
        after_help = "Example:\n  automata completions bash > ~/.local/share/bash-completion/completions/automata"
    )]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    #[command(after_help = "Example:\n  automata man | man -l -")]
    Man,
}

#[derive(Args)]
pub struct Gen {
    #[command(flatten)]
    pub source: SourceOrSet,
    /// The language [default: from the output's ending]
    #[arg(long, value_enum)]
    pub lang: Option<LanguageArg>,
    /// The file to write; x.c comes with x.h [default: one file on standard output]
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The prefix of C names, or the name of a Rust matcher [default: the source's stem]
    #[arg(long)]
    pub name: Option<String>,
    /// Find the pattern inside the input, instead of deciding all of it
    #[arg(long)]
    pub search: bool,
    /// Add functions that give the groups of a match and, in C, read numbers
    #[arg(long)]
    pub groups: bool,
    /// Add a `main` that behaves as `match`, `lex`, `find` or `run` does
    #[arg(long)]
    pub main: bool,
    /// Write nothing, and exit with 1 if the output is out of date
    #[arg(long, requires = "output")]
    pub check: bool,
    #[command(flatten)]
    pub machine: MachineArgs,
}

#[derive(Args)]
pub struct Match {
    /// The pattern
    #[arg(short = 'e', long, allow_hyphen_values = true)]
    pub pattern: Option<String>,
    /// The texts to decide, after a machine's file if there is no -e
    #[arg(value_name = "TEXT", required_unless_present = "pattern", allow_negative_numbers = true)]
    pub texts: Vec<OsString>,
    #[command(flatten)]
    pub machine: MachineArgs,
}

#[derive(Args)]
pub struct Lex {
    /// A .rules file
    pub rules: PathBuf,
    /// The input
    #[arg(default_value = "-")]
    pub file: PathBuf,
    /// Print JSON Lines, with the named groups of each token
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub machine: MachineArgs,
}

#[derive(Args)]
#[command(group(clap::ArgGroup::new("patterns").multiple(true).required(true)))]
pub struct Find {
    #[command(flatten)]
    pub patterns: PatternArgs,
    /// The inputs; with several, each line starts with the name of its file
    #[arg(value_name = "FILE", default_value = "-")]
    pub files: Vec<PathBuf>,
    /// Ignore case
    #[arg(short, long)]
    pub ignore_case: bool,
    /// Add a column with LINE:COLUMN before the offsets
    #[arg(short = 'n', long, conflicts_with = "replace")]
    pub line_column: bool,
    /// Add a column for each group: START-END, or - if it is absent
    #[arg(long)]
    pub groups: bool,
    /// Print the input with each match replaced; $1, $name and ${name} are groups, and $$ is $
    #[arg(long, value_name = "TEMPLATE", conflicts_with = "groups", allow_hyphen_values = true)]
    pub replace: Option<String>,
    #[command(flatten)]
    pub reading: ReadingArgs,
}

#[derive(Args)]
pub struct Inspect {
    #[command(flatten)]
    pub source: SourceOrSet,
    /// Compile the pattern as `gen --search` does
    #[arg(long)]
    pub search: bool,
    /// Compile it as `gen --groups` does
    #[arg(long)]
    pub groups: bool,
    #[command(flatten)]
    pub machine: MachineArgs,
}

#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct SourceArgs {
    /// An .fsm, .grammar, .jff, .dot or .csv file, or - for standard input
    #[arg(value_name = "SOURCE")]
    pub file: Option<PathBuf>,
    /// A pattern, instead of a file
    #[arg(short = 'e', long, allow_hyphen_values = true)]
    pub pattern: Option<String>,
}

impl SourceArgs {
    pub fn read(&self, reading: &ReadingArgs) -> Result<SourceText, Error> {
        match &self.file {
            Some(path) => read_source(path),
            None => Ok(reading.pattern(self.pattern.as_deref().unwrap_or_default())),
        }
    }
}

pub fn read_source(path: &Path) -> Result<SourceText, Error> {
    if !is_stdin(path) {
        return SourceText::read(path);
    }
    let mut bytes = Vec::new();
    let read = stdin().read_to_end(&mut bytes);
    read.map_err(|error| Error::io("read", Path::new("standard input"), &error))?;
    SourceText::decode("<stdin>", &bytes)
}

#[derive(Args)]
pub struct MachineArgs {
    /// How the machine runs
    #[arg(long, value_enum, default_value = "table")]
    engine: EngineArg,
    /// What to favour
    #[arg(long, value_enum, default_value = "speed")]
    optimize: OptimizeArg,
    /// With --engine nfa, keep the ε-edges, as textbooks do
    #[arg(long)]
    keep_epsilon: bool,
    #[command(flatten)]
    pub reading: ReadingArgs,
}

/// What every command needs to read a source.
#[derive(Args)]
pub struct ReadingArgs {
    /// Match bytes, not characters
    #[arg(long)]
    pub bytes: bool,
    /// The syntax of patterns
    #[arg(long, value_enum, default_value = "regex")]
    syntax: SyntaxArg,
    /// Silence the warnings with these names
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = warning_names(), hide_possible_values = true)]
    pub allow: Vec<Warning>,
    #[arg(long, value_name = "N", help_heading = "Limits", help = with_default("How deeply a pattern may nest", Limit::Nesting))]
    max_nesting: Option<usize>,
    #[arg(long, value_name = "N", help_heading = "Limits", help = with_default("The most states in the NFA", Limit::NfaStates))]
    max_nfa_states: Option<usize>,
    #[arg(long, value_name = "N", help_heading = "Limits", help = with_default("The most states in the DFA, before it is minimized", Limit::DfaStates))]
    max_dfa_states: Option<usize>,
    #[arg(long, value_name = "N", help_heading = "Limits", help = with_default("The most memory for one stage, in MiB", Limit::Memory))]
    max_memory_mb: Option<usize>,
    /// The most bytes of generated tables [default: no limit]
    #[arg(long, value_name = "N", help_heading = "Limits")]
    max_table_bytes: Option<usize>,
}

fn warning_names() -> impl TypedValueParser<Value = Warning> {
    let name = |warning: &Warning| PossibleValue::new(warning.name());
    PossibleValuesParser::new(Warning::ALL.iter().map(name))
        .try_map(|name| Warning::named(&name).ok_or("unknown"))
}

/// A limit that is given differs from one that is left at its default, so clap is told of none.
fn with_default(help: &str, limit: Limit) -> String {
    format!("{help} [default: {}]", Limits::default().get(limit))
}

impl MachineArgs {
    pub fn options(&self) -> Result<Options, Failure> {
        let engine = match self.engine {
            EngineArg::Table => Engine::Table,
            EngineArg::Direct => Engine::Direct,
            EngineArg::Nfa => Engine::Nfa,
        };
        if self.keep_epsilon && engine != Engine::Nfa {
            return Err(Failure::usage("only an NFA has ε-edges to keep", "add `--engine nfa`"));
        }
        let options = self.reading.options().engine(engine).optimize(self.optimize());
        Ok(options.keep_epsilon(self.keep_epsilon))
    }

    pub fn optimize(&self) -> Optimize {
        match self.optimize {
            OptimizeArg::Speed => Optimize::Speed,
            OptimizeArg::Size => Optimize::Size,
        }
    }
}

impl ReadingArgs {
    pub fn options(&self) -> Options {
        self.allow
            .iter()
            .copied()
            .fold(Options::new().bytes(self.bytes).limits(self.limits()), Options::allow)
    }

    pub fn syntax(&self) -> Syntax {
        match self.syntax {
            SyntaxArg::Regex => Syntax::Regex,
            SyntaxArg::Textbook => Syntax::Textbook,
        }
    }

    pub fn pattern(&self, text: &str) -> SourceText {
        match self.syntax {
            SyntaxArg::Regex => SourceText::pattern(text),
            SyntaxArg::Textbook => SourceText::textbook(text),
        }
    }

    pub fn limits(&self) -> Limits {
        let values = [
            self.max_nesting,
            self.max_nfa_states,
            self.max_dfa_states,
            self.max_memory_mb,
            self.max_table_bytes,
        ];
        let given =
            Limit::ALL.into_iter().zip(values).filter_map(|(limit, value)| Some((limit, value?)));
        given.fold(Limits::default(), |limits, (limit, value)| limits.with(limit, value))
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum EngineArg {
    /// A minimal DFA in tables
    Table,
    /// A minimal DFA printed as code
    Direct,
    /// An NFA and no DFA, for matchers and searches
    Nfa,
}

#[derive(Clone, Copy, ValueEnum)]
enum SyntaxArg {
    /// That of Rust's regex crate
    Regex,
    /// + for union, ε and ∅, spaces ignored
    Textbook,
}

#[derive(Clone, Copy, ValueEnum)]
enum OptimizeArg {
    Speed,
    Size,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum LanguageArg {
    C,
    Rust,
}

impl From<LanguageArg> for Language {
    fn from(language: LanguageArg) -> Self {
        match language {
            LanguageArg::C => Self::C,
            LanguageArg::Rust => Self::Rust,
        }
    }
}
