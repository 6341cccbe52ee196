//! `next` in a debug build, and the size of a lexer.

use std::fs;

use super::callers::{LIBRARIES, PAIRS, race};
use crate::Result;
use crate::inputs::{Inputs, STANDARD};
use crate::measure::{Timer, heading, print_table};
use crate::scores::{Question, Row, Scores};
use crate::scratch::{Library, Profile, Program, Worker};

const DEBUG: Question = Question { title: "`next` in a debug build", columns: PAIRS };

pub fn run(timer: &Timer, inputs: &Inputs, scores: &mut Scores<'_>) -> Result {
    let programs: Vec<Program> =
        LIBRARIES.iter().map(|&(_, library)| build(library)).collect::<Result<_>>()?;
    let start = |input: &[u8]| -> Result<Vec<Worker>> {
        programs.iter().map(|program| program.start(input)).collect()
    };
    let mut sizes = heading(&["Lexer", "Bytes"]);
    for ((label, _), worker) in LIBRARIES.iter().zip(start(&[])?) {
        sizes.push(vec![label.to_string(), worker.ask("size")?.to_string()]);
    }
    print_table("The size of a `Lexer` for the C rules", &sizes);

    for &(rules, name, get) in STANDARD {
        let row = Row::new(name, false);
        let Some(input) = scores.input(&row, || get(inputs)) else { continue };
        scores.add(
            &DEBUG,
            &row,
            input.len(),
            &race(&timer.at_most(3), name, &start(&input)?, rules)?,
        );
    }
    Ok(())
}

fn build(library: Library) -> Result<Program> {
    let lexer = if library == Library::Automata { "rust_direct" } else { "logos" };
    let mut files = vec![("main.rs", include_str!("../../programs/debug.rs.in").into())];
    for file in ["c.rs", "json.rs", "sql.rs"] {
        let path = format!("{}/{}_{lexer}.rs", env!("OUT_DIR"), file.trim_end_matches(".rs"));
        files.push((file, fs::read_to_string(path)? + "sum!();\n"));
    }
    Program::build("debug", library, Profile::Debug, &files)
}
