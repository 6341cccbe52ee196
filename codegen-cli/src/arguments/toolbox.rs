//! The commands that work on machines.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::error::ErrorKind;
use clap::{ArgMatches, Args, FromArgMatches, Subcommand};

use super::forms::{ConstructionArg, Form, MachineFormat, PictureFormat, TableFormat, Target};
use super::{ReadingArgs, SourceArgs};

#[derive(Subcommand)]
pub enum Command {
    /// Show each step from the NFA to the minimal DFA and back to a pattern, as tables or a web page
    #[command(after_help = "Examples:
  automata explain -e '(a|b)*abb' --input aabb
  automata explain -e '(a|b)*abb' -o abb.html
  automata explain json.rules -o json.html
  automata explain suffix.fsm --format markdown")]
    Explain(Explain),
    /// Draw a machine or a lexer as DOT, Mermaid, TikZ, SVG or PNG
    #[command(after_help = "Examples:
  automata draw -e '(a|b)*abb' --stage nfa -o abb.svg
  automata draw json.rules --rule Number -o number.tex")]
    Draw(Draw),
    /// Print a Moore or Mealy machine's outputs for each TEXT, or each line of standard input
    #[command(after_help = "Example:\n  automata run vending.fsm 'coin1 coin5 red'")]
    Run(Run),
    /// Print the shortest strings that are accepted, and the shortest that are rejected
    #[command(after_help = "Example:\n  automata examples -e '(a|b)*abb' --count 3")]
    Examples(Examples),
    /// Print another form of a machine: an .fsm, a pattern, a grammar, or another tool's file
    #[command(after_help = "Examples:
  automata convert -e '(a|b)*abb' --to min
  automata convert suffix.fsm --to regex --order q,p
  automata convert homework.jff --to min -o minimal.csv")]
    Convert(Convert),
    /// Print a machine that accepts what A or B accepts
    #[command(after_help = "Example:\n  automata union suffix.fsm -e '1*'")]
    Union(Two),
    /// Print a machine that accepts what both A and B accept
    #[command(after_help = "Example:\n  automata intersect -e '[ab]*a' -e 'b[ab]*'")]
    Intersect(Two),
    /// Print a machine that accepts what A accepts and B does not
    #[command(after_help = "Example:\n  automata difference -e '[a-z]+' -e 'if|else'")]
    Difference(Two),
    /// Print a machine that accepts a string of A followed by one of B
    #[command(after_help = "Example:\n  automata concat header.fsm body.fsm")]
    Concat(Two),
    /// Print a machine that accepts any number of the source's strings in a row
    #[command(after_help = "Example:\n  automata star frame.fsm")]
    Star(One),
    /// Print a machine that accepts what the source rejects
    #[command(after_help = "Example:\n  automata complement -e '(a|b)*abb' --alphabet ab")]
    Complement(One),
    /// Print a machine that accepts the source's strings backwards
    #[command(after_help = "Example:\n  automata reverse suffix.fsm")]
    Reverse(One),
    /// Say whether A and B are equivalent; if not, print a shortest string that tells them apart
    #[command(after_help = "Example:\n  automata equiv suffix.fsm -e '[01]*01'")]
    Equiv(Two),
    /// Say whether B accepts all that A accepts; if not, print a shortest string that only A does
    #[command(after_help = "Example:\n  automata subset -e '(ab)*' -e '[ab]*'")]
    Subset(Two),
}

#[derive(Args)]
pub struct One {
    #[command(flatten)]
    pub source: SourceArgs,
    #[command(flatten)]
    pub making: Making,
}

#[derive(Args)]
pub struct Two {
    #[command(flatten)]
    pub sources: Pair,
    #[command(flatten)]
    pub making: Making,
}

/// How a source becomes a machine.
#[derive(Args)]
pub struct Making {
    /// How a pattern becomes an NFA
    #[arg(long, value_enum, default_value = "thompson")]
    pub construction: ConstructionArg,
    /// Declare that the alphabet is these characters
    #[arg(long, value_name = "CHARACTERS", allow_hyphen_values = true)]
    pub alphabet: Option<String>,
    #[command(flatten)]
    pub reading: ReadingArgs,
}

#[derive(Args)]
pub struct Explain {
    /// Also show the active states after each symbol of this
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pub input: Option<String>,
    /// The format; a lexer has only html [default: from the output's ending, or else text]
    #[arg(long, value_enum)]
    pub format: Option<TableFormat>,
    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    pub json: bool,
    /// List every subset of states, reachable or not
    #[arg(long)]
    pub all_subsets: bool,
    #[command(flatten)]
    pub order: Order,
    #[command(flatten)]
    pub output: OutputArg,
    #[command(flatten)]
    pub layout: Layout,
    #[command(flatten)]
    pub one: One,
}

