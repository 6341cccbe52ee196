//! Runs the tests of packages that use logos, first as published and then with this package in its place.
//!
//! Some tests read files that their package leaves out, and fail either way. So each test must do as it
//! does with logos, and a known number must pass.

mod scratch;

use std::fs;
use std::path::{Path, PathBuf};

use automata_test_support::tools::{command, output, run};
use scratch::{PACKAGE, cargo, folder, manifest};

/// A copy of a published package, in a folder of its own.
fn unpack(name: &str, version: &str) -> PathBuf {
    let folder = folder(name);
    let tables = format!("[lib]\npath = 'none.rs'\n[dependencies]\n{name} = '={version}'\n");
    manifest(&folder, "fetch", &tables);
    let metadata = run(&mut cargo(&folder, "metadata --format-version 1"), &[]);
    let metadata: serde_json::Value = serde_json::from_str(&metadata).unwrap();
    let package =
        metadata["packages"].as_array().unwrap().iter().find(|package| package["name"] == name);
    let source = Path::new(package.unwrap()["manifest_path"].as_str().unwrap()).parent().unwrap();
    let copy = folder.join("package");
    run(command("cp -R").arg(source).arg(&copy), &[]);
    // This keeps Cargo from taking it for a member of a workspace further up.
    fs::write(folder.join("Cargo.toml"), "[workspace]\nmembers = ['package']\nresolver = '3'\n")
        .unwrap();
    fs::copy(copy.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    copy
}

/// Points the dependency on logos at this package. A published manifest gives it a table, which starts
/// with its version.
fn port(package: &Path) {
    const TABLE: &str = "[dependencies.logos]\n";
    let path = package.join("Cargo.toml");
    let text = fs::read_to_string(&path).unwrap();
    let (before, table) = text.split_once(&format!("{TABLE}version = ")).unwrap();
    let after = table.split_once('\n').unwrap().1;
    fs::write(
        path,
        format!("{before}{TABLE}package = 'automata-logos'\npath = '{PACKAGE}'\n{after}"),
    )
    .unwrap();
    let tree = run(&mut cargo(package, "tree --edges normal --depth 1 --prefix none"), &[]);
    assert!(tree.contains("\nautomata-logos v") && !tree.contains("\nlogos v"), "{tree}");
}

/// The line that reports each test, and the compiler's warnings.
fn test(package: &Path, arguments: &str, snapshots: &str) -> (Vec<String>, Vec<String>) {
    let mut cargo = cargo(package, &format!("test --no-fail-fast {arguments}"));
    let output = output(cargo.env("INSTA_UPDATE", snapshots), &[]);
    let [report, messages] =
        [&output.stdout, &output.stderr].map(|text| String::from_utf8_lossy(text));
    let lines = |text: &str, keep: &dyn Fn(&str) -> bool| {
        let mut lines: Vec<String> =
            text.lines().filter(|line| keep(line)).map(Into::into).collect();
        lines.sort();
        lines
    };
    let tests = lines(&report, &|line| line.starts_with("test ") && line.contains(" ... "));
    assert!(!tests.is_empty(), "{messages}");
    (tests, lines(&messages, &|line| line.starts_with("warning: ") && !line.contains("generated")))
}

fn passes_as_with_logos(name: &str, version: &str, arguments: &str, passing: usize) {
    let package = unpack(name, version);
    // Where a package leaves out its snapshots, this records them from logos.
    let (expected, known_warnings) = test(&package, arguments, "always");
    port(&package);
    let (tests, warnings) = test(&package, arguments, "no");
    assert_eq!(tests, expected);
    assert!(warnings.iter().all(|warning| known_warnings.contains(warning)), "{warnings:#?}");
    let passed = tests.iter().filter(|line| line.ends_with(" ok")).count();
    println!("{name} {version}: {passed} of {} tests pass, as with logos", tests.len());
    assert_eq!(passed, passing);
}

/// The test `actual_schemas` includes files that are not in the package, and does not compile.
#[test]
fn cynic_parser() {
    let arguments = "--all-features --lib --test block_strings --test executables --test report \
                     --test schema_coordinates --test sdl";
    passes_as_with_logos("cynic-parser", "0.11.2", arguments, 101);
}

#[test]
fn lelwel() {
    passes_as_with_logos("lelwel", "0.10.4", "", 33);
}

#[test]
fn ludtwig_parser() {
    passes_as_with_logos("ludtwig-parser", "0.11.0", "", 479);
}

#[test]
fn protox_parse() {
    passes_as_with_logos("protox-parse", "0.10.0", "", 71);
}

#[test]
fn wasm_wave() {
    passes_as_with_logos("wasm-wave", "0.264.0", "", 47);
}
