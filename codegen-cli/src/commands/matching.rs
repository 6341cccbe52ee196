//! `automata match` and `automata run`.

use std::ffi::OsString;
use std::io::{BufRead, BufReader};
use std::path::Path;

use automata_core::internal::INVALID;
use automata_core::{Machine, Matcher};

use crate::arguments::toolbox::Run;
use crate::arguments::{Match, ReadingArgs, read_source};
use crate::failure::{self, Failure, Outcome};
use crate::streams::{Input, Output, is_stdin};
use crate::text::{Text, Verdict};

pub fn run(Match { pattern, mut texts, machine }: Match) -> Outcome {
    let source = match pattern {
        Some(pattern) => machine.reading.pattern(&pattern),
        None => {
            let path = texts.remove(0);
            check_stdin(Path::new(&path), &texts)?;
            read_source(Path::new(&path))?
        }
    };
    let (matcher, warnings) = Matcher::from_source(&source, &machine.options()?)?;
    warnings.inspect(failure::print);
    answer_each(&texts, matcher.is_bytes() || machine.reading.bytes, &machine.reading, |text| {
        match matcher.decide(text) {
            Some(true) => Ok("accept"),
            Some(false) => Err("reject"),
            None => Err(INVALID),
        }
    })
}

pub fn outputs(Run { file, texts, reading }: &Run) -> Outcome {
    check_stdin(file, texts)?;
    let (machine, warnings) = Machine::from_source(&read_source(file)?, &reading.options())?;
    warnings.inspect(failure::print);
    if !machine.has_output() {
        let message = format!("{} has no outputs", file.display());
        return Err(Failure::usage(&message, "to see what it accepts, use `automata match`"));
    }
    answer_each(texts, machine.is_bytes(), reading, |text| {
        machine.run(text).map(|outputs| outputs.join(" ")).map_err(|_| INVALID)
    })
}

fn check_stdin(source: &Path, texts: &[OsString]) -> Result<(), Failure> {
    if is_stdin(source) && texts.is_empty() {
        let message = "the machine and its input cannot both be standard input";
        return Err(Failure::usage(message, "give the input as arguments, or name a file"));
    }
    Ok(())
}

/// Prints a line for each of `texts` or, without any, for each line of standard input. An `Err` is
/// printed too, and makes the outcome a no.
fn answer_each<T: AsRef<str>>(
    texts: &[OsString],
    is_bytes: bool,
    reading: &ReadingArgs,
    answer: impl Fn(&[u8]) -> Result<T, &'static str>,
) -> Outcome {
    let (out, mut all) = (Output::new(), true);
    let mut decide = |text: &[u8]| {
        let answer = answer(text);
        all &= answer.is_ok();
        out.write(answer.as_ref().map_or_else(|no| *no, AsRef::as_ref))?;
        out.write("\n")
    };
    for text in texts {
        decide(text.as_encoded_bytes())?;
    }
    if texts.is_empty() {
        let input = Text::new(Input::open(Path::new("-"), &out)?, is_bytes, reading);
        let (mut input, mut line) = (BufReader::new(input.without_mark()?), Vec::new());
        while input.read_until(b'\n', &mut line)? > 0 {
            decide(line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n")).unwrap_or(&line))?;
            line.clear();
        }
        out.flush()?;
        input.get_ref().explain(Verdict { is_negative: !all, ..Verdict::default() });
    }
    out.flush()?;
    Ok(all)
}
