//! `automata find`.

use std::io::{self, Write};
use std::ops::Range;
use std::path::Path;

use automata_core::internal::{Mark, SourceText};
use automata_core::runtime::{Match, Next};
use automata_core::{Capturer, Options, Searcher};

use crate::arguments::Find;
use crate::failure::{self, Failure, Outcome};
use crate::streams::{Input, Output, is_stdin, write_quoted};
use crate::text::{Text, Verdict};

/// The buffer grows beyond this only to hold what may be one match.
const BUFFER: usize = 1 << 17;

pub fn run(arguments: &Find) -> Outcome {
    let Find { patterns, files, reading, ignore_case, groups, replace, .. } = arguments;
    if patterns.reads_stdin() && files.iter().any(|path| is_stdin(path)) {
        return Err(Failure::usage(
            "standard input cannot be both the patterns and the input",
            "name a file for one of them",
        ));
    }
    let (source, options) = (patterns.read(reading)?, reading.options().ignore_case(*ignore_case));
    let (searcher, warnings) = Searcher::from_source(&source, &options)?;
    warnings.inspect(failure::print);
    let capturers = if *groups || replace.is_some() {
        capturers(&source, &options, replace.as_deref())?
    } else {
        Vec::new()
    };
    let finder =
        Finder { arguments, searcher, capturers, is_set: source.is_set(), out: Output::new() };
    let (mut has_matched, mut has_failed) = (false, false);
    for path in files {
        match finder.search(path) {
            Ok(found) => has_matched |= found,
            // Whatever is wrong with standard output would be wrong for each file.
            Err(error) if finder.out.has_failed() => return Err(error.into()),
            Err(error) => {
                finder.out.flush()?;
                failure::print(&automata_core::Error::plain(error.to_string(), None));
                has_failed = true;
            }
        }
    }
    finder.out.flush()?;
    if has_failed { Err(Failure::Reported) } else { Ok(has_matched) }
}

/// One for each pattern. Some pattern must have each group that the template names.
fn capturers(
    source: &SourceText,
    options: &Options,
    template: Option<&str>,
) -> Result<Vec<Capturer>, Failure> {
    let each = source.patterns().map(|pattern| Capturer::with_options(pattern, options));
    let capturers = each.collect::<Result<Vec<Capturer>, _>>()?;
    match template.and_then(|template| Capturer::unknown_group(&capturers, template)) {
        Some(name) => {
            let help = "a name is as long as it can be: write `${1}a` for group 1 and then `a`, and `$$` for `$`";
            Err(Failure::usage(&format!("the pattern has no group `{name}`"), help))
        }
        None => Ok(capturers),
    }
}

struct Finder<'a> {
    arguments: &'a Find,
    searcher: Searcher,
    capturers: Vec<Capturer>,
    is_set: bool,
    out: Output,
}

/// The part of the input that a stream holds.
#[derive(Clone, Copy)]
struct Held<'a> {
    base: usize,
    text: &'a [u8],
}

impl Held<'_> {
    fn within(self, span: Range<usize>) -> Range<usize> {
        span.start - self.base..span.end - self.base
    }
}

impl Finder<'_> {
    /// Returns whether anything matched.
    fn search(&self, path: &Path) -> io::Result<bool> {
        let reading = &self.arguments.reading;
        let (mut input, mut stream) = (
            Text::new(Input::open(path, &self.out)?, reading.bytes, reading),
            self.searcher.stream(vec![0; BUFFER]),
        );
        // The input before `done` has been counted or copied.
        let (mut done, mut mark, mut line, mut has_matched) = (0, Mark::START, Vec::new(), false);
        loop {
            let next = stream.next_match();
            let (base, text, passed) = stream.__held();
            let held = Held { base, text };
            let until = if let Next::Token(found) = &next { found.span.start } else { passed };
            let gap = &text[held.within(done..until)];
            done = until;
            if self.arguments.replace.is_some() {
                self.out.write(gap)?;
            } else if self.arguments.line_column {
                mark.pass(gap, !reading.bytes);
            }
            match (next, &self.arguments.replace) {
                (Next::Token(found), Some(template)) => {
                    let write = |text: &[u8]| self.out.write(text);
                    self.capturers[found.pattern].expand(
                        text,
                        held.within(found.span.clone()),
                        template,
                        write,
                    )?;
                    (done, has_matched) = (found.span.end, true);
                }
                (Next::Token(found), None) => {
                    line.clear();
                    self.describe(&mut line, path, &mark, &found, held)?;
                    self.out.write(&line)?;
                    has_matched = true;
                }
                (Next::End, _) => {
                    self.out.flush()?;
                    let (minds_mark, minds_returns) = self.searcher.asks_for_line_edges();
                    input.explain(Verdict {
                        is_negative: !has_matched,
                        minds_mark,
                        minds_returns,
                        shows_input: true,
                    });
                    return Ok(has_matched);
                }
                (Next::NeedMore | Next::TooLong, _) => stream.read_from(&mut input)?,
            }
        }
    }

    fn describe(
        &self,
        line: &mut Vec<u8>,
        path: &Path,
        mark: &Mark,
        found: &Match,
        held: Held<'_>,
    ) -> io::Result<()> {
        let span = held.within(found.span.clone());
        if self.arguments.files.len() > 1 {
            write_quoted_if_needed(line, path.as_os_str().as_encoded_bytes())?;
            line.push(b'\t');
        }
        if self.arguments.line_column {
            write!(line, "{}\t", mark.location())?;
        }
        write!(line, "{}\t{}\t", found.span.start, found.span.end)?;
        if self.is_set {
            write!(line, "{}\t", found.pattern)?;
        }
        write_quoted(line, &held.text[span.clone()])?;
        line.pop();
        let groups = self
            .capturers
            .get(found.pattern)
            .and_then(|capturer| capturer.resolve(held.text, span));
        for group in groups.iter().flat_map(|groups| &groups[1..]) {
            match group {
                Some(span) => {
                    write!(line, "\t{}-{}", held.base + span.start, held.base + span.end)?
                }
                None => write!(line, "\t-")?,
            }
        }
        line.write_all(b"\n")
    }
}

/// A file's name is in quotes only if it would otherwise break the line or its columns.
fn write_quoted_if_needed(line: &mut Vec<u8>, name: &[u8]) -> io::Result<()> {
    if str::from_utf8(name)
        .is_ok_and(|name| !name.starts_with('"') && !name.contains(char::is_control))
    {
        return line.write_all(name);
    }
    write_quoted(line, name)?;
    line.pop();
    Ok(())
}
