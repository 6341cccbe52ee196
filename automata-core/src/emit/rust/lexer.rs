//! Prints a lexer's implementation of `Machine`.

use super::{ALLOW, tables};
use crate::emit::writer::Writer;
use crate::plan::lexer::LexerPlan;
use crate::plan::lexer::keywords::KeywordPlan;
use crate::plan::lexer::runs::RunSet;
use crate::runtime::scanner::tables::Special;

pub(super) fn machine(out: &mut Writer, plan: &LexerPlan, root: &str) {
    out.line(ALLOW);
    out.open("const _: () = {");
    out.line(format!("use {root}::__v1 as rt;\n"));
    let classes = tables::bytes(out, "CLASSES", &plan.classes.of);
    let cells = tables::cells(out, "CELLS", &plan.cells);
    let first = tables::cells(out, "FIRST", &plan.first);
    keywords(out, &plan.outcomes.keywords);
    slice(out, "RUNS", "Run", plan.runs.sets.iter().map(run));
    slice(
        out,
        "MODES",
        "Mode",
        plan.modes.iter().map(|mode| format!("rt::Mode {{ starts: {:?} }}", mode.starts)),
    );
    slice(out, "SPECIALS", "Special", plan.outcomes.specials.iter().map(special));

    out.open("\nimpl rt::Machine for __Machine {");
    out.line(format!("type Memory = rt::Inline<{}, {}, {}>;", plan.ghosts, plan.tails, plan.depth));
    out.open("const TABLES: &'static rt::LexerTables<'static> = &rt::LexerTables {");
    for (field, value) in [
        ("classes", classes),
        ("class_count", plan.classes.count().to_string()),
        ("cells", cells),
        ("first", first),
        ("rows", plan.rows.to_string()),
        ("looping", plan.looping.to_string()),
        ("closed", plan.closed.to_string()),
        ("runs", "RUNS".into()),
        ("run_ranges", plan.runs.most_ranges().to_string()),
        ("modes", "MODES".into()),
        ("looks_behind", plan.looks_behind.to_string()),
        ("unicode", plan.unicode.to_string()),
        ("kinds", plan.kinds.len().to_string()),
        ("hosts", format!("&{:?}", plan.outcomes.hosts)),
        ("keywords", "KEYWORDS".into()),
        ("specials", "SPECIALS".into()),
    ] {
        out.line(format!("{field}: {value},"));
    }
    out.close("};");
    out.close("}");
    out.close("};");
}

fn slice(out: &mut Writer, name: &str, of: &str, items: impl ExactSizeIterator<Item = String>) {
    if items.len() == 0 {
        return out.line(format!("const {name}: &[rt::{of}] = &[];"));
    }
    out.open(format!("const {name}: &[rt::{of}] = &["));
    items.for_each(|item| out.line(item + ","));
    out.close("];");
}

fn run(set: &RunSet) -> String {
    let range =
        |&(first, last): &(u8, u8)| format!("({}, {})", tables::byte(first), tables::byte(last));
    let ranges: Vec<String> = set.ranges.iter().map(range).collect();
    format!("rt::Run::{}(&[{}])", if set.stay { "of" } else { "until" }, ranges.join(", "))
}

fn special(Special { kind, back, trail, change }: &Special) -> String {
    format!(
        "rt::Special {{ kind: {kind}, back: {back}, trail: rt::Trail::{trail:?}, change: rt::ModeChange::{change:?} }}"
    )
}

fn keywords(out: &mut Writer, plan: &KeywordPlan) {
    if plan.count == 0 {
        return out.line("const KEYWORDS: rt::Keywords<'static> = rt::Keywords::NONE;");
    }
    let displacements = tables::cells(out, "DISPLACEMENTS", &plan.displacements);
    let keys = tables::bytes(out, "KEYS", &plan.keys);
    let cares =
        if plan.cares.is_empty() { "&[]".into() } else { tables::bytes(out, "CARES", &plan.cares) };
    let entries = tables::cells(out, "ENTRIES", &plan.entries);
    out.open("const KEYWORDS: rt::Keywords<'static> = rt::Keywords {");
    out.line(format!("seed: {:#X},\nbits: {},\nwords: {},", plan.seed, plan.bits, plan.words));
    out.line(format!(
        "displacements: {displacements},\nkeys: {keys},\ncares: {cares},\nentries: {entries},"
    ));
    out.close("};");
}
