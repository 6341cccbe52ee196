//! Compares the kind and the span of every token with a peer's, on the files of installed packages.
//!
//! Nothing is skipped in silence: a missing peer fails, and each file that a peer refuses is listed.

mod rust_peer;

use std::fmt::Debug;
use std::fs;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use languages_example::{Error, Spanned, javascript, python, rust};

/// How many files from packages each language must compare.
const MIN_FILES: usize = 200;
/// How many files in a hundred a peer may refuse.
const MAX_REFUSED_PERCENT: usize = 2;
/// Where Debian's `node-*` packages are, acorn among them.
const NODE_PACKAGES: &str = "/usr/share/nodejs";

/// A peer's tokens, each under the name of our variant, or why it refuses the file.
type Answer = Result<Spanned<String>, String>;

#[test]
fn rust_equals_proc_macro2() {
    let files = files(&rust_peer::crate_folders(), &["rs"]);
    let answers = files.iter().map(|path| rust_peer::tokenize(path));
    compare("Rust", files.iter().zip(answers), |source| {
        // proc-macro2 drops these. It would have a token there if one of ours were too long.
        let mut tokens = rust::tokenize(source)?;
        tokens.retain(|(token, _)| !matches!(token, rust::Token::Comment | rust::Token::Shebang));
        Ok(tokens)
    });
}

#[test]
fn python_equals_tokenize() {
    let script = "import sysconfig; print(sysconfig.get_path('stdlib'))";
    let library = output(Command::new("python3").args(["-c", script]));
    let files = files(&[library.trim_end().into()], &["py"]);
    let answers = ask(Command::new("python3").arg(here("python_peer.py")), &files);
    compare("Python", files.iter().zip(answers), python::tokenize);
}

#[test]
fn javascript_equals_acorn() {
    let files = files(&[NODE_PACKAGES.into()], &["js", "mjs", "cjs"]);
    let mut node = Command::new("node");
    let answers = ask(node.arg(here("acorn_peer.cjs")).env("NODE_PATH", NODE_PACKAGES), &files);
    compare("JavaScript", files.iter().zip(answers), javascript::tokenize);
}

fn compare<'a, T: Debug>(
    language: &str,
    answers: impl Iterator<Item = (&'a PathBuf, Answer)>,
    tokenize: fn(&str) -> Result<Spanned<T>, Error>,
) {
    let (mut files, mut tokens, mut refused, mut failures) = (0, 0, 0, Vec::new());
    for (path, answer) in answers {
        let is_sample = path.starts_with(here("samples"));
        match answer {
            Ok(theirs) => {
                files += usize::from(!is_sample);
                tokens += theirs.len();
                let source = fs::read_to_string(path).unwrap();
                let failure = match tokenize(&source) {
                    Ok(ours) => difference(&source, ours, &theirs),
                    Err(error) => Some(error.to_string()),
                };
                failures.extend(failure.map(|failure| format!("{}:{failure}", path.display())));
            }
            Err(reason) => {
                assert!(!is_sample, "the peer refuses {}: {reason}", path.display());
                println!("{language}: left out {}: {reason}", path.display());
                refused += 1;
            }
        }
    }
    println!("{language}: compared {tokens} tokens in {files} files, and left out {refused} files");
    assert!(failures.is_empty(), "{} files differ:\n{}", failures.len(), failures.join("\n"));
    assert!(files >= MIN_FILES, "too few files: `.ci/run` names the packages to install");
    assert!(refused * 100 <= (files + refused) * MAX_REFUSED_PERCENT, "too many are left out");
}

/// The first token that differs, and its line.
fn difference<T: Debug>(
    source: &str,
    ours: Spanned<T>,
    theirs: &Spanned<String>,
) -> Option<String> {
    let ours: Vec<_> = ours.into_iter().map(|(token, span)| (format!("{token:?}"), span)).collect();
    let index = (0..ours.len().max(theirs.len())).find(|&i| ours.get(i) != theirs.get(i))?;
    let (ours, theirs) = (ours.get(index), theirs.get(index));
    let line = source[..ours.or(theirs)?.1.start].split('\n').count();
    Some(format!("{line}: we have {ours:?}, and the peer has {theirs:?}"))
}

/// Runs a peer's script. For each file it prints a line: `!reason`, or `Kind start end` per token.
#[expect(clippy::zombie_processes, reason = "the iterator waits for it after the last file")]
fn ask(script: &mut Command, files: &[PathBuf]) -> impl Iterator<Item = Answer> + use<> {
    let spawned = script.args(files).stdout(Stdio::piped()).spawn();
    let mut peer = spawned.unwrap_or_else(|error| panic!("{:?}: {error}", script.get_program()));
    let mut lines = BufReader::new(peer.stdout.take().unwrap()).lines();
    (0..files.len()).rev().map(move |left| {
        let line = lines.next().expect("the peer stopped early").unwrap();
        if left == 0 {
            assert!(peer.wait().unwrap().success(), "the peer failed");
        }
        if let Some(reason) = line.strip_prefix('!') {
            return Err(reason.to_owned());
        }
        let words: Vec<&str> = line.split_ascii_whitespace().collect();
        let offset = |word: &str| word.parse().unwrap();
        Ok(words.chunks(3).map(|word| (word[0].into(), offset(word[1])..offset(word[2]))).collect())
    })
}

/// The files with these extensions under some folders, and our samples of what real files rarely have.
fn files(folders: &[PathBuf], extensions: &[&str]) -> Vec<PathBuf> {
    let mut pending = [folders, &[here("samples")]].concat();
    let mut files = Vec::new();
    while let Some(folder) = pending.pop() {
        let entries = fs::read_dir(&folder).unwrap_or_else(|error| panic!("{folder:?}: {error}"));
        for entry in entries.map(Result::unwrap) {
            let (path, kind) = (entry.path(), entry.file_type().unwrap());
            let extension = path.extension().and_then(|extension| extension.to_str());
            // What `pip` has installed is no part of Python's library.
            if kind.is_dir() && !path.ends_with("site-packages") {
                pending.push(path);
            } else if kind.is_file() && extension.is_some_and(|it| extensions.contains(&it)) {
                files.push(path);
            }
        }
    }
    files.sort();
    files
}

fn here(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/peers").join(name)
}

fn output(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}
