//! Writes symbols and sets of them as people do, and so that they can be read back.

use std::collections::HashMap;
use std::sync::LazyLock;

use regex_syntax::hir::HirKind;

use crate::front::machine::spelling;
use crate::report::diagnostic::{is_mark, quoted};
use crate::spec::machine::alphabet::{InputAlphabet, Unit};
use crate::spec::symbols::Symbols;

/// The most symbols that a file lists one by one.
const LISTED: usize = 10;

/// The classes that a large set may be told in terms of.
static NAMED: LazyLock<Vec<(&str, Symbols)>> = LazyLock::new(|| {
    let names = [
        r"\w",
        r"\d",
        r"\s",
        r"\p{L}",
        r"\p{Lu}",
        r"\p{Ll}",
        r"\p{N}",
        r"\p{Alphabetic}",
        r"\p{XID_Start}",
        r"\p{XID_Continue}",
    ];
    let named = |name| match regex_syntax::parse(name).ok()?.kind() {
        HirKind::Class(class) => Some((name, Symbols::of_class(class))),
        _ => None,
    };
    names.into_iter().filter_map(named).collect()
});

/// A set of states, as in `{p,q}`.
pub(super) fn set(members: &[impl std::borrow::Borrow<str>]) -> String {
    if members.is_empty() { "∅".into() } else { format!("{{{}}}", members.join(",")) }
}

/// The name of a state or an output, in quotes unless it can be read without.
pub(super) fn name(text: &str) -> String {
    let is_letter = |c: char| c.is_alphanumeric() || c == '_';
    // Without quotes, a letter and an accent are taken for a character that was not composed.
    let is_accented = matches!(text.chars().collect::<Vec<char>>()[..], [_, '\u{300}'..='\u{36F}']);
    let is_plain = text.starts_with(is_letter)
        && text.chars().all(|c| is_letter(c) || is_mark(c))
        && !is_accented
        && !matches!(text, "eps" | "ε" | "ϵ");
    if is_plain { text.into() } else { quoted(text.as_bytes()) }
}

/// An output, in quotes if it could be taken for none.
pub(super) fn output(text: &str) -> String {
    if spelling::is_empty_string(text) { quoted(text.as_bytes()) } else { name(text) }
}

/// Whether a symbol would get a warning if it were read without quotes.
fn looks_like_notation(text: &str, alphabet: &InputAlphabet) -> bool {
    let is_word =
        |part: &str| matches!(&alphabet.unit, Unit::Words(words) if words.get(part).is_some());
    let is_only_word = || {
        let words = alphabet.words().into_iter().flatten();
        words.filter(|word| word.chars().count() > 1).nth(1).is_none()
    };
    spelling::is_empty_string(text)
        || spelling::is_empty_set(text)
        || text == "Σ"
        || spelling::is_empty_word(text) && is_only_word()
        || spelling::is_run(text, is_word)
}

/// Whether there are symbols besides `symbol`, and all are those of an exercise.
pub(super) fn is_odd_one(symbol: u32, alphabet: &InputAlphabet) -> bool {
    let mut others = alphabet.symbols.iter().filter(|&other| other != symbol).peekable();
    others.peek().is_some()
        && others.all(|other| spelling::is_exercise_symbol(&alphabet.name(other)))
}

/// A set, as on an edge of a file.
pub(super) fn edge(on: &Symbols, alphabet: &InputAlphabet) -> String {
    match on.first().filter(|_| on.len() == 1) {
        Some(one) if spelling::is_stand_in(&alphabet.name(one)) && is_odd_one(one, alphabet) => {
            alphabet.quoted(one)
        }
        _ => symbols(on, alphabet).join(" "),
    }
}

/// Whether a character can be seen, and so needs no escape.
pub(super) fn is_visible(c: char) -> bool {
    !c.is_whitespace() && (c.escape_debug().len() == 1 || is_mark(c))
}

/// One symbol, as in a file.
pub(super) fn symbol(symbol: u32, alphabet: &InputAlphabet) -> String {
    match &alphabet.write(&[symbol])[..] {
        &[mark] if mark.is_ascii_punctuation() && !br##""#/[|\"##.contains(&mark) => {
            char::from(mark).into()
        }
        text => match str::from_utf8(text) {
            Ok(text) if !looks_like_notation(text, alphabet) => name(text),
            _ => quoted(text),
        },
    }
}

/// A set, as in a file: its symbols if they are few or are words, and otherwise one class.
pub(super) fn symbols(symbols: &Symbols, alphabet: &InputAlphabet) -> Vec<String> {
    match alphabet.words().is_some() || symbols.len() <= LISTED {
        true => symbols.iter().map(|one| symbol(one, alphabet)).collect(),
        false => {
            let class = class(symbols, alphabet);
            vec![if class.starts_with('[') { class } else { format!("[{class}]") }]
        }
    }
}

