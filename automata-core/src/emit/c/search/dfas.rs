//! Prints the DFAs of a search.

use crate::emit::c::{decoder, matcher, tables};
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::matcher::Layout;
use crate::plan::search::dfas::{DfasPlan, SearchDfaPlan};

/// Prepares the template that defines `yy_run`, and returns it.
pub(super) fn prepare(plan: &DfasPlan, template: &mut Template) -> Vec<&'static str> {
    template.flag(
        "USE_WORDS",
        plan.dfas().any(|dfa| matches!(dfa.transitions.layout, Layout::Shift(_))),
    );
    template.flag("USE_CONTEXTS", plan.dfas().any(depends_on_context));
    template.flag("USE_REVERSE", plan.reverse.is_some());
    template.flag("USE_LOOKING_AHEAD", plan.reverse.as_ref().is_some_and(depends_on_context));
    template.flag("USE_CUT_OFF", plan.cut_off.is_some());
    template.flag("USE_PATTERNS", plan.patterns.is_some());
    template.value("longest", tables::bound(plan.longest));
    let mut out = Writer::default();
    for (name, plan) in [
        ("forward", Some(&plan.forward)),
        ("reverse", plan.reverse.as_ref()),
        ("cut_off", plan.cut_off.as_ref()),
    ] {
        plan.into_iter().for_each(|plan| out.line(dfa(plan, name, template)));
    }
    if let Some((scale, numbers)) = &plan.patterns {
        let comment =
            "Per state that matches, its pattern: before the end of the input, and at it.";
        tables::numbers(&mut out, comment, "patterns", &numbers.values());
        template.value("scale", scale);
    }
    template.code("dfas", &out.finish());
    vec![include_str!("../templates/search/dfas.c")]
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
    template.flag("USE_DECODER", shared.is_set("USE_DECODER"));
    template.flag("USE_BACKWARD", name != "forward");
    template.value("shared", "yy_");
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
        .chain(&[include_str!("../templates/search/dfa.c")])
        .map(|part| template.render(part) + "\n")
        .collect();
    // Macros are shared by both directions.
    code.trim_start().replace(&format!("YY_{}_", name.to_ascii_uppercase()), "YY_")
}
