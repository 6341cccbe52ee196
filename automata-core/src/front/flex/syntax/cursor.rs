//! A place in the text of a `.l` file.

use crate::report::diagnostic::{Diagnostic, Span};

/// Characters that word processors and web pages put in place of plain ones.
const LOOKALIKES: [(&[char], &str); 2] = [
    (&['\u{A0}', '\u{202F}', '\u{10FEA0}'], "a no-break space: write a plain space"),
    (
        &['“', '”', '‘', '’', '\u{10FE91}', '\u{10FE92}', '\u{10FE93}', '\u{10FE94}'],
        "a typographic quote: write a plain `\"`",
    ),
];

/// What to say about `c`, if it was probably meant as another character.
pub(super) fn lookalike(c: char) -> Option<&'static str> {
    LOOKALIKES.iter().find(|entry| entry.0.contains(&c)).map(|entry| entry.1)
}

pub(super) fn is_blank(c: char) -> bool {
    matches!(c, ' ' | '\t' | '\x0B' | '\x0C')
}

pub(super) fn is_space(c: char) -> bool {
    is_blank(c) || c == '\n'
}

#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    /// The whole text up to where this cursor must stop.
    pub(super) text: &'a str,
    pub(super) at: usize,
}

impl<'a> Cursor<'a> {
    pub(super) fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub(super) fn peek(&self) -> Option<char> {
        self.rest().chars().next()
    }

    pub(super) fn take(&mut self) -> Option<char> {
        self.peek().inspect(|c| self.at += c.len_utf8())
    }

    pub(super) fn sees(&self, text: &str) -> bool {
        self.rest().starts_with(text)
    }

    /// Passes `text` if it is next, in either case.
    pub(super) fn eat(&mut self, text: &str) -> bool {
        let found = self.rest().get(..text.len()).is_some_and(|s| s.eq_ignore_ascii_case(text));
        self.at += if found { text.len() } else { 0 };
        found
    }

    pub(super) fn take_while(&mut self, test: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|c| !test(c)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    /// Passes all up to and including `end`. Without one, it passes the rest and returns false.
    pub(super) fn pass(&mut self, end: &str) -> bool {
        let found = self.rest().find(end);
        self.at = found.map_or(self.text.len(), |offset| self.at + offset + end.len());
        found.is_some()
    }

    pub(super) fn at_line_end(&self) -> bool {
        matches!(self.peek(), None | Some('\n'))
    }

    /// The name of a definition or a start condition.
    pub(super) fn name(&mut self) -> Option<&'a str> {
        self.peek().filter(|&c| c.is_ascii_alphabetic() || c == '_')?;
        Some(self.take_while(|c| c.is_ascii_alphanumeric() || c == '_' || c == '-'))
    }

    /// What was passed since `start` or, if that is nothing, the next character.
    pub(super) fn since(&self, start: usize) -> Span {
        let next = self.peek().map_or(0, char::len_utf8);
        start..if self.at > start { self.at } else { start + next }
    }

    /// An error about the next character.
    pub(super) fn expected(&self, what: &str) -> Diagnostic {
        let error = Diagnostic::new(self.since(self.at), format!("expected {what}"));
        match self.peek().and_then(lookalike) {
            Some(cause) => error.help(format!("this is {cause}")),
            None => error,
        }
    }
}
