//! Finds the symbols of a machine or a grammar that were most likely meant as notation.
//!
//! A symbol that is in quotes, or in the `alphabet` line, is taken to be meant.

use std::borrow::Cow;
use std::collections::HashSet;

use super::line::{Form, Word};
use super::spelling;
use crate::report::diagnostic::{Diagnostic, quoted};
use crate::report::warning::Warning;

/// Where symbols stand side by side.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    /// They are a choice.
    Edge,
    /// They are a sequence, in one alternative of a grammar.
    #[cfg(feature = "toolbox")]
    Rule,
}

/// A warning that `word` is read as it is written, with `help` on how to write what was meant.
pub(super) fn misread(word: &Word, message: String, help: &str) -> Diagnostic {
    let quote = format!("for a symbol of that name, write `{}`", quoted(&word.bytes));
    word.error(message).help(help).help(quote).named(Warning::Notation)
}

/// Adds help to an error about a `word` that may have been meant as ε.
pub(super) fn or_empty(error: Diagnostic, word: &Word) -> Diagnostic {
    let spellings = [spelling::is_empty_string, spelling::is_empty_word, spelling::is_stand_in];
    match spellings.iter().any(|is_spelling| is_spelling(&word.text())) {
        true => error.help("the empty string is `eps` or `ε`"),
        false => error,
    }
}

/// The warning about an output that may have been meant as none.
pub(super) fn output(word: &Word) -> Option<Diagnostic> {
    (word.form == Form::Bare && !word.is_epsilon() && spelling::is_empty_string(&word.text())).then(
        || {
            let message = format!("`{}` is an ordinary output here", word.text());
            misread(word, message, "for no output, write `eps` or `ε`")
        },
    )
}

/// What the symbols of a whole file tell about each one.
pub(super) struct Survey<'a> {
    place: Place,
    declared: HashSet<&'a [u8]>,
    used: HashSet<Cow<'a, str>>,
    /// The symbols that somewhere stand beside another word.
    accompanied: HashSet<&'a [u8]>,
    has_epsilon: bool,
    has_foreign_letters: bool,
    /// How many symbols are words.
    words: usize,
    /// How many symbols are not those of an exercise.
    unusual: usize,
}

