//! Prints a matcher as an expression.

use super::{ALLOW, tables};
use crate::emit::writer::Writer;
use crate::plan::bitmap::{BitmapPlan, Steps};
use crate::plan::matcher::{Layout, MatcherPlan, Transitions};
use crate::runtime::nfa::DEFAULT_WORDS;

/// Prints `TYPE::__v1(TABLES)` around the statements and the value of `TABLES` that `body` prints.
pub(super) fn expression(
    out: &mut Writer,
    root: &str,
    of: &str,
    tables: &str,
    body: impl FnOnce(&mut Writer),
) {
    out.open("{");
    out.line(format!("use {root}::__v1 as rt;\n{ALLOW}"));
    out.open(format!("const TABLES: &rt::{tables}<'static> = {{"));
    body(out);
    out.close("};");
    if of == "Search" {
        out.line("struct Machine;\nimpl rt::SearchMachine for Machine {");
        out.line("    const TABLES: &'static rt::SearchTables<'static> = TABLES;\n}");
        out.line(format!("{root}::Search::__v1::<Machine>()"));
    } else {
        out.line(format!("<{root}::{of}>::__v1(TABLES)"));
    }
    out.close("}");
}

pub(super) fn dfa(out: &mut Writer, plan: &MatcherPlan, root: &str) {
    expression(out, root, "Dfa", "DfaTables", |out| {
        let layout = layout(out, &plan.transitions);
        out.open("&rt::DfaTables {");
        out.line(format!(
            "layout: {layout},\nstart: {},\naccepting: {},",
            plan.start, plan.accepting
        ));
        out.close("}");
    });
}

/// Prints the statics of some transitions, and returns an expression for them.
pub(super) fn layout(out: &mut Writer, plan: &Transitions) -> String {
    let layout = match &plan.layout {
        Layout::Shift(rows) => format!("Shift({})", tables::bytes(out, "ROWS", &rows[..])),
        Layout::Shuffle(rows) => format!("Shuffle({})", tables::bytes(out, "ROWS", &rows[..])),
        Layout::Small(layouts) => format!("Small({})", tables::compact(out, &layouts[0])),
        Layout::Rows(rows) => {
            let classes = tables::bytes(out, "CLASSES", &plan.classes.of);
            format!("Rows {{ classes: {classes}, cells: {} }}", tables::cells(out, "ROWS", rows))
        }
    };
    format!("rt::DfaLayout::{layout}")
}

pub(super) fn nfa_type(plan: &BitmapPlan) -> String {
    match plan.start.len() {
        ..=DEFAULT_WORDS => "Nfa".into(),
        words => format!("Nfa<{}>", words.next_power_of_two()),
    }
}

pub(super) fn nfa(out: &mut Writer, plan: &BitmapPlan, root: &str) {
    expression(out, root, &nfa_type(plan), "NfaTables", |out| {
        let classes = tables::bytes(out, "CLASSES", &plan.classes.of);
        let mut accepting = tables::words(&plan.accepting);
        let steps = match &plan.steps {
            Steps::OneWord { masks, next } => {
                let (masks, next) =
                    (tables::bytes(out, "MASKS", masks), tables::bytes(out, "NEXT", next));
                format!("OneWord {{ classes: {classes}, masks: {masks}, next: {next} }}")
            }
            Steps::ManyWords { masks, next, sets } => {
                let (masks, next) =
                    (tables::bytes(out, "MASKS", masks), tables::cells(out, "NEXT", next));
                let sets = tables::bytes(out, "SETS", sets);
                format!(
                    "ManyWords {{\n    classes: {classes},\n    masks: {masks},\n    next: {next},\n    sets: {sets},\n}}"
                )
            }
            Steps::WithEpsilon { next, epsilon } => {
                with_epsilon(out, plan, next, epsilon);
                accepting = "accepting_states".into();
                "Custom(step)".into()
            }
        };
        out.open("&rt::NfaTables {");
        out.line(format!("steps: rt::NfaSteps::{steps},"));
        out.line(format!("start: &{},\naccepting: &{accepting},", tables::words(&plan.start)));
        out.close("}");
    });
}

fn with_epsilon(out: &mut Writer, plan: &BitmapPlan, next: &[u64], epsilon: &[u64]) {
    let (words, symbols) = (plan.start.len(), plan.classes.count());
    out.line(format!(
        "\nconst STATES: usize = {};\nconst SYMBOLS: usize = {symbols};",
        plan.states
    ));
    out.line(format!("/// A bit for each state.\ntype Set = [u64; {words}];\n"));
    out.line("/// Where each state goes on each symbol, which is a class of bytes.");
    out.open("static next_states: [[Set; SYMBOLS]; STATES] = [");
    for row in next.chunks(words * symbols) {
        out.line(format!(
            "[{}],",
            row.chunks(words).map(tables::words).collect::<Vec<String>>().join(", ")
        ));
    }
    out.close("];");
    out.line("/// Where each state goes without reading.");
    out.open("static eps_transitions: [Set; STATES] = [");
    out.list(epsilon.chunks(words).map(tables::words));
    out.close("];");
    out.line(format!("static accepting_states: Set = {};\n", tables::words(&plan.accepting)));
    out.line(include_str!("templates/epsilon.rs.in"));
}
