//! Compiles generated Rust against the runtime, and runs it.

use std::path::{Path, PathBuf};

use automata_core::Language;

use crate::case::{Case, Kind, Variant};
use crate::jobs;
use crate::tools::{command, root, run, through};

/// Builds `source` as a program in `folder`, against the `automata` crate without its features.
pub fn build(folder: &Path, source: &str, flags: &str) -> PathBuf {
    build_with(folder, source, &format!("rustc {flags}"))
}

/// The same with another compiler, or for another target.
pub fn build_with(folder: &Path, source: &str, compiler: &str) -> PathBuf {
    let rustc = |arguments: &str, file: &Path| {
        run(
            command(&format!("{compiler} --edition 2024 -L . {arguments}"))
                .arg(file)
                .current_dir(folder),
            &[],
        );
    };
    rustc("--crate-type rlib --crate-name automata_core", &root().join("automata-core/src/lib.rs"));
    rustc(
        "--crate-type rlib --crate-name automata --extern automata_core",
        &root().join("src/lib.rs"),
    );
    std::fs::write(folder.join("program.rs"), source).unwrap();
    rustc("--extern automata -D warnings -o program", Path::new("program.rs"));
    folder.join("program")
}

/// One file with every case's machine and the driver. `extra` comes after the driver, and may replace
/// its macros.
pub fn program(cases: &[Case], variant: Variant, extra: &str) -> String {
    let (mut modules, mut calls) = (String::new(), String::new());
    for (index, case) in cases.iter().enumerate() {
        modules += &format!("mod m{index} {{\n{}}}\n", case.generate(variant, Language::Rust, "m"));
        calls += &match (case.kind, case.bytes) {
            (Kind::Lexer, true) => {
                format!("|job| lexer!(job, m{index}::Token, Some(job.input)),\n")
            }
            (Kind::Lexer, false) => format!(
                "|job| lexer!(job, m{index}::Token, std::str::from_utf8(job.input).ok()),\n"
            ),
            (Kind::Search, _) => format!("|job| job.search(&m{index}::M),\n"),
            (Kind::Matcher, _) => format!("|job| matcher!(job, m{index}::M),\n"),
        };
    }
    format!(
        "{}\n{extra}\n{modules}\nconst MACHINES: &[fn(&mut Job<'_>)] = &[{calls}];",
        include_str!("drivers/driver.rs.in")
    )
}

/// Builds `program` with `compiler`, and runs jobs on it through `runner`, which may be empty.
pub fn output_with(program: &str, compiler: &str, runner: &str, jobs: &[u8]) -> String {
    let folder = tempfile::tempdir().unwrap();
    run(&mut through(runner, &build_with(folder.path(), program, compiler)), jobs)
}

/// Runs jobs on the cases' machines.
pub fn output(cases: &[Case], variant: Variant, flags: &str, extra: &str, jobs: &[u8]) -> String {
    output_with(&program(cases, variant, extra), &format!("rustc {flags}"), "", jobs)
}

pub fn check(cases: &[Case], variant: Variant, flags: &str) {
    check_with(cases, variant, &format!("rustc {flags}"), "");
}

pub fn check_with(cases: &[Case], variant: Variant, compiler: &str, runner: &str) {
    let cases = variant.select(cases);
    let jobs = jobs::plan(&cases, true);
    let output = output_with(&program(&cases, variant, ""), compiler, runner, &jobs::encode(&jobs));
    jobs::check(&jobs, &output, &format!("{variant:?}, {compiler}"));
}
