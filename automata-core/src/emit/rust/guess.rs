//! Prints what guesses a lexer's tokens.

use super::tables;
use crate::emit::writer::Writer;
use crate::plan::lexer::guess::{EdgeSets, GuessPlan, set_parts};
use crate::runtime::scanner::guess::KeyHash;
use crate::spec::byte_set::ByteSet;

/// Prints the tables, and returns the call that adds them.
pub(super) fn print(out: &mut Writer, plan: &GuessPlan, is_direct: bool) -> String {
    let EdgeSets { runs, blanks, has_indents, numbers, quotes, escapes } = &plan.sets;
    let runs: Vec<String> = runs.iter().map(set).collect();
    let mut edges = vec![format!("rt::Edges::new(&[{}])", runs.join(", "))];
    edges.extend((!blanks.is_empty()).then(|| format!("blanks({}, {has_indents})", set(blanks))));
    edges
        .extend(numbers.map(|it| {
            format!("numbers({}, {}, {})", it.has_point, it.has_minus, it.has_bare_zero)
        }));
    edges.extend((!quotes.is_empty()).then(|| format!("strings(&{quotes:?}, {})", set(escapes))));
    edges.extend(plan.operators.map(|nibbles| format!("operators({nibbles:?})")));
    out.line(format!("const EDGES: rt::Edges<'static> = {};", edges.join("\n    .")));

    let KeyHash { count, words, folds, seed, bits } = plan.keys.hash;
    let hash = format!("rt::KeyHash::new({count}, {words}, {folds}, {seed:#X}, {bits})");
    let table = tables::bytes(out, "GUESSES", &plan.table);
    let mut guesses = format!("rt::Guesses::new(EDGES, {hash}, {table})");
    guesses.extend(plan.window_cost.map(|tokens| {
        format!(".{}window_cost({tokens})", if is_direct { "optimized_" } else { "" })
    }));
    guesses.extend(plan.has_hosts.then_some(".has_hosts()"));
    format!("guesses({guesses})")
}

fn set(&bytes: &ByteSet) -> String {
    let (ascii, has_high) = set_parts(bytes);
    format!("rt::Set::new({ascii:#X}, {has_high})")
}
