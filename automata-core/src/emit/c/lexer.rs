//! Prints the tables of a lexer.

use super::tables::{self, braced};
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::lexer::LexerPlan;
use crate::plan::lexer::keywords::KeywordPlan;
use crate::plan::lexer::runs::Runs;
use crate::plan::table::words;
use crate::runtime::scanner::guard::SHORT_OVERSHOOT;
use crate::runtime::scanner::tables::{ModeChange, Special, Trail};
use crate::runtime::vector::MAX_RANGES;

pub(super) fn prepare(plan: &LexerPlan, template: &mut Template) -> Vec<&'static str> {
    let outcomes = &plan.outcomes;
    let any = |test: fn(&Special) -> bool| outcomes.specials.iter().any(test);
    let has_modes = plan.modes.len() > 1;
    for (flag, on) in [
        ("USE_UNICODE", plan.unicode),
        ("USE_MODES", has_modes),
        ("USE_STACK", plan.depth > 0),
        ("USE_CHANGES", any(|special| special.change != ModeChange::Stay)),
        ("USE_SPECIALS", !outcomes.specials.is_empty()),
        ("USE_TRAILS", any(|special| special.trail != Trail::Whole)),
        ("USE_SPLIT", any(|special| matches!(special.trail, Trail::Split { .. }))),
        ("USE_BEHIND", plan.looks_behind),
        ("USE_GUARD", plan.ghosts > 0),
        ("USE_RUNS", !plan.runs.sets.is_empty()),
        ("USE_VECTORS", !plan.runs.sets.is_empty()),
        ("USE_WIDE_RUNS", plan.runs.most_ranges() > MAX_RANGES),
        ("USE_KEYWORDS", outcomes.keywords.count > 0),
        ("USE_WORDS", outcomes.keywords.count > 0),
        ("USE_FOLDING", !outcomes.keywords.cares.is_empty()),
        ("USE_LONG_KEYS", outcomes.keywords.words > 1),
    ] {
        template.flag(flag, on);
    }
    let cells = plan.cells.values();
    for (key, value) in [
        ("kinds", plan.kinds.len()),
        ("first_special", outcomes.first_special()),
        ("class_count", plan.classes.count()),
        ("rows", plan.rows),
        ("looping", plan.looping),
        ("closed", plan.closed),
        ("start", plan.modes[0].starts[0]),
        ("ghosts", plan.ghosts),
        ("tails", plan.tails),
        ("depth", plan.depth),
        ("short_overshoot", SHORT_OVERSHOOT),
        ("ranges", tested_ranges(&plan.runs)),
    ] {
        template.value(key, value);
    }
    template.value("state_type", tables::narrowest(cells.len() as u64));
    template.value("mode_type", tables::narrowest(plan.modes.len().max(plan.depth) as u64));

    let mut out = Writer::default();
    tables::classes(&mut out, &plan.classes.of);
    tables::numbers(&mut out, "The rows of the states.", "cells", &cells);
    if !plan.looks_behind {
        tables::numbers(
            &mut out,
            "Per mode and byte, the state after that byte.",
            "first",
            &plan.first.values(),
        );
    }
    if has_modes || plan.looks_behind {
        let starts: Vec<u64> =
            plan.modes.iter().flat_map(|mode| mode.starts).map(|state| state as u64).collect();
        tables::numbers(
            &mut out,
            "Per mode, the start state after each context.",
            "starts",
            &starts,
        );
    }
    if !outcomes.specials.is_empty() {
        let fields: Vec<u64> =
            outcomes.specials.iter().flat_map(special_fields).map(|field| field as u64).collect();
        tables::numbers(&mut out, "The fields of each special outcome.", "specials", &fields);
    }
    template.code("tables", &out.finish());
    names(&plan.kinds, template);
    keywords(&outcomes.keywords, &outcomes.hosts, template);
    runs(&plan.runs, template);
    vec![
        include_str!("templates/lexer_tables.c"),
        include_str!("templates/runs.c"),
        include_str!("templates/keywords.c"),
        include_str!("templates/guard.c"),
        include_str!("templates/split.c"),
        include_str!("templates/careful.c"),
        include_str!("templates/walk.c"),
        include_str!("templates/lexer.c"),
        include_str!("templates/stream.c"),
    ]
}

