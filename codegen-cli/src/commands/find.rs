//! `automata find`.

use std::io::{Read, Write};

use automata_core::Searcher;

use crate::arguments::Find;
use crate::failure::Outcome;
use crate::streams::{Input, Output, write_quoted};

pub fn run(Find { pattern, file, reading }: &Find) -> Outcome {
    let searcher = Searcher::from_source(&reading.pattern(pattern), &reading.options())?;
    let (out, mut input, mut line) = (Output::new(), Vec::new(), Vec::new());
    Input::open(file, &out)?.read_to_end(&mut input)?;
    for found in searcher.find_iter(&input) {
        line.clear();
        write!(line, "{}\t{}\t", found.start, found.end)?;
        write_quoted(&mut line, &input[found])?;
        out.write(&line)?;
    }
    out.flush()?;
    Ok(!line.is_empty())
}
