//! Prints engines for a file that has another interface, and other people's code after them.
//!
//! That code may have its own `bool`, `true` and `false`, so these do without `<stdbool.h>`.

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
    let is_gap = |c: char| !c.is_ascii_alphanumeric() && c != '_';
    let replace = |piece| {
        let word = str::trim_end_matches(piece, is_gap);
        let plain = match word {
            "bool" => "int",
            "true" => "1",
            "false" => "0",
            // Compilers know this spelling in their C89 modes too.
            "inline" => "__inline",
            _ => word,
        };
        [plain, &piece[word.len()..]]
    };
    code.split_inclusive(is_gap).flat_map(replace).collect()
}
