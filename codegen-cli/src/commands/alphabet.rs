//! Warns where a result rests on an alphabet that its user may not have in mind.
//!
//! A pattern is over all characters, while an exercise is over the two or three that it names.

use automata_core::internal::quoted;
use automata_core::{Error, Machine, Syntax, Warning};

use crate::arguments::toolbox::Making;
use crate::failure;

/// Before a complement is taken.
pub fn complement(making: &Making, machine: &Machine) {
    if let Some(symbols) = of_exercise(making, machine) {
        let all = if making.reading.bytes { "all bytes" } else { "all of Unicode" };
        hint(making, format!("the complement of a pattern is over {all}"), &symbols);
    }
}

/// After the search for `rejected` examples.
pub fn examples(making: &Making, machine: &Machine, rejected: &[Vec<u8>]) {
    if let Some(symbols) = of_exercise(making, machine)
        && rejected
            .iter()
            .any(|input| String::from_utf8_lossy(input).contains(|c| !symbols.contains(c)))
    {
        hint(
            making,
            "some rejected strings have symbols that the pattern does not".into(),
            &symbols,
        );
    }
}

/// Before a machine is completed. An exercise seldom has just one symbol.
pub fn complete(making: &Making, machine: &Machine) {
    if let Some(symbols) = of_exercise(making, machine).filter(|all| all.chars().count() == 1) {
        let message = format!("the machine is completed over `{symbols}` alone");
        hint(making, message, &symbols);
    }
}

/// When `--alphabet` is written as a list or as a range.
pub fn declared(making: &Making) {
    let Some(symbols) = &making.alphabet else { return };
    let inner = symbols.trim_matches(['{', '}', '[', ']']);
    let items: Vec<&str> = inner.split([',', ' ']).filter(|item| !item.is_empty()).collect();
    let is_symbol = |item: &&str| item.parse().is_ok_and(char::is_alphanumeric);
    let help = match inner.as_bytes() {
        [from, b'-', to] if from.is_ascii_alphanumeric() && to.is_ascii_alphanumeric() => {
            "it takes no range: write each character".into()
        }
        _ if items.len() > 1 && items.iter().all(is_symbol) => {
            format!("write `--alphabet {}`", items.concat())
        }
        _ => return,
    };
    warn(making, Warning::Notation, format!("each character of `{symbols}` is a symbol"), &help);
}

/// The symbols of a pattern that has no declared alphabet, and looks like an exercise.
fn of_exercise(making: &Making, machine: &Machine) -> Option<String> {
    machine.guessed_alphabet().filter(|symbols| {
        making.reading.syntax() == Syntax::Textbook
            || ["abc", "01"].iter().any(|usual| symbols.chars().all(|c| usual.contains(c)))
    })
}

fn hint(making: &Making, message: String, symbols: &str) {
    let example = match symbols.chars().count() {
        0 | 1 if symbols.starts_with(['0', '1']) => "01".into(),
        0 | 1 => "ab".into(),
        _ if symbols.chars().all(char::is_alphanumeric) => symbols.into(),
        _ => quoted(symbols.as_bytes()),
    };
    let help = format!("give the alphabet, as in `--alphabet {example}`");
    warn(making, Warning::NoAlphabet, message, &help);
}

fn warn(making: &Making, warning: Warning, message: String, help: &str) {
    if !making.reading.allow.contains(&warning) {
        failure::print(&Error::plain_warning(warning, message, help));
    }
}