/// In the order of the `YY_FIELD_` constants, with the values of `YY_TRAIL_` and `YY_CHANGE_`.
fn special_fields(special: &Special) -> [usize; 6] {
    let (trail, argument) = match special.trail {
        Trail::Whole => (0, 0),
        Trail::Keep(length) => (1, length),
        Trail::Split { head, shortest } => (2 + usize::from(shortest), head.into()),
    };
    let (change, mode) = match special.change {
        ModeChange::Stay => (0, 0),
        ModeChange::Push(mode) => (1, mode),
        ModeChange::Goto(mode) => (2, mode),
        ModeChange::Pop => (3, 0),
    };
    [special.kind, special.back, trail, argument, change, mode.into()]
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

fn keywords(plan: &KeywordPlan, hosts: &[usize], template: &mut Template) {
    let mut out = Writer::default();
    let hosts: Vec<u64> = hosts.iter().map(|&host| host as u64).collect();
    tables::numbers(
        &mut out,
        "For each outcome that looks for a keyword, the outcome if there is none.",
        "hosts",
        &hosts,
    );
    tables::numbers(
        &mut out,
        "Per bucket, what moves its keywords to free slots.",
        "displacements",
        &plan.displacements.values(),
    );
    tables::words(
        &mut out,
        "Per slot, the keyword as little-endian words.",
        "uint64_t",
        "keys",
        &words(&plan.keys),
    );
    if !plan.cares.is_empty() {
        tables::words(
            &mut out,
            "Per slot, the bits of the key that must match.",
            "uint64_t",
            "cares",
            &words(&plan.cares),
        );
    }
    let comment = "Per slot, the keyword's length plus 32 times its mode, then its outcome.";
    tables::numbers(&mut out, comment, "entries", &plan.entries.values());
    template.code("keyword_tables", &out.finish());
    template.value("seed", tables::hex(plan.seed));
    template.value("bits", plan.bits);
    template.value("host_count", hosts.len());
}

fn tested_ranges(runs: &Runs) -> usize {
    runs.most_ranges().clamp(1, MAX_RANGES)
}

fn runs(runs: &Runs, template: &mut Template) {
    let compiled = runs.compile();
    let mut out = Writer::default();
    let nibbles: Vec<u8> =
        compiled.iter().flat_map(|run| run.nibbles.into_iter().flatten()).collect();
    let comment =
        "Per run, the bytes that stay: b is bit (b >> 4 & 7) of entry 16 * (b >> 7) + (b & 15).";
    tables::numbers(&mut out, comment, "members", &nibbles);
    template.code("run_tables", &out.finish());

    let mut out = Writer::default();
    let ranges = tested_ranges(runs);
    let tests = compiled.iter().map(|run| {
        braced(run.tests[..ranges].iter().flatten().map(|splat| format!("YY_ALL({})", splat[0])))
    });
    let comment =
        "Per run and range, a bias and a bound: byte + bias < bound, as signed bytes, if in range.";
    tables::array(
        &mut out,
        comment,
        &format!("yy_bytes yy_tests[{}][{}]", compiled.len(), 2 * ranges),
        tests,
    );
    let sides = runs.sets.iter().map(|set| if set.stay { "YY_STAY" } else { "0" }.into());
    let comment = "Per run, whether its ranges hold the bytes that stay, not those that stop it.";
    tables::array(&mut out, comment, &format!("yy_mask yy_sides[{}]", compiled.len()), sides);
    if runs.most_ranges() > MAX_RANGES {
        let wide: Vec<bool> = runs.sets.iter().map(|set| set.ranges.len() > MAX_RANGES).collect();
        tables::numbers(
            &mut out,
            "Per run, whether it has too many ranges to test.",
            "wide",
            &wide,
        );
    }
    template.code("vector_tables", &out.finish());
    let tests =
        (1..ranges).map(|range| format!("    if (ranges > {range}) inside |= YY_TEST({range});\n"));
    template.code("range_tests", &tests.collect::<String>());
}
