//! Prints a search as an expression.

use super::{matcher, tables};
use crate::emit::writer::Writer;
use crate::plan::decoder::DecoderPlan;
use crate::plan::search::landmark::PrefilterPlan;
use crate::plan::search::{SearchDfaPlan, SearchPlan};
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
        dfa(out, "FORWARD", &plan.forward);
        let mut calls = vec![format!("rt::SearchTables::new(FORWARD, {})", plan.shortest)];
        if let Some(reverse) = &plan.reverse {
            dfa(out, "REVERSE", reverse);
            calls.push("reverse(REVERSE)".into());
        }
        calls.extend(plan.prefilter.as_ref().map(|plan| prefilter(out, plan)));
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

/// Prints the constants of a prefilter, and returns the call that adds it.
fn prefilter(
    out: &mut Writer,
    PrefilterPlan { tables: filter, first, not_lead }: &PrefilterPlan,
) -> String {
    out.open("const PROBES: &[rt::Probe] = &[");
    for Probe { offset, nibbles: [low, high], mask, value } in filter.probes() {
        out.line(format!(
            "rt::Probe::new({offset}, [\n    {low:?},\n    {high:?},\n], {mask}, {value}),"
        ));
    }
    out.close("];");
    out.line(format!("const RULED_OUT: rt::Run = {};", tables::run(first)));
    out.line(format!("const LEAD: rt::Run = {};", tables::run(not_lead)));
    let longest =
        u16::try_from(filter.longest_lead).map_or("!0".into(), |longest| longest.to_string());
    format!(
        "prefilter(rt::Prefilter::new(PROBES, {}, RULED_OUT).lead(LEAD, {longest}))",
        filter.is_exact
    )
}
