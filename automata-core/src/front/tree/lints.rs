//! Finds the notation of courses that the textbook syntax reads as ordinary symbols.

use std::collections::HashSet;

use crate::front::machine::spelling;
use crate::report::diagnostic::{Diagnostic, Span, quoted};
use crate::report::warning::Warning;

/// What a sign stands for elsewhere, and what to write for that.
type Meaning = (&'static str, &'static str);

const EMPTY: Meaning = ("the empty string", "write `ε`");
const NOTHING: Meaning = ("the empty set", "write `∅`");
const UNION: Meaning = ("union", "write `+`, `|` or `∪`");
const CONCATENATION: Meaning = ("concatenation", "write the parts side by side, or with `·`");
const STAR: Meaning = ("a star", "write `*`");
const POWER: Meaning = ("a power", "write `a*` for `a^*`, `aa*` for `a^+`, and `aaa` for `a^3`");
const ALPHABET: Meaning = ("the alphabet", "write its symbols, as in `(a + b)`");
const OPERATION: Meaning =
    ("an operator", "use `automata intersect`, `difference` or `complement` on the parts");

/// The meaning of a character that is hardly ever a symbol.
fn sign(c: char) -> Option<Meaning> {
    let text = c.to_string();
    Some(match c {
        '⋃' | '∨' | '∣' | '│' | '＋' | '｜' | '⊔' => UNION,
        '⋅' | '•' | '∙' | '◦' | '○' | '×' => CONCATENATION,
        '⋆' | '★' | '＊' | '✱' | '⁎' | '﹡' => STAR,
        '^' | 'ˆ' | '⁺' | 'ⁿ' | '¹' | '²' | '³' | '⁰' | '⁴'..='⁹' => POWER,
        'Σ' | '∑' => ALPHABET,
        '∩' | '⋂' | '∧' | '¬' | '∖' | '−' => OPERATION,
        _ if spelling::is_empty_string(&text) => EMPTY,
        _ if spelling::is_empty_set(&text) => NOTHING,
        _ => return None,
    })
}

/// The meaning of a character that stands between two parts of an exercise.
fn operator(c: char) -> Option<Meaning> {
    match c {
        'U' | 'u' | 'V' | 'v' | ',' | '/' => Some(UNION),
        '.' => Some(CONCATENATION),
        '&' | '-' => Some(OPERATION),
        _ => None,
    }
}

/// Whether `c` could get a warning if it were printed without quotes. `is_exercise` tells whether
/// all other symbols are those of an exercise.
pub(crate) fn needs_quotes(c: char, is_exercise: impl Fn() -> bool) -> bool {
    sign(c).is_some()
        || (operator(c).is_some() || spelling::is_stand_in(&c.to_string())) && is_exercise()
}

/// A symbol without quotes.
pub(super) struct Bare {
    pub(super) c: char,
    pub(super) at: usize,
    /// Whether something that could be an operand ends before it, and whether one starts after it.
    pub(super) operands: (bool, bool),
}

/// The warnings about the `symbols` of the pattern `text`, one of each wording.
pub(super) fn check(text: &str, symbols: &[Bare]) -> Vec<Diagnostic> {
    let is_letter = |symbol: &Bare| symbol.c.is_ascii_alphabetic();
    let runs = symbols.chunk_by(|a, b| is_letter(a) && is_letter(b) && a.at + 1 == b.at);
    let (mut found, mut rest): (Vec<(Span, Meaning)>, Vec<&Bare>) = Default::default();
    for run in runs {
        match word(text, run) {
            Some(word) => found.push(word),
            None => rest.extend(run),
        }
    }
    let has_foreign_letters = rest.iter().any(|symbol| spelling::is_foreign_letter(symbol.c));
    let others: HashSet<char> =
        rest.iter().map(|symbol| symbol.c).filter(|&c| sign(c).is_none()).collect();
    let is_usual = |c: &&char| spelling::is_exercise_symbol(&c.to_string());
    let is_exercise = others.iter().any(|c| is_usual(&c))
        && others.iter().filter(|c| !is_usual(c)).count() <= 2
        && others.iter().all(|c| is_usual(&c) || needs_quotes(*c, || true));
    for &Bare { c, at, operands } in rest {
        let span = at..at + c.len_utf8();
        let is_spaced =
            text[..at].ends_with([' ', ')', '*']) && text[span.end..].starts_with([' ', '(']);
        let meaning = match operands {
            _ if c.is_alphabetic() && !c.is_ascii() && has_foreign_letters => None,
            _ if sign(c).is_some() && (c != '^' || operands.0) => sign(c),
            (true, true) if is_exercise || c == 'U' && is_spaced => operator(c),
            (false, false) if is_exercise && spelling::is_stand_in(&c.to_string()) => Some(EMPTY),
            (false, true) if is_exercise && matches!(c, '~' | '!') => Some(OPERATION),
            _ => None,
        };
        found.extend(meaning.map(|meaning| (span, meaning)));
    }
    found.sort_by_key(|(span, _)| span.start);
    let mut seen = HashSet::new();
    found.retain(|(span, _)| seen.insert(&text[span.clone()]));
    let warn = |(span, (meaning, help)): (Span, Meaning)| {
        let written = &text[span.clone()];
        let symbols: String = written.chars().map(|c| quoted(c.to_string().as_bytes())).collect();
        let what =
            if written.chars().count() > 1 { "a row of symbols" } else { "an ordinary symbol" };
        Diagnostic::new(span, format!("`{written}` is {what} here, and not {meaning}"))
            .help(help)
            .help(format!("to keep it as it is, write `{symbols}`"))
            .named(Warning::Notation)
    };
    found.into_iter().map(warn).collect()
}

/// The name of a sign, such as `eps`, in a run of letters.
fn word(text: &str, run: &[Bare]) -> Option<(Span, Meaning)> {
    let (first, last) = (run.first()?, run.last()?);
    let span = first.at..last.at + last.c.len_utf8();
    let letters = text[span.clone()].to_ascii_lowercase();
    let meaning = match (&*letters, first.operands.0, last.operands.1) {
        ("or" | "union", true, true) => UNION,
        ("empty" | "nil" | "null", false, false) => EMPTY,
        ("phi" | "emptyset", ..) => NOTHING,
        ("sigma", ..) => ALPHABET,
        _ => {
            let find = |name: &str| letters.find(name).map(|at| at..at + name.len());
            let name = ["epsilon", "eps", "lambda", "lamda"].into_iter().find_map(find)?;
            let mut around = letters[..name.start].chars().chain(letters[name.end..].chars());
            return around
                .all(|c| spelling::is_exercise_symbol(&c.to_string()))
                .then_some((span.start + name.start..span.start + name.end, EMPTY));
        }
    };
    Some((span, meaning))
}
