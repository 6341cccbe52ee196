//! A pattern or a file, with the name that errors call it by.

use std::path::Path;

#[cfg(feature = "exchange")]
use super::machine::exchange;
use super::machine::foreign::Foreign;
use super::machine::fsm;
#[cfg(feature = "toolbox")]
use super::{machine::grammar, tree};
use crate::report::diagnostic::{Diagnostic, Span};
use crate::report::error::Error;
use crate::spec::machine::Graph;
use crate::spec::options::Options;

/// Text to compile.
#[derive(Clone, Debug)]
pub struct SourceText {
    pub(crate) name: String,
    pub(crate) text: String,
    pub(crate) kind: SourceKind,
    /// Where the patterns of a set are in the text.
    pub(crate) members: Vec<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SourceKind {
    Pattern,
    Set,
    Rules,
    #[cfg(feature = "flex")]
    Flex,
    Fsm,
    Foreign(Foreign),
    #[cfg(feature = "toolbox")]
    Grammar,
    /// A pattern in the syntax of textbooks.
    #[cfg(feature = "toolbox")]
    Textbook,
}

impl SourceKind {
    /// The kind that a file's ending names or, failing that, the kind that its text looks like.
    fn of(name: &str, text: &str) -> Self {
        let ending = Path::new(name).extension().unwrap_or_default().to_ascii_lowercase();
        let foreign = ending.to_str().and_then(Foreign::of_ending);
        match ending.to_str() {
            Some("rules") => Self::Rules,
            Some("fsm") => Self::Fsm,
            #[cfg(feature = "toolbox")]
            Some("grammar") => Self::Grammar,
            _ => foreign.map(Self::Foreign).or_else(|| Self::of_text(text)).unwrap_or(Self::Rules),
        }
    }

    fn of_text(text: &str) -> Option<Self> {
        match Foreign::of_text(text) {
            Some(foreign) => Some(Self::Foreign(foreign)),
            None if fsm::recognizes(text) => Some(Self::Fsm),
            #[cfg(feature = "toolbox")]
            None if grammar::recognizes(text) => Some(Self::Grammar),
            None => None,
        }
    }
}

impl SourceText {
    fn new(name: &str, text: String, kind: SourceKind) -> Self {
        Self { name: name.into(), text, kind, members: Vec::new() }
    }

    /// A set of patterns to search for. In messages, each starts a line of a file called `name`.
    pub fn set(name: &str, patterns: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let mut set = Self::new(name, String::new(), SourceKind::Set);
        for pattern in patterns {
            set.members.push(set.text.len()..set.text.len() + pattern.as_ref().len());
            set.text.extend([pattern.as_ref(), "\n"]);
        }
        set
    }

    /// Adds each line of a file that is not empty to a set.
    pub fn add_lines(&mut self, file: &Self) {
        for line in file.text.lines() {
            self.members.extend(
                (!line.is_empty()).then_some(self.text.len()..self.text.len() + line.len()),
            );
            self.text.extend([line, "\n"]);
        }
    }

    /// Whether it is a set of patterns.
    pub fn is_set(&self) -> bool {
        self.kind == SourceKind::Set
    }

    /// The patterns of a set, or else its whole text.
    pub fn patterns(&self) -> impl Iterator<Item = &str> {
        let members = self.members.iter().map(|member| &self.text[member.clone()]);
        members.chain((!self.is_set()).then_some(&self.text[..]))
    }

    /// A single pattern.
    pub fn pattern(text: &str) -> Self {
        Self::new("<pattern>", text.into(), SourceKind::Pattern)
    }

    /// A single pattern in the syntax of textbooks.
    #[cfg(feature = "toolbox")]
    pub fn textbook(text: &str) -> Self {
        Self { kind: SourceKind::Textbook, ..Self::pattern(text) }
    }

    /// The text of a `.rules` file.
    pub fn rules(name: &str, text: &str) -> Self {
        Self::new(name, text.into(), SourceKind::Rules)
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
        if super::flex::has_ending(name) {
            return Self::flex(name, bytes);
        }
        Self::decode_text(name, bytes)
    }

    /// The contents of a `.l` file.
    #[cfg(feature = "flex")]
    pub(crate) fn flex(name: &str, bytes: &[u8]) -> Result<Self, Error> {
        Ok(Self {
            kind: SourceKind::Flex,
            ..Self::decode_text(name, &super::flex::text::decodable(bytes))?
        })
    }

    /// Fails if this is a `.l` file, whose tokens depend on C that only its own scanner runs.
    #[cfg(feature = "flex")]
    pub(crate) fn refuse_flex(&self) -> Result<(), Error> {
        if self.kind != SourceKind::Flex {
            return Ok(());
        }
        let message = format!("{} has actions in C, which this command cannot run", self.name);
        Err(Error::plain(message, Some("generate its scanner with `automata flex`")))
    }

    fn decode_text(name: &str, bytes: &[u8]) -> Result<Self, Error> {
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
            let text = text.replace("\r\n", "\n").replace('\r', "\n");
            let kind = SourceKind::of(name, &text);
            return Ok(Self::new(name, text, kind));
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

    /// Whether it is an `.fsm` file.
    pub fn is_fsm(&self) -> bool {
        self.kind == SourceKind::Fsm
    }

    /// Whether it was given as it is, not in a file.
    pub(crate) fn is_pattern(&self) -> bool {
        match self.kind {
            #[cfg(feature = "toolbox")]
            SourceKind::Textbook => true,
            kind => kind == SourceKind::Pattern,
        }
    }

    /// The machine that it describes, and the warnings about that. A lexer describes none.
    pub(crate) fn graph(&self, options: &Options) -> Result<(Graph, Vec<Diagnostic>), Error> {
        let parsed = match self.kind {
            SourceKind::Fsm => fsm::parse(&self.text, options),
            #[cfg(feature = "exchange")]
            SourceKind::Foreign(format) => exchange::parse(&self.text, format, options),
            #[cfg(not(feature = "exchange"))]
            SourceKind::Foreign(_) => Err(vec![
                Diagnostic::whole("JFLAP, DOT and CSV files need the feature `exchange`")
                    .help("or make an `.fsm` file of it, with `automata convert FILE --to nfa`"),
            ]),
            #[cfg(feature = "toolbox")]
            SourceKind::Grammar => grammar::parse(&self.text, options),
            #[cfg(feature = "toolbox")]
            SourceKind::Pattern | SourceKind::Textbook => {
                let graph =
                    tree::from_pattern(&self.text, self.kind == SourceKind::Textbook, options);
                let warnings = match self.kind {
                    SourceKind::Pattern => super::lints::pattern_warnings(
                        &self.text,
                        super::lints::Role::Whole,
                        options,
                    ),
                    _ => tree::textbook::warnings(&self.text),
                };
                graph.map(|graph| (graph, warnings)).map_err(|error| vec![error])
            }
            _ => Err(vec![Diagnostic::whole("this is a lexer, not a pattern or a machine")]),
        };
        let (graph, mut warnings) =
            parsed.map_err(|errors| Error::in_source(&self.name, &self.text, errors))?;
        warnings.retain(|warning| options.shows(warning));
        Ok((graph, warnings))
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
