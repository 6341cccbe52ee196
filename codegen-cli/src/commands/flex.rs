//! `automata flex`, and a binary that is called `flex` or `lex`.
//!
//! It reads its own arguments, as flex does: flags and files mix, letters group, a value may be
//! joined to its flag, and a long flag may be cut short.

use std::ffi::{OsStr, OsString};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

use automata_core::internal::{FlexJob, FlexSettings, closest};
use automata_core::{Error, Limit};

use crate::failure::{self, Failure, Outcome};
use crate::streams::{Input, Output, is_stdin};

/// The long flag that each letter stands for.
const LETTERS: [(char, &str); 28] = [
    ('+', "c++"),
    ('7', "7bit"),
    ('8', "8bit"),
    ('?', "help"),
    ('B', "batch"),
    ('F', "fast"),
    ('I', "interactive"),
    ('L', "noline"),
    ('P', "prefix"),
    ('R', "reentrant"),
    ('S', "skel"),
    ('T', "trace"),
    ('V', "version"),
    ('X', "posix"),
    ('b', "backup"),
    ('d', "debug"),
    ('f', "full"),
    ('h', "help"),
    ('i', "case-insensitive"),
    ('l', "lex-compat"),
    ('o', "outfile"),
    ('p', "perf-report"),
    ('s', "nodefault"),
    ('t', "stdout"),
    ('v', "verbose"),
    ('w', "nowarn"),
    // POSIX has these two do nothing.
    ('c', ""),
    ('n', ""),
];

/// The flags that print something in place of a scanner.
const QUESTIONS: [&str; 3] = ["class-header", "help", "version"];

/// The name to answer to and the arguments, if this run stands in for flex.
pub fn invocation() -> Option<(String, Vec<OsString>)> {
    let mut arguments = std::env::args_os();
    let program = PathBuf::from(arguments.next()?);
    let name =
        program.file_stem()?.to_str().filter(|name| ["flex", "lex", "flex++"].contains(name));
    let name = name.or_else(|| (arguments.next()? == "flex").then_some("flex"))?;
    Some((name.into(), arguments.collect()))
}

pub fn run(name: &str, arguments: Vec<OsString>) -> Outcome {
    let mut request = Request { rest: arguments.into_iter(), ..Request::default() };
    if name == "flex++" {
        request.job.set("c++", None)?;
    }
    if std::env::var_os("POSIXLY_CORRECT").is_some() {
        request.job.set("posix", None)?;
    }
    request.read()?;
    let out = Output::new();
    match request.question.as_deref() {
        // Builds take the last word for flex's version, or every number.
        Some("version") => out.write(format!("{name} 2.6.4\n"))?,
        Some("class-header") => out.write(FlexJob::CLASS_HEADER)?,
        Some(_) => out.write(format!(include_str!("flex_help.txt"), env!("CARGO_PKG_VERSION")))?,
        None => generate(request, &out)?,
    }
    out.flush()?;
    Ok(true)
}

fn generate(Request { mut job, mut files, .. }: Request, out: &Output) -> Result<(), Failure> {
    if files.is_empty() {
        files.push("-".into());
    }
    for path in &files {
        let mut bytes = Vec::new();
        Input::open(path, out)?.read_to_end(&mut bytes)?;
        job.add_source(Some(path.as_path()).filter(|path| !is_stdin(path)), &bytes)?;
    }
    let output = match job.run() {
        Ok(output) => output,
        Err(mut errors) => {
            let last = errors.pop().unwrap_or_else(|| Error::plain("cannot compile this", None));
            errors.iter().for_each(failure::print);
            return Err(last.into());
        }
    };
    output.warnings.iter().for_each(failure::print);
    if let Some(statistics) = &output.statistics {
        crate::progress::stop();
        std::io::stderr().write_all(statistics.as_bytes())?;
    }
    if output.is_for_stdout {
        out.write(&output.scanner)?;
        out.flush()?;
    }
    Ok(output.write_files()?)
}

#[derive(Default)]
struct Request {
    rest: std::vec::IntoIter<OsString>,
    job: FlexJob,
    files: Vec<PathBuf>,
    /// One of [`QUESTIONS`].
    question: Option<String>,
}

impl Request {
    fn read(&mut self) -> Result<(), Failure> {
        while let Some(argument) = self.rest.next() {
            let text = argument.to_string_lossy();
            if text == "--" {
                self.files.extend(self.rest.by_ref().map(PathBuf::from));
            } else if let Some(flag) = text.strip_prefix("--") {
                let name = flag.split('=').next().unwrap_or_default();
                let value = flag.contains('=').then(|| after(&argument, name.len() + 3));
                self.flag(&complete(name)?, value)?;
            } else if text.starts_with('-') && !is_stdin(Path::new(&argument)) {
                self.letters(&argument)?;
            } else {
                self.files.push(argument.into());
            }
        }
        Ok(())
    }

