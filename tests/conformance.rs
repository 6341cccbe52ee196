//! The test suite inside the `regex` crate's package, through the library, and a sample of it
//! through generated Rust and C. `--nocapture` shows the counts.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::Command;

use automata_core::{Capturer, Engine, Optimize, Options, Searcher};
use automata_test_support::case::{Answer, Case, Kind, Variant};
use automata_test_support::{c, groups, rust, tools};
use toml::{Table, Value};

fn suite_files(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> =
        std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let nested = |path: PathBuf| if path.is_dir() { suite_files(&path) } else { vec![path] };
    paths
        .into_iter()
        .flat_map(nested)
        .filter(|path| path.extension().is_some_and(|ending| ending == "toml"))
        .collect()
}

/// The tests of one pattern with leftmost-first semantics.
fn suite() -> Vec<Table> {
    let mut cargo = Command::new(env!("CARGO"));
    let metadata =
        tools::run(cargo.args(["metadata", "--format-version=1"]).current_dir(tools::root()), &[]);
    let metadata: serde_json::Value = serde_json::from_str(&metadata).unwrap();
    let regex = metadata["packages"]
        .as_array()
        .unwrap()
        .iter()
        .find(|package| package["name"] == "regex")
        .unwrap();
    let files = suite_files(
        &Path::new(regex["manifest_path"].as_str().unwrap()).with_file_name("testdata"),
    );
    // That file describes the smaller `regex-lite` crate.
    let files = files.iter().filter(|path| !path.ends_with("regex-lite.toml"));
    let tests = files.flat_map(|path| {
        std::fs::read_to_string(path).unwrap().parse::<Table>().unwrap()["test"]
            .as_array()
            .unwrap()
            .clone()
    });
    let is = |test: &Table, key: &str, value: &str| {
        test.get(key).is_none_or(|found| found.as_str() == Some(value))
    };
    let tables = tests.map(|test| test.as_table().unwrap().clone());
    tables
        .filter(|test| {
            test["regex"].is_str()
                && is(test, "match-kind", "leftmost-first")
                && is(test, "search-kind", "leftmost")
        })
        .collect()
}

fn flag(test: &Table, key: &str, default: bool) -> bool {
    test.get(key).map_or(default, |value| value.as_bool().unwrap())
}

/// A span is a pair, the first of a list of groups, or a table that holds either.
fn span(value: &Value) -> Range<usize> {
    let number = |value: &Value| value.as_integer().unwrap() as usize;
    match value {
        Value::Table(table) if table.contains_key("start") => {
            number(&table["start"])..number(&table["end"])
        }
        Value::Table(table) => span(table.get("span").or(table.get("spans")).unwrap()),
        _ if value[0].is_array() => span(&value[0]),
        _ => number(&value[0])..number(&value[1]),
    }
}

fn haystack(test: &Table) -> Vec<u8> {
    let (mut rest, mut bytes) = (test["haystack"].as_str().unwrap().as_bytes(), Vec::new());
    while let Some(&first) = rest.first() {
        let (byte, length) = match rest {
            _ if !flag(test, "unescape", false) => (first, 1),
            [b'\\', b'x', ..] => {
                (u8::from_str_radix(std::str::from_utf8(&rest[2..4]).unwrap(), 16).unwrap(), 4)
            }
            [b'\\', b'\\', ..] => (b'\\', 2),
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b'r', ..] => (b'\r', 2),
            _ => (first, 1),
        };
        bytes.push(byte);
        rest = &rest[length..];
    }
    bytes
}

/// The test as a case, with its options as flags in the pattern.
fn case(test: &Table) -> Case {
    let flags = format!(
        "{}{}",
        if flag(test, "case-insensitive", false) { "i" } else { "" },
        if flag(test, "unicode", true) { "u" } else { "-u" }
    );
    let expected = test["matches"].as_array().unwrap().iter().map(span).collect();
    Case {
        about: test["name"].as_str().unwrap().into(),
        text: format!("(?{flags}){}", test["regex"].as_str().unwrap()),
        kind: Kind::Search,
        bytes: !flag(test, "utf8", true),
        runs: vec![(haystack(test), Answer::Found(expected))],
    }
}

