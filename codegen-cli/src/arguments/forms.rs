//! The forms that a machine can take, and the formats that it is written in.

use std::sync::LazyLock;

use clap::ValueEnum;
use clap::builder::PossibleValue;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Form {
    /// The machine as it is, or a pattern's NFA
    Nfa,
    /// An NFA without ε-edges
    EpsFree,
    /// The result of the subset construction
    Dfa,
    /// The minimal deterministic machine
    Min,
    /// A pattern, by state elimination
    Regex,
    /// A right-linear grammar
    Grammar,
    /// A machine with outputs on its states
    Moore,
    /// A machine with outputs on its edges
    Mealy,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum MachineFormat {
    /// An .fsm file
    Fsm,
    /// JFLAP's XML
    #[value(alias = "jflap")]
    Jff,
    /// Graphviz's DOT
    #[value(alias = "gv")]
    Dot,
    /// A transition table between commas
    Csv,
    /// A transition table between tabs
    Tsv,
}

/// A value of `--to`.
#[derive(Clone, Copy)]
pub enum Target {
    Form(Form),
    Format(MachineFormat),
}

impl ValueEnum for Target {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: LazyLock<Vec<Target>> = LazyLock::new(|| {
            let forms = Form::value_variants().iter().copied().map(Target::Form);
            forms
                .chain(MachineFormat::value_variants().iter().copied().map(Target::Format))
                .collect()
        });
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        match self {
            Self::Form(form) => form.to_possible_value(),
            Self::Format(format) => format.to_possible_value(),
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ConstructionArg {
    /// Thompson's rules, numbered as in the textbook
    Thompson,
    /// Split one edge until only symbols and ε are left
    Edges,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum TableFormat {
    #[value(alias = "txt")]
    Text,
    #[value(alias = "md")]
    Markdown,
    Json,
    #[value(alias = "tex")]
    Latex,
    #[value(alias = "htm")]
    Html,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum PictureFormat {
    #[value(alias = "gv")]
    Dot,
    #[value(alias = "mmd")]
    Mermaid,
    #[value(alias = "tex")]
    Tikz,
    Svg,
    Png,
}
