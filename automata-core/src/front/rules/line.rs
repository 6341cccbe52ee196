//! Reads the words, literals and patterns of one line of a `.rules` file.

use super::literal;
use crate::front::lexicon::{Body, Fold, Name, Text, Trigger};
use crate::report::diagnostic::{Diagnostic, Span};

pub(super) struct Line<'a> {
    rest: &'a str,
    /// The offset of the line's end in the file.
    end: usize,
    /// The offset just after the last pattern.
    pattern_end: usize,
}

impl<'a> Line<'a> {
    pub(super) fn new(text: &'a str, start: usize) -> Self {
        Self { rest: text, end: start + text.len(), pattern_end: usize::MAX }
    }

    pub(super) fn offset(&self) -> usize {
        self.end - self.rest.len()
    }

    fn take(&mut self, length: usize) -> (&'a str, Span) {
        let (start, taken) = (self.offset(), &self.rest[..length]);
        self.rest = &self.rest[length..];
        (taken, start..start + length)
    }

    /// The next character after any white space, unless a comment starts there.
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next().filter(|&c| c != '#')
    }

    fn word_length(&self) -> usize {
        self.rest.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count()
    }

    pub(super) fn at_end(&mut self) -> bool {
        self.peek().is_none()
    }

    pub(super) fn end(&mut self) -> Result<(), Diagnostic> {
        if self.at_end() { Ok(()) } else { Err(self.expected("the end of the line")) }
    }

    pub(super) fn eat(&mut self, wanted: char) -> bool {
        let found = self.peek() == Some(wanted);
        if found {
            self.take(wanted.len_utf8());
        }
        found
    }

    pub(super) fn expect(&mut self, wanted: char) -> Result<(), Diagnostic> {
        if self.eat(wanted) { Ok(()) } else { Err(self.expected(&format!("`{wanted}`"))) }
    }

    pub(super) fn expected(&mut self, what: &str) -> Diagnostic {
        let before = self.offset();
        let Some(next) = self.peek() else {
            return Diagnostic::new(before..before, format!("expected {what}"));
        };
        let is_after_pattern = self.offset() == self.pattern_end;
        let is_comment =
            ["//", "/*", "--", ";", "%%"].iter().any(|opener| self.rest.starts_with(opener));
        let (found, span) = self.take(self.word_length().max(next.len_utf8()));
        let found = if next.is_control() { next.escape_debug().to_string() } else { found.into() };
        let error = Diagnostic::new(span, format!("expected {what}, found `{found}`"));
        match next {
            _ if is_after_pattern && (next == '/' || self.rest.contains('/')) => {
                error.help("a `/` ends the pattern: inside one, write `\\/`")
            }
            _ if is_comment => error.help("a comment starts with `#`"),
            '“' | '”' | '„' | '‘' | '’' | '\'' => {
                error.help("literals take straight double quotes: `\"`")
            }
            _ if !next.is_ascii() && next.is_alphabetic() => error
                .help("names take only ASCII letters, digits and `_`, as they become names in C"),
            _ => error,
        }
    }

    pub(super) fn name(&mut self, what: &str) -> Result<Name, Diagnostic> {
        if !self.peek().is_some_and(|c| c.is_ascii_alphabetic() || c == '_') {
            return Err(self.expected(what));
        }
        let (text, span) = self.take(self.word_length());
        if self
            .rest
            .strip_prefix(['-', '.'])
            .is_some_and(|rest| rest.starts_with(char::is_alphanumeric))
        {
            let (mark, span) = self.take(1);
            let message = format!("a name has no {}", if mark == "-" { "hyphen" } else { "dot" });
            return Err(Diagnostic::new(span, message).help("write `_` in its place"));
        }
        Ok(Name { text: text.into(), span })
    }

    pub(super) fn number(&mut self, what: &str) -> Result<u16, Diagnostic> {
        self.peek();
        let length = self.word_length();
        let number = self.rest[..length].parse().map_err(|_| self.expected(what))?;
        self.take(length);
        Ok(number)
    }

    /// What a rule matches, and where that starts.
    pub(super) fn trigger(&mut self) -> Result<(Trigger, usize), Diagnostic> {
        self.peek();
        let (start, length) = (self.offset(), self.word_length());
        let rest = self.rest;
        let trigger = match &rest[..length] {
            "end" => Trigger::End,
            "other" => Trigger::Other,
            word => {
                let text = self.text().map_err(|error| error.suggest(word, ["end", "other"]))?;
                return Ok((Trigger::Text(text), start));
            }
        };
        self.take(length);
        Ok((trigger, start))
    }

    /// A literal or a pattern, with its suffix.
    pub(super) fn text(&mut self) -> Result<Text, Diagnostic> {
        let (delimiter, noun) = match self.peek() {
            Some('"') => (b'"', "literal"),
            Some('/') => (b'/', "pattern"),
            _ => return Err(self.expected("a \"literal\" or a /pattern/")),
        };
        let Some(length) = delimited(&self.rest.as_bytes()[1..], delimiter) else {
            let message = format!("this {noun} has no closing `{}`", char::from(delimiter));
            let error = Diagnostic::new(self.offset()..self.end, message);
            return Err(match delimiter == b'/' && self.rest[1..].contains('/') {
                true => error.help(
                    "a `/` does not close a pattern after `\\`, or after a `[` that is still open",
                ),
                false => error,
            });
        };
        self.take(1);
        let (inside, span) = self.take(length);
        self.take(1);
        self.pattern_end = if delimiter == b'/' { self.offset() } else { usize::MAX };
        let body = match delimiter {
            b'"' => Body::Literal(literal::unescape(inside, span.start)?),
            _ => Body::Pattern(inside.into()),
        };
        let fold = match self.take(self.word_length()) {
            ("", _) => Fold::Exact,
            ("i", _) => Fold::Full,
            ("a", _) if delimiter == b'"' => Fold::Ascii,
            (suffix, span) => {
                let error = Diagnostic::new(span, format!("unknown suffix `{suffix}`"));
                return Err(error.help(match delimiter {
                    b'"' => "the suffixes are `i` and `a`; a quote inside a literal is `\\\"`",
                    _ => "the only suffix is `i`; other flags go inside, as `(?s)` or `(?i-u)`, and a slash is `\\/`",
                }));
            }
        };
        Ok(Text { body, span, fold, bytes: false })
    }
}

/// The length of the text before the closing delimiter. As in JavaScript, a pattern does not end
/// between a `[` and the next `]`.
fn delimited(text: &[u8], delimiter: u8) -> Option<usize> {
    let (mut at, mut in_class) = (0, false);
    loop {
        match *text.get(at)? {
            b'\\' => at += 1,
            b'[' => in_class = delimiter == b'/',
            b']' => in_class = false,
            byte if byte == delimiter && !in_class => return Some(at),
            _ => {}
        }
        at += 1;
    }
}
