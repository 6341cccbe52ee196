//! Prints a search as an expression.

use super::{matcher, tables};
use crate::emit::writer::Writer;
use crate::plan::decoder::DecoderPlan;
use crate::plan::search::dfas::{DfasPlan, SearchDfaPlan};
use crate::plan::search::prefilter::{LandmarksPlan, PrefilterPlan};
use crate::plan::search::program::{ProgramPlan, RoomPlan};
use crate::plan::search::{EnginePlan, SearchPlan};
use crate::runtime::search::prefilter::Stretch;
use crate::runtime::vector::Probe;

pub(super) fn search(
    out: &mut Writer,
    plan: &SearchPlan,
    decoder: Option<&DecoderPlan>,
    root: &str,
) {
    let value = format!(
        "struct Compiled;\nimpl rt::CompiledSearch for Compiled {{\n    \
         const TABLES: &'static rt::SearchTables<'static> = TABLES;\n}}\n{root}::Search::__v2::<Compiled>()"
    );
    matcher::expression(out, root, "SearchTables", &value, decoder, |out| {
        let (name, engine) = match &plan.engine {
            EnginePlan::Dfas(engine) => ("dfas", dfas(out, engine, plan.shortest)),
            EnginePlan::Program(engine) => ("program", program(out, engine)),
        };
        let mut calls = vec![format!("rt::SearchTables::{name}({engine}, {})", plan.shortest)];
        calls.extend(plan.prefilter.as_ref().map(|plan| prefilter(out, plan)));
        if !plan.ending.is_empty() {
            stretches(out, "ENDING", &plan.ending);
            calls.push("ending(ENDING)".into());
        }
        calls.extend(plan.unicode.then(|| "unicode()".into()));
        calls.join("\n    .")
    });
}

fn dfa(out: &mut Writer, name: &str, plan: &SearchDfaPlan) {
    let SearchDfaPlan { transitions, starts, first_delayed, first_unmatched, at_end } = plan;
    out.open(format!("const {name}: rt::SearchDfa<'static> = {{"));
    let (transitions, starts) = (matcher::transitions(out, transitions), tables::starts(starts));
    out.line(format!("rt::SearchDfa::new({transitions}, {starts}, {first_delayed}, {first_unmatched}, {at_end:?})"));
    out.close("};");
}

/// Prints the constants of some DFAs, and returns an expression for them.
fn dfas(out: &mut Writer, plan: &DfasPlan, shortest: usize) -> String {
    dfa(out, "FORWARD", &plan.forward);
    let mut calls = format!("rt::DfaSearch::new(FORWARD, {shortest}, {})", bound(plan.longest));
    for (name, plan) in [("REVERSE", &plan.reverse), ("CUT_OFF", &plan.cut_off)] {
        if let Some(plan) = plan {
            dfa(out, name, plan);
            calls += &format!(".{}({name})", name.to_ascii_lowercase());
        }
    }
    if let Some((scale, numbers)) = &plan.patterns {
        calls += &format!(".patterns({scale}, {})", tables::cells(out, "PATTERNS", numbers));
    }
    calls
}

/// The same for a program.
fn program(out: &mut Writer, plan: &ProgramPlan) -> String {
    let ProgramPlan { steps, edges, text, sets, entry, first, .. } = plan;
    let parts = [
        ("STEPS", steps.as_flattened()),
        ("EDGES", edges.as_flattened()),
        ("TEXT", text),
        ("SETS", sets),
    ];
    let parts = parts.map(|(name, bytes)| tables::bytes(out, name, bytes)).join(", ");
    let anchored = if plan.is_anchored { ".anchored()" } else { "" };
    let room = plan.room.map_or(String::new(), |RoomPlan { threads, words, .. }| {
        format!(
            ".{}(rt::Room::new::<{words}>({threads}))",
            if plan.backtracks { "guarded" } else { "simulated" }
        )
    });
    format!("rt::Program::new([{parts}], {entry}, {first}){anchored}{room}")
}

/// An upper bound that any target's `usize` can hold.
fn bound(most: usize) -> String {
    u16::try_from(most).map_or("!0".into(), |most| most.to_string())
}

fn stretches(out: &mut Writer, name: &str, stretches: &[Stretch]) {
    out.open(format!("const {name}: &[rt::Stretch] = &["));
    for Stretch { bytes, longest } in stretches {
        out.line(format!("rt::Stretch::new({}, {}),", tables::words(bytes), bound(*longest)));
    }
    out.close("];");
}

/// Prints the constants of a prefilter, and returns the call that adds it.
fn prefilter(out: &mut Writer, plan: &PrefilterPlan) -> String {
    stretches(out, "LEAD", &plan.lead);
    let landmarks = match &plan.landmarks {
        LandmarksPlan::Grams(table) => format!("grams({}", tables::bytes(out, "GRAMS", &table[..])),
        LandmarksPlan::Probes(probes) => {
            out.open("const PROBES: &rt::Probes = &rt::Probes::new(&[");
            for Probe { offset, nibbles: [low, high], mask, value } in probes.probes() {
                out.line(format!(
                    "rt::Probe::new({offset}, [\n    {low:?},\n    {high:?},\n], {mask}, {value}),"
                ));
            }
            let thorough = probes
                .thorough
                .map(|(test, count)| format!(".thorough(rt::Test::{test:?}, {count})"));
            let ((test, count), run) = (probes.quick, tables::run(&probes.first));
            out.close(format!(
                "], rt::Test::{test:?}, {count}, {run}){};",
                thorough.unwrap_or_default()
            ));
            "probes(PROBES".into()
        }
    };
    let anchored = if plan.is_anchored { ".anchored()" } else { "" };
    format!("prefilter(rt::Prefilter::{landmarks}, LEAD, {}){anchored})", plan.tail)
}
