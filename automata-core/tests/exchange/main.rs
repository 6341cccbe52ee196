//! JFLAP, DOT and CSV: as other tools and people write them, and there and back again.

mod dot;
mod jflap;
mod round_trips;
mod tables;

use automata_core::internal::SourceText;
use automata_core::{Machine, Options};

/// The machine in a file of this name, and its warnings.
#[track_caller]
fn read(name: &str, text: &str) -> (Machine, Vec<String>) {
    let source = SourceText::decode(name, text.as_bytes()).unwrap();
    let (machine, warnings) = Machine::from_source(&source, &Options::new())
        .unwrap_or_else(|error| panic!("{text}\n{error}"));
    (machine, warnings.iter().flat_map(|it| it.diagnostics()).map(ToString::to_string).collect())
}

/// Checks that a file has the language of `pattern`, with no warning, whether or not its name tells its format.
#[track_caller]
fn has_language(name: &str, text: &str, pattern: &str) {
    for name in [name, "<stdin>"] {
        let (machine, warnings) = read(name, text);
        let difference = machine.distinguish(&Machine::new(pattern).unwrap()).unwrap();
        assert_eq!(
            (difference.map(String::from_utf8), warnings),
            (None, Vec::new()),
            "{text}\n{machine}"
        );
    }
}

#[track_caller]
fn outputs(name: &str, text: &str, input: &str) -> String {
    read(name, text).0.run(input).unwrap().join(" ")
}

/// Checks the first error's words, and the text at its place.
#[track_caller]
fn is_refused(name: &str, text: &str, words: &str, place: &str) {
    let source = SourceText::decode(name, text.as_bytes()).unwrap();
    let error = Machine::from_source(&source, &Options::new())
        .map(|(machine, _)| machine.to_string())
        .unwrap_err();
    let first = &error.diagnostics()[0];
    assert!(first.message.contains(words) && &text[first.span.clone()] == place, "{error}");
}
