//! A pattern or a file, with the name that errors call it by.

use std::path::Path;

use crate::compile::{Compiled, Input, compile};
use crate::diagnostic::Diagnostic;
use crate::error::Error;
use crate::options::Options;

/// Text to compile.
#[derive(Clone, Debug)]
pub struct Source {
    pub(crate) name: String,
    pub(crate) text: String,
    pub(crate) kind: SourceKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SourceKind {
    Pattern,
    Rules,
    #[cfg(feature = "flex")]
    Flex,
}

impl Source {
    /// A single pattern.
    pub fn pattern(text: &str) -> Self {
        Self { name: "<pattern>".into(), text: text.into(), kind: SourceKind::Pattern }
    }

    /// The text of a `.rules` file.
    pub fn rules(name: &str, text: &str) -> Self {
        Self { name: name.into(), text: text.into(), kind: SourceKind::Rules }
    }

    /// Reads a file.
    ///
    /// # Errors
    /// If it cannot be read or decoded.
    pub fn read(path: &Path) -> Result<Self, Error> {
        let bytes = std::fs::read(path).map_err(|error| Error::io("read", path, &error))?;
        Self::decode(&path.display().to_string(), &bytes)
    }

    /// The contents of a file, in UTF-8 or UTF-16.
    ///
    /// # Errors
    /// If they are in another encoding.
    pub fn decode(name: &str, bytes: &[u8]) -> Result<Self, Error> {
        #[cfg(feature = "flex")]
        if crate::flex::has_ending(name) {
            return Self::flex(name, bytes);
        }
        Self::decode_text(name, bytes)
    }

    pub(crate) fn decode_text(name: &str, bytes: &[u8]) -> Result<Self, Error> {
        let (text, invalid) = match bytes {
            [0xFF, 0xFE, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
            [0xFE, 0xFF, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
            [1..=127, 0, ..] => from_utf16(bytes, u16::from_le_bytes),
            [0, 1..=127, ..] => from_utf16(bytes, u16::from_be_bytes),
            [0xEF, 0xBB, 0xBF, rest @ ..] | rest => {
                let invalid = std::str::from_utf8(rest).err().map(|error| error.valid_up_to());
                (String::from_utf8_lossy(rest).into_owned(), invalid)
            }
        };
        let Some(at) = invalid else {
            return Ok(Self::rules(name, &text.replace("\r\n", "\n").replace('\r', "\n")));
        };
        let span = at..at + char::REPLACEMENT_CHARACTER.len_utf8();
        let error = Diagnostic::new(span, "this file is not valid UTF-8 or UTF-16")
            .help("it may be in a legacy code page such as Windows-1252: save it as UTF-8");
        Err(Error::in_source(name, &text, vec![error]))
    }

    /// Whether it is a lexer, not a matcher.
    pub fn is_lexer(&self) -> bool {
        #[cfg(feature = "flex")]
        if self.kind == SourceKind::Flex {
            return true;
        }
        self.kind == SourceKind::Rules
    }

    /// What there is to say about the result of compiling it.
    pub fn warnings(&self, compiled: &Compiled) -> Option<Error> {
        Error::warnings(&self.name, &self.text, compiled.warnings.clone())
    }

    /// Compiles it.
    ///
    /// # Errors
    /// If it is wrong or passes a limit.
    pub fn compile(&self, options: &Options) -> Result<Compiled, Error> {
        let input = match self.kind {
            SourceKind::Pattern => Input::Pattern(&self.text),
            SourceKind::Rules => Input::Rules(&self.text),
            #[cfg(feature = "flex")]
            SourceKind::Flex => return self.compile_flex(options),
        };
        compile(input, options).map_err(|errors| Error::in_source(&self.name, &self.text, errors))
    }
}

/// The text, and the offset in it of the first replacement for something invalid.
fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> (String, Option<usize>) {
    let (pairs, odd) = bytes.as_chunks();
    let decoded = char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).map(Result::ok);
    let (mut text, mut invalid) = (String::new(), None);
    for c in decoded.chain(odd.iter().map(|_| None)) {
        invalid = invalid.or(c.is_none().then_some(text.len()));
        text.push(c.unwrap_or(char::REPLACEMENT_CHARACTER));
    }
    (text, invalid)
}
