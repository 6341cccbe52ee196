//! The five crates, and how to lift each one's lexer, with its callbacks, out of its published source.

use std::fs;
use std::path::Path;

use super::samples;
use crate::Result;
use crate::inputs::{self, Inputs};
use crate::scratch::{LOGOS, Library};

pub struct User {
    pub name: &'static str,
    pub version: &'static str,
    /// The logos that it is published with.
    pub logos: Library,
    file: &'static str,
    /// The parts of the file to keep: each runs from the first of one text to the next of another, or
    /// to the end.
    parts: &'static [(&'static str, Option<&'static str>)],
    /// Its enum, with the source's lifetime as `'s`.
    token: &'static str,
    /// What stands in for the rest of the crate.
    support: &'static str,
    pub input: &'static str,
    /// Gets that input. It is given the crate's folder.
    pub sample: fn(&Inputs, &Path) -> Result<Vec<u8>>,
}

pub const USERS: [User; 5] = [
    User {
        name: "cynic-parser",
        version: "0.11.2",
        logos: Library::Logos("0.14"),
        file: "src/lexer/tokens.rs",
        parts: &[("", None)],
        token: "Token<'s>",
        support: "",
        input: "GitHub's GraphQL schema",
        sample: |_, _| samples::graphql(),
    },
    User {
        name: "lelwel",
        version: "0.10.4",
        logos: LOGOS,
        file: "src/frontend/lexer.rs",
        parts: &[
            ("use logos", Some("impl LexerError")),
            ("fn parse_string", Some("fn check_string")),
        ],
        token: "Token",
        support: "",
        input: "lines drawn from its grammars",
        sample: |_, folder| samples::grammars(folder),
    },
    User {
        name: "ludtwig-parser",
        version: "0.11.0",
        logos: LOGOS,
        file: "src/syntax/untyped.rs",
        parts: &[("use logos", Some("pub use")), ("#[derive(", Some("#[macro_export]"))],
        token: "SyntaxKind",
        support: "",
        input: "phpMyAdmin's Twig templates",
        sample: |_, _| inputs::twig(),
    },
    User {
        name: "protox-parse",
        version: "0.10.0",
        logos: LOGOS,
        file: "src/lex/mod.rs",
        parts: &[("use std", Some("use super")), ("#[derive(", None)],
        token: "Token<'s>",
        support: "pub enum ParseErrorKind {
            FloatSuffixOutsideTextFormat { span: logos::Span },
            HashCommentOutsideTextFormat { span: logos::Span },
            IntegerOutOfRange { span: logos::Span },
            InvalidStringCharacters { span: logos::Span },
            InvalidStringEscape { span: logos::Span },
            NestedBlockComment { span: logos::Span },
            NoSpaceBetweenIntAndIdent { span: logos::Span },
            UnexpectedEof { expected: String },
            UnterminatedString { span: logos::Span },
        }",
        input: "Google's `.proto` files",
        sample: |_, _| samples::protocols(),
    },
    User {
        name: "wasm-wave",
        version: "0.264.0",
        logos: LOGOS,
        file: "src/lex.rs",
        parts: &[("", None)],
        token: "Token",
        support: "",
        input: "two JSON files as WAVE",
        sample: |inputs, _| samples::wave(inputs),
    },
];

impl User {
    /// A module in which its enum is `Lexed`.
    pub fn lexer(&self, folder: &Path) -> Result<String> {
        let (source, mut lexer) = (fs::read_to_string(folder.join(self.file))?, String::new());
        let find = |within: &str, text: &str| {
            within.find(text).ok_or_else(|| format!("{} has no `{text}`", self.file))
        };
        for &(start, end) in self.parts {
            let rest = &source[find(&source, start)?..];
            lexer += &rest[..end.map_or(Ok(rest.len()), |end| find(rest, end))?];
        }
        Ok(format!("{lexer}\n{}\npub(crate) type Lexed<'s> = {};\n", self.support, self.token))
    }
}
