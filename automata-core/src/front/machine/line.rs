//! Reads the names and symbols on the lines of an `.fsm` or a `.grammar` file.

use crate::front::rules::literal::unescape;
use crate::report::diagnostic::{Diagnostic, Span};

pub(super) const ARROWS: [&str; 9] = ["->", "→", "⟶", "➝", "➔", "➜", "⇾", "↦", "⟼"];
/// What word processors make of an arrow, and what people type for one.
pub(super) const NEAR_ARROWS: [&str; 9] = ["-->", "–>", "—>", "−>", "=>", "==>", "⇒", "⟹", "::="];
const CURLY_QUOTES: [char; 7] = ['“', '”', '„', '‘', '’', '«', '»'];
/// The most bytes in a name or a symbol, which has to fit a C string.
pub(super) const LONGEST: usize = 255;

/// A name or a symbol, as it was written.
#[derive(Clone, Debug)]
pub(crate) struct Word {
    pub(crate) bytes: Vec<u8>,
    pub(crate) span: Span,
    pub(crate) form: Form,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Bare,
    Quoted,
    /// A character class, with its brackets.
    Class,
}

impl Word {
    /// The empty string.
    #[cfg(feature = "toolbox")]
    pub(crate) fn epsilon(span: Span) -> Self {
        Self { bytes: "eps".into(), span, form: Form::Bare }
    }

    pub(crate) fn text(&self) -> std::borrow::Cow<'_, str> {
        String::from_utf8_lossy(&self.bytes)
    }

    pub(crate) fn is(&self, keyword: &str) -> bool {
        self.form == Form::Bare && self.bytes == keyword.as_bytes()
    }

    pub(crate) fn is_epsilon(&self) -> bool {
        ["eps", "ε", "ϵ"].iter().any(|name| self.is(name))
    }

    pub(crate) fn error(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(self.span.clone(), message)
    }
}

#[derive(Clone)]
pub(crate) struct Line<'a> {
    rest: &'a str,
    /// The offset of the line's end in the file.
    end: usize,
}

/// The lines of `text` that are neither blank nor comments.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let mut start = 0;
    text.split(['\n', '\r']).filter_map(move |rest| {
        let mut line = Line::new(rest, start);
        start = line.end + 1;
        (!line.at_end()).then_some(line)
    })
}

fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{200B}')
}

impl<'a> Line<'a> {
    pub(crate) fn new(text: &'a str, start: usize) -> Self {
        Self { rest: text, end: start + text.len() }
    }

    pub(crate) fn offset(&self) -> usize {
        self.end - self.rest.len()
    }

    pub(crate) fn at_end(&mut self) -> bool {
        self.rest = self.rest.trim_start_matches(is_space);
        self.rest.is_empty() || self.rest.starts_with('#')
    }

    pub(crate) fn sees(&mut self, mark: &str) -> bool {
        !self.at_end() && self.rest.starts_with(mark)
    }

    pub(crate) fn eat(&mut self, mark: &str) -> bool {
        let found = self.sees(mark);
        if found {
            self.rest = &self.rest[mark.len()..];
        }
        found
    }

    pub(crate) fn eat_arrow(&mut self) -> bool {
        ARROWS.iter().chain(&NEAR_ARROWS).any(|arrow| self.eat(arrow))
    }

    pub(crate) fn end(&mut self) -> Result<(), Diagnostic> {
        if self.at_end() { Ok(()) } else { Err(self.expected("the end of the line")) }
    }

    pub(crate) fn expected(&mut self, what: &str) -> Diagnostic {
        let before = self.offset();
        if self.at_end() {
            return Diagnostic::new(before..before, format!("expected {what}"));
        }
        let found = self.rest.split(is_space).next().unwrap_or_default();
        let shown = found.replace(char::is_control, "\u{FFFD}");
        let span = self.offset()..self.offset() + found.len();
        let error = Diagnostic::new(span, format!("expected {what}, found `{shown}`"));
        match found.chars().find(|c| c.is_control()) {
            Some('\x1B') => {
                error.help("this is a terminal's colour code: save the text without colours")
            }
            Some(c) => {
                error.help(format!("there is a control character here, U+{:04X}", u32::from(c)))
            }
            None => error,
        }
    }

