//! Compiles generated Rust against the runtime, and runs it.

use std::collections::BTreeSet;
use std::hash::{DefaultHasher, Hash, Hasher};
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
    std::fs::write(folder.join("program.rs"), source).unwrap();
    let mut rustc = command(&format!(
        "{compiler} --edition 2024 --extern automata -D warnings program.rs -o program -L"
    ));
    run(rustc.arg(runtime(compiler)).current_dir(folder), &[]);
    folder.join("program")
}

/// A folder with the `automata` crate as `compiler` builds it. All tests share it until its sources change.
pub fn runtime(compiler: &str) -> PathBuf {
    let crates = [
        ("automata_core", "automata-core/src/lib.rs"),
        ("automata --extern automata_core", "src/lib.rs"),
    ];
    let mut hasher = DefaultHasher::new();
    (compiler.trim_end(), run(command(compiler).arg("-V"), &[])).hash(&mut hasher);
    for path in [crates[0].1, crates[1].1, "automata-core/src/runtime"] {
        hash_files(&root().join(path), &mut hasher);
    }
    let all = std::env::current_exe().unwrap().parent().unwrap().with_file_name("runtimes");
    let folder = all.join(format!("{:016x}", hasher.finish()));
    if !folder.exists() {
        std::fs::create_dir_all(&all).unwrap();
        let fresh = tempfile::tempdir_in(all).unwrap();
        for (name, source) in crates {
            let mut rustc = command(&format!(
                "{compiler} --edition 2024 -L . --crate-type rlib --crate-name {name}"
            ));
            run(rustc.arg(root().join(source)).current_dir(&fresh), &[]);
        }
        // Another test may have got there first.
        assert!(std::fs::rename(&fresh, &folder).is_ok() || folder.exists());
    }
    folder
}

fn hash_files(path: &Path, hasher: &mut DefaultHasher) {
    let Ok(entries) = path.read_dir() else { return std::fs::read(path).unwrap().hash(hasher) };
    let paths: BTreeSet<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.iter().for_each(|path| hash_files(path, hasher));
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
