//! Prints the tables of a lexer.

use super::{compact, decoder, direct, guess, keywords, runs, tables};
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::lexer::LexerPlan;
use crate::plan::lexer::lean::Narrow;
use crate::runtime::scanner::buffered::KEPT_CLOSER;
use crate::runtime::scanner::guard::{PACE, SHORT_OVERSHOOT};
use crate::runtime::scanner::keywords::MAX_LENGTH;
use crate::runtime::scanner::tables::{ModeChange, ModeEntry, Special, Trail};
use crate::runtime::scanner::until;

pub(super) fn prepare(plan: &LexerPlan, template: &mut Template) -> Vec<&'static str> {
    let mut parts = prepare_scans(plan, false, template);
    prepare_interface(plan, template);
    parts.extend([
        include_str!("templates/gather.c"),
        include_str!("templates/edges.c"),
        include_str!("templates/guess.c"),
        include_str!("templates/lexer.c"),
        include_str!("templates/steering.c"),
        include_str!("templates/overflow.c"),
        include_str!("templates/stream.c"),
    ]);
    parts
}

/// What only the lexer's own interface needs.
fn prepare_interface(plan: &LexerPlan, template: &mut Template) {
    let mut out = Writer::default();
    tables::numbers(
        &mut out,
        "A bit for each row in which a scan may turn out to be a skip.",
        "skipping",
        &plan.skipping,
    );
    template.code("skipping_table", &out.finish());
    template.value(
        "longest_back",
        plan.outcomes.specials.iter().map(|special| special.back).max().unwrap_or(0),
    );
    template.value("longest_keyword", MAX_LENGTH);
    let modes = plan
        .mode_names
        .iter()
        .enumerate()
        .map(|(number, name)| format!("    YY_M_{name} = {number}"));
    template.code("mode_constants", &modes.collect::<Vec<String>>().join(",\n"));
    template.value("mode_count", plan.mode_names.len());
}

