//! The `automata` command.

mod arguments;
mod commands;
mod failure;
mod streams;

use std::process::ExitCode;

use clap::Parser;

use arguments::{Cli, Command};
use commands::{flex, generate, inspect, lex, matching};
use failure::Failure;

fn main() -> ExitCode {
    if let Some((name, arguments)) = flex::invocation() {
        return flex::run(&name, arguments).map_or_else(Failure::report, |_| ExitCode::SUCCESS);
    }
    let result = match Cli::parse().command {
        Command::Flex { arguments } => flex::run("flex", arguments),
        Command::Gen(arguments) => generate::run(&arguments),
        Command::Match(arguments) => matching::run(arguments),
        Command::Lex(arguments) => lex::run(&arguments),
        Command::Check(arguments) => inspect::check(&arguments),
        Command::Stats(arguments) => inspect::stats(&arguments),
    };
    match result {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(1),
        Err(failure) => failure.report(),
    }
}