    fn letters(&mut self, argument: &OsStr) -> Result<(), Failure> {
        let text = argument.to_string_lossy();
        for (at, letter) in text.char_indices().skip(1) {
            let joined = || Some(after(argument, at + 1)).filter(|value| !value.is_empty());
            match (letter, LETTERS.iter().find(|entry| entry.0 == letter)) {
                ('C', _) => return Ok(self.job.compress(&text[at + 1..])?),
                ('D', _) => {
                    let definition = self.value("-D", joined())?;
                    self.job.define(&definition);
                    break;
                }
                (_, Some((_, ""))) => {}
                (_, Some((_, name))) if FlexSettings::takes_value(name) => {
                    return self.flag(name, joined());
                }
                (_, Some((_, name))) => self.flag(name, None)?,
                (_, None) => return Err(unknown(&format!("-{letter}"), None)),
            }
        }
        Ok(())
    }

    fn flag(&mut self, name: &str, joined: Option<OsString>) -> Result<(), Failure> {
        let flag = format!("--{name}");
        if let Some(limit) = Limit::ALL.into_iter().find(|&limit| limit_flag(limit) == name) {
            let number = self.value(&flag, joined)?.to_str().and_then(|text| text.parse().ok());
            let help = format!("write `{flag}=1000`, for example");
            let number =
                number.ok_or(Failure::usage(&format!("`{flag}` takes a number"), &help))?;
            self.job.limits = self.job.limits.with(limit, number);
        } else if QUESTIONS.contains(&name) {
            self.question.get_or_insert(name.into());
        } else if name.starts_with("header") && joined.is_none() && !self.is_header_next() {
            // To flex, this flag without `=` asks for no header.
        } else if FlexSettings::takes_value(name) {
            let value = self.value(&flag, joined)?;
            self.job.set(name, Some(&value))?;
        } else {
            self.job.set(name, joined.as_deref())?;
        }
        Ok(())
    }

    /// Whether the next argument can only be meant as a header, and not as a flag or the source.
    fn is_header_next(&self) -> bool {
        let Some((next, later)) = self.rest.as_slice().split_first() else { return false };
        let ending = Path::new(next).extension().unwrap_or_default();
        let has_source =
            !self.files.is_empty() || later.iter().any(|other| FlexJob::is_source(other));
        !next.as_encoded_bytes().starts_with(b"-")
            && !FlexJob::is_source(next)
            && (has_source || ending.as_encoded_bytes().starts_with(b"h"))
    }

    /// The value that is joined to a flag, or else the next argument.
    fn value(&mut self, flag: &str, joined: Option<OsString>) -> Result<OsString, Failure> {
        let missing = || Failure::usage(&format!("`{flag}` needs a value"), "put one after it");
        joined.or_else(|| self.rest.next()).ok_or_else(missing)
    }
}

fn limit_flag(limit: Limit) -> String {
    limit.name().replace('_', "-")
}

/// The long flag that `written` is, or is the start of.
fn complete(written: &str) -> Result<String, Failure> {
    let names: Vec<String> = FlexSettings::names()
        .flat_map(|name| [name.into(), format!("no{name}")])
        .chain(QUESTIONS.map(String::from))
        .chain(Limit::ALL.map(limit_flag))
        .collect();
    let longer: Vec<&String> = names.iter().filter(|name| name.starts_with(written)).collect();
    match longer.iter().min_by_key(|name| name.len()) {
        Some(&shortest) if longer.iter().all(|name| name.starts_with(shortest)) => {
            Ok(shortest.clone())
        }
        Some(shortest) => Err(unknown(&format!("--{written}"), Some(shortest))),
        None => {
            let meant = closest(written, names.iter().map(String::as_str));
            Err(unknown(&format!("--{written}"), meant))
        }
    }
}

fn unknown(flag: &str, meant: Option<&str>) -> Failure {
    let help =
        meant.map_or("`--help` lists them".into(), |meant| format!("did you mean `--{meant}`?"));
    Failure::usage(&format!("there is no flag `{flag}`"), &help)
}

/// What follows the first `length` bytes of an argument, which are ASCII.
fn after(argument: &OsStr, length: usize) -> OsString {
    let bytes = argument.as_encoded_bytes().get(length..).unwrap_or_default();
    #[cfg(unix)]
    return <OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into();
    #[cfg(not(unix))]
    return String::from_utf8_lossy(bytes).into_owned().into();
}
