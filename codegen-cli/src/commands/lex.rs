//! `automata lex`.

use std::io::{self, Write};

use automata_core::{RuleSet, Token};

use crate::arguments::{Lex, read_source};
use crate::failure::{self, Failure, Outcome};
use crate::streams::{Input, Output, is_stdin, write_quoted};

pub fn run(arguments: &Lex) -> Outcome {
    if is_stdin(&arguments.rules) && is_stdin(&arguments.file) {
        return Err(Failure::usage(
            "the rules and the input cannot both be standard input",
            "name a file for one of them",
        ));
    }
    let (rules, warnings) =
        RuleSet::from_source(&read_source(&arguments.rules)?, &arguments.machine.options()?)?;
    warnings.inspect(failure::print);
    let format = if arguments.json { json_line } else { plain_line };
    let (out, mut line, mut clean) = (Output::new(), Vec::new(), true);
    rules.lex_reader(Input::open(&arguments.file, &out)?, |token, text| {
        clean &= token.name.is_some();
        line.clear();
        format(&mut line, &token, text)?;
        out.write(&line)
    })?;
    out.flush()?;
    Ok(clean)
}

fn plain_line(line: &mut Vec<u8>, token: &Token<'_>, text: &[u8]) -> io::Result<()> {
    write!(line, "{}\t{}\t{}\t", token.name.unwrap_or("error"), token.span.start, token.span.end)?;
    write_quoted(line, text)
}

/// JSON cannot hold invalid UTF-8, so such a token also gets its bytes as numbers.
fn json_line(line: &mut Vec<u8>, token: &Token<'_>, text: &[u8]) -> io::Result<()> {
    let (name, span) = (token.name.unwrap_or("error"), &token.span);
    write!(line, r#"{{"name":"{name}","start":{},"end":{},"text":"#, span.start, span.end)?;
    serde_json::to_writer(&mut *line, &String::from_utf8_lossy(text))?;
    if std::str::from_utf8(text).is_err() {
        line.extend(br#","bytes":"#);
        serde_json::to_writer(&mut *line, text)?;
    }
    line.write_all(b"}\n")
}