/// A set, for a picture or a table: `a-z, _`, or `[^"]`.
pub(super) fn label(symbols: &Symbols, alphabet: &InputAlphabet) -> String {
    // What could be taken for notation is in quotes, so that a picture in DOT can be read back.
    let is_notation = |one: u32| {
        let name = alphabet.name(one);
        looks_like_notation(&name, alphabet)
            || spelling::is_ellipsis(&name)
            || name == "␣"
            || name == "any"
    };
    let one = |one: u32| match char::from_u32(one).filter(|_| alphabet.words().is_none()) {
        Some(',') if symbols.len() > 1 => "\",\"".into(),
        Some('"') if symbols.len() > 1 => "\\\"".into(),
        _ if is_notation(one) => alphabet.quoted(one),
        Some(c) if c.is_ascii_graphic() => c.into(),
        Some(' ') => "␣".into(),
        Some(_) => character(one, alphabet, ""),
        _ if alphabet.words().is_some() && alphabet.name(one).chars().count() > 1 => {
            name(&alphabet.name(one))
        }
        _ => symbol(one, alphabet),
    };
    if alphabet.words().is_some() {
        return symbols.iter().map(one).collect::<Vec<String>>().join(", ");
    }
    let class = class(symbols, alphabet);
    if everything(alphabet) == *symbols {
        return "any".into();
    } else if class != format!("[{}]", items(symbols, alphabet)) {
        return class;
    }
    spans(symbols, one).join(", ")
}

/// A set of characters or bytes in the syntax of patterns, in the shortest of several forms.
pub(super) fn class(symbols: &Symbols, alphabet: &InputAlphabet) -> String {
    let others = everything(alphabet).without(symbols);
    if others.is_empty() {
        return r"[\s\S]".into();
    }
    let mut forms = Vec::new();
    for (sign, set) in [("", symbols), ("^", &others)] {
        forms.push(format!("[{sign}{}]", items(set, alphabet)));
        if alphabet.is_bytes() || set.ranges().len() < 8 {
            continue;
        }
        for (name, named) in NAMED.iter() {
            let (more, less) = (set.without(named), named.without(set));
            if more.ranges().len() + less.ranges().len() >= set.ranges().len() / 2 {
                continue;
            }
            forms.push(match (sign, more.is_empty(), less.is_empty()) {
                ("", true, true) => (*name).into(),
                (.., true) => format!("[{sign}{name}{}]", items(&more, alphabet)),
                _ => {
                    format!("[{sign}{name}{}--{}]", items(&more, alphabet), items(&less, alphabet))
                }
            });
        }
    }
    forms.into_iter().min_by_key(String::len).unwrap_or_default()
}

fn everything(alphabet: &InputAlphabet) -> Symbols {
    if alphabet.is_bytes() { Symbols::new([(0, 255)]) } else { Symbols::all_characters() }
}

/// The inside of a class.
fn items(symbols: &Symbols, alphabet: &InputAlphabet) -> String {
    let item = |symbol: u32| match symbol {
        0x20 => r"\x20".into(),
        _ => character(symbol, alphabet, r"[]\^-&~"),
    };
    spans(symbols, item).concat()
}

/// Each range of four or more as `a-z`, and each other symbol by itself.
fn spans(symbols: &Symbols, one: impl Fn(u32) -> String) -> Vec<String> {
    let mut ranges = symbols.ranges().to_vec();
    // No character lies between these two.
    if let Some(at) = ranges.windows(2).position(|pair| (pair[0].1, pair[1].0) == (0xD7FF, 0xE000))
    {
        ranges[at].1 = ranges.remove(at + 1).1;
    }
    let span = |(first, last): (u32, u32)| match last - first {
        0..3 => (first..=last).map(&one).collect(),
        _ => vec![format!("{}-{}", one(first), one(last))],
    };
    ranges.into_iter().flat_map(span).collect()
}

/// A character or a byte in the syntax of patterns, where those of `special` need a backslash.
pub(super) fn character(symbol: u32, alphabet: &InputAlphabet, special: &str) -> String {
    match char::from_u32(symbol).filter(|c| c.is_ascii() || !alphabet.is_bytes()) {
        Some(c) if special.contains(c) => format!("\\{c}"),
        Some(c @ ('\t' | '\n' | '\r')) => c.escape_default().collect(),
        Some(c @ ' '..='~') => c.into(),
        Some(c) if is_visible(c) => c.into(),
        _ if symbol < 256 => format!("\\x{symbol:02X}"),
        _ => format!("\\x{{{symbol:X}}}"),
    }
}

/// Writes each set once. A large class takes long to write, and may be on every edge.
pub(super) struct Cache<F> {
    write: F,
    known: HashMap<Symbols, String>,
}

impl<F: Fn(&Symbols) -> String> Cache<F> {
    pub(super) fn new(write: F) -> Self {
        Self { write, known: HashMap::new() }
    }

    pub(super) fn get(&mut self, symbols: &Symbols) -> &str {
        self.known.entry(symbols.clone()).or_insert_with(|| (self.write)(symbols))
    }
}
