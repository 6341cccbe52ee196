//! Tells a grammar's nonterminals from its terminals, also where no spaces part them.

use std::collections::HashSet;

use super::line::{Form, Word};
use super::lints::misread;
use crate::report::diagnostic::{Diagnostic, closest};

/// The most nonterminals among which a misspelt one is looked for.
const COMPARED: usize = 100;

/// The end of each alternative at which a nonterminal may stand.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Right,
    Left,
}

/// The names that have a rule.
pub(super) struct Nonterminals(pub(super) HashSet<String>);

/// Whether a nonterminal that starts so can be told inside a word.
fn is_initial(c: char) -> bool {
    c.is_ascii_uppercase() || c == '<' || c == '⟨'
}

/// Whether `text` reads as part of a name, such as `top` in `Stop`, and not as terminals in a row.
fn is_wordlike(text: &str) -> bool {
    let letters: HashSet<char> = text.chars().filter(char::is_ascii_lowercase).collect();
    letters.len() > 2 && letters.iter().any(|letter| ('f'..='w').contains(letter))
}

impl Nonterminals {
    pub(super) fn has(&self, word: &Word) -> bool {
        word.form == Form::Bare && self.0.contains(&*word.text())
    }

    /// Where the nonterminal is in a word such as `abS` or, on the left, `Sab`.
    pub(super) fn within(&self, word: &Word, side: Side) -> Option<std::ops::Range<usize>> {
        let text = word.text();
        if word.form != Form::Bare || self.has(word) {
            return self.has(word).then_some(0..text.len());
        }
        match side {
            Side::Right => (text.match_indices(is_initial).map(|(at, _)| at..text.len()))
                .find(|tail| self.0.contains(&text[tail.clone()])),
            Side::Left => self.prefix(&text).map(|end| 0..end).filter(|head| {
                !text.starts_with(char::is_uppercase) || !is_wordlike(&text[head.end..])
            }),
        }
    }

    /// The length of the longest nonterminal that can be told at the start of `text`.
    fn prefix(&self, text: &str) -> Option<usize> {
        let ends = text.char_indices().map(|(at, c)| at + c.len_utf8());
        ends.rev()
            .take_while(|_| text.starts_with(is_initial))
            .find(|&end| self.0.contains(&text[..end]))
    }

    /// A word such as `abS` as its characters and its nonterminal.
    pub(super) fn split(&self, word: &Word, side: Side) -> Vec<Word> {
        if word.form != Form::Bare || word.is_epsilon() {
            return vec![word.clone()];
        }
        let (text, start) = (word.text(), word.span.start);
        let whole = self.within(word, side).unwrap_or_default();
        let starts = text.char_indices().map(|(at, _)| at);
        let cuts: Vec<usize> =
            starts.filter(|&at| at <= whole.start || at >= whole.end).chain([text.len()]).collect();
        let part = |cut: &[usize]| Word {
            bytes: text[cut[0]..cut[1]].into(),
            span: start + cut[0]..start + cut[1],
            form: Form::Bare,
        };
        cuts.windows(2).map(part).collect()
    }

    /// The first nonterminal that can be told anywhere inside a word.
    pub(super) fn inside<'a>(&self, text: &'a str) -> Option<&'a str> {
        let found = |(at, _)| Some(&text[at..at + self.prefix(&text[at..])?]);
        text.match_indices(is_initial).find_map(found)
    }

    /// The warning about a terminal that looks as if it were, or held, a nonterminal.
    pub(super) fn suspect(&self, word: &Word) -> Option<Diagnostic> {
        let text = word.text();
        if word.form != Form::Bare || word.is_epsilon() || self.has(word) {
            return None;
        }
        let is_capital = |c: char| c.is_ascii_uppercase();
        // As `keyUp` is.
        let is_name =
            is_wordlike(&text) && !text.starts_with(is_capital) && !text.ends_with(is_capital);
        if let Some(name) = self.inside(&text).filter(|_| !is_wordlike(&text)) {
            let message =
                format!("`{text}` is one terminal, and not a sequence with `{name}` in it");
            let help = "a grammar is regular only with its nonterminals all last or all first, as in `S -> a b S`";
            return Some(misread(word, message, help));
        }
        let is_bracketed = |open: char, close: char| {
            let name = text.split_once(open).and_then(|(_, rest)| rest.split_once(close));
            name.is_some_and(|(name, _)| name.starts_with(char::is_alphabetic))
        };
        let name = match text.find(is_capital) {
            _ if is_bracketed('<', '>') || is_bracketed('⟨', '⟩') => {
                &text[text.find(['<', '⟨'])?..]
            }
            Some(at) if !is_name => &text[at..],
            _ => return None,
        };
        let message = format!("there is no rule for `{name}`, so `{text}` is a terminal");
        Some(misread(word, message, &format!("add a rule: `{name} -> …`")))
    }

    /// The warning about a terminal that stands where a nonterminal could, and is nearly one.
    pub(super) fn misspelt(&self, word: &Word) -> Option<Diagnostic> {
        let text = word.text();
        let is_long = |name: &str| name.chars().count() > 1;
        if word.form != Form::Bare
            || word.is_epsilon()
            || !is_long(&text)
            || self.0.len() > COMPARED
        {
            return None;
        }
        let names = self.0.iter().map(String::as_str);
        let is_alike = |name: &&str| {
            let is_numbered = name.ends_with(|c: char| c.is_ascii_digit());
            is_long(name)
                && !name.starts_with(is_initial)
                && (name.chars().next() == text.chars().next()
                    && name.len().abs_diff(text.len()) < 2
                    || is_numbered && text.ends_with(name))
        };
        let meant = closest(&text, names.filter(is_alike)).filter(|_| !self.has(word))?;
        let message = format!("there is no rule for `{text}`, so it is a terminal");
        Some(misread(
            word,
            message,
            &format!("add a rule, or write `{meant}` with spaces round it"),
        ))
    }
}
