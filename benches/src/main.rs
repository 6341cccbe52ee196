//! Runs automata beside its peers, checks that their results are equal, and prints the ratios.

mod dice;
mod inputs;
mod lexers;
mod lines;
mod logos_languages;
mod measure;
mod suites;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, ValueEnum};

use inputs::Inputs;
use measure::{Only, Timer};

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

#[derive(Parser)]
struct Arguments {
    /// What to measure [default: everything]
    suites: Vec<Suite>,
    /// A folder with twitter.json, citm_catalog.json and canada.json
    #[arg(long, value_name = "FOLDER")]
    inputs: Option<PathBuf>,
    /// How many timed runs each median is taken from
    #[arg(long, default_value_t = 15, value_parser = clap::value_parser!(u32).range(1..))]
    runs: u32,
    /// In `search`, leave out the searches that are held out from tuning
    #[arg(long)]
    tuning: bool,
    /// In `search` and `agents`, run only the rows or patterns that contain this, in either case
    #[arg(long, value_name = "TEXT")]
    only: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Suite {
    Lexers,
    Flex,
    LargeScanners,
    Matchers,
    Compiler,
    Linear,
    Builds,
    Footprint,
    Search,
    Agents,
    Scale,
    Equivalence,
    Unicode,
    Groups,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let (timer, inputs) = (Timer::new(arguments.runs), Inputs::new(arguments.inputs));
    let only = Only::new(arguments.only);
    let chosen =
        if arguments.suites.is_empty() { Suite::value_variants() } else { &arguments.suites };
    let result = chosen.iter().try_for_each(|suite| match suite {
        Suite::Lexers => suites::lexers::run(&timer, &inputs),
        Suite::Flex => suites::flex::run(&timer, &inputs),
        Suite::LargeScanners => suites::large_scanners::run(&timer),
        Suite::Matchers => suites::matchers::run(&timer),
        Suite::Compiler => suites::compiler::run(&timer),
        Suite::Linear => suites::linear::run(&timer),
        Suite::Footprint => suites::footprint::run(),
        Suite::Search => suites::search::run(&timer, &inputs, &only, arguments.tuning),
        Suite::Agents => suites::agents::run(&timer, &only),
        Suite::Equivalence => suites::equivalence::run(&timer),
        Suite::Unicode => suites::unicode::run(&timer),
        Suite::Groups => suites::groups::run(&timer, &inputs),
        Suite::Scale => suites::scale::run(&timer, &inputs),
        Suite::Builds => suites::builds::run(&timer),
    });
    result.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
