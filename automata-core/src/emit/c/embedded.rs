//! Prints engines for a file that has another interface, and other people's code after them.
//!
//! That code may have its own `bool`, `true` and `false`, so these do without `<stdbool.h>`.
//! It may also come first, with a macro such as `length`, so every variable, field and label here
//! gets the prefix `yy_var_`.

use super::{SUPPORT, compact, decoder, join, lexer, tables};
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::compact::CompactPlan;
use crate::plan::lexer::LexerPlan;

/// A lexer's tables and scans, followed by `interface`, which is a template with the same flags.
pub(crate) fn lexer(plan: &LexerPlan, mut template: Template, interface: [&str; 2]) -> String {
    template.flag("USE_MAIN", false);
    decoder::prepare(None, &mut template);
    let scans = lexer::prepare_scans(plan, true, &mut template);
    let [before, after] = interface;
    render(&template, &[&[SUPPORT, before], &scans[..], &[after]].concat())
}

/// `NAME_look_up`, which gives the next state for a row and a byte.
pub(crate) fn transitions(plan: &CompactPlan, name: &str) -> String {
    let mut template = Template::new(name);
    template.flag("USE_WORDS", false);
    template.flag("USE_VECTORS", false);
    compact::prepare(Some(plan), &mut template);
    render(&template, &[SUPPORT, compact::TEMPLATE])
}

/// A table for [`Template::code`].
pub(crate) fn table(comment: &str, name: &str, values: impl IntoIterator<Item = usize>) -> String {
    let mut out = Writer::default();
    let values: Vec<u64> = values.into_iter().map(|value| value as u64).collect();
    tables::numbers(&mut out, comment, name, &values);
    out.finish()
}

fn render(template: &Template, parts: &[&str]) -> String {
    let code = join(parts.iter().map(|part| template.render(part)));
    let (mut rest, mut out) = (code.as_str(), String::with_capacity(code.len()));
    // Whether the line is that far into an attribute, whose words have a reserved spelling.
    let mut is_attribute = false;
    while !rest.is_empty() {
        let (token, after) = rest.split_at(token_length(rest));
        is_attribute = token == "__attribute__" || is_attribute && !rest.starts_with("))");
        match token {
            "bool" => out += "int",
            "true" => out += "1",
            "false" => out += "0",
            // Compilers know this spelling in their C89 modes too.
            "inline" => out += "__inline",
            _ if !is_common(token) => out += token,
            _ if is_attribute => out.extend(["__", token, "__"]),
            // A function of the C library, or an intrinsic.
            _ if after.starts_with('(') => out += token,
            _ => out.extend(["yy_var_", token]),
        }
        rest = after;
    }
    out
}

/// The length of the comment, literal, `#include`, directive's name, word or character that is first.
fn token_length(code: &str) -> usize {
    let through = |end: &str| code[1..].find(end).map_or(code.len(), |at| 1 + at + end.len());
    let is_gap = |c: char| !c.is_ascii_alphanumeric() && c != '_';
    match code.as_bytes() {
        [b'/', b'*', ..] => through("*/"),
        _ if code.starts_with("#include") || code.starts_with("#pragma") => through("\n"),
        [quote @ (b'"' | b'\''), rest @ ..] => {
            let mut is_escaped = false;
            let closes = |&byte: &u8| {
                let closes = byte == *quote && !is_escaped;
                is_escaped = byte == b'\\' && !is_escaped;
                closes
            };
            rest.iter().position(closes).map_or(code.len(), |at| at + 2)
        }
        [first, ..] if *first == b'#' || !is_gap(char::from(*first)) => {
            code[1..].find(is_gap).map_or(code.len(), |at| at + 1)
        }
        _ => code.chars().next().map_or(0, char::len_utf8),
    }
}

/// Whether `token` is a name that is neither C's nor has a prefix yet.
fn is_common(token: &str) -> bool {
    const KEYWORDS: &str = "break case char const continue default defined do double else enum extern \
                            float for goto if int long register restrict return short signed sizeof \
                            static struct switch typedef union unsigned void volatile while";
    token.starts_with(|c: char| c.is_ascii_lowercase())
        && !token.starts_with("yy_")
        && !token.ends_with("_t")
        && !KEYWORDS.split(' ').any(|keyword| keyword == token)
}
