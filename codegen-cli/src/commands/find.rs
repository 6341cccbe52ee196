//! `automata find`.

use std::io::{self, Read, Write};
use std::ops::Range;

use automata_core::{Capturer, Searcher};

use crate::arguments::Find;
use crate::failure::{Failure, Outcome};
use crate::streams::{Input, Output, write_quoted};

pub fn run(Find { pattern, file, groups, replace, reading }: &Find) -> Outcome {
    let (source, options, out) = (reading.pattern(pattern), reading.options(), Output::new());
    let read = || {
        let mut input = Vec::new();
        Input::open(file, &out)?.read_to_end(&mut input).map(|_| input)
    };
    let has_matched = if let Some(template) = replace {
        let capturer = Capturer::from_source(&source, &options)?;
        if let Some(name) = capturer.unknown_group(template) {
            let help = "a name is as long as it can be: write `${1}a` for group 1 and then `a`, and `$$` for `$`";
            return Err(Failure::usage(&format!("the pattern has no group `{name}`"), help));
        }
        capturer.replace_bytes(&read()?, template, |text| out.write(text))?
    } else if *groups {
        let (capturer, input) = (Capturer::from_source(&source, &options)?, read()?);
        print(&out, &input, capturer.find_iter(&input))?
    } else {
        let (searcher, input) = (Searcher::from_source(&source, &options)?, read()?);
        print(&out, &input, searcher.find_iter(&input).map(|found| [Some(found)]))?
    };
    out.flush()?;
    Ok(has_matched)
}

/// Prints a line for each match, which is its first group. Returns whether there was any.
fn print(
    out: &Output,
    input: &[u8],
    matches: impl Iterator<Item = impl AsRef<[Option<Range<usize>>]>>,
) -> io::Result<bool> {
    let mut line = Vec::new();
    for groups in matches {
        let [Some(found), groups @ ..] = groups.as_ref() else { continue };
        line.clear();
        write!(line, "{}\t{}\t", found.start, found.end)?;
        write_quoted(&mut line, &input[found.clone()])?;
        line.pop();
        groups.iter().try_for_each(|group| match group {
            Some(span) => write!(line, "\t{}-{}", span.start, span.end),
            None => write!(line, "\t-"),
        })?;
        line.push(b'\n');
        out.write(&line)?;
    }
    Ok(!line.is_empty())
}
