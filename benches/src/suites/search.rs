//! `search!` beside `regex`.

use std::hint::black_box;
use std::process::Command;

use automata::{Search, search};
use regex::Regex;

use crate::Result;
use crate::inputs::{Inputs, output_of};
use crate::measure::{Job, Timer, geometric_mean, heading, print_table};

macro_rules! patterns {
    ($($name:literal: $pattern:literal,)*) => { [$(($name, $pattern, search!($pattern))),*] };
}

static PATTERNS: [(&str, &str, Search); 10] = patterns! {
    "A rare literal": "Sherlock",
    "A common literal": "status",
    "Alternatives": "malloc|realloc|retweet|follow|mutex",
    "Ignoring case": "(?i)select",
    "A date": "[0-9]{4}-[0-9]{2}-[0-9]{2}",
    "An IPv4 address": r"([0-9]{1,3}\.){3}[0-9]{1,3}",
    "An e-mail address": r"[A-Za-z0-9._%+-]+@[A-Za-z0-9.-]+\.[A-Za-z]{2,}",
    "Identifiers": "[A-Za-z_][A-Za-z0-9_]*",
    "A quoted string": r#""([^"\\\n]|\\.)*""#,
    "Unicode words": r"\p{Lu}\w+",
};

/// Inputs under this many bytes are short.
const SHORT: usize = 32;

pub fn run(timer: &Timer, inputs: &Inputs) -> Result {
    let mut texts = Vec::new();
    for (name, text) in [("sqlite3.c", inputs.sqlite()), ("twitter.json", inputs.twitter())] {
        match text {
            Ok(text) => texts.push((name, String::from_utf8(text)?)),
            Err(error) => println!("\nNOT MEASURED: {name}: {error}"),
        }
    }
    let lines = texts.iter().flat_map(|(_, text)| {
        text.lines().map(str::trim).filter(|line| (1..SHORT).contains(&line.len())).take(10_000)
    });
    let lines: Vec<&str> = lines.collect();
    let names: Vec<&str> = texts.iter().map(|(name, _)| *name).collect();
    let mut table = heading(&[&["Speed ÷ `regex`"], &names[..], &["Their short lines"]].concat());
    let mut columns = vec![Vec::new(); texts.len() + 1];

    let digest = |sum: u64, found: std::ops::Range<usize>| {
        sum.rotate_left(1).wrapping_add((found.start ^ found.end << 32) as u64)
    };
    for (name, pattern, search) in &PATTERNS {
        let regex = Regex::new(pattern)?;
        let whole = texts.iter().map(|(_, text)| -> Vec<Job<'_>> {
            vec![
                Box::new(|| search.find_iter(text).fold(0, digest)),
                Box::new(|| regex.find_iter(text).map(|found| found.range()).fold(0, digest)),
            ]
        });
        let short: Vec<Job<'_>> = vec![
            Box::new(|| {
                lines.iter().filter_map(|line| search.find(black_box(line))).fold(0, digest)
            }),
            Box::new(|| {
                lines
                    .iter()
                    .filter_map(|line| Some(regex.find(black_box(line))?.range()))
                    .fold(0, digest)
            }),
        ];
        let mut row = vec![name.to_string()];
        for (jobs, column) in whole.chain([short]).zip(&mut columns) {
            let times = timer.race(name, jobs)?;
            column.push(times[1] / times[0]);
            row.push(format!("{:.2}", times[1] / times[0]));
        }
        table.push(row);
    }
    table.push(
        ["Geometric mean".into()]
            .into_iter()
            .chain(columns.iter().map(|column| format!("{:.2}", geometric_mean(column))))
            .collect(),
    );
    print_table("Search", &table);
    println!(
        "\nA stripped binary grows by {} bytes for the e-mail pattern.",
        growth(PATTERNS[6].1)?
    );
    Ok(())
}

/// How much larger a program is for using `search!`.
fn growth(pattern: &str) -> Result<u64> {
    let folder = tempfile::tempdir()?;
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let manifest = format!(
        "[package]\nname = \"user\"\nedition = \"2024\"\n[dependencies]\nautomata.path = {root:?}\n[profile.release]\nstrip = true\n"
    );
    std::fs::create_dir(folder.path().join("src"))?;
    std::fs::write(folder.path().join("Cargo.toml"), manifest)?;
    let size = |count: &str| -> Result<u64> {
        let main = format!(
            "fn main() {{ for text in std::env::args() {{ println!(\"{{}}\", {count}); }} }}"
        );
        std::fs::write(folder.path().join("src/main.rs"), main)?;
        output_of(
            Command::new(env!("CARGO"))
                .args(["build", "--release", "--target-dir", "target"])
                .current_dir(&folder),
        )?;
        Ok(std::fs::metadata(folder.path().join("target/release/user"))?.len())
    };
    Ok(size(&format!("automata::search!({pattern:?}).find_iter(&text).count()"))?
        - size("text.len()")?)
}