#[derive(Args)]
pub struct Draw {
    /// What to draw [default: a file's machine as it is; of a pattern or a lexer, min]
    #[arg(long, value_enum)]
    pub stage: Option<Form>,
    /// The format [default: from the output's ending, or else dot]
    #[arg(long, value_enum)]
    pub format: Option<PictureFormat>,
    /// Of a lexer, draw only the rules with this name, or `skip`
    #[arg(long, value_name = "NAME")]
    pub rule: Option<String>,
    /// Of a lexer, draw only this mode
    #[arg(long, value_name = "NAME")]
    pub mode: Option<String>,
    #[command(flatten)]
    pub output: OutputArg,
    #[command(flatten)]
    pub layout: Layout,
    #[command(flatten)]
    pub shape: Shape,
    #[command(flatten)]
    pub one: One,
}

#[derive(Args)]
pub struct OutputArg {
    /// The file to write [default: standard output]
    #[arg(id = "output", short = 'o', long = "output", value_name = "FILE")]
    pub file: Option<PathBuf>,
}

#[derive(Args)]
pub struct Layout {
    /// How long Graphviz may take over a picture of any size [default: 8, for one of moderate size]
    #[arg(long, value_name = "N", help_heading = "Limits", value_parser = clap::value_parser!(u32).range(1..))]
    max_layout_seconds: Option<u32>,
}

impl Layout {
    pub fn time(&self) -> Option<Duration> {
        self.max_layout_seconds.map(|seconds| Duration::from_secs(seconds.into()))
    }
}

#[derive(Args)]
pub struct Order {
    /// The states to eliminate first on the way to a pattern, between commas
    #[arg(long = "order", value_name = "STATES")]
    pub states: Vec<String>,
}

#[derive(Args)]
pub struct Run {
    /// A machine with outputs, or - for standard input
    #[arg(value_name = "SOURCE")]
    pub file: PathBuf,
    /// The inputs, each of which is run from the start state
    #[arg(value_name = "TEXT", allow_negative_numbers = true)]
    pub texts: Vec<OsString>,
    #[command(flatten)]
    pub reading: ReadingArgs,
}

#[derive(Args)]
pub struct Examples {
    /// How many of each kind
    #[arg(short = 'n', long, value_name = "N", default_value_t = 5)]
    pub count: usize,
    #[command(flatten)]
    pub one: One,
}

#[derive(Args)]
pub struct Convert {
    /// What to make; or a format, to keep the machine as it is
    #[arg(long, value_enum, required_unless_present_any = ["format", "output"])]
    pub to: Option<Target>,
    /// How to write a machine [default: from the output's ending, or else fsm]
    #[arg(long, value_enum)]
    pub format: Option<MachineFormat>,
    #[command(flatten)]
    pub order: Order,
    #[command(flatten)]
    pub output: OutputArg,
    #[command(flatten)]
    pub shape: Shape,
    #[command(flatten)]
    pub one: One,
}

/// The steps that can go with a conversion.
#[derive(Args)]
pub struct Shape {
    /// First replace several start states by one
    #[arg(long)]
    pub merge_starts: bool,
    /// In a dfa, have every subset of states, reachable or not
    #[arg(long)]
    pub all_subsets: bool,
    /// Add a dead state, if it takes one to have an edge for every state and symbol
    #[arg(long)]
    pub complete: bool,
    /// Drop the states that no accepted string passes through
    #[arg(long, conflicts_with = "complete")]
    pub trim: bool,
}

/// Two sources, in the order in which they were given, whether as files or as patterns.
pub struct Pair(pub [SourceArgs; 2]);

#[derive(Args)]
struct Unordered {
    /// A and B: .fsm, .grammar, .jff, .dot or .csv files, or - for standard input
    #[arg(value_name = "SOURCE")]
    files: Vec<PathBuf>,
    /// A pattern, in the place of either file
    #[arg(short = 'e', long = "pattern", value_name = "PATTERN", allow_hyphen_values = true)]
    patterns: Vec<String>,
}

impl FromArgMatches for Pair {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let Unordered { files, patterns } = Unordered::from_arg_matches(matches)?;
        let files = files.into_iter().map(|file| SourceArgs { file: Some(file), pattern: None });
        let patterns =
            patterns.into_iter().map(|text| SourceArgs { file: None, pattern: Some(text) });
        let places = ["files", "patterns"]
            .into_iter()
            .flat_map(|id| matches.indices_of(id).into_iter().flatten());
        let mut sources: Vec<(usize, SourceArgs)> = places.zip(files.chain(patterns)).collect();
        sources.sort_by_key(|source| source.0);
        let sources: Vec<SourceArgs> = sources.into_iter().map(|source| source.1).collect();
        sources.try_into().map(Self).map_err(|sources: Vec<_>| {
            let message = format!(
                "expected two sources, each a file or `-e PATTERN`, but got {}",
                sources.len()
            );
            clap::Error::raw(ErrorKind::WrongNumberOfValues, message)
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|pair| *self = pair)
    }
}

impl Args for Pair {
    fn augment_args(command: clap::Command) -> clap::Command {
        Unordered::augment_args(command)
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Unordered::augment_args_for_update(command)
    }
}
