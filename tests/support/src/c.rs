//! Compiles generated C into a driver, and runs it.

use automata_core::Language;

use crate::case::{Case, Variant};
use crate::jobs;
use crate::tools::{command, run, through};

pub const STRICT: &str = "-Wall -Wextra -Wconversion -pedantic -Werror";
pub const SANITIZE: &str = "-fsanitize=address,undefined -fno-sanitize-recover=all";

/// The driver's platforms.
pub const HOSTED: &str = include_str!("drivers/hosted.c");
pub const BARE: &str = include_str!("drivers/bare.c");

/// One file with every case's machine and the driver. `platform` gives the driver its input, output
/// and memory.
pub fn program(cases: &[Case], variant: Variant, platform: &str) -> String {
    let machines = (0..)
        .zip(cases)
        .map(|(index, case)| case.generate(variant, Language::C, &format!("m{index}")));
    let list = (0..)
        .zip(cases)
        .map(|(index, case)| format!(" {}({index})", format!("{:?}", case.kind).to_uppercase()));
    let (machines, list): (String, String) = (machines.collect(), list.collect());
    format!(
        "{machines}\n#define MACHINES(LEXER, MATCHER, SEARCH){list}\n{platform}\n{}",
        include_str!("drivers/driver.c")
    )
}

/// Builds `program` with `compiler`, and runs jobs on it through `runner`, which may be empty.
pub fn output(program: &str, compiler: &str, runner: &str, jobs: &[u8]) -> String {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("all.c"), program).unwrap();
    run(command(&format!("{compiler} {STRICT} all.c -o all")).current_dir(&folder), &[]);
    run(&mut through(runner, &folder.path().join("all")), jobs)
}

pub fn check(cases: &[Case], variant: Variant, compiler: &str, runner: &str) {
    let cases = variant.select(cases);
    let jobs = jobs::plan(&cases, true);
    let output = output(&program(&cases, variant, HOSTED), compiler, runner, &jobs::encode(&jobs));
    jobs::check(&jobs, &output, &format!("{variant:?}, {compiler}"));
}
