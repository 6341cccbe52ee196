//! Prints a search's program, with an array of the narrowest type for each field of its steps.

use crate::emit::c::tables;
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::search::program::{ProgramPlan, RoomPlan};
use crate::runtime::search::program::ALLOWANCE;
use crate::runtime::search::program::backtrack::{CHOICES, GRACE};
use crate::runtime::search::program::steps::{Op, Step};

/// Prepares the templates that define `yy_run`, and returns them.
pub(super) fn prepare(plan: &ProgramPlan, template: &mut Template) -> Vec<&'static str> {
    let steps: Vec<Step> =
        (0..plan.steps.len()).map(|number| plan.tables().steps.get(number)).collect();
    let field = |field: fn(&Step) -> usize| steps.iter().map(|step| field(step) as u64).collect();
    let edges = || plan.edges.iter().map(|&edge| u64::from(u32::from_le_bytes(edge)));
    let bytes = |bytes: &[u8]| bytes.iter().map(|&byte| u64::from(byte)).collect();
    let arrays: [(&str, &str, Vec<u64>); 9] = [
        ("Per step, what it does.", "step_op", field(|step| step.op as usize)),
        ("Per step, its `guard`.", "step_guard", field(|step| step.guard)),
        ("Per step, its `next`.", "step_next", field(|step| step.next)),
        ("Per step, its a.", "step_a", field(|step| step.a)),
        ("Per step, its b.", "step_b", field(|step| step.b)),
        ("Per edge, its byte.", "edge_byte", edges().map(|edge| edge >> 24).collect()),
        ("Per edge, its step.", "edge_step", edges().map(|edge| edge & 0xFF_FFFF).collect()),
        ("The text of the steps.", "step_text", bytes(&plan.text)),
        (
            "Per set, a bit for each byte, one for all other characters, and one for each of their classes.",
            "step_sets",
            bytes(&plan.sets),
        ),
    ];
    let mut out = Writer::default();
    for (comment, name, mut values) in arrays {
        values.resize(values.len().max(1), 0);
        tables::numbers(&mut out, comment, name, &values);
    }
    template.code("program", &out.finish());
    template.flag("USE_CONTEXTS", steps.iter().any(|step| step.op == Op::Look));
    template.flag("USE_BACKTRACKING", plan.backtracks);
    template.flag("USE_LOCKSTEP", plan.room.is_some());
    template.value("last_start", if plan.is_anchored { "0" } else { "length" });
    for (key, value) in
        [("entry", plan.entry), ("first", plan.first), ("choices", CHOICES), ("grace", GRACE)]
    {
        template.value(key, value);
    }
    if let Some(RoomPlan { threads, choices, .. }) = plan.room {
        template.value("step_type", tables::narrowest(steps.len() as u64));
        template.value(
            "count_type",
            tables::narrowest(steps.iter().map(|step| step.b as u64).max().unwrap_or(0)),
        );
        template.value("threads", threads.max(1));
        template.value("stack", choices + 1);
        template.value("seen_bytes", steps.len().div_ceil(8));
        template.value("allowance", ALLOWANCE + threads);
    }
    let parts = [
        Some(include_str!("../templates/search/steps.c")),
        plan.backtracks.then_some(include_str!("../templates/search/backtrack.c")),
        plan.room.map(|_| include_str!("../templates/search/lockstep.c")),
        Some(include_str!("../templates/search/program.c")),
    ];
    parts.into_iter().flatten().collect()
}
