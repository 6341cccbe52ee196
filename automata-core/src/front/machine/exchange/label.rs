//! Reads the label of an arrow or the heading of a column: `a, b`, `a-z, _`, `[^"]`, `0/x, 1/y`.
//!
//! It takes what people write, and all that `toolbox/notation.rs` prints. So a sign such as `,` or `/`
//! is a symbol where a symbol is due, and a separator after one.

use super::words;
use crate::front::machine::draft::Draft;
use crate::front::machine::line::{ARROWS, Form, Word};
use crate::front::machine::spelling;
use crate::report::diagnostic::{Diagnostic, Span};

/// Symbols that have one output.
pub(super) struct Choice {
    pub(super) on: Vec<Word>,
    pub(super) output: Option<Word>,
}

/// Reads one line of a label.
pub(super) fn read(line: &str, span: &Span) -> Result<Vec<Choice>, Diagnostic> {
    let braced = line.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
    let mut rest = braced
        .filter(|it| !it.is_empty() && !it.starts_with([',', '-']) && !it.contains('/'))
        .unwrap_or(line)
        .trim();
    let (mut choices, mut on, mut is_spaced) = (Vec::new(), Vec::new(), false);
    while !rest.is_empty() {
        let (symbols, after) = item(rest, span)?;
        on.extend(symbols);
        rest = after.trim_start();
        let is_word = |word: &Word| {
            word.form == Form::Bare
                && word.text().chars().count() > 1
                && !spelling::is_empty_string(&word.text())
        };
        if is_spaced && on.iter().rev().take(2).any(is_word) {
            return Err(Diagnostic::new(span.clone(), "a symbol cannot hold a space")
                .help("join its words with `_`, or put commas between several symbols"));
        }
        if let Some(after) = rest.strip_prefix('/') {
            let (output, after) = output(after.trim_start());
            let output = Some(words::output(output.trim_end(), span)?);
            choices.push(Choice { on: std::mem::take(&mut on), output });
            rest = after.trim_start();
        }
        let separated = rest
            .strip_prefix([',', ';', '|', '+', '∪'])
            .filter(|after| !after.is_empty() || rest == ",");
        is_spaced = separated.is_none() && !on.is_empty();
        rest = separated.unwrap_or(rest).trim_start();
    }
    choices.extend((!on.is_empty()).then_some(Choice { on, output: None }));
    Ok(choices)
}

/// The output that `text` starts with, and the rest. It runs to the end, unless another follows.
fn output(text: &str) -> (&str, &str) {
    let end = match (words::quoted(text), text.find([',', ';'])) {
        (Some((_, rest)), _) => text.len() - rest.len(),
        (None, Some(at)) if text[at..].contains('/') => at,
        _ => text.len(),
    };
    text.split_at(end)
}

fn is_boundary(rest: &str) -> bool {
    rest.chars().next().is_none_or(|c| c.is_whitespace() || ",;/|".contains(c))
}

/// The symbols that `text` starts with, and the rest.
fn item<'a>(text: &'a str, span: &Span) -> Result<(Vec<Word>, &'a str), Diagnostic> {
    let word = |text: &str, form: Form| words::symbol(text, span).map(|word| Word { form, ..word });
    if let Some((first, rest)) = character(text) {
        let dashes = ["-", "–", "...", "..", "…"];
        let last = dashes.iter().find_map(|dash| character(rest.strip_prefix(dash)?));
        if let Some((last, rest)) = last.filter(|&(last, rest)| first <= last && is_boundary(rest))
        {
            return Ok((vec![words::range(first, last, span)], rest));
        }
        if is_boundary(rest) {
            let written = &text[..text.len() - rest.len()];
            let is_itself = written.parse::<char>().is_ok_and(|c| u32::from(c) == first);
            let symbol = if is_itself {
                word(written, Form::Bare)?
            } else {
                words::range(first, first, span)
            };
            return Ok((vec![symbol], rest));
        }
    }
    if let Some((bytes, rest)) = words::quoted(text).filter(|(_, rest)| is_boundary(rest)) {
        return Ok((vec![words::symbol(bytes, span)?], rest));
    }
    if let Some(end) = class_end(text) {
        let class = Word { bytes: text[..end].into(), span: span.clone(), form: Form::Class };
        return Ok((vec![class], &text[end..]));
    }
    let end = text.char_indices().skip(1).find(|&(at, _)| is_boundary(&text[at..]));
    let (name, rest) = text.split_at(end.map_or(text.len(), |(at, _)| at));
    if matches!(name, r"\d" | r"\w" | r"\s" | r"\D" | r"\W" | r"\S") || name.starts_with(r"\p{") {
        return Ok((vec![word(name, Form::Class)?], rest));
    }
    let is_union = name.split(['+', '∪']).all(|part| part.chars().count() == 1);
    let parts: Vec<&str> = if is_union { name.split(['+', '∪']).collect() } else { vec![name] };
    let symbols = parts.into_iter().map(|part| word(part, Form::Bare));
    Ok((symbols.collect::<Result<_, _>>()?, rest))
}

