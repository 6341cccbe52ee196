//! The `automata` command.

mod arguments;
mod commands;
mod decoder;
mod failure;
mod progress;
mod streams;
mod text;

use std::process::ExitCode;

use clap::Parser;

use arguments::{Cli, Command};
use commands::{find, flex, generate, inspect, lex, manual, matching, toolbox};

fn main() -> ExitCode {
    progress::start();
    let result = match flex::invocation() {
        Some((name, arguments)) => flex::run(&name, arguments),
        None => run(Cli::parse().command),
    };
    progress::stop();
    match result {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::from(1),
        Err(failure) => failure.report(),
    }
}

fn run(command: Command) -> failure::Outcome {
    match command {
        Command::Flex { arguments } => flex::run("flex", arguments),
        Command::Gen(arguments) => generate::run(&arguments),
        Command::Match(arguments) => matching::run(arguments),
        Command::Lex(arguments) => lex::run(&arguments),
        Command::Find(arguments) => find::run(&arguments),
        Command::Check(arguments) => inspect::check(&arguments),
        Command::Stats(arguments) => inspect::stats(&arguments),
        Command::Toolbox(command) => toolbox::run(command),
        Command::Completions { shell } => manual::completions(shell),
        Command::Man => manual::man(),
    }
}
