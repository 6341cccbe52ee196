//! Prints a lexer's implementation of `CompiledLexer`.

use std::collections::HashSet;

use super::{ALLOW, decoder, direct, groups, guess, tables};
use crate::emit::names::distinct;
use crate::emit::writer::Writer;
use crate::plan::decoder::DecoderPlan;
use crate::plan::groups::GroupsPlan;
use crate::plan::lexer::LexerPlan;
use crate::plan::lexer::compact::CompactLexerPlan;
use crate::plan::lexer::keywords::KeywordPlan;
use crate::runtime::scanner::tables::{ModeChange, ModeEntry, Special, Trail};

pub(super) fn machine(
    out: &mut Writer,
    plan: &LexerPlan,
    decoder: Option<&DecoderPlan>,
    groups: Option<&GroupsPlan>,
    root: &str,
) {
    out.line(ALLOW);
    out.open("const _: () = {");
    out.line(format!("use {root}::__v2 as rt;\nuse ::core::option::Option::Some;\n"));
    let mut calls = match &plan.compact {
        Some(compact) => compact_rows(out, compact),
        None => fast_rows(out, plan),
    };
    calls.extend(
        plan.fast
            .guesses
            .as_deref()
            .map(|guesses| guess::print(out, guesses, plan.fast.direct.is_some())),
    );
    calls.extend(decoder::print(out, decoder));
    slice(out, "MODES", "ModeEntry", plan.modes.iter().map(mode));
    let (hosts, specials) = (&plan.outcomes.hosts, &plan.outcomes.specials);
    calls.extend((!hosts.is_empty()).then(|| format!("hosts(&{hosts:?})")));
    if !specials.is_empty() {
        slice(out, "SPECIALS", "Special", specials.iter().map(special));
        calls.push("specials(SPECIALS)".into());
    }
    if !plan.outcomes.changes.is_empty() {
        let calls_of = plan.outcomes.changes.iter().filter_map(|step| change(step.0));
        slice(out, "CHANGES", "Change", calls_of.map(|call| format!("rt::Change::{call}")));
        calls.push("changes(CHANGES)".into());
    }
    calls.push(format!("skipping({})", tables::bytes(out, "SKIPPING", &plan.skipping)));
    if !plan.closers.bytes.is_empty() {
        calls.push(format!("closers({})", tables::cells(out, "CLOSERS", &plan.closers)));
    }
    calls.extend(plan.has_wide_keywords().then(|| "wide_keywords()".into()));
    calls.extend(plan.gathers().then(|| "gathers()".into()));
    calls.extend(plan.starts_after_bom.then(|| "starts_after_bom()".into()));
    calls.extend(plan.looks_behind.then(|| "looks_behind()".into()));
    calls.extend(plan.unicode.then(|| "unicode()".into()));

    out.open("\nimpl rt::CompiledLexer for __Machine {");
    out.line(format!(
        "type Memory = rt::InlineMemory<{}, {}, {}>;",
        plan.ghosts, plan.tails, plan.depth
    ));
    out.line(format!(
        "const TABLES: &'static rt::LexerTables<'static> = &rt::LexerTables::new({}, {}, MODES)\n    .{};",
        plan.kind_count(),
        plan.rows,
        calls.join("\n    .")
    ));
    if let Some(direct) = &plan.fast.direct {
        direct::scan(out, plan, direct);
    }
    if let Some(groups) = groups {
        out.line("const HAS_GROUPS: bool = true;\n");
        out.open("#[inline]\nfn groups(entry: usize, subject: &rt::Subject<'_>, slots: &mut [usize]) -> bool {");
        out.line("use ::core::option::Option::None;");
        groups::symbols(out, groups);
        groups::resolve(out, groups);
        out.line("resolve(entry, subject, slots)");
        out.close("}");
    }
    out.close("}");
    out.close("};");
}

fn slice(out: &mut Writer, name: &str, of: &str, items: impl Iterator<Item = String>) {
    out.open(format!("const {name}: &[rt::{of}] = &["));
    items.for_each(|item| out.line(item + ","));
    out.close("];");
}

fn mode(
    ModeEntry { starts, blank, word, word_needs_ascii, other, stretch, end, entries }: &ModeEntry,
) -> String {
    let mut mode = format!("rt::ModeEntry::new({})", tables::starts(starts));
    mode.extend(blank.map(|state| format!(".blank({state})")));
    mode.extend(word.map(|state| format!(".word({state})")));
    mode.extend(word_needs_ascii.then_some(".word_needs_ascii()"));
    mode.extend((*other != 0).then(|| format!(".other({other}, {stretch})")));
    mode.extend(entries.map(|first| format!(".entries({first})")));
    mode.extend((*end != 0).then(|| format!(".end({end})")));
    mode
}

