//! Prints transitions that are laid out for size.

use super::tables::numbers;
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::compact::{ClassWindowPlan, CompactPlan};

pub(super) const TEMPLATE: &str = include_str!("templates/compact.c");

/// Prepares `templates/compact.c`, which is empty without a plan.
pub(super) fn prepare(plan: Option<&CompactPlan>, template: &mut Template) {
    template.flag("USE_COMPACT", plan.is_some());
    template.flag("USE_RANGE_LISTS", matches!(plan, Some(CompactPlan::Ranges { .. })));
    template.flag("USE_COMB", matches!(plan, Some(CompactPlan::Comb { .. })));
    let mut out = Writer::default();
    match plan {
        None => {}
        Some(CompactPlan::Dense { window, width, targets }) => {
            classes(&mut out, window, template);
            template.value("width", width);
            numbers(&mut out, "Per row and class, the next state.", "targets", &targets.values());
        }
        Some(CompactPlan::Comb { window, rows, entries }) => {
            classes(&mut out, window, template);
            let comment =
                "Per row: where its entries start, and the row plus 1 that it otherwise follows.";
            numbers(&mut out, comment, "rows", &rows.values());
            numbers(
                &mut out,
                "Pairs of the row plus 1 that owns the entry, and the next state.",
                "entries",
                &entries.values(),
            );
        }
        Some(CompactPlan::Ranges { rows, ranges, targets }) => {
            numbers(
                &mut out,
                "Per row, its first range. Its last holds every byte.",
                "rows",
                &rows.values(),
            );
            numbers(
                &mut out,
                "Per range, its first byte and how many more it holds.",
                "ranges",
                ranges,
            );
            numbers(&mut out, "Per range, the next state.", "targets", &targets.values());
        }
    }
    template.code("compact_tables", &out.finish());
}

fn classes(out: &mut Writer, window: &ClassWindowPlan, template: &mut Template) {
    template.value("window", window.first);
    let comment =
        format!("The class of each byte from {} on. The others have class 0.", window.first);
    numbers(out, &comment, "classes", &window.classes);
}
