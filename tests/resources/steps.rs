//! Counts the steps that generated code takes, as the basic blocks that it enters.
//!
//! The compilers add a call to each block, so the product needs no counter, and a count is the same on
//! every run. Vector code is off: it would hide the bytes of a run, by as much as the CPU allows.

use std::path::PathBuf;
use std::process::Command;

use automata_core::Language;
use automata_test_support::case::{Case, Kind, Variant};
use automata_test_support::rust;
use automata_test_support::tools::{command, output, run};
use tempfile::TempDir;

/// Rules or a pattern, and how to compile them.
pub type Machine = (Kind, &'static str, Variant);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Feed {
    Whole,
    ByBytes,
}

/// A program with some machines in it.
pub struct Counter {
    pub language: Language,
    machines: Vec<Machine>,
    program: PathBuf,
    _folder: TempDir,
}

const COUNT_IN_RUST: &str = "--cfg automata_no_simd -C passes=sancov-module -C llvm-args=-sanitizer-coverage-level=3 \
    -C llvm-args=-sanitizer-coverage-trace-pc -C link-arg=counter.o";

impl Counter {
    pub fn build(language: Language, machines: Vec<Machine>) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let cc = |arguments: &str, source: &str| {
            run(command(&format!("cc {arguments}")).current_dir(&folder), source.as_bytes());
        };
        cc("-O2 -c -x c - -o counter.o", include_str!("counter.c"));
        let (mut code, mut list) = (String::new(), String::new());
        for (index, &(kind, text, variant)) in machines.iter().enumerate() {
            let case = Case {
                about: String::new(),
                text: text.into(),
                kind,
                bytes: false,
                runs: Vec::new(),
            };
            code += &match language {
                Language::C => case.generate(variant, language, &format!("m{index}")),
                _ => format!("mod m{index} {{\n{}}}\n", case.generate(variant, language, "m")),
            };
            list += &match (language, kind) {
                (Language::C, Kind::Lexer) => format!(" LEXER({index})"),
                (Language::C, _) => format!(" SEARCH({index})"),
                (_, Kind::Lexer) => format!("lexer!(m{index}::Token),"),
                _ => format!("search!(m{index}::M),"),
            };
        }
        let program = if language == Language::C {
            let source = format!("{code}#define MACHINES{list}\n{}", include_str!("driver.c"));
            cc(
                "-DAUTOMATA_NO_SIMD -fsanitize-coverage=trace-pc counter.o -x c - -o program",
                &source,
            );
            folder.path().join("program")
        } else {
            let driver = include_str!("driver.rs.in");
            let source = format!("{driver}{code}const MACHINES: &[Machine] = &[{list}];");
            rust::build(folder.path(), &source, COUNT_IN_RUST)
        };
        Self { language, machines, program, _folder: folder }
    }

    /// The steps that `input` takes beyond those of no input. It must give `count` tokens or matches.
    pub fn steps(&self, machine: Machine, feed: Feed, input: &str, count: usize) -> u64 {
        let index = self.machines.iter().position(|other| *other == machine).unwrap();
        let [(_, idle), (found, steps)] = ["", input].map(|input| {
            let mut program = Command::new(&self.program);
            program.arg(index.to_string()).args((feed == Feed::ByBytes).then_some("stream"));
            let result = output(&mut program, input.as_bytes());
            assert!(result.status.success(), "{machine:?}: {result:?}");
            let number = |text| String::from_utf8(text).unwrap().parse::<u64>().unwrap();
            (number(result.stdout), number(result.stderr))
        });
        assert_eq!(found, count as u64, "{:?}, {machine:?}, {feed:?}", self.language);
        steps - idle
    }
}
