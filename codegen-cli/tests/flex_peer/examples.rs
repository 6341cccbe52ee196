//! The example scanners in Debian's flex package, as far as flex itself builds them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use automata_test_support::c::SANITIZE;
use automata_test_support::tools::{command, output, run};
use fastrand::Rng;

use crate::compare::{assert_same, ours, text};

/// The examples of a Debian package. Containers often leave out `/usr/share/doc`, so if `sample` is
/// not among them, the package is unpacked in `scratch`.
pub fn examples(package: &str, sample: &str, scratch: &Path) -> PathBuf {
    let folder = format!("usr/share/doc/{package}/examples");
    let installed = Path::new("/").join(&folder);
    if installed.join(sample).exists() {
        return installed;
    }
    let unpack = format!("apt-get download {package} && dpkg -x {package}_*.deb .");
    run(Command::new("sh").args(["-c", &unpack]).current_dir(scratch), &[]);
    scratch.join(folder)
}

fn files(folder: &Path, endings: &[&str]) -> Vec<PathBuf> {
    let all =
        ["manual", "fastwc"].into_iter().flat_map(|part| fs::read_dir(folder.join(part)).unwrap());
    let mut paths: Vec<PathBuf> = all.map(|entry| entry.unwrap().path()).collect();
    paths
        .retain(|path| path.extension().is_some_and(|ending| endings.iter().any(|e| ending == *e)));
    paths.sort();
    paths
}

/// Builds `source` in `folder`, with its grammar if it has one, and says whether that worked.
fn build(mut flex: Command, source: &Path, flags: &str, folder: &Path, name: &str) -> bool {
    let works = |command: &mut Command| output(command.current_dir(folder), &[]).status.success();
    let grammar = Some(source.with_extension("y")).filter(|grammar| grammar.exists());
    let mut compiler = command(&format!("cc -w -fcommon {flags} -o {name} lex.yy.c"));
    compiler.args(grammar.as_ref().map(|_| "y.tab.c")).args(["-lfl", "-lm"]);
    grammar.is_none_or(|grammar| works(command("bison -y -d").arg(grammar)))
        && works(flex.arg(source))
        && works(&mut compiler)
}

#[test]
fn behave_as_with_flex() {
    let scratch = tempfile::tempdir().unwrap();
    let (folder, examples) = (scratch.path(), examples("flex", "manual/wc.lex", scratch.path()));
    let mut inputs: Vec<Vec<u8>> =
        files(&examples, &["txt", "dat"]).iter().map(|path| fs::read(path).unwrap()).collect();
    let words =
        "begin|end|12|3.5e7|0x1F|Monday|Jan| | |\n|\n|+|*|(|)|'c'|\"text\"|{ c }|%NAME|abcd|word";
    let words: Vec<&[u8]> = words.split('|').map(str::as_bytes).collect();
    let mut rng = Rng::with_seed(4);
    inputs.extend((0..8).map(|_| text(&mut rng, &words, 40)));

    let (mut built, mut compared) = (0, 0);
    for source in files(&examples, &["l", "lex"]) {
        if !build(command("flex"), &source, SANITIZE, folder, "theirs") {
            println!("flex does not build {}", source.display());
            continue;
        }
        let flags = format!("{SANITIZE} -DYY_READ_BUF_SIZE=3");
        assert!(build(ours(), &source, &flags, folder, "ours"), "{}", source.display());
        built += 1;
        let arguments = if source.ends_with("replace.lex") { "word WORD" } else { "" };
        for input in &inputs {
            // Some examples leak. Some loop for ever or overrun an array, with flex too.
            let scan = |name: &str, seconds: u32| {
                // They print their own name, so both run under the same.
                let script = format!(
                    "ln -sf {name} example; ulimit -f 2000; timeout {seconds} ./example {arguments} >out 2>&1"
                );
                let mut shell = Command::new("sh");
                shell.args(["-c", &script]).env("ASAN_OPTIONS", "detect_leaks=0:exitcode=125");
                shell.env("UBSAN_OPTIONS", "exitcode=125");
                let status = output(shell.current_dir(folder), input).status.code().unwrap_or(128);
                (
                    status,
                    String::from_utf8_lossy(&fs::read(folder.join("out")).unwrap()).into_owned(),
                )
            };
            let (status, expected) = scan("theirs", 2);
            if status < 124 {
                let (our_status, found) = scan("ours", 20);
                assert_same(&found, &expected, &source.display().to_string());
                assert_eq!(our_status, status, "{}", source.display());
                compared += 1;
            }
        }
    }
    println!("{built} examples built, {compared} runs compared");
    assert!(built >= 15 && compared >= 10 * built, "{built} built, {compared} compared");
}
