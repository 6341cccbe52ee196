//! Compiles generated Rust against the runtime, and runs it.

use std::path::{Path, PathBuf};
use std::process::Command;

use automata_core::Language;

use crate::case::{Case, Kind, Variant};
use crate::jobs;
use crate::tools::{command, root, run};

/// Builds `source` as a program in `folder`, against the `automata` crate without its features.
pub fn build(folder: &Path, source: &str, flags: &str) -> PathBuf {
    let rustc = |arguments: &str, file: &Path| {
        run(
            command(&format!("rustc --edition 2024 -L . {flags} {arguments}"))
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
    rustc("--extern automata -D warnings", Path::new("program.rs"));
    folder.join("program")
}

/// Runs jobs on the cases' machines. `extra` comes after the driver, and may replace its macros.
pub fn output(cases: &[Case], variant: Variant, flags: &str, extra: &str, jobs: &[u8]) -> String {
    let folder = tempfile::tempdir().unwrap();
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
    let source = format!(
        "{}\n{extra}\n{modules}\nconst MACHINES: &[fn(&mut Job<'_>)] = &[{calls}];",
        include_str!("drivers/driver.rs.in")
    );
    run(&mut Command::new(build(folder.path(), &source, flags)), jobs)
}

pub fn check(cases: &[Case], variant: Variant, flags: &str) {
    let cases = variant.select(cases);
    let jobs = jobs::plan(&cases, true);
    let output = output(&cases, variant, flags, "", &jobs::encode(&jobs));
    jobs::check(&jobs, &output, &format!("{variant:?}, rustc {flags}"));
}