/// The tables and the scans, without the interface. If it `is_embedded`, another one calls them.
pub(super) fn prepare_scans(
    plan: &LexerPlan,
    is_embedded: bool,
    template: &mut Template,
) -> Vec<&'static str> {
    let (outcomes, has_main) = (&plan.outcomes, template.is_set("USE_MAIN"));
    let any = |test: fn(&Special) -> bool| outcomes.specials.iter().any(test);
    let has_modes = plan.modes.len() > 1;
    guess::prepare(plan, template);
    for (flag, on) in [
        ("USE_EMBEDDED", is_embedded),
        ("USE_UNICODE", plan.unicode),
        ("USE_MODES", has_modes),
        ("USE_STACK", plan.depth > 0),
        ("USE_CHANGES", any(|special| special.change != ModeChange::Stay)),
        ("USE_SPECIALS", !outcomes.specials.is_empty()),
        ("USE_DELAYS", any(|special| special.is_delayed)),
        (
            "USE_EARLIER",
            template.is_set("USE_MARKS")
                || template.is_set("USE_UNICODE_WORDS") && plan.looks_behind,
        ),
        (
            "USE_TRAILS",
            any(|special| matches!(special.trail, Trail::Keep(_) | Trail::Split { .. })),
        ),
        ("USE_UNTIL", any(|special| matches!(special.trail, Trail::Until(_)))),
        ("USE_MARGINS", !is_embedded && plan.gathers() && template.is_set("USE_GROUPS")),
        ("USE_SPLIT", any(|special| matches!(special.trail, Trail::Split { .. }))),
        ("USE_LOOKALIKES", plan.modes.iter().any(|mode| mode.word_needs_ascii)),
        ("USE_BEHIND", plan.looks_behind),
        ("USE_BOM", plan.starts_after_bom),
        ("USE_GATHER", plan.gathers()),
        ("USE_SEVERAL", !outcomes.changes.is_empty()),
        ("USE_STEERING", plan.has_modes() && !is_embedded),
        ("USE_GUARD", plan.ghosts > 0),
        ("USE_RUNS", !plan.fast.runs.sets.is_empty()),
        ("USE_VECTORS", !plan.fast.runs.sets.is_empty() || template.is_set("USE_GUESSES")),
        (
            "USE_AT_END",
            plan.compact.as_ref().is_some_and(|compact| compact.outcomes_at_end.is_some()),
        ),
        ("USE_NARROW", plan.fast.narrow.is_some()),
        ("USE_DIRECT", plan.fast.direct.is_some()),
    ] {
        template.flag(flag, on);
    }
    for (key, value) in [
        ("kinds", plan.kind_count()),
        ("visible_kinds", plan.kinds.len()),
        ("first_special", outcomes.first_special()),
        ("class_count", plan.classes.count()),
        ("rows", plan.rows),
        ("looping", plan.fast.looping),
        ("closed", plan.fast.closed),
        ("start", plan.modes[0].starts[0]),
        ("ghosts", plan.ghosts),
        ("tails", plan.tails),
        ("depth", plan.depth),
        ("short_overshoot", SHORT_OVERSHOOT),
        ("pace", PACE),
        ("closer_groups", until::MAX_GROUPS),
        ("kept_closer", KEPT_CLOSER),
        ("contexts", decoder::starts(&plan.modes[0].starts, template).len()),
    ] {
        template.value(key, value);
    }
    template.value("state_type", tables::narrowest(plan.state_limit as u64));
    template.value("mode_type", tables::narrowest(plan.modes.len().max(plan.depth) as u64));
    template.value("lexer_state", template.render(include_str!("templates/lexer_state.h")));

    let mut out = Writer::default();
    rows(&mut out, plan);
    if has_modes || plan.looks_behind {
        let starts: Vec<u64> = plan
            .modes
            .iter()
            .flat_map(|mode| decoder::starts(&mode.starts, template))
            .map(|&state| state as u64)
            .collect();
        tables::numbers(
            &mut out,
            "Per mode, the start state after each context.",
            "starts",
            &starts,
        );
    }
    let mut per_mode =
        |flag: &'static str, name: &str, what: &str, state: fn(&ModeEntry) -> Option<usize>| {
            let is_used = (plan.fast.direct.is_none() || plan.fast.narrow.is_some())
                && plan.modes.iter().any(|mode| state(mode).is_some());
            template.flag(flag, is_used);
            if is_used {
                let states: Vec<u64> = plan
                    .modes
                    .iter()
                    .map(|mode| state(mode).unwrap_or(plan.state_limit) as u64)
                    .collect();
                tables::numbers(
                    &mut out,
                    &format!("Per mode, {what}, or else no state."),
                    name,
                    &states,
                );
            }
        };
    per_mode("USE_BLANK", "blanks", "the state of a skip that is only a run", |mode| mode.blank);
    per_mode("USE_WORD", "words", "the looping state that most bytes lead to", |mode| mode.word);
    if !outcomes.specials.is_empty() {
        let fields: Vec<u64> = outcomes
            .specials
            .iter()
            .flat_map(|special| special_fields(special, template))
            .map(|field| field as u64)
            .collect();
        tables::numbers(&mut out, "The fields of each special outcome.", "specials", &fields);
    }
    if !outcomes.changes.is_empty() {
        let fields: Vec<u64> = outcomes
            .changes
            .iter()
            .flat_map(|change| change_fields(change.0))
            .map(|field| field as u64)
            .collect();
        tables::numbers(
            &mut out,
            "Sequences of changes, as pairs of a change and a mode.",
            "changes",
            &fields,
        );
    }
    if template.is_set("USE_UNTIL") {
        let comment = "Per closer: its opener's entry plus 1 or else 0, a count, and bytes or 256 plus a group.";
        tables::numbers(&mut out, comment, "closers", &plan.closers.values());
    }
    if plan.gathers() {
        let gaps: Vec<u64> =
            outcomes.gaps.as_flattened().iter().map(|&outcome| outcome as u64).collect();
        let comment = "Per mode, the outcomes of a character that starts no match, of a stretch of those, and of the end.";
        tables::numbers(&mut out, comment, "gaps", &gaps);
    }
    template.code("tables", &out.finish());
    names(&plan.kinds, template);
    keywords::prepare(plan, template);
    compact::prepare(plan.compact.as_ref().map(|compact| &compact.layouts[0]), template);
    runs::prepare(plan, template);
    if let Some(Narrow { limit, models, defaults, edges }) = &plan.fast.narrow {
        let mut own = Template::new("yy_narrow");
        compact::prepare(Some(edges), &mut own);
        let mut out = Writer::default();
        tables::numbers(
            &mut out,
            "Per row, what its entries are XORed with.",
            "narrow_defaults",
            &defaults.values(),
        );
        template.code(
            "narrow",
            &(out.finish() + &own.render(compact::TEMPLATE).replace("YY_NARROW_", "YY_")),
        );
        template.value("first_whole", limit);
        template.value("models", models);
    }
    if let Some(direct) = &plan.fast.direct {
        direct::prepare(direct, is_embedded, template);
    }
    vec![
        compact::TEMPLATE,
        if plan.unicode || has_main { include_str!("templates/utf8.c") } else { "" },
        include_str!("templates/lexer_tables.c"),
        include_str!("templates/block.c"),
        include_str!("templates/runs.c"),
        include_str!("templates/keywords.c"),
        include_str!("templates/guard.c"),
        include_str!("templates/split.c"),
        include_str!("templates/until.c"),
        include_str!("templates/full.c"),
        include_str!("templates/walk.c"),
        if plan.fast.direct.is_some() { include_str!("templates/direct.c") } else { "" },
    ]
}

