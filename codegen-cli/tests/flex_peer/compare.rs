//! Builds one scanner with flex and with automata, and checks that the two print the same.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use automata_test_support::c::SANITIZE;
use automata_test_support::tools::{command, run};
use fastrand::Rng;
use tempfile::TempDir;

pub const AUTOMATA: &str = env!("CARGO_BIN_EXE_automata");

/// The warnings that projects build their scanners with.
pub const WARNINGS: &str = "-Werror -Wall -Wextra -Wcast-qual -Wsign-compare -Wredundant-decls \
                            -Wshadow -Wwrite-strings -Wundef -pedantic";

/// flex cannot grow its buffer for `unput` or `REJECT`, so only ours gets the tiny ones.
const OUR_BUFFERS: [&str; 4] = ["1", "7", "100", "16384"];
const FLEX_BUFFER: &str = "200000";

pub fn scanners() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/flex_peer/scanners")
}

pub fn ours() -> Command {
    let mut command = Command::new(AUTOMATA);
    command.arg("flex");
    command
}

/// A text of up to `most` pieces, some of them repeated into long runs.
pub fn text(rng: &mut Rng, pieces: &[&[u8]], most: usize) -> Vec<u8> {
    let piece = |rng: &mut Rng| {
        let count = if rng.u8(..40) == 0 { rng.usize(..90) } else { 1 };
        pieces[rng.usize(..pieces.len())].repeat(count)
    };
    (0..rng.usize(..=most)).flat_map(|_| piece(rng)).collect()
}

/// A scanner that includes `harness.c`, and its inputs.
pub struct Trial {
    folder: TempDir,
    source: String,
    inputs: Vec<String>,
}

impl Trial {
    pub fn new(source: &str, inputs: &[Vec<u8>]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("scanner.l"), source).unwrap();
        let write = |(index, input): (usize, &Vec<u8>)| {
            fs::write(folder.path().join(format!("{index}.txt")), input).unwrap();
            format!("{index}.txt")
        };
        let inputs = inputs.iter().enumerate().map(write).collect();
        Self { folder, source: source.into(), inputs }
    }

    /// Generates with `flags`, and compiles ours with `compiler`.
    pub fn check(&self, flags: &str, compiler: &str) {
        self.build(command("flex"), flags, "cc -w", "theirs");
        self.build(ours(), flags, &format!("{compiler} {SANITIZE}"), "ours");
        for source in ["file", "copy", "place"] {
            let expected = self.scan("theirs", FLEX_BUFFER, source);
            assert_eq!(expected.matches("\nend ").count(), self.inputs.len());
            for size in &OUR_BUFFERS[if source == "file" { 0.. } else { 3.. }] {
                let found = self.scan("ours", size, source);
                let context = format!("flags {flags:?}, {source}, buffer {size}\n{}", self.source);
                assert_same(&found, &expected, &context);
            }
        }
    }

    fn build(&self, mut flex: Command, flags: &str, compiler: &str, name: &str) {
        let file = format!("{name}.c");
        flex.args(flags.split_whitespace()).args(["-o", &file, "scanner.l"]);
        run(flex.current_dir(&self.folder), &[]);
        let mut compiler = command(compiler);
        compiler.args(flags.contains("-R").then_some("-DREENTRANT")).arg("-I").arg(scanners());
        run(compiler.args([&file, "-o", name]).current_dir(&self.folder), &[]);
    }

    fn scan(&self, name: &str, size: &str, source: &str) -> String {
        let mut program = command(&format!("timeout 30 ./{name}"));
        run(program.args([size, source]).args(&self.inputs).current_dir(&self.folder), &[])
    }
}

/// Fails with the lines around the first difference.
pub fn assert_same(ours: &str, theirs: &str, context: &str) {
    let first = ours.lines().zip(theirs.lines()).take_while(|(a, b)| a == b).count();
    let around = |text: &str| {
        text.lines().skip(first.saturating_sub(4)).take(7).collect::<Vec<&str>>().join("\n")
    };
    assert!(ours == theirs, "{context}\nours:\n{}\nflex:\n{}", around(ours), around(theirs));
}
