//! Prints the tables of a DFA matcher.

use super::{compact, tables};
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::matcher::{Layout, MatcherPlan, Transitions};
use crate::plan::table::words;

pub(super) fn prepare(plan: &MatcherPlan, template: &mut Template) -> Vec<&'static str> {
    let state = tables::narrowest(plan.transitions.state_limit as u64);
    template.value("state_type", state);
    template.value("state", format!("{state} number;"));
    template.value("start", plan.start);
    template.value("accepting", plan.accepting);
    let has_slices = matches!(plan.transitions.layout, Layout::Rows(_));
    let mut parts = transitions(&plan.transitions, template).to_vec();
    parts.extend(has_slices.then_some(include_str!("templates/slices.c")));
    parts.extend([include_str!("templates/dfa.c"), interface(template, has_slices)]);
    parts
}

/// The template that ends any matcher. With a decoder, it is the interface, and the engine's own
/// functions take symbols and are private.
pub(super) fn interface(template: &mut Template, has_slices: bool) -> &'static str {
    template.flag("USE_SLICES", has_slices);
    let has_decoder = template.is_set("USE_DECODER");
    template.code("linkage", if has_decoder { "YY_INLINE " } else { "" });
    template.value("raw", if has_decoder { "_raw" } else { "" });
    match has_decoder {
        true => include_str!("templates/decoding_matcher.c"),
        false => include_str!("templates/matcher.c"),
    }
}

/// Prepares the templates that define `yy_move`, and returns them.
pub(super) fn transitions(plan: &Transitions, template: &mut Template) -> [&'static str; 2] {
    let mut out = Writer::default();
    let mut compact = None;
    match &plan.layout {
        Layout::Shift(rows) => {
            let comment =
                "Per byte, each state's successor in 6 bits. A state is the position of its field.";
            tables::words(&mut out, comment, "uint64_t", "rows", &words(&rows[..]));
        }
        Layout::Shuffle(rows) => {
            tables::numbers(&mut out, "Per byte, the successors of 16 states.", "rows", &rows[..])
        }
        Layout::Rows(rows) => {
            tables::classes(&mut out, &plan.classes.of);
            let comment = "Per state and class, the next state. A state is the offset of its row.";
            tables::numbers(&mut out, comment, "rows", &rows.values());
        }
        Layout::Compact(layouts) => compact = layouts.first(),
    }
    compact::prepare(compact, template);
    let is_shift = matches!(plan.layout, Layout::Shift(_));
    template.flag("USE_SHIFT", is_shift);
    template.flag("USE_SHUFFLE", matches!(plan.layout, Layout::Shuffle(_)));
    template.flag("USE_VECTORS", matches!(plan.layout, Layout::Shuffle(_)));
    template.flag("USE_WORDS", is_shift);
    template.code("tables", &out.finish());
    [compact::TEMPLATE, include_str!("templates/transitions.c")]
}
