//! Runs automata beside its peers, checks that their results are equal, and prints the ratios.

mod dice;
mod inputs;
mod lexers;
mod lines;
mod measure;
mod scores;
mod scratch;
mod suites;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, ValueEnum};

use inputs::Inputs;
use measure::{Only, Timer};
use scores::Scores;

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
    /// Leave out the rows that are held out from tuning
    #[arg(long)]
    tuning: bool,
    /// Run only the rows or patterns that contain this, in either case, in the suites of lexers, matchers and searches
    #[arg(long, value_name = "TEXT")]
    only: Option<String>,
    /// In the suites of lexers and matchers, also print each contender's speed
    #[arg(long)]
    speeds: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Suite {
    Lexers,
    Crates,
    Callers,
    Debug,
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
    Wasm,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let (timer, inputs) = (Timer::new(arguments.runs), Inputs::new(arguments.inputs));
    let only = Only::new(arguments.only);
    let mut scores = Scores::new(&only, arguments.tuning, arguments.speeds);
    let chosen =
        if arguments.suites.is_empty() { Suite::value_variants() } else { &arguments.suites };
    let result = chosen.iter().try_for_each(|suite| match suite {
        Suite::Lexers => suites::lexers::run(&timer, &inputs, &mut scores),
        Suite::Crates => suites::crates::run(&timer, &inputs, &mut scores),
        Suite::Callers => suites::callers::run(&timer, &inputs, &mut scores),
        Suite::Debug => suites::debug::run(&timer, &inputs, &mut scores),
        Suite::Flex => suites::flex::run(&timer, &inputs),
        Suite::LargeScanners => suites::large_scanners::run(&timer),
        Suite::Matchers => suites::matchers::run(&timer, &inputs, &mut scores),
        Suite::Compiler => suites::compiler::run(&timer),
        Suite::Linear => suites::linear::run(&timer),
        Suite::Footprint => suites::footprint::run(),
        Suite::Search => suites::search::run(&timer, &inputs, &only, arguments.tuning),
        Suite::Agents => suites::agents::run(&timer, &only),
        Suite::Equivalence => suites::equivalence::run(&timer),
        Suite::Unicode => suites::unicode::run(&timer),
        Suite::Groups => suites::groups::run(&timer, &inputs),
        Suite::Scale => suites::scale::run(&timer, &inputs),
        Suite::Wasm => suites::wasm::run(&timer, &inputs, &only),
        Suite::Builds => suites::builds::run(&timer),
    });
    scores.print();
    result.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
