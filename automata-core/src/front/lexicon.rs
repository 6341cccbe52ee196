//! A lexer as it was written, before its patterns are parsed.

use crate::report::diagnostic::Span;
use crate::spec::Encoding;

/// A lexer's rules and options.
#[derive(Clone, Debug, Default)]
pub struct Lexicon {
    /// What the input is made of.
    pub encoding: Encoding,
    /// How many modes `push` can remember, if not the default.
    pub depth: Option<u16>,
    /// The patterns that `(?&name)` stands for. `None` is one whose error is already reported.
    pub definitions: Vec<(Name, Option<Text>)>,
    /// The names of the kinds of token. Kind 1 is the first.
    pub kinds: Vec<String>,
    /// The modes other than `main`.
    pub modes: Vec<Name>,
    /// The rules, in order.
    pub rules: Vec<RuleText>,
    /// Whether a rule may be missing because it did not parse.
    pub is_partial: bool,
}

/// A name and its place.
#[derive(Clone, Debug)]
pub struct Name {
    /// The name.
    pub text: String,
    /// Its place.
    pub span: Span,
}

/// A literal or a pattern.
#[derive(Clone, Debug)]
pub struct Text {
    /// What it says.
    pub body: Body,
    /// Its place, without delimiters. A pattern's offsets count from the start of this.
    pub span: Span,
    /// Whether it ignores case.
    pub fold: bool,
    /// Whether it is in bytes mode even if the lexer is not.
    pub bytes: bool,
}

/// What a [`Text`] says.
#[derive(Clone, Debug)]
pub enum Body {
    /// These bytes.
    Literal(Vec<u8>),
    /// A regular expression.
    Pattern(String),
}

/// One rule.
#[derive(Clone, Debug)]
pub struct RuleText {
    /// The token's name, or `None` for a skip.
    pub name: Option<String>,
    /// The kind that it yields, from 1. A skip has one only if it has a callback.
    pub kind: Option<usize>,
    /// The place to blame for the rule as a whole.
    pub span: Span,
    /// What it matches.
    pub text: Text,
    /// What must follow.
    pub ahead: Option<Ahead>,
    /// Its priority.
    pub priority: Option<usize>,
    /// Its mode: 0 for `main`, else an index into [`Lexicon::modes`] plus 1.
    pub mode: usize,
    /// What it does to the mode.
    pub change: Option<Change>,
}

/// A rule's lookahead.
#[derive(Clone, Debug)]
pub enum Ahead {
    /// `followed_by`.
    Is(Text),
    /// `not_followed_by`.
    IsNot(Text),
}

/// What a rule does to the mode.
#[derive(Clone, Debug)]
pub enum Change {
    /// `push MODE`.
    Push(Name),
    /// `goto MODE`.
    Goto(Name),
    /// `pop`.
    Pop,
}

impl Lexicon {
    /// The number of the mode called `name`, which is added if it is new.
    pub fn mode(&mut self, name: Name) -> usize {
        self.find_mode(&name.text).unwrap_or_else(|| {
            self.modes.push(name);
            self.modes.len()
        })
    }

    pub(crate) fn mode_names(&self) -> impl Iterator<Item = &str> {
        std::iter::once("main").chain(self.modes.iter().map(|name| name.text.as_str()))
    }

    pub(crate) fn find_mode(&self, name: &str) -> Option<usize> {
        self.mode_names().position(|mode| mode == name)
    }
}

/// `bytes` as a pattern that matches just them. Unless `as_bytes`, characters stay characters.
pub(crate) fn escape(bytes: &[u8], as_bytes: bool) -> String {
    let mut pattern = String::new();
    let raw = |byte: &u8| format!("(?-u:\\x{byte:02X})");
    for chunk in bytes.utf8_chunks() {
        for c in chunk.valid().chars() {
            match c {
                _ if c.is_ascii_alphanumeric() => pattern.push(c),
                _ if as_bytes => {
                    pattern.extend(c.encode_utf8(&mut [0; 4]).as_bytes().iter().map(raw))
                }
                _ => pattern += &format!("\\x{{{:X}}}", u32::from(c)),
            }
        }
        pattern.extend(chunk.invalid().iter().map(raw));
    }
    pattern
}
