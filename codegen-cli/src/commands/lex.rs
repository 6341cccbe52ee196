//! `automata lex`.

use std::io::{self, Write};
use std::ops::Range;

use automata_core::{NamedSpans, RuleSet, Token};

use crate::arguments::{Lex, read_source};
use crate::failure::{self, Failure, Outcome};
use crate::streams::{Input, Output, is_stdin, write_quoted};
use crate::text::{Text, Verdict};

pub fn run(arguments: &Lex) -> Outcome {
    if is_stdin(&arguments.rules) && is_stdin(&arguments.file) {
        return Err(Failure::usage(
            "the rules and the input cannot both be standard input",
            "name a file for one of them",
        ));
    }
    let (rules, warnings) = RuleSet::from_source(
        &read_source(&arguments.rules)?,
        &arguments.machine.options()?.groups(arguments.json),
    )?;
    warnings.inspect(failure::print);
    let (out, mut line) = (Output::new(), Vec::new());
    let mut input = Text::new(
        Input::open(&arguments.file, &out)?,
        rules.is_bytes(),
        &arguments.machine.reading,
    );
    let mut verdict = Verdict { shows_input: true, ..Verdict::default() };
    rules.lex_reader_groups(&mut input, |token, text, groups| {
        if token.name.is_none() {
            verdict.is_negative = true;
            verdict.minds_mark |= token.span.start == 0;
            verdict.minds_returns |= text == b"\r";
        }
        line.clear();
        match arguments.json {
            true => json_line(&mut line, &token, text, &groups)?,
            false => plain_line(&mut line, &token, text)?,
        }
        out.write(&line)
    })?;
    out.flush()?;
    input.explain(verdict);
    Ok(!verdict.is_negative)
}

fn plain_line(line: &mut Vec<u8>, token: &Token<'_>, text: &[u8]) -> io::Result<()> {
    write!(line, "{}\t{}\t{}\t", token.name.unwrap_or("error"), token.span.start, token.span.end)?;
    write_quoted(line, text)
}

fn json_line(
    line: &mut Vec<u8>,
    token: &Token<'_>,
    text: &[u8],
    groups: &NamedSpans<'_>,
) -> io::Result<()> {
    write!(line, r#"{{"name":"{}","#, token.name.unwrap_or("error"))?;
    json_span(line, &token.span, text)?;
    for (index, (name, span)) in groups.iter().enumerate() {
        line.extend(if index == 0 { &br#","groups":{"#[..] } else { b"," });
        serde_json::to_writer(&mut *line, name)?;
        line.extend(b":{");
        json_span(line, span, &text[span.start - token.span.start..][..span.len()])?;
        line.push(b'}');
    }
    line.write_all(if groups.is_empty() { b"}\n" } else { b"}}\n" })
}

/// JSON cannot hold invalid UTF-8, so such text also gets its bytes as numbers.
fn json_span(line: &mut Vec<u8>, span: &Range<usize>, text: &[u8]) -> io::Result<()> {
    write!(line, r#""start":{},"end":{},"text":"#, span.start, span.end)?;
    serde_json::to_writer(&mut *line, &String::from_utf8_lossy(text))?;
    if std::str::from_utf8(text).is_err() {
        line.extend(br#","bytes":"#);
        serde_json::to_writer(&mut *line, text)?;
    }
    Ok(())
}