/// The character or byte that `text` starts with, by itself, in quotes or as an escape, and the rest.
fn character(text: &str) -> Option<(u32, &str)> {
    let quoted =
        words::quoted(text).and_then(|(bytes, rest)| match (str::from_utf8(&bytes), &bytes[..]) {
            (Ok(one), _) => Some((one.parse::<char>().ok()?.into(), rest)),
            (_, &[byte]) => Some((byte.into(), rest)),
            _ => None,
        });
    let hex = |digits: &str| u32::from_str_radix(digits, 16).ok();
    let coded = || match text.strip_prefix(r"\x{") {
        Some(rest) => rest.split_once('}').and_then(|(digits, rest)| Some((hex(digits)?, rest))),
        None => [(r"\x", 2), (r"\u", 4)].into_iter().find_map(|(prefix, count)| {
            let (digits, rest) = text.strip_prefix(prefix)?.split_at_checked(count)?;
            Some((hex(digits)?, rest))
        }),
    };
    let escapes = [(r"\t", '\t'), (r"\n", '\n'), (r"\r", '\r'), ("\\\"", '"'), ("␣", ' ')];
    let escaped =
        || escapes.iter().find_map(|&(escape, c)| Some((c.into(), text.strip_prefix(escape)?)));
    let plain = || {
        let mut chars = text.chars();
        let (first, rest) = (chars.next()?, chars.as_str());
        match (first, chars.next(), chars.next()) {
            ('\'', Some(inner), Some('\'')) => Some((inner.into(), chars.as_str())),
            _ => Some((first.into(), rest)),
        }
    };
    quoted.or_else(coded).or_else(escaped).or_else(plain)
}

/// The length of the class in brackets that `text` starts with.
fn class_end(text: &str) -> Option<usize> {
    let (mut depth, mut is_escaped) = (0, false);
    for (at, c) in text.char_indices().take_while(|_| text.starts_with('[')) {
        match c {
            _ if std::mem::take(&mut is_escaped) => {}
            '\\' => is_escaped = true,
            '[' => depth += 1,
            ']' if depth == 1 => return Some(at + 1),
            ']' => depth -= 1,
            _ => {}
        }
    }
    None
}

/// Settles the words that depend on a machine's other symbols: `λ` is ε unless it is one of several
/// foreign letters, and `any` is every character unless it is one of several words. Likewise `else` is refused.
pub(super) fn settle(draft: &mut Draft) {
    let all =
        || draft.alphabet.iter().flatten().chain(draft.edges.iter().flat_map(|edge| &edge.on));
    let others = || {
        all().filter(|word| word.form != Form::Class && !spelling::is_empty_string(&word.text()))
    };
    let has_foreign_letters =
        others().any(|word| word.text().parse().is_ok_and(spelling::is_foreign_letter));
    let has_words = others().any(|word| {
        !word.is("any") && !spelling::is_ellipsis(&word.text()) && word.text().chars().count() > 1
    });
    let all = draft
        .alphabet
        .iter_mut()
        .flatten()
        .chain(draft.edges.iter_mut().flat_map(|edge| &mut edge.on));
    for word in all.filter(|word| word.form == Form::Bare) {
        if spelling::is_empty_string(&word.text())
            && (word.bytes.is_ascii() || !has_foreign_letters)
        {
            *word = Word::epsilon(word.span.clone());
        } else if word.is("any") && !has_words {
            (word.bytes, word.form) = (r"[\s\S]".into(), Form::Class);
        } else if spelling::is_ellipsis(&word.text()) && !has_words {
            let error =
                word.error(format!("`{}` does not say which symbols it stands for", word.text()));
            draft.errors.push(
                error.help("list them, or write a range or a class, such as `a-z` or `[^ab]`"),
            );
        }
    }
}

/// The sort of machine that has labels such as `a, X → YX` or `0/1,R`, if `line` is one. `a,b/x` is
/// a Mealy machine's, unless `has_accepting` states.
pub(super) fn beyond_finite(line: &str, has_accepting: bool) -> Option<&'static str> {
    if line.contains(['"', '[']) || line.contains(" / ") && !has_accepting {
        return None;
    }
    let split = |mark: &str| {
        let (before, after) = line.split_once(mark)?;
        let parts = |text: &'_ str| {
            text.split(',').map(|part| part.trim().to_string()).collect::<Vec<String>>()
        };
        Some((parts(before), parts(after)))
            .filter(|(a, b)| a.iter().chain(b).all(|part| !part.is_empty()))
    };
    let arrow = ARROWS.iter().find_map(|arrow| split(arrow));
    let is_certain = arrow.is_some() || has_accepting;
    let (before, after) = arrow.or_else(|| split("/")).or_else(|| split(";"))?;
    match (&before[..], &after[..]) {
        ([_], [_, way]) | ([_], [way])
            if ["L", "R"].contains(&&**way) && (is_certain || after.len() == 2) =>
        {
            Some("a Turing machine")
        }
        ([_, _], [_]) if is_certain => Some("a pushdown automaton"),
        _ => None,
    }
}
