//! Prints a lexer's implementation of `Machine`.

use super::{ALLOW, direct, tables};
use crate::emit::writer::Writer;
use crate::plan::lexer::LexerPlan;
use crate::plan::lexer::keywords::KeywordPlan;
use crate::plan::lexer::small::SmallPlan;
use crate::runtime::scanner::tables::{Mode, Special};

pub(super) fn machine(out: &mut Writer, plan: &LexerPlan, root: &str) {
    out.line(ALLOW);
    out.open("const _: () = {");
    out.line(format!("use {root}::__v1 as rt;\nuse ::core::option::Option::{{None, Some}};\n"));
    let (classes, cells, first) = match &plan.small {
        Some(small) => {
            packed(out, small);
            ("&[0; 256]".into(), "rt::Cells::U8(&[])".into(), "rt::Cells::U8(&[])".into())
        }
        None => (
            tables::bytes(out, "CLASSES", &plan.classes.of),
            tables::cells(out, "CELLS", &plan.fast.cells),
            tables::cells(out, "FIRST", &plan.fast.first),
        ),
    };
    keywords(out, &plan.fast.keywords);
    slice(
        out,
        "RUNS",
        "Run",
        plan.fast.runs.sets.iter().map(|&set| tables::run(&(!set).circular_ranges())),
    );
    slice(out, "MODES", "Mode", plan.modes.iter().map(mode));
    slice(out, "SPECIALS", "Special", plan.outcomes.specials.iter().map(special));

    out.open("\nimpl rt::Machine for __Machine {");
    out.line(format!(
        "type Memory = rt::Inline<{}, {}, {}, {}>;",
        plan.ghosts, plan.tails, plan.depth, plan.fast.runs.indexed
    ));
    out.open("const TABLES: &'static rt::LexerTables<'static> = &rt::LexerTables {");
    for (field, value) in [
        ("classes", classes),
        ("class_count", plan.classes.count().to_string()),
        ("cells", cells),
        ("first", first),
        ("rows", plan.rows.to_string()),
        ("looping", plan.fast.looping.to_string()),
        ("closed", plan.fast.closed.to_string()),
        ("runs", "RUNS".into()),
        ("modes", "MODES".into()),
        ("looks_behind", plan.looks_behind.to_string()),
        ("unicode", plan.unicode.to_string()),
        ("kinds", plan.kinds.len().to_string()),
        ("hosts", format!("&{:?}", plan.outcomes.hosts)),
        ("keywords", "KEYWORDS".into()),
        ("specials", "SPECIALS".into()),
        ("packed", if plan.small.is_some() { "Some(PACKED)" } else { "None" }.into()),
    ] {
        out.line(format!("{field}: {value},"));
    }
    out.close("};");
    if let Some(direct) = &plan.fast.direct {
        direct::scan(out, plan, direct);
    }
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

fn mode(Mode { starts, blank, word, word_needs_ascii }: &Mode) -> String {
    format!(
        "rt::Mode {{ starts: {starts:?}, blank: {blank:?}, word: {word:?}, word_needs_ascii: {word_needs_ascii} }}"
    )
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
    let slots = tables::bytes(out, "SLOTS", &plan.slots);
    let KeywordPlan { seed, bits, words, hashed_words, folds, .. } = plan;
    out.open("const KEYWORDS: rt::Keywords<'static> = rt::Keywords {");
    out.line(format!(
        "seed: {seed:#X},\nbits: {bits},\nwords: {words},\nhashed_words: {hashed_words},"
    ));
    out.line(format!("folds: {folds},\ndisplacements: {displacements},\nslots: {slots},"));
    out.close("};");
}

fn packed(out: &mut Writer, plan: &SmallPlan) {
    let rows = tables::compact(out, &plan.layouts[0]);
    let outcomes = tables::cells(out, "OUTCOMES", &plan.outcomes);
    let at_end = plan
        .outcomes_at_end
        .as_ref()
        .map_or(outcomes.clone(), |table| tables::cells(out, "AT_END", table));
    let list = &plan.keywords;
    let lengths = tables::cells(out, "KEYWORD_LENGTHS", &list.lengths);
    let text = tables::bytes(out, "KEYWORD_TEXT", &list.text);
    let found = tables::cells(out, "KEYWORD_OUTCOMES", &list.outcomes);
    let modes = list.modes.as_ref().map_or("None".into(), |table| {
        format!("Some({})", tables::cells(out, "KEYWORD_MODES", table))
    });
    out.open("const PACKED: rt::Packed<'static> = rt::Packed {");
    out.line(format!("rows: {rows},\noutcomes: {outcomes},\noutcomes_at_end: {at_end},"));
    out.open("keywords: rt::PackedKeywords {");
    out.line(format!("longest: {},\nlengths: {lengths},\ntext: {text},", list.longest));
    out.line(format!("outcomes: {found},\nmodes: {modes},"));
    out.close("},");
    out.close("};");
}
