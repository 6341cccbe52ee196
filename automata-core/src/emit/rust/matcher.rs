//! Prints a matcher as an expression.

use super::{ALLOW, tables};
use crate::emit::writer::Writer;
use crate::plan::bitmap::{BitmapPlan, Steps};
use crate::plan::matcher::{Layout, MatcherPlan, Transitions};
use crate::runtime::nfa::DEFAULT_WORDS;

/// Prints a block that ends in `value`, after `TABLES`, which is of the type `of`. `body` prints
/// statics, and returns the expression for that.
pub(super) fn expression(
    out: &mut Writer,
    root: &str,
    of: &str,
    value: &str,
    body: impl FnOnce(&mut Writer) -> String,
) {
    out.open("{");
    out.line(format!("use {root}::__v2 as rt;\n{ALLOW}"));
    out.open(format!("const TABLES: &rt::{of}<'static> = {{"));
    let tables = body(out);
    out.line(format!("&{tables}"));
    out.close("};");
    out.line(value);
    out.close("}");
}

pub(super) fn dfa(out: &mut Writer, plan: &MatcherPlan, root: &str) {
    expression(out, root, "DfaMatcher", &format!("{root}::Dfa::__v2(TABLES)"), |out| {
        let transitions = transitions(out, &plan.transitions);
        format!("rt::DfaMatcher::new({transitions}, {}, {})", plan.start, plan.accepting)
    });
}

/// Prints the statics of some transitions, and returns an expression for them.
pub(super) fn transitions(out: &mut Writer, plan: &Transitions) -> String {
    let layout = match &plan.layout {
        Layout::Shift(rows) => format!("shift({})", tables::bytes(out, "ROWS", &rows[..])),
        Layout::Shuffle(rows) => format!("shuffle({})", tables::bytes(out, "ROWS", &rows[..])),
        Layout::Compact(layouts) => format!("compact({})", tables::compact(out, &layouts[0])),
        Layout::Rows(rows) => {
            let classes = tables::bytes(out, "CLASSES", &plan.classes.of);
            format!("rows({classes}, {})", tables::cells(out, "ROWS", rows))
        }
    };
    format!("rt::Transitions::{layout}")
}

pub(super) fn nfa_type(plan: &BitmapPlan) -> String {
    match plan.start.len() {
        ..=DEFAULT_WORDS => "Nfa".into(),
        words => format!("Nfa<{}>", words.next_power_of_two()),
    }
}

pub(super) fn nfa(out: &mut Writer, plan: &BitmapPlan, root: &str) {
    let value = format!("<{root}::{}>::__v2(TABLES)", nfa_type(plan));
    expression(out, root, "NfaMatcher", &value, |out| {
        let classes = tables::bytes(out, "CLASSES", &plan.classes.of);
        let mut accepting = tables::words(&plan.accepting);
        let steps = match &plan.steps {
            Steps::OneWord { masks, next } => {
                let (masks, next) =
                    (tables::bytes(out, "MASKS", masks), tables::bytes(out, "NEXT", next));
                format!("one_word({classes}, {masks}, {next})")
            }
            Steps::ManyWords { masks, next, sets } => {
                let (masks, next) =
                    (tables::bytes(out, "MASKS", masks), tables::cells(out, "NEXT", next));
                let sets = tables::bytes(out, "SETS", sets);
                format!("many_words({classes}, {masks}, {next}, {sets})")
            }
            Steps::WithEpsilon { next, epsilon } => {
                with_epsilon(out, plan, next, epsilon);
                accepting = "accepting_states".into();
                "custom(step)".into()
            }
        };
        let start = tables::words(&plan.start);
        format!(
            "rt::NfaMatcher::new(\n    rt::SetMoves::{steps},\n    &{start},\n    &{accepting},\n)"
        )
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