    /// The name of a state or a nonterminal, or a keyword.
    pub(crate) fn name(&mut self, what: &str) -> Result<Word, Diagnostic> {
        let is_end = |rest: &str| {
            rest.starts_with([':', '=', '/'])
                || !rest.starts_with(|c: char| c.is_ascii_alphanumeric())
                    && ARROWS.iter().chain(&NEAR_ARROWS).any(|arrow| rest.starts_with(arrow))
        };
        let word = self.word(what, is_end)?;
        if word.form == Form::Bare && word.text().ends_with([',', ';']) {
            return Err(word
                .error("names are separated by spaces alone")
                .help("drop the last character"));
        }
        printable(word, "a name")
    }

    /// A symbol, which ends at `separator` unless it is quoted.
    pub(crate) fn symbol(&mut self, separator: char) -> Result<Word, Diagnostic> {
        if self.sees("[")
            && let Some(last) = self.rest.split(is_space).next().and_then(|text| text.rfind(']'))
        {
            return Ok(self.take(last + 1, Form::Class));
        }
        let word = self.word("a symbol", |rest| rest.starts_with(separator))?;
        let text = word.text().into_owned();
        let or_quote = format!("for one symbol of that name, write `\"{text}\"`");
        match (word.form, &text.chars().collect::<Vec<char>>()[..]) {
            (Form::Bare, [_, '-', _]) => Err(word
                .error(format!("`{text}` could be a range or a word"))
                .help(format!("for a range, write `[{text}]`"))
                .help(or_quote)),
            (Form::Bare, [_, accent @ '\u{300}'..='\u{36F}']) if !accent.is_alphanumeric() => {
                Err(word
                    .error(format!("`{text}` is two characters: a letter and a combining accent"))
                    .help("for one character, save the file in Unicode's composed form, NFC")
                    .help(or_quote))
            }
            (Form::Bare, [_, _, ..]) if text.contains([',', ';']) => {
                Err(word.error("symbols are separated by spaces alone").help(or_quote))
            }
            _ => Ok(word),
        }
    }

    fn take(&mut self, length: usize, form: Form) -> Word {
        let (start, (text, rest)) = (self.offset(), self.rest.split_at(length));
        self.rest = rest;
        Word { bytes: text.into(), span: start..start + length, form }
    }

    fn word(&mut self, what: &str, is_end: impl Fn(&str) -> bool) -> Result<Word, Diagnostic> {
        let word = if self.sees("\"") { self.quoted()? } else { self.bare(what, is_end)? };
        match word.bytes.len() {
            0 => {
                Err(word.error(format!("{what} cannot be empty")).help("the empty string is `eps`"))
            }
            1..=LONGEST => Ok(word),
            _ => Err(word.error(format!("{what} can be at most {LONGEST} bytes long"))),
        }
    }

    fn bare(&mut self, what: &str, is_end: impl Fn(&str) -> bool) -> Result<Word, Diagnostic> {
        let ends = |&(at, c): &(usize, char)| {
            is_space(c) || c.is_control() || matches!(c, '#' | '"') || is_end(&self.rest[at..])
        };
        let length = self.rest.char_indices().find(ends).map_or(self.rest.len(), |(at, _)| at);
        if length == 0 {
            return Err(self.expected(what));
        }
        let word = self.take(length, Form::Bare);
        let text = word.text();
        let is_single_quoted = text.len() > 2 && text.starts_with('\'') && text.ends_with('\'');
        if is_single_quoted || text.starts_with(CURLY_QUOTES) {
            let kind = if is_single_quoted { "single" } else { "smart" };
            let error = word.error(format!("{kind} quotes do not quote"));
            return Err(error.help("write straight double quotes: `\"`"));
        }
        Ok(word)
    }

    fn quoted(&mut self) -> Result<Word, Diagnostic> {
        let mut escaped = true;
        let closes = |c: char| {
            !std::mem::replace(&mut escaped, false) && {
                escaped = c == '\\';
                c == '"'
            }
        };
        let Some(last) = self.rest.find(closes) else {
            let error = Diagnostic::new(self.offset()..self.end, "this quote is never closed");
            return Err(
                error.help("close it with a straight `\"`; a quote as a symbol is `\"\\\"\"`")
            );
        };
        let bytes = unescape(&self.rest[1..last], self.offset() + 1)?;
        Ok(Word { bytes, ..self.take(last + 1, Form::Quoted) })
    }
}

/// `word`, if it is text without control characters.
pub(crate) fn printable(word: Word, what: &str) -> Result<Word, Diagnostic> {
    match str::from_utf8(&word.bytes) {
        Ok(text) if !text.contains(char::is_control) => Ok(word),
        _ => Err(word.error(format!("{what} cannot hold control characters or invalid UTF-8"))),
    }
}
