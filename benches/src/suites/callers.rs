//! Parsers, `clone` and `morph`: the code in `programs/`, on our derive, our logos package and logos.

use crate::Result;
use crate::inputs::{self, Inputs};
use crate::measure::Timer;
use crate::scores::{Question, Row, Scores};
use crate::scratch::{self, LOGOS, Library, Profile, Program, Worker};

pub const LIBRARIES: [(&str, Library); 3] =
    [("`Tokens`", Library::Automata), ("The logos package", Library::Package), ("logos", LOGOS)];

pub const PAIRS: &[(&str, &str)] = &[("`Tokens`", "logos"), ("The logos package", "logos")];

const PARSING: Question = Question { title: "A recursive-descent parser", columns: PAIRS };
const CLONE: Question = Question { title: "`clone` before each token", columns: PAIRS };
const MORPH: Question = Question { title: "`morph` for each string, and back", columns: PAIRS };

const FILES: [(&str, &str); 5] = [
    ("main.rs", include_str!("../../programs/callers.rs")),
    ("json.rs", include_str!("../../programs/json.rs")),
    ("lua.rs", include_str!("../../programs/lua.rs")),
    ("lua_tokens.rs", include_str!("../../programs/lua_tokens.rs")),
    ("strings.rs", include_str!("../../programs/strings.rs")),
];

/// The name of an input, whether it is held out, how to get it, and the job for each question.
type Case = (
    &'static str,
    bool,
    fn(&Inputs) -> Result<Vec<u8>>,
    &'static [(&'static Question, &'static str)],
);

const JSON: &[(&Question, &str)] =
    &[(&PARSING, "parse json"), (&CLONE, "clone json"), (&MORPH, "morph")];

const CASES: [Case; 4] = [
    ("twitter.json", false, Inputs::twitter, JSON),
    ("citm_catalog.json", false, Inputs::catalog, JSON),
    // It has hardly any strings.
    ("canada.json", false, Inputs::canada, JSON.split_at(2).0),
    (
        "Nmap's Lua library",
        true,
        |_| inputs::lua_library(),
        &[(&PARSING, "parse lua"), (&CLONE, "clone lua")],
    ),
];

pub fn run(timer: &Timer, inputs: &Inputs, scores: &mut Scores<'_>) -> Result {
    let programs: Vec<Program> =
        LIBRARIES.iter().map(|&(_, library)| build(library)).collect::<Result<_>>()?;
    for (name, is_held_out, get, jobs) in CASES {
        let row = Row::new(name, is_held_out);
        let Some(input) = scores.input(&row, || get(inputs)) else { continue };
        let workers: Vec<Worker> =
            programs.iter().map(|program| program.start(&input)).collect::<Result<_>>()?;
        for &(question, job) in jobs {
            scores.add(question, &row, input.len(), &race(timer, name, &workers, job)?);
        }
    }
    Ok(())
}

/// Races one job on a worker for each of `LIBRARIES`.
pub fn race(
    timer: &Timer,
    name: &str,
    workers: &[Worker],
    job: &str,
) -> Result<Vec<(&'static str, f64)>> {
    let contenders: Vec<_> =
        LIBRARIES.iter().zip(workers).map(|(&(label, _), worker)| (label, worker, job)).collect();
    scratch::race(timer, &format!("{name} ({job})"), &contenders)
}

fn build(library: Library) -> Result<Program> {
    let ported = |source: &str| match library {
        Library::Automata => source
            .replace("use logos::", "use automata::")
            .replace("#[logos(", "#[tokens(")
            .replace("Logos", "Tokens"),
        _ => source.into(),
    };
    Program::build(
        "callers",
        library,
        Profile::Release,
        &FILES.map(|(name, source)| (name, ported(source))),
    )
}
