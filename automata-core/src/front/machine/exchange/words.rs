//! What the readers share in filling in a draft.

use std::collections::{HashMap, HashSet};

use crate::front::machine::draft::Draft;
use crate::front::machine::line::{Form, LONGEST, Line, Word, printable};
use crate::front::machine::{fsm, spelling};
use crate::report::diagnostic::{Diagnostic, Span};

/// A symbol that is exactly `bytes`.
pub(super) fn symbol(bytes: impl Into<Vec<u8>>, span: &Span) -> Result<Word, Diagnostic> {
    let word = Word { bytes: bytes.into(), span: span.clone(), form: Form::Quoted };
    match word.bytes.len() {
        0 => Err(word.error("a name or a symbol cannot be empty")),
        1..=LONGEST => Ok(word),
        _ => Err(word.error(format!("a name or a symbol can be at most {LONGEST} bytes long"))),
    }
}

/// The name of a state or an output.
pub(super) fn name(bytes: impl Into<Vec<u8>>, span: &Span) -> Result<Word, Diagnostic> {
    printable(symbol(bytes, span)?, "a name")
}

/// An output as people write it, where nothing, a dash or a sign for ε is silence.
pub(super) fn output(text: &str, span: &Span) -> Result<Word, Diagnostic> {
    match unquoted(text) {
        Some(bytes) => name(bytes, span),
        None if spelling::is_blank(text) || spelling::is_empty_string(text) => {
            Ok(Word::epsilon(span.clone()))
        }
        None => name(text, span),
    }
}

/// The symbols from `first` to `last`.
pub(super) fn range(first: u32, last: u32, span: &Span) -> Word {
    let end =
        |code: u32| if code < 256 { format!(r"\x{code:02X}") } else { format!(r"\x{{{code:X}}}") };
    Word {
        bytes: format!("[{}-{}]", end(first), end(last)).into(),
        span: span.clone(),
        form: Form::Class,
    }
}

/// The text in quotes that `text` starts with, as in an `.fsm` file, and what follows it.
pub(super) fn quoted(text: &str) -> Option<(Vec<u8>, &str)> {
    let word = text.starts_with('"').then(|| Line::new(text, 0).symbol('/'))?.ok()?;
    Some((word.bytes, &text[word.span.end..]))
}

/// What `text` stands for, if all of it is in quotes.
pub(super) fn unquoted(text: &str) -> Option<Vec<u8>> {
    quoted(text).and_then(|(bytes, rest)| rest.is_empty().then_some(bytes))
}

/// Reads `line` if it is the `alphabet` or the `option` line of an `.fsm` file.
pub(super) fn setting(draft: &mut Draft, line: &str, span: &Span) -> Result<(), Diagnostic> {
    let mut line = Line::new(line, 0);
    let result = line.name("a setting").and_then(|first| fsm::setting(draft, &first, &mut line));
    draft.alphabet.iter_mut().flatten().for_each(|word| word.span = span.clone());
    result.map(drop).map_err(|error| Diagnostic { span: span.clone(), ..error })
}

/// The error for a machine that has more memory than its states.
pub(super) fn not_finite(what: &str, span: &Span) -> Diagnostic {
    Diagnostic::new(span.clone(), format!("this is {what}, which is not a finite machine"))
        .help("finite automata, Moore machines and Mealy machines can be read")
}

/// Gives each state a name of its own.
#[derive(Default)]
pub(super) struct Namer {
    taken: HashSet<String>,
    /// How many names have been made from each stem.
    counts: HashMap<String, usize>,
}

impl Namer {
    /// `wanted`, with a number after it if it is taken.
    pub(super) fn fresh(&mut self, wanted: &str, span: &Span) -> Result<Word, Diagnostic> {
        let (count, mut text) = (self.counts.entry(wanted.into()).or_default(), wanted.to_string());
        while !self.taken.insert(text.clone()) {
            *count += 1;
            text = format!("{wanted}_{count}");
        }
        name(text, span)
    }
}
