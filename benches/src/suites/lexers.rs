//! Lexers on real files, for callers that sum tokens, store them, or start anew on each line.

use std::cell::RefCell;

use crate::Result;
use crate::inputs::{HELD_OUT, Inputs, LANGUAGES, STANDARD, TEMPLATES, UNICODE};
use crate::lexers::{self, Lexer, Text, Token};
use crate::measure::{Job, Timer};
use crate::scores::{Question, Row, Scores};

const PAIRS: &[(&str, &str)] = &[
    ("Rust direct", "logos"),
    ("Rust table", "logos"),
    ("C direct", "re2c -b"),
    ("C table", "flex -Cf"),
    ("C size", "flex"),
];

pub const NEXT: Question = Question { title: "Summing the tokens from `next`", columns: PAIRS };

pub const STORING: Question = Question {
    title: "Storing tokens",
    columns: &[
        ("Rust direct", "logos"),
        ("Rust table", "logos"),
        ("C direct", "re2c -b"),
        ("C table", "re2c -b"),
    ],
};

pub const BULK: Question = Question {
    title: "Storing tokens by `for_each` or `fill`, beside a loop over `next`",
    columns: &[
        ("Rust direct", "Rust direct next"),
        ("Rust table", "Rust table next"),
        ("C direct", "C direct next"),
        ("C table", "C table next"),
    ],
};

const LINES: Question = Question { title: "A new lexer for each line", columns: PAIRS };

/// The rule sets of programming languages.
const SOURCE_CODE: [&str; 7] = ["c", "go", "lua", "python", "rust", "scheme", "sql"];

/// The rule sets whose inputs are also lexed line by line.
const BY_LINE: [&str; 9] = ["c", "css", "go", "json", "lua", "rust", "scheme", "sql", "template"];

/// An input with fewer sound lines than this has no row for them, since they would be learnt.
const FEWEST_LINES: usize = 10_000;

pub fn run(timer: &Timer, inputs: &Inputs, scores: &mut Scores<'_>) -> Result {
    let tuning = [STANDARD, UNICODE, LANGUAGES, TEMPLATES].concat();
    for (recipes, is_held_out) in [(&tuning[..], false), (HELD_OUT, true)] {
        for &(rules, name, get) in recipes {
            let is_source_code = SOURCE_CODE.contains(&rules);
            let row = Row { is_source_code, ..Row::new(name, is_held_out) };
            let Some(bytes) = scores.input(&row, || get(inputs)) else { continue };
            let (lexers, whole) = (lexers::of(rules), String::from_utf8_lossy(&bytes));

            let text = Text::in_pieces([&*whole]);
            check_equal(name, &lexers, &text)?;
            scores.add(&NEXT, &row, text.size(), &sum(timer, name, &lexers, &text)?);
            let times = store(timer, name, &lexers, &text)?;
            scores.add(&STORING, &row, text.size(), &times);
            scores.add(&BULK, &row, text.size(), &times);

            let lines =
                if BY_LINE.contains(&rules) { lines(&whole, lexers[0]) } else { Vec::new() };
            if lines.len() >= FEWEST_LINES {
                let text = Text::in_pieces(lines);
                check_equal(name, &lexers, &text)?;
                scores.add(&LINES, &row, text.size(), &sum(timer, name, &lexers, &text)?);
            }
        }
    }
    Ok(())
}

/// The lines that have tokens and no errors, such as half of a string.
fn lines<'a>(text: &'a str, lexer: &Lexer) -> Vec<&'a str> {
    let is_sound = |line: &&str| {
        let tokens = lexer.list(&Text::in_pieces([*line]));
        !tokens.is_empty() && tokens.iter().all(|token| token.kind > 0)
    };
    text.split('\n').filter(|line| !line.contains("/*")).filter(is_sound).collect()
}

fn sum(timer: &Timer, name: &str, lexers: &[&Lexer], text: &Text) -> Result<Vec<(String, f64)>> {
    let jobs = lexers.iter().map(|lexer| Box::new(|| (lexer.sum)(text)) as Job<'_>);
    let times = timer.race(name, jobs.collect())?;
    Ok(lexers.iter().map(|lexer| lexer.label.into()).zip(times).collect())
}

/// All store into one vector, which has grown before any is timed.
fn store(timer: &Timer, name: &str, lexers: &[&Lexer], text: &Text) -> Result<Vec<(String, f64)>> {
    let tokens = &RefCell::new(Vec::with_capacity(text.size() + 1));
    (lexers[0].store)(text, &mut tokens.borrow_mut());
    let is_reported = |label: &str| {
        let mut columns = STORING.columns.iter().chain(BULK.columns);
        columns.any(|&(ours, peer)| label == ours || label == peer)
    };
    let callers = lexers.iter().flat_map(|lexer| {
        [(lexer.label.into(), lexer.store), (format!("{} next", lexer.label), lexer.store_by_next)]
    });
    let (labels, callers): (Vec<String>, Vec<_>) =
        callers.filter(|(label, _): &(String, _)| is_reported(label)).unzip();
    let jobs = callers.into_iter().map(|store| {
        Box::new(move || {
            let mut tokens = tokens.borrow_mut();
            tokens.clear();
            store(text, &mut tokens);
            tokens.len() as u64
        }) as Job<'_>
    });
    Ok(labels.into_iter().zip(timer.race(name, jobs.collect())?).collect())
}

fn check_equal(name: &str, lexers: &[&Lexer], text: &Text) -> Result {
    let (expected, mut found) = (lexers[0].list(text), Vec::<Token>::new());
    for lexer in lexers {
        for (how, store) in [("in bulk", lexer.store), ("by `next`", lexer.store_by_next)] {
            found.clear();
            store(text, &mut found);
            if found != expected {
                let first = found.iter().zip(&expected).find(|(a, b)| a != b);
                let (label, other) = (lexer.label, lexers[0].label);
                return Err(
                    format!("on {name}, {label} {how} differs from {other}: {first:?}").into()
                );
            }
        }
    }
    Ok(())
}
