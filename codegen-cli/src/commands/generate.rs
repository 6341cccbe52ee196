//! `automata gen`.

use std::io::Write;
use std::path::Path;

use automata_core::Language;
use automata_core::internal::{Purpose, Request, is_current, name_from, write_files};

use crate::arguments::Gen;
use crate::failure::{self, Failure, Outcome};
use crate::streams::{is_stdin, print};

pub fn run(arguments: &Gen) -> Outcome {
    let output = arguments.output.as_deref().filter(|path| !is_stdin(path));
    let language = arguments.lang.map(Language::from).or_else(|| language_of(output?));
    let language = language.ok_or_else(|| {
        Failure::usage(
            "cannot tell which language to generate",
            "add `--lang c` or `--lang rust`, or name an output that ends in `.c` or `.rs`",
        )
    })?;
    let source = arguments.source.read(&arguments.machine.reading)?;
    let source_paths = arguments.source.paths();
    let name = (arguments.name.clone())
        .or_else(|| source_paths.first().copied().or(output).map(name_from))
        .unwrap_or_else(|| if source.is_lexer() { "lexer" } else { "pattern" }.into());
    let options = arguments.machine.options()?.search(arguments.search).groups(arguments.groups);
    let compiled = source.compile(&options)?;
    source.warnings(&compiled, Purpose::Generate, &options).inspect(failure::print);
    let request = Request { language, name: &name, main: arguments.main };

    let Some(path) = output else {
        if arguments.check {
            return Err(Failure::usage(
                "`--check` needs a file to compare with",
                "name one with `-o`",
            ));
        }
        print(request.text(&source, &compiled)?)?;
        return Ok(true);
    };
    let files = request.files(&source, &compiled, path)?;
    if !arguments.check {
        write_files(&files, &source_paths)?;
        return Ok(true);
    }
    let stale: Vec<_> = files.iter().filter(|(path, text)| !is_current(path, text)).collect();
    crate::progress::stop();
    for (path, _) in &stale {
        writeln!(
            std::io::stderr(),
            "{} is out of date: run this command without `--check`",
            path.display()
        )?;
    }
    Ok(stale.is_empty())
}

fn language_of(path: &Path) -> Option<Language> {
    match path.extension()?.to_str()? {
        "rs" => Some(Language::Rust),
        "c" | "h" | "cc" | "cpp" => Some(Language::C),
        _ => None,
    }
}
