//! `automata match`.

use std::io::{BufRead, BufReader};
use std::path::Path;

use automata_core::Matcher;
use automata_core::internal::Source;

use crate::arguments::{Match, read_source};
use crate::failure::Outcome;
use crate::streams::{Input, Output};

pub fn run(Match { pattern, mut texts, machine }: Match) -> Outcome {
    let source = match pattern {
        Some(pattern) => Source::pattern(&pattern),
        None => read_source(Path::new(&texts.remove(0)))?,
    };
    let matcher = Matcher::from_source(&source, &machine.options()?)?;
    let (out, mut all) = (Output::new(), true);
    let mut decide = |text: &[u8]| {
        let accepted = matcher.matches(text);
        all &= accepted;
        out.write(if accepted { "accept\n" } else { "reject\n" })
    };
    for text in &texts {
        decide(text.as_encoded_bytes())?;
    }
    if texts.is_empty() {
        let (mut input, mut line) =
            (BufReader::new(Input::open(Path::new("-"), &out)?), Vec::new());
        while input.read_until(b'\n', &mut line)? > 0 {
            decide(line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n")).unwrap_or(&line))?;
            line.clear();
        }
    }
    out.flush()?;
    Ok(all)
}
