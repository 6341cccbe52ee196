//! Errors as data. The CLI, the macros and build scripts each draw them in their own way.

use std::fmt;
use std::ops::Range;

use super::limit::Limit;
use super::warning::Warning;

/// A range of byte offsets in a source.
pub type Span = Range<usize>;

/// How many errors of one source are drawn. Drawing each takes a pass over the source, and a file of
/// the wrong kind has one on every line.
pub(crate) const MAX_SHOWN: usize = 100;

/// One mistake in a pattern or in a lexer's rules.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// What is wrong.
    pub message: String,
    /// Where, as byte offsets in the source text. It is `0..0` if no one place is to blame.
    pub span: Span,
    /// Another place that bears on it, and how.
    pub related: Option<(Span, String)>,
    /// What to write instead.
    pub help: Vec<String>,
    /// The limit that was passed, if that is the cause. How to raise it depends on the caller.
    pub limit: Option<Limit>,
    /// Its name, if it is only a warning.
    pub warning: Option<Warning>,
}

impl Diagnostic {
    pub(crate) fn new(span: Span, message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            span,
            related: None,
            help: Vec::new(),
            limit: None,
            warning: None,
        }
    }

    /// The span of a mistake that has no one place.
    pub(crate) const WHOLE: Span = 0..0;

    pub(crate) fn whole(message: impl Into<String>) -> Self {
        Self::new(Self::WHOLE, message)
    }

    pub(crate) fn help(mut self, help: impl Into<String>) -> Self {
        self.help.push(help.into());
        self
    }

    /// The same about a text that starts at `offset` in the source.
    #[doc(hidden)]
    #[must_use]
    pub fn moved(self, offset: usize) -> Self {
        Self { span: offset + self.span.start..offset + self.span.end, ..self }
    }

    /// The same as a warning.
    pub(crate) fn named(self, warning: Warning) -> Self {
        Self { warning: Some(warning), ..self }
    }

    pub(crate) fn related(mut self, span: Span, label: impl Into<String>) -> Self {
        self.related = Some((span, label.into()));
        self
    }

    /// Adds "did you mean" if one of `known` is close to `word`.
    pub(crate) fn suggest<'a>(self, word: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        match closest(word, known) {
            Some(meant) => self.help(format!("did you mean `{meant}`?")),
            None => self,
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

/// The one of `known` that `word` is most likely a misspelling of.
pub fn closest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let near = known.into_iter().map(|candidate| (edit_distance(word, candidate), candidate));
    let best = near.filter(|&(distance, _)| distance <= word.len().div_ceil(3)).min()?;
    Some(best.1)
}

/// Levenshtein's distance, ignoring ASCII case.
fn edit_distance(a: &str, b: &str) -> usize {
    let mut row: Vec<usize> = (0..=b.len()).collect();
    for (i, x) in a.bytes().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], i + 1);
        for (j, y) in b.bytes().enumerate() {
            let replaced = diagonal + usize::from(!x.eq_ignore_ascii_case(&y));
            diagonal = row[j + 1];
            row[j + 1] = replaced.min(row[j] + 1).min(diagonal + 1);
        }
    }
    row[b.len()]
}

/// Whether `c` is a visible mark that combines with the character before it.
pub(crate) fn is_mark(c: char) -> bool {
    let is_invisible =
        matches!(c, '\u{34F}' | '\u{180B}'..='\u{180F}' | '\u{FE00}'..='\u{FE0F}' | '\u{E0000}'..);
    // A string escapes a mark only at its start.
    !c.is_ascii()
        && !is_invisible
        && c.escape_debug().len() > 1
        && format!("a{c}").escape_debug().count() == 2
}

/// Whether `c` is invisible itself, but shapes the letter or the emoji that `before` ends in.
fn is_joiner(c: char, before: &str) -> bool {
    matches!(c, '\u{200C}' | '\u{200D}' | '\u{FE0E}' | '\u{FE0F}')
        && before.ends_with(|last: char| !last.is_ascii())
}

/// `bytes` as a string literal in a `.rules` file.
pub fn quoted(bytes: &[u8]) -> String {
    let mut text = String::from('"');
    for chunk in bytes.utf8_chunks() {
        for c in chunk.valid().chars() {
            match c {
                _ if c == '\'' || is_mark(c) || is_joiner(c, &text) => text.push(c),
                _ => text.extend(c.escape_debug()),
            }
        }
        text.extend(chunk.invalid().iter().map(|byte| format!("\\x{byte:02X}")));
    }
    text + "\""
}