/// Runs a test through the library. It returns the documented reason if it cannot be run.
fn run(test: &Table, options: Options) -> Result<(), &'static str> {
    let Case { about, text, bytes, runs, .. } = case(test);
    let searcher = match Searcher::with_options(&text, &options.bytes(bytes)) {
        Ok(searcher) if flag(test, "compiles", true) => searcher,
        Err(_) if !flag(test, "compiles", true) => return Ok(()),
        other => panic!("{about}: {text}: {other:?}"),
    };
    let (input, expected) = &runs[0];
    let bounds = test.get("bounds").map_or(0..input.len(), span);
    if test.contains_key("line-terminator") && text.contains(['^', '$', '.']) {
        return Err("another line terminator");
    }
    // Where the pattern looks past the end, it gets the whole input, and matches beyond the end are
    // dropped. Only one that crosses the end would differ.
    let sees_past = |next: &u8| {
        !bytes && next & 0xC0 == 0x80
            || ["$", r"\z", r"\b", r"\B"].iter().any(|assertion| text.contains(assertion))
    };
    let input =
        if input.get(bounds.end).is_some_and(sees_past) { input } else { &input[..bounds.end] };

    // Iterates as `find_iter` does, but within the bounds, and as an anchored search if asked.
    let at = |from: usize| {
        searcher
            .find_at(input, from)
            .filter(|found| found.start == from || !flag(test, "anchored", false))
            .filter(|found| found.start <= bounds.end)
    };
    let next = |last: &Range<usize>| {
        at(last.end)
            .and_then(|found| if found.end == last.end { at(last.end + 1) } else { Some(found) })
    };
    let all: Vec<_> = std::iter::successors(at(bounds.start), next).collect();
    if all.iter().any(|found| found.end > bounds.end) {
        return Err("an end that the pattern must see past");
    }
    if is_plain(test) {
        assert_eq!(searcher.find_iter(input).collect::<Vec<_>>(), all);
    }
    let limit =
        test.get("match-limit").map_or(usize::MAX, |limit| limit.as_integer().unwrap() as usize);
    check_groups(test, &text, bytes, input, &all);
    assert_eq!(&Answer::Found(all.into_iter().take(limit).collect()), expected, "{about}: {text}");
    Ok(())
}

/// Checks the groups of the matches that the test gives them for.
fn check_groups(test: &Table, pattern: &str, bytes: bool, input: &[u8], matches: &[Range<usize>]) {
    let mut expected = test["matches"]
        .as_array()
        .unwrap()
        .iter()
        .filter_map(listed_groups)
        .zip(matches)
        .peekable();
    if expected.peek().is_none() {
        return;
    }
    let capturer = Capturer::with_options(pattern, &Options::new().bytes(bytes)).unwrap();
    for (groups, found) in expected {
        let spans =
            groups.iter().map(|group| (!group.as_array().unwrap().is_empty()).then(|| span(group)));
        assert_eq!(capturer.find_at(input, found.start), Some(spans.collect()), "{pattern}");
    }
}

fn listed_groups(found: &Value) -> Option<&Vec<Value>> {
    found.get("spans").unwrap_or(found).as_array().filter(|groups| groups[0].is_array())
}

fn is_plain(test: &Table) -> bool {
    !test.contains_key("bounds") && !flag(test, "anchored", false) && flag(test, "compiles", true)
}

#[test]
fn the_regex_crates_suite_on_programs() {
    let program = Options::new().engine(Engine::Nfa);
    for options in [program, program.optimize(Optimize::Size)] {
        assert!(suite().into_iter().filter(|test| run(test, options).is_ok()).count() > 1070);
    }
}

#[test]
fn the_regex_crates_suite() {
    let (mut counts, mut sample, mut with_groups) = (BTreeMap::new(), Vec::new(), Vec::new());
    for test in suite() {
        let result = run(&test, Options::new());
        *counts.entry(result).or_insert(0) += 1;
        if test["matches"].as_array().unwrap().iter().any(|found| listed_groups(found).is_some()) {
            assert_eq!(result, Ok(()), "{}", test["name"]);
            with_groups.push(case(&test));
        }
        if result.is_ok() && is_plain(&test) && !test.contains_key("match-limit") {
            sample.push(case(&test));
        }
    }
    let sample: Vec<Case> = sample.into_iter().step_by(3).collect();
    println!("{counts:#?}\n{} also through generated code", sample.len());
    assert!(counts[&Ok(())] > 1070 && sample.len() > 200);
    println!("{} with groups", with_groups.len());
    assert!(with_groups.len() > 340);
    let has_several = |case: &&Case| {
        case.text.matches('(').count() > 1 && str::from_utf8(&case.runs[0].0).is_ok()
    };
    let samples = with_groups.iter().filter(has_several).step_by(2);
    let samples: Vec<_> = samples
        .map(|case| groups::Sample::pattern(&case.text, case.bytes, &[case.runs[0].0.clone()]))
        .collect();
    groups::check_c(&samples, Variant::Groups);
    groups::check_rust(&samples, Variant::Groups);
    for variant in [Variant::Table, Variant::Size] {
        std::thread::scope(|scope| {
            scope.spawn(|| rust::check(&sample, variant, ""));
            c::check(&sample, variant, &format!("cc -std=c99 {}", c::SANITIZE), "");
        });
    }
}
