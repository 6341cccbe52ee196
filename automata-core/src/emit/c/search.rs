//! Prints the tables of a search.

use super::{decoder, matcher, tables};
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::matcher::Layout;
use crate::plan::search::landmark::PrefilterPlan;
use crate::plan::search::{SearchDfaPlan, SearchPlan};
use crate::runtime::search::tables::{CREDIT, LEAST_TO_SKIP, SKIP_COST};

pub(super) fn prepare(plan: &SearchPlan, template: &mut Template) -> Vec<&'static str> {
    let dfas = || [&plan.forward].into_iter().chain(&plan.reverse);
    template
        .flag("USE_WORDS", dfas().any(|dfa| matches!(dfa.transitions.layout, Layout::Shift(_))));
    template.flag("USE_CONTEXTS", dfas().any(depends_on_context));
    template.flag("USE_REVERSE", plan.reverse.is_some());
    template.flag("USE_EMPTY", plan.shortest == 0);
    template.flag("USE_UNICODE", plan.unicode);
    template.flag("USE_VECTORS", plan.prefilter.is_some());
    template.value("shortest", plan.shortest);
    let reverse = plan.reverse.iter().map(|reverse| dfa(reverse, "reverse", template));
    let dfas: Vec<String> =
        [dfa(&plan.forward, "forward", template)].into_iter().chain(reverse).collect();
    template.code("dfas", &dfas.join("\n"));
    plan.prefilter.iter().for_each(|plan| prefilter(plan, template));
    let prefilter = plan.prefilter.as_ref().map(|_| include_str!("templates/prefilter.c"));
    prefilter
        .into_iter()
        .chain([include_str!("templates/context.c"), include_str!("templates/search.c")])
        .collect()
}

fn depends_on_context(dfa: &SearchDfaPlan) -> bool {
    dfa.starts.iter().any(|&start| start != dfa.starts[0])
}

/// The code of one direction, whose functions and tables start with `yy_NAME_`.
fn dfa(plan: &SearchDfaPlan, name: &str, shared: &Template) -> String {
    let mut template = Template::new(&format!("yy_{name}"));
    let parts = matcher::transitions(&plan.transitions, &mut template);
    let starts = decoder::starts(&plan.starts, shared);
    template.flag("USE_CONTEXTS", depends_on_context(plan));
    template
        .value("starts", starts.iter().map(usize::to_string).collect::<Vec<String>>().join(", "));
    template.flag("USE_PAIRS", shared.is_set("USE_PAIRS"));
    template.value("start_type", tables::narrowest(plan.transitions.state_limit as u64));
    for (key, value) in [
        ("start", plan.starts[0]),
        ("first_delayed", plan.first_delayed),
        ("first_unmatched", plan.first_unmatched),
        ("at_end", plan.at_end.0),
        ("at_end_limit", plan.at_end.1),
    ] {
        template.value(key, value);
    }
    let code: String = parts
        .iter()
        .chain(&[include_str!("templates/search_dfa.c")])
        .map(|part| template.render(part) + "\n")
        .collect();
    // Macros are shared by both directions.
    code.trim_start().replace(&format!("YY_{}_", name.to_ascii_uppercase()), "YY_")
}

fn prefilter(plan: &PrefilterPlan, template: &mut Template) {
    let filter = &plan.tables;
    let mut out = Writer::default();
    if filter.longest_lead > 0 {
        let bits =
            |first: u8| (0..8).map(|bit| u8::from(!filter.lead.stops(first + bit)) << bit).sum();
        let lead: Vec<u8> = (0..=255).step_by(8).map(bits).collect();
        tables::numbers(
            &mut out,
            "A bit for each byte that a match can have before its landmark.",
            "lead",
            &lead,
        );
    }
    template.code("lead_table", &out.finish());

    let halves = |nibbles: &[u8; 16]| {
        nibbles
            .as_chunks()
            .0
            .iter()
            .map(|&half| tables::hex(u64::from_le_bytes(half)))
            .collect::<Vec<String>>()
            .join(", ")
    };
    let probes = filter.probes().iter().map(|probe| match filter.is_exact {
        true => format!("YY_PROBE({}, {}, {})", probe.offset, probe.mask, probe.value),
        false => format!(
            "YY_PROBE({}, {}, {})",
            probe.offset,
            halves(&probe.nibbles[0]),
            halves(&probe.nibbles[1])
        ),
    });
    template.code("probes", &probes.collect::<Vec<String>>().join(" &\n        "));
    let ranges = filter
        .run
        .tests()
        .iter()
        .map(|&[bias, bound]| format!(" | YY_RANGE({bias}, {})", bound as i8));
    template.code("ranges", &ranges.collect::<String>());
    template.flag("USE_EXACT", filter.is_exact);
    template.flag("USE_LEAD", filter.longest_lead > 0);
    template.flag("USE_LONGEST_LEAD", u32::try_from(filter.longest_lead).is_ok());
    for (key, value) in [
        ("longest_lead", filter.longest_lead),
        ("first_offset", filter.probes()[0].offset),
        ("reach", filter.probes().iter().map(|probe| probe.offset).max().unwrap_or(0)),
        ("least_to_skip", LEAST_TO_SKIP),
        ("skip_cost", SKIP_COST),
        ("credit", CREDIT),
    ] {
        template.value(key, value);
    }
}
