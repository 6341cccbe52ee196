//! Prints a search as an expression.

use super::{matcher, tables};
use crate::emit::writer::Writer;
use crate::plan::search::landmark::PrefilterPlan;
use crate::plan::search::{PassPlan, SearchPlan};
use crate::runtime::vector::Probe;

pub(super) fn search(out: &mut Writer, plan: &SearchPlan, root: &str) {
    matcher::expression(out, root, "Search", "SearchTables", |out| {
        pass(out, "FORWARD", &plan.forward);
        plan.reverse.iter().for_each(|reverse| pass(out, "REVERSE", reverse));
        out.open("&rt::SearchTables {");
        out.line("forward: FORWARD,");
        match plan.reverse {
            Some(_) => out.line("start: rt::Start::Reverse(REVERSE),"),
            None => out.line(format!("start: rt::Start::Length({}),", plan.shortest)),
        }
        match &plan.prefilter {
            Some(plan) => prefilter(out, plan),
            None => out.line("prefilter: ::core::option::Option::None,"),
        }
        out.line(format!("shortest: {},\nunicode: {},", plan.shortest, plan.unicode));
        out.close("}");
    });
}

fn pass(
    out: &mut Writer,
    name: &str,
    PassPlan { transitions, starts, late, quiet, at_end }: &PassPlan,
) {
    out.open(format!("const {name}: rt::Pass<'static> = {{"));
    let layout = matcher::layout(out, transitions);
    out.open("rt::Pass {");
    out.line(format!("layout: {layout},\nstarts: {starts:?},\nlate: {late},\nquiet: {quiet},\nat_end: {at_end:?},"));
    out.close("}");
    out.close("};");
}

fn prefilter(out: &mut Writer, plan: &PrefilterPlan) {
    out.open("prefilter: ::core::option::Option::Some(rt::Prefilter {");
    out.open("probes: &[");
    for Probe { offset, nibbles: [low, high], mask, value } in &plan.probes {
        out.open("rt::Probe {");
        out.line(format!("offset: {offset},\nnibbles: [\n    {low:?},\n    {high:?},\n],\nmask: {mask},\nvalue: {value},"));
        out.close("},");
    }
    out.close("],");
    out.line(format!(
        "is_exact: {},\nrun: {},\nlead: {},",
        plan.is_exact,
        tables::run(&plan.first),
        tables::run(&plan.not_lead)
    ));
    let longest =
        u16::try_from(plan.longest_lead).map_or("!0".into(), |longest| longest.to_string());
    out.line(format!("longest_lead: {longest},"));
    out.close("}),");
}
