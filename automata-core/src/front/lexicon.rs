//! A lexer as it was written, before its patterns are parsed.

use std::collections::HashMap;

use crate::report::diagnostic::Span;
use crate::report::warning::Allowed;
use crate::spec::Encoding;

/// A lexer's rules and options.
#[derive(Clone, Debug, Default)]
pub struct Lexicon {
    /// Whose rules give it its meaning.
    pub dialect: Dialect,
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
    /// The places where one mode takes another's rules.
    pub includes: Vec<Include>,
    /// Whether the caller changes modes too.
    pub is_steered: bool,
    /// Whether the text after a leading byte-order mark is the start of the input.
    pub starts_after_bom: bool,
    /// The warnings that it silences.
    pub allowed: Allowed,
    /// The number of each mode but `main`, for [`Lexicon::mode`].
    #[doc(hidden)]
    pub mode_numbers: HashMap<String, usize>,
    /// Whether a rule may be missing because it did not parse.
    pub is_partial: bool,
}

/// Whose rules give a lexicon its meaning.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    /// Those of `.rules` files and `#[derive(Tokens)]`.
    #[default]
    Native,
    /// Those of logos. Every rule has a priority, a lazy repeat takes the longest match, a definition
    /// is pasted in as plain text, and a rule need never win.
    Logos,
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
    pub fold: Fold,
    /// Whether it is in bytes mode even if the lexer is not.
    pub bytes: bool,
}

/// Which differences of case a [`Text`] ignores.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fold {
    /// None.
    Exact,
    /// Those of ASCII letters.
    Ascii,
    /// All that its mode knows.
    Full,
}

/// One mode's use of another's rules.
#[derive(Clone, Debug)]
pub struct Include {
    /// The mode that takes them.
    pub mode: usize,
    /// The mode that has them.
    pub from: Name,
    /// How many rules are written before it. Without this, each rule keeps its own place in the order.
    pub place: Option<usize>,
}

/// When a rule applies.
#[derive(Clone, Debug)]
pub enum Trigger {
    /// Where this matches.
    Text(Text),
    /// Where the input ends.
    End,
    /// On a longest stretch in which no other rule starts a match.
    Other,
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
    /// The token's name, or `None` for a skip or a `more`.
    pub name: Option<String>,
    /// The kind that it yields, from 1. A skip has one only if it has a callback.
    pub kind: Option<usize>,
    /// The place to blame for the rule as a whole.
    pub span: Span,
    /// Whether its text becomes the start of the next token.
    pub is_more: bool,
    /// What it matches.
    pub trigger: Trigger,
    /// What must follow.
    pub ahead: Option<Ahead>,
    /// The closer through which its match is extended.
    pub until: Option<Text>,
    /// The groups that its token is made of.
    pub fields: Option<Vec<Field>>,
    /// Its priority.
    pub priority: Option<usize>,
    /// Its mode: 0 for `main`, else an index into [`Lexicon::modes`] plus 1.
    pub mode: usize,
    /// What it does to the mode, in order.
    pub changes: Vec<Change>,
}

/// A field that takes a group.
#[derive(Clone, Debug)]
pub struct Field {
    /// The group's name or number, and the field's place.
    pub group: Name,
    /// Whether the group may be absent.
    pub is_optional: bool,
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

impl RuleText {
    /// How messages name it.
    pub(crate) fn label(&self) -> String {
        match &self.name {
            Some(name) => format!("`{name}`"),
            None if self.is_more => "this `more` rule".into(),
            None => "this skip".into(),
        }
    }
}

impl Lexicon {
    /// The number of the mode called `name`, which is added if it is new.
    pub fn mode(&mut self, name: Name) -> usize {
        if name.text == "main" {
            return 0;
        }
        *self.mode_numbers.entry(name.text.clone()).or_insert_with(|| {
            self.modes.push(name);
            self.modes.len()
        })
    }

    pub(crate) fn mode_names(&self) -> impl Iterator<Item = &str> {
        std::iter::once("main").chain(self.modes.iter().map(|name| name.text.as_str()))
    }
}

/// `bytes` as a pattern that matches just them. Unless `as_bytes`, characters stay characters.
pub(crate) fn escape(bytes: &[u8], as_bytes: bool, fold: Fold) -> String {
    let mut pattern = String::new();
    let raw = |byte: &u8| format!("(?-u:\\x{byte:02X})");
    for chunk in bytes.utf8_chunks() {
        for c in chunk.valid().chars() {
            match c {
                _ if c.is_ascii_alphabetic() && fold == Fold::Ascii => {
                    pattern += &format!("(?i-u:{c})")
                }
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