fn special(&Special { kind, is_delayed, back, trail, change }: &Special) -> String {
    let mut special = format!("rt::Special::new({kind})");
    special.extend(is_delayed.then_some(".delayed()"));
    special.extend((back > 0).then(|| format!(".back({back})")));
    special.extend(match trail {
        Trail::Whole => None,
        Trail::Until(offset) => Some(format!(".until({offset})")),
        Trail::Keep(length) => Some(format!(".keep({length})")),
        Trail::Split { head, shortest } => Some(format!(".split({head}, {shortest})")),
    });
    special.extend(self::change(change).map(|call| format!(".{call}")));
    special
}

fn change(change: ModeChange) -> Option<String> {
    match change {
        ModeChange::Stay => None,
        ModeChange::Push(mode) => Some(format!("push({mode})")),
        ModeChange::Goto(mode) => Some(format!("goto({mode})")),
        ModeChange::Pop => Some("pop()".into()),
        ModeChange::Several { first, count } => Some(format!("several({first}, {count})")),
    }
}

/// The associated constants for the modes, if there are any.
pub(super) fn modes(plan: &LexerPlan, root: &str) -> String {
    let mut out = Writer::default();
    let names: Vec<String> = plan
        .mode_names
        .iter()
        .filter(|_| plan.has_modes())
        .map(|name| name.to_ascii_uppercase())
        .collect();
    let mut taken = HashSet::new();
    for (number, mut name) in distinct(&names, |_| false).into_iter().enumerate() {
        // Names may differ only in case.
        while !taken.insert(name.clone()) {
            name.push('_');
        }
        out.line(format!("    /// The mode `{}`.", plan.mode_names[number].escape_default()));
        out.line(format!(
            "    pub const MODE_{name}: {root}::Mode = {root}::Mode::__v2({number});"
        ));
    }
    out.finish()
}

/// Prints the tables of a lexer for speed, and returns the calls that add them.
fn fast_rows(out: &mut Writer, plan: &LexerPlan) -> Vec<String> {
    let fast = &plan.fast;
    let classes = tables::bytes(out, "CLASSES", &plan.classes.of);
    let (cells, first) =
        (tables::cells(out, "CELLS", &fast.cells), tables::cells(out, "FIRST", &fast.first));
    let mut calls =
        vec![format!("fast_rows({classes}, {}, {cells}, {first})", plan.classes.count())];
    if !fast.runs.sets.is_empty() {
        let runs = fast.runs.sets.iter().zip(&fast.runs.leaps).map(|(&set, leaps)| {
            let mut run = tables::run(&(!set).circular_ranges());
            run.extend(
                leaps
                    .closer
                    .map(|bytes| format!(".closer({})", bytes.map(tables::byte).join(", "))),
            );
            run.extend(leaps.characters.then_some(".characters()"));
            run
        });
        slice(out, "RUNS", "Run", runs);
        calls.push(format!("runs(RUNS, {}, {})", fast.looping, fast.closed));
    }
    let KeywordPlan { count, seed, bits, words, hashed_words, folds, displacements, slots } =
        &fast.keywords;
    if *count > 0 {
        let displacements = tables::cells(out, "DISPLACEMENTS", displacements);
        let slots = tables::bytes(out, "SLOTS", slots);
        calls.push(format!(
            "hashed_keywords(({seed:#X}, {bits}), ({words}, {hashed_words}), {folds}, {displacements}, {slots})"
        ));
    }
    calls
}

/// Prints the tables of a lexer for size, and returns the calls that add them.
fn compact_rows(out: &mut Writer, plan: &CompactLexerPlan) -> Vec<String> {
    let rows = tables::compact(out, &plan.layouts[0]);
    let outcomes = tables::cells(out, "OUTCOMES", &plan.outcomes);
    let at_end = plan
        .outcomes_at_end
        .as_ref()
        .map_or(outcomes.clone(), |table| tables::cells(out, "AT_END", table));
    out.line(format!("const COMPACT_ROWS: rt::CompactRows<'static> =\n    {rows};"));
    let (mut calls, list) =
        (vec![format!("compact_rows(COMPACT_ROWS, {outcomes}, {at_end})")], &plan.keywords);
    if list.longest > 0 {
        let lengths = tables::cells(out, "KEYWORD_LENGTHS", &list.lengths);
        let text = tables::bytes(out, "KEYWORD_TEXT", &list.text);
        let found = tables::cells(out, "KEYWORD_OUTCOMES", &list.outcomes);
        calls.push(format!("listed_keywords({}, {lengths}, {text}, {found})", list.longest));
    }
    let modes = list.modes.as_ref().map(|table| tables::cells(out, "KEYWORD_MODES", table));
    calls.extend(modes.map(|modes| format!("keyword_modes({modes})")));
    calls
}
