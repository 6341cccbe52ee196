//! Prints a matcher as an expression.

use super::{ALLOW, decoder, tables};
use crate::emit::writer::Writer;
use crate::plan::bitmap::{BitmapPlan, Steps};
use crate::plan::decoder::DecoderPlan;
use crate::plan::matcher::{Layout, MatcherPlan, Transitions};
use crate::runtime::nfa::DEFAULT_WORDS;

/// Prints a block that ends in `value`, after `TABLES`, which is of the type `of`. `body` prints
/// statics, and returns the expression for that.
pub(super) fn expression(
    out: &mut Writer,
    root: &str,
    of: &str,
    value: &str,
    decoder: Option<&DecoderPlan>,
    body: impl FnOnce(&mut Writer) -> String,
) {
    out.open("{");
    out.line(format!("use {root}::__v2 as rt;\n{ALLOW}"));
    out.open(format!("const TABLES: &rt::{of}<'static> = {{"));
    let calls = [Some(body(out)), decoder::print(out, decoder)];
    out.line(format!("&{}", calls.into_iter().flatten().collect::<Vec<String>>().join("\n    .")));
    out.close("};");
    out.line(value);
    out.close("}");
}

pub(super) fn dfa(out: &mut Writer, plan: &MatcherPlan, decoder: Option<&DecoderPlan>, root: &str) {
    expression(out, root, "DfaMatcher", &format!("{root}::Dfa::__v2(TABLES)"), decoder, |out| {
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

/// The `WORDS` of an `Nfa` whose sets take this many.
fn room(words: usize) -> usize {
    words.next_power_of_two().max(DEFAULT_WORDS)
}

pub(super) fn nfa_type(words: usize) -> String {
    match room(words) {
        DEFAULT_WORDS => "Nfa".into(),
        room => format!("Nfa<{room}>"),
    }
}

/// An expression for the `Nfa` of `TABLES`.
///
/// A program may name the type that the pattern has when it is spelled out in bytes. So there are two
/// to choose from, and the choice is tied to the type of a literal: a literal is an `i32` unless
/// inference says otherwise, where a const parameter has no such default.
fn nfa_value(plan: &BitmapPlan, root: &str) -> String {
    let (least, spelled) = (room(plan.start.len()), room(plan.spelled_words));
    if spelled <= least {
        return format!("<{root}::{}>::__v2(TABLES)", nfa_type(least));
    }
    format!(
        "trait Room<const WORDS: usize>: ::core::marker::Copy {{}}\n\
         impl Room<{least}> for i32 {{}}\n\
         impl Room<{spelled}> for u8 {{}}\n\
         const fn with_room<const WORDS: usize>(_: impl Room<WORDS>) -> {root}::Nfa<WORDS> {{\n    \
         {root}::Nfa::__v2(TABLES)\n}}\n\
         with_room(0)"
    )
}

pub(super) fn nfa(out: &mut Writer, plan: &BitmapPlan, decoder: Option<&DecoderPlan>, root: &str) {
    let value = nfa_value(plan, root);
    expression(out, root, "NfaMatcher", &value, decoder, |out| {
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
    out.line("/// Where each state goes on each symbol, which is a class of bytes or characters.");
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
