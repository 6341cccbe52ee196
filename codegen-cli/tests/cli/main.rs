//! The command line, as a user runs it.

mod compatibility;
mod diagnostics;
mod docs;
mod exchange;
mod explain;
mod files;
mod find;
mod generate;
mod help;
mod inputs;
mod large_scanner;
mod mistakes;
mod run;

use std::path::{Path, PathBuf};
use std::process::Command;

use automata_test_support::tools;
use tempfile::TempDir;

const AUTOMATA: &str = env!("CARGO_BIN_EXE_automata");

const RULES: &str = "skip /[ \\n]+/\nLet = \"let\"\nName = /\\p{L}+/\nText = /\"[^\"]*\"/\n";

/// A folder to run in, which holds `t.rules`.
struct Scratch(TempDir);

#[derive(Debug, PartialEq)]
struct Ran {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Ran {
    fn of(command: &mut Command, input: &[u8]) -> Self {
        let output = tools::output(command, input);
        let text = |bytes: Vec<u8>| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code().unwrap(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }

    fn quietly(status: i32, stdout: &str) -> Self {
        Self { status, stdout: stdout.into(), stderr: String::new() }
    }

    #[track_caller]
    fn fails_with(&self, words: &str) {
        assert!(
            self.status == 2 && self.stdout.is_empty() && self.stderr.contains(words),
            "{self:#?}"
        );
    }
}

impl Scratch {
    fn new() -> Self {
        let scratch = Self(tempfile::tempdir().unwrap());
        scratch.write("t.rules", RULES);
        scratch
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// Runs a shell script with `automata` on the path.
    fn feed(&self, script: &str, input: impl AsRef<[u8]>) -> Ran {
        let path = format!(
            "{}:{}",
            Path::new(AUTOMATA).parent().unwrap().display(),
            std::env::var("PATH").unwrap()
        );
        let mut shell = Command::new("sh");
        shell
            .args(["-c", script])
            .env("PATH", path)
            .env_remove("CLICOLOR_FORCE")
            .env_remove("NO_COLOR");
        Ran::of(shell.current_dir(&self.0), input.as_ref())
    }

    fn run(&self, script: &str) -> Ran {
        self.feed(script, "")
    }
}