impl<'a> Survey<'a> {
    /// `symbols` has each symbol as it is written, and whether it is all of its edge or alternative.
    pub(super) fn new(
        place: Place,
        alphabet: Option<&'a [Word]>,
        symbols: impl Iterator<Item = (&'a Word, bool)>,
    ) -> Self {
        let (mut used, mut accompanied, mut has_epsilon) = (HashSet::new(), HashSet::new(), false);
        let mut classes = HashSet::new();
        for (word, is_alone) in symbols {
            if word.is_epsilon() {
                has_epsilon = true;
                continue;
            }
            used.insert(word.text());
            classes.extend((word.form == Form::Class).then(|| word.text()));
            accompanied.extend((!is_alone).then_some(&word.bytes[..]));
        }
        Self {
            place,
            declared: alphabet.into_iter().flatten().map(|word| &word.bytes[..]).collect(),
            accompanied,
            has_epsilon,
            has_foreign_letters: (used.iter().filter(|text| !spelling::is_empty_string(text)))
                .any(|text| text.parse().is_ok_and(spelling::is_foreign_letter)),
            words: used.difference(&classes).filter(|text| text.chars().count() > 1).count(),
            unusual: used.iter().filter(|text| !spelling::is_exercise_symbol(text)).count(),
            used,
        }
    }

    /// The warning about a symbol, if there is one.
    pub(super) fn symbol(&self, word: &Word) -> Option<Diagnostic> {
        if word.form == Form::Quoted || word.is_epsilon() || self.is_declared(word) {
            return None;
        }
        let text = word.text();
        if word.form == Form::Class {
            return class(word);
        }
        let is_edge = self.place == Place::Edge;
        let is_notation = text.is_ascii() || !self.has_foreign_letters;
        let (what, help) = if spelling::is_empty_string(&text) && is_notation
            || self.stands_in_for_epsilon(word)
        {
            ("an ordinary symbol here, and not the empty string", "write `eps` or `ε`".into())
        } else if spelling::is_empty_set(&text) && is_notation {
            let help = if is_edge { "leave the edge out" } else { "write `∅`" };
            ("an ordinary symbol here, and not the empty set", help.into())
        } else if spelling::is_one_of(&text, "Σ∑") && is_notation {
            let help = "list the symbols, or write a class such as `[a-z]`";
            ("an ordinary symbol here, and not the alphabet", help.into())
        } else if !is_edge && spelling::is_one_of(&text, "∣│¦｜") {
            ("an ordinary symbol here", "alternatives are separated by `|`".into())
        } else if is_edge && spelling::is_run(&text, |part| self.used.contains(part)) {
            let help = "an edge reads one symbol: put spaces in a choice, and states in a sequence";
            ("one symbol, so input is words between spaces", help.into())
        } else {
            ("one symbol, so input is words between spaces", self.pattern(&text)?)
        };
        Some(misread(word, format!("`{text}` is {what}"), &help))
    }

    /// The warning about an edge such as `a | b`, or `a - z`.
    pub(super) fn separator(&self, on: &[Word]) -> Option<Diagnostic> {
        let is_operand = |word: &Word| word.text().chars().all(char::is_alphanumeric);
        let mark = on.get(1).filter(|mark| on.len() % 2 == 1 && !self.is_declared(mark))?;
        let help = match &*mark.text() {
            "|" | "+" | "," | "∪" | "or" => "symbols are separated by spaces alone",
            "-" | "–" | ".." | "..." | "…" => "a range is a class, such as `[a-z]`",
            _ => return None,
        };
        let is_list = on.iter().step_by(2).all(is_operand)
            && on.iter().skip(1).step_by(2).all(|word| word.is(&mark.text()));
        is_list.then(|| misread(mark, format!("`{}` is a symbol of this edge", mark.text()), help))
    }

    /// The warning about a line such as `alphabet = a b`.
    pub(super) fn alphabet(&self, words: &[Word]) -> Option<Diagnostic> {
        let first = words.first().filter(|word| word.is("=") || word.is(":"))?;
        let message = format!("`{}` is a symbol of the alphabet", first.text());
        (!self.used.contains(&first.text()))
            .then(|| misread(first, message, "only the symbols follow `alphabet`"))
    }

    pub(super) fn is_declared(&self, word: &Word) -> bool {
        self.declared.contains(&word.bytes[..])
    }

    fn stands_in_for_epsilon(&self, word: &Word) -> bool {
        let text = word.text();
        let is_odd_one = spelling::is_empty_word(&text) && self.words == 1
            || spelling::is_stand_in(&text) && self.unusual == 1;
        is_odd_one
            && self.used.len() > 1
            && !self.has_epsilon
            && !self.accompanied.contains(&word.bytes[..])
    }

    /// What to write for a word that looks like a pattern.
    fn pattern(&self, text: &str) -> Option<String> {
        let inner = text.trim_matches(['(', ')', '{', '}', '[', ']']);
        let is_name = |part: &str| !part.is_empty() && part.chars().all(char::is_alphanumeric);
        let range = ["...", "..", "…", "–", "—", "−"]
            .iter()
            .fold(inner.into(), |text: String, dash| text.replace(dash, "-"));
        let ranges: Vec<char> = range.chars().collect();
        let is_range = |part: &[char]| matches!(part, [from, '-', to] if from.is_alphanumeric() && to.is_alphanumeric() && from < to);
        if !ranges.is_empty() && ranges.chunks(3).all(is_range) {
            return Some(format!("for a range, write `[{range}]`"));
        }
        match text {
            r"\d" | r"\w" | r"\s" | r"\D" | r"\W" | r"\S" => {
                return Some(format!("for a class, write `[{text}]`"));
            }
            r"\n" | r"\r" | r"\t" => {
                return Some(format!("an escape goes in quotes: `\"{text}\"`"));
            }
            _ => {}
        }
        let parts: Vec<&str> = inner.split(['|', '+', '∪', '∣']).collect();
        let is_edge = self.place == Place::Edge;
        // `ctrl+c` is a name, but `a+b` and `coin|push` are choices.
        let is_choice = !inner.contains('+') || parts.iter().all(|part| part.chars().count() == 1);
        let names: Vec<&str> = parts.iter().copied().filter(|part| is_name(part)).collect();
        let repeated = text.strip_suffix(['*', '+', '?']);
        if repeated.is_some_and(|body| {
            is_name(body) && body.len() == 1 || body.len() > 2 && body.ends_with([')', ']'])
        }) {
            Some(match is_edge {
                true => "an edge takes no pattern: to repeat a symbol, lead back to the same state"
                    .into(),
                false => {
                    "a rule takes no pattern: to repeat a symbol, write `A -> a A | eps`".into()
                }
            })
        } else if is_choice && !names.is_empty() && (parts.len() > 1 || is_edge && inner != text) {
            Some(format!("for a choice, write `{}`", names.join(if is_edge { " " } else { " | " })))
        } else {
            None
        }
    }
}

/// The warning about a class such as `[a,b]`.
fn class(word: &Word) -> Option<Diagnostic> {
    let text = word.text();
    let inside = text.strip_prefix('[')?.strip_suffix(']')?;
    let mark = [',', '|'].into_iter().find(|&mark| inside.contains(mark))?;
    let is_item = |item: &str| match item.chars().collect::<Vec<char>>()[..] {
        [one] => one.is_alphanumeric(),
        [from, '-', to] => from.is_alphanumeric() && to.is_alphanumeric(),
        _ => false,
    };
    inside.split(mark).all(is_item).then(|| {
        let bare = inside.replace(mark, "");
        word.error(format!("`{text}` also stands for `{mark}`"))
            .help(format!("write `[{bare}]`, or `[{mark}{bare}]` to keep it"))
            .named(Warning::Notation)
    })
}

/// The first warning of each wording, in the order of their places.
pub(super) fn distinct(mut warnings: Vec<Diagnostic>) -> Vec<Diagnostic> {
    warnings.sort_by_key(|warning| warning.span.start);
    let mut seen = HashSet::new();
    warnings.retain(|warning| seen.insert(warning.message.clone()));
    warnings
}
