//! Decides whether a grammar is right-linear or left-linear, and finds what keeps it from being so.

use super::line::{Form, Word};
use super::lints::{self, Place, Survey};
use super::nonterminals::{Nonterminals, Side};
use super::spelling;
use crate::report::diagnostic::Diagnostic;
use crate::report::warning::Warning;

/// A nonterminal and one of the things that it stands for.
pub(super) type Production = (Word, Vec<Word>);

/// A grammar, taken to have its nonterminals on one side.
pub(super) struct Reading {
    pub(super) side: Side,
    /// Whether it is written without spaces, so that each character is a terminal.
    is_compact: bool,
    /// The sound productions, symbol by symbol, and backwards if the side is the left.
    pub(super) productions: Vec<Production>,
    pub(super) errors: Vec<Diagnostic>,
}

/// The word of a body that may be or hold its nonterminal.
fn outermost(body: &[Word], side: Side) -> Option<&Word> {
    if side == Side::Right { body.last() } else { body.first() }
}

impl Reading {
    /// The right-linear reading, unless the left-linear one has fewer errors.
    pub(super) fn choose(productions: &[Production], names: &Nonterminals) -> Self {
        let right = Self::new(productions, names, Side::Right);
        if right.errors.is_empty() {
            return right;
        }
        let left = Self::new(productions, names, Side::Left);
        let is_recursive = |(_, body): &Production| {
            body.len() > 1 && body.last().is_some_and(|word| names.has(word))
        };
        let is_left =
            left.errors.len() < right.errors.len() && left.productions.iter().any(is_recursive);
        if is_left { left } else { right }
    }

    fn new(written: &[Production], names: &Nonterminals, side: Side) -> Self {
        let is_compact = (written.iter().filter_map(|(_, body)| outermost(body, side)))
            .any(|word| !names.has(word) && names.within(word, side).is_some());
        let mut reading = Self { side, is_compact, productions: Vec::new(), errors: Vec::new() };
        for (head, words) in written {
            let mut body = match is_compact {
                true => words.iter().flat_map(|word| names.split(word, side)).collect(),
                false => words.clone(),
            };
            if side == Side::Left {
                body.reverse();
            }
            match reading.bracketed(words, names).or_else(|| reading.fault(&body, names)) {
                Some(error) => reading.errors.push(error),
                None => reading.productions.push((head.clone(), body)),
            }
        }
        reading
    }

    fn misplaced(&self, word: &Word, name: &str) -> Diagnostic {
        let end = if self.side == Side::Right { "end" } else { "start" };
        word.error(format!("`{name}` is not at the {end} of its rule")).help(
            "a rule has at most one nonterminal: always last in a right-linear grammar, and always first in a left-linear one",
        )
    }

    /// The error for a nonterminal such as `<S>` in the middle of a word, which is never a terminal.
    fn bracketed(&self, words: &[Word], names: &Nonterminals) -> Option<Diagnostic> {
        words.iter().filter(|word| word.form == Form::Bare).find_map(|word| {
            let text = word.text();
            let own = names.within(word, self.side).unwrap_or_default();
            let rests = [&text[..own.start], &text[own.end..]];
            let name = rests.into_iter().find_map(|rest| names.inside(rest))?;
            name.starts_with(['<', '⟨']).then(|| self.misplaced(word, name))
        })
    }

    /// The error in a body whose nonterminal should be last.
    fn fault(&self, body: &[Word], names: &Nonterminals) -> Option<Diagnostic> {
        let (last, terminals) = body.split_last()?;
        if let Some(word) = terminals.iter().find(|word| names.has(word)) {
            return Some(self.misplaced(word, &word.text()));
        }
        let is_capital = last.form == Form::Bare && last.bytes[0].is_ascii_uppercase();
        (is_capital && !names.has(last)).then(|| {
            let text = last.text();
            let known = names.0.iter().map(String::as_str).take_while(|_| self.errors.len() < 10);
            let error = last.error(format!("there is no rule for `{text}`")).suggest(&text, known);
            lints::or_empty(error, last).help(format!("if it is a terminal, write `\"{text}\"`"))
        })
    }

    /// The warnings about the terminals of the productions as they were written.
    pub(super) fn warnings(
        &self,
        written: &[Production],
        names: &Nonterminals,
        alphabet: Option<&[Word]>,
    ) -> Vec<Diagnostic> {
        let terminals = |productions| terminals(productions, names);
        let survey = Survey::new(Place::Rule, alphabet, terminals(&self.productions));
        let read = terminals(&self.productions).filter(|(word, _)| !survey.is_declared(word));
        let mut warnings: Vec<Diagnostic> = read
            .filter_map(|(word, _)| survey.symbol(word).or_else(|| names.suspect(word)))
            .collect();
        if self.is_compact {
            let words = terminals(written).filter(|(word, _)| word.form == Form::Bare);
            warnings.extend(words.filter_map(|(word, _)| spelt_out(word)));
        } else {
            let ends = written.iter().filter_map(|(_, body)| outermost(body, self.side));
            let ends = ends.filter(|word| !survey.is_declared(word));
            warnings.extend(ends.filter_map(|word| names.misspelt(word)));
        }
        warnings.extend(alphabet.and_then(|words| survey.alphabet(words)));
        lints::distinct(warnings)
    }
}

/// Each terminal, and whether it is a whole alternative.
fn terminals<'a>(
    productions: &'a [Production],
    names: &Nonterminals,
) -> impl Iterator<Item = (&'a Word, bool)> {
    let words =
        productions.iter().flat_map(|(_, body)| body.iter().map(|word| (word, body.len() == 1)));
    words.filter(|(word, _)| !names.has(word) && !word.is("∅"))
}

/// The warning about a word such as `epsilon`, in a grammar without spaces.
fn spelt_out(word: &Word) -> Option<Diagnostic> {
    let text = word.text();
    let (meaning, help) = if spelling::is_empty_string(&text) || spelling::is_empty_word(&text) {
        ("string", "write `eps` or `ε`")
    } else if spelling::is_empty_set(&text) {
        ("set", "write `∅`")
    } else {
        return None;
    };
    (text.chars().count() > 1 && !word.is_epsilon()).then(|| {
        word.error(format!("`{text}` is a row of terminals here, and not the empty {meaning}"))
            .help(help)
            .help("for those terminals, put spaces between them")
            .named(Warning::Notation)
    })
}
