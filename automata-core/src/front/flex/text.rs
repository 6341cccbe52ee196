//! The text of `.l` files, in which bytes stay bytes.
//!
//! Diagnostics and templates work on strings. So a byte that is not part of valid UTF-8 is held as
//! a private-use character, which becomes that byte again in patterns and in the output.

use std::borrow::Cow;

use crate::report::diagnostic::{Diagnostic, Span};
use crate::report::error::Error;

/// The character that holds byte 0. Those from here up are held byte by byte, so none is mistaken.
const FIRST_HOLDER: u32 = 0x10_FE00;

/// A character that no text has.
pub(crate) const UNUSED: char = '\u{10FF00}';

/// `bytes` as text. A carriage return is held too, unless it is part of a line's end.
pub(crate) fn hold(bytes: &[u8]) -> String {
    let holder = |byte: u8| char::from_u32(FIRST_HOLDER + u32::from(byte));
    let has_line_feeds = bytes.contains(&b'\n');
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        for (at, c) in chunk.valid().char_indices() {
            let rest = &chunk.valid()[at..];
            let is_data = c == '\r' && has_line_feeds && !rest.starts_with("\r\n");
            if is_data || u32::from(c) >= FIRST_HOLDER {
                text.extend(rest.bytes().take(c.len_utf8()).filter_map(holder));
            } else {
                text.push(c);
            }
        }
        text.extend(chunk.invalid().iter().copied().filter_map(holder));
    }
    text
}

/// The byte that `c` holds, if it holds one.
pub(crate) fn held(c: char) -> Option<u8> {
    u8::try_from(u32::from(c).checked_sub(FIRST_HOLDER)?).ok()
}

/// The reverse of [`hold`].
pub(crate) fn release(text: &str) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(text.len());
    for c in text.chars() {
        match held(c) {
            Some(byte) => bytes.push(byte),
            None => bytes.extend(c.encode_utf8(&mut [0; 4]).bytes()),
        }
    }
    bytes
}

/// A file's contents as valid UTF-8, unless they are UTF-16.
pub(crate) fn decodable(bytes: &[u8]) -> Cow<'_, [u8]> {
    match bytes {
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [1..=127, 0, ..] | [0, 1..=127, ..] => bytes.into(),
        _ => hold(bytes).into_bytes().into(),
    }
}

/// One or more files, read as one text.
#[derive(Default)]
pub(crate) struct Files {
    pub(crate) text: String,
    /// The name of each, and where it is in the text.
    pub(crate) parts: Vec<(String, Span)>,
}

impl Files {
    pub(crate) fn push(&mut self, name: &str, text: &str) {
        let start = self.text.len();
        self.text += text;
        if !text.ends_with('\n') {
            self.text.push('\n');
        }
        self.parts.push((name.into(), start..self.text.len()));
    }

    /// Sorts diagnostics by file, and has `wrap` draw each file's. The last has those of no place.
    pub(crate) fn locate(
        &self,
        mut diagnostics: Vec<Diagnostic>,
        wrap: fn(&str, &str, Vec<Diagnostic>) -> Option<Error>,
    ) -> Vec<Error> {
        diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
        let mut errors = Vec::new();
        for (name, part) in self.parts.iter().rev() {
            let local = |span: &Span| {
                let start = span.start.checked_sub(part.start).filter(|_| span.start < part.end)?;
                Some(start..span.end.min(part.end) - part.start)
            };
            let first = diagnostics.partition_point(|other| other.span.start < part.start);
            let own = diagnostics.drain(first..).map(|diagnostic| Diagnostic {
                span: local(&diagnostic.span).unwrap_or(Diagnostic::WHOLE),
                related: diagnostic.related.and_then(|(span, label)| Some((local(&span)?, label))),
                ..diagnostic
            });
            let own: Vec<Diagnostic> = own.collect();
            if !own.is_empty() {
                errors.extend(wrap(name, &self.text[part.clone()], own));
            }
        }
        errors.reverse();
        errors
    }
}

/// Says that the line at `offset` is line `line`, and of which file if that changes.
#[derive(Clone, Debug)]
pub(crate) struct LineMark {
    pub(crate) offset: usize,
    pub(crate) line: usize,
    /// As a C string.
    pub(crate) file: Option<String>,
}

/// The file and the line of each offset in a text.
pub(crate) struct Lines {
    starts: Vec<usize>,
    /// In order, and each with its file.
    marks: Vec<LineMark>,
}

impl Lines {
    /// `written` are the `#line` directives in the files.
    pub(crate) fn new(files: &Files, written: &[LineMark]) -> Self {
        let ends = files.text.match_indices('\n').map(|(at, _)| at + 1);
        let firsts = files.parts.iter().map(|(name, part)| LineMark {
            offset: part.start,
            line: 1,
            file: Some(c_string(name)),
        });
        let mut marks: Vec<LineMark> = written.iter().cloned().chain(firsts).collect();
        marks.sort_by_key(|mark| mark.offset);
        for index in 1..marks.len() {
            marks[index].file = marks[index].file.take().or_else(|| marks[index - 1].file.clone());
        }
        Self { starts: std::iter::once(0).chain(ends).collect(), marks }
    }

    /// The file as a C string, the line from 1, and the column from 0.
    pub(crate) fn of(&self, offset: usize) -> (&str, usize, usize) {
        let row = |offset: usize| self.starts.partition_point(|&start| start <= offset) - 1;
        let mark = &self.marks[self.marks.partition_point(|mark| mark.offset <= offset) - 1];
        let line = mark.line + row(offset) - row(mark.offset);
        (mark.file.as_deref().unwrap_or_default(), line, offset - self.starts[row(offset)])
    }
}

/// A file's name as `#line` takes it.
pub(crate) fn c_string(name: &str) -> String {
    let escape = |c: char| match held(c).map_or(c, char::from) {
        c @ ('"' | '\\' | '?') => format!("\\{c}"),
        c @ '\0'..' ' => format!("\\{:03o}", u32::from(c)),
        _ => c.into(),
    };
    format!("\"{}\"", name.chars().map(escape).collect::<String>())
}