fn rows(out: &mut Writer, plan: &LexerPlan) {
    if let Some(compact) = &plan.compact {
        tables::numbers(out, "Per row, the outcome.", "outcomes", &compact.outcomes.values());
        if let Some(at_end) = &compact.outcomes_at_end {
            tables::numbers(
                out,
                "Per row, the outcome at the end of the input.",
                "outcomes_at_end",
                &at_end.values(),
            );
        }
        return;
    }
    tables::classes(out, &plan.classes.of);
    tables::numbers(out, "The rows of the states.", "cells", &plan.fast.cells.values());
    if plan.fast.has_first {
        tables::numbers(
            out,
            "Per mode and byte, the state after that byte.",
            "first",
            &plan.fast.first.values(),
        );
    }
}

/// In the order of the `YY_FIELD_` constants, with the values of `YY_TRAIL_` and `YY_CHANGE_`.
fn special_fields(special: &Special, template: &Template) -> Vec<usize> {
    let (trail, argument) = match special.trail {
        Trail::Whole => (0, 0),
        Trail::Keep(length) => (1, length),
        Trail::Until(offset) => (4, offset),
        Trail::Split { head, shortest } => (2 + usize::from(shortest), head.into()),
    };
    let [change, mode] = change_fields(special.change);
    let is_delayed = template.is_set("USE_DELAYS").then_some(special.is_delayed.into());
    [special.kind, special.back, trail, argument, change, mode]
        .into_iter()
        .chain(is_delayed)
        .collect()
}

/// Several changes are the last constant plus their count, and where they start in place of a mode.
fn change_fields(change: ModeChange) -> [usize; 2] {
    match change {
        ModeChange::Stay => [0, 0],
        ModeChange::Push(mode) => [1, mode.into()],
        ModeChange::Goto(mode) => [2, mode.into()],
        ModeChange::Pop => [3, 0],
        ModeChange::Several { first, count } => [3 + count as usize, first as usize],
    }
}

fn names(kinds: &[String], template: &mut Template) {
    let mut constants = Writer::default();
    let mut strings = Writer::default();
    for (kind, name) in (1..).zip(kinds) {
        constants.line(format!("    YY_T_{name} = {kind},"));
        strings.line(format!("        \"{name}\","));
    }
    template.code("constants", &constants.finish());
    template.value("names", strings.finish());
}
