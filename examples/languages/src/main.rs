//! Prints the tokens of a file, in the language that its extension names.

use std::fmt::Debug;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use languages_example::{Error, Spanned, javascript, python, rust};

fn main() -> ExitCode {
    let arguments: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let [path] = &arguments[..] else {
        eprintln!("usage: languages-example FILE");
        return ExitCode::from(2);
    };
    match run(path) {
        Ok(code) => code,
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{}: {error}", path.display());
            ExitCode::from(2)
        }
    }
}

fn run(path: &Path) -> io::Result<ExitCode> {
    match path.extension().and_then(|extension| extension.to_str()) {
        Some("rs") => print(path, rust::tokenize),
        Some("py") => print(path, python::tokenize),
        Some("js" | "mjs" | "cjs") => print(path, javascript::tokenize),
        _ => Err(io::Error::other("expected a name that ends in .rs, .py, .js, .mjs or .cjs")),
    }
}

fn print<T: Debug>(
    path: &Path,
    tokenize: fn(&str) -> Result<Spanned<T>, Error>,
) -> io::Result<ExitCode> {
    let source = fs::read_to_string(path)?;
    let tokens = match tokenize(&source) {
        Ok(tokens) => tokens,
        Err(error) => {
            eprintln!("{}:{error}", path.display());
            return Ok(ExitCode::FAILURE);
        }
    };
    let mut out = BufWriter::new(io::stdout().lock());
    for (token, span) in tokens {
        writeln!(out, "{token:?}\t{}\t{}\t{:?}", span.start, span.end, &source[span.clone()])?;
    }
    out.flush()?;
    Ok(ExitCode::SUCCESS)
}
