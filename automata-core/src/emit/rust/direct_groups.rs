//! Prints a tagged DFA as code.
//!
//! Rust has no `goto`. A state's code comes right after a labelled block that holds all earlier states,
//! so an edge forward is a `break`. Only an edge back goes through the `match` on the state.

use std::collections::BTreeSet;
use std::ops::Range;

use super::tables;
use crate::dfa::DfaId;
use crate::dfa::registers::Assignment;
use crate::dfa::tagged::TaggedEdge;
use crate::emit::writer::Writer;
use crate::plan::groups::direct::{Contexts, DirectGroups, DirectState, is_wide};
use crate::spec::byte_set::ByteSet;

/// Prints the body of `resolve`. The registers of `extra` come after the slots.
pub(super) fn body(out: &mut Writer, direct: &DirectGroups, extra: Range<usize>) {
    out.line("let (text, mut at) = subject.text();");
    out.fill(extra.clone().map(|register| format!("let mut r{register} = 0usize;")));
    let mut entered = BTreeSet::new();
    out.open("let mut state: u32 = match entry {");
    for (entry, starts) in direct.starts.iter().enumerate() {
        for &(contexts, state) in starts {
            out.line(format!("{entry}{} => {state},", guard(contexts, "before")));
            entered.insert(state);
        }
    }
    out.line("_ => return false,");
    out.close("};");
    for (number, state) in (0..).zip(&direct.states) {
        entered.extend(
            state
                .on_bytes
                .iter()
                .chain(&state.on_characters)
                .map(|edge| edge.target)
                .filter(|&target| target < number),
        );
    }
    out.open("'back: loop {");
    out.fill((0..direct.states.len()).rev().map(|state| format!("'s{state}: {{")));
    out.open("match state {");
    out.list(entered.iter().map(|state| format!("{state} => break 's{state}")));
    out.line("_ => return false,");
    out.close("}");
    for (number, state) in (0..).zip(&direct.states) {
        StatePrinter { number, slots: extra.start }.print(out, state);
    }
    out.close("}");
}

/// The guard of an arm that holds in some contexts on one side of the position.
fn guard(contexts: Contexts, side: &str) -> String {
    contexts.map_or(String::new(), |bits| {
        format!(" if {bits:#b} >> subject.{side}(SYMBOLS, at) & 1 != 0")
    })
}

fn pattern(bytes: ByteSet) -> String {
    let range = |(first, last): (u8, u8)| match first == last {
        true => tables::byte(first),
        false => format!("{}..={}", tables::byte(first), tables::byte(last)),
    };
    bytes.ranges().into_iter().map(range).collect::<Vec<String>>().join(" | ")
}

struct StatePrinter {
    number: DfaId,
    slots: usize,
}

impl StatePrinter {
    fn print(&self, out: &mut Writer, state: &DirectState) {
        out.open(format!("}} // State {}.\nloop {{", self.number));
        if is_wide(state.run) {
            out.line(format!(
                "at = rt::skip_field(const {{ &{} }}, text, at);",
                tables::run(&(!state.run).circular_ranges())
            ));
        } else if !state.run.is_empty() {
            out.line(format!(
                "while let Some({}) = text.get(at) {{ at += 1 }}",
                pattern(state.run)
            ));
        }
        out.open("match text.get(at) {");
        for edge in &state.on_bytes {
            out.line(format!("Some({}) => {}", pattern(edge.symbols), self.edge(edge, "1")));
        }
        if !state.on_characters.is_empty() {
            out.open("Some(0x80..) => match rt::wide_symbol(DECODER, text, at) {");
            for edge in &state.on_characters {
                out.line(format!(
                    "({}, width) => {}",
                    pattern(edge.symbols),
                    self.edge(edge, "width")
                ));
            }
            out.line("_ => return false,");
            out.close("},");
        }
        for (contexts, assignments) in &state.ends {
            out.line(format!(
                "None{} => {{ {}return true }}",
                guard(*contexts, "after"),
                self.assignments(assignments)
            ));
        }
        out.line("_ => return false,");
        out.close("}");
        out.close("}");
    }

    fn edge(&self, edge: &TaggedEdge, width: &str) -> String {
        let jump = match edge.target.cmp(&self.number) {
            std::cmp::Ordering::Less => format!("state = {}; continue 'back", edge.target),
            std::cmp::Ordering::Equal => "continue".into(),
            std::cmp::Ordering::Greater => format!("break 's{}", edge.target),
        };
        format!("{{ {}at += {width}; {jump} }}", self.assignments(&edge.assignments))
    }

    fn assignments(&self, assignments: &[Assignment]) -> String {
        let place = |register: usize| {
            if register < self.slots {
                format!("slots[{register}]")
            } else {
                format!("r{register}")
            }
        };
        assignments
            .iter()
            .map(|it| format!("{} = {}; ", place(it.to), it.from.map_or("at".into(), place)))
            .collect()
    }
}
