//! Prints a tagged DFA as code.
//!
//! A state knows the fewest letters that lead from it to a match, and is entered only with that many
//! bytes left. So a chain of states, such as that of `[0-9]{4}`, never tests for the end of the text.

use std::ops::Range;

use super::tables::numbers;
use crate::dfa::DfaId;
use crate::dfa::registers::Assignment;
use crate::dfa::tagged::TaggedEdge;
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::groups::direct::{DirectGroups, DirectState, is_wide};
use crate::runtime::vector::Run;
use crate::spec::byte_set::ByteSet;

/// Prepares the template that it returns. The registers of `extra` come after the slots.
pub(super) fn prepare(
    direct: &DirectGroups,
    extra: Range<usize>,
    template: &mut Template,
) -> &'static str {
    let mut printer = Printer {
        direct,
        slots: extra.start,
        sets: Vec::new(),
        runs: Vec::new(),
        out: Writer::default(),
    };
    printer.out.open("");
    printer.out.fill(extra.map(|register| format!("size_t r{register} = 0; (void)r{register};")));
    for (entry, starts) in direct.starts.iter().enumerate() {
        for &(contexts, state) in starts {
            let context =
                contexts.map_or(String::new(), |bits| format!(" && ({bits}u >> before & 1) != 0"));
            printer
                .out
                .line(format!("if (entry == {entry}{context}) {{ {} }}", printer.jump(state, 0)));
        }
    }
    printer.out.line("return false;");
    (0..).zip(&direct.states).for_each(|(number, state)| printer.state(number, state));

    let mut before = Writer::default();
    for (number, run) in printer.runs.clone().into_iter().enumerate() {
        let stops = Run::until(&(!run).circular_ranges());
        let tests: Vec<String> = stops
            .tests()
            .iter()
            .map(|&[bias, bound]| format!("YY_RANGE({bias}, {})", bound as i8))
            .collect();
        before.line(format!(
            "YY_DEFINE_RUN(yy_run{number}, {}, {})",
            printer.test(run),
            tests.join(" | ")
        ));
    }
    let bits = |sets: &[ByteSet], byte: u8| {
        sets.iter().rev().fold(0, |bits, set| bits << 1 | u8::from(set.contains(byte)))
    };
    let table: Vec<u8> = printer
        .sets
        .chunks(8)
        .flat_map(|sets| (0..=255).map(move |byte| bits(sets, byte)))
        .collect();
    let mut tables = Writer::default();
    if !table.is_empty() {
        numbers(
            &mut tables,
            "Per eight sets and symbol, a bit for each set that has it.",
            "sets",
            &table,
        );
    }
    template.flag("USE_VECTORS", !printer.runs.is_empty());
    template.code("sets", &tables.finish());
    template.code("runs", &before.finish());
    template.code("states", printer.out.finish().trim_start_matches('\n'));
    include_str!("templates/groups_direct.c")
}

struct Printer<'a> {
    direct: &'a DirectGroups,
    slots: usize,
    /// The sets that are tested through a table, and the runs that are skipped with vectors.
    sets: Vec<ByteSet>,
    runs: Vec<ByteSet>,
    out: Writer,
}

fn index_in(sets: &mut Vec<ByteSet>, set: ByteSet) -> usize {
    sets.iter().position(|&known| known == set).unwrap_or_else(|| {
        sets.push(set);
        sets.len() - 1
    })
}

impl Printer<'_> {
    fn state(&mut self, number: DfaId, state: &DirectState) {
        self.out.line(format!("s{number}:"));
        if is_wide(state.run) {
            let run = index_in(&mut self.runs, state.run);
            self.out.line(format!("at = yy_run{run}(input, at, end);"));
        } else if !state.run.is_empty() {
            let test = self.test(state.run);
            self.out.line(format!("while (at != end && (c = input[at], {test})) at++;"));
        }
        if state.distance == 0 {
            self.out.open("if (at == end) {");
            for (contexts, assignments) in &state.ends {
                let context = contexts.map_or(String::new(), |bits| {
                    format!("if (({bits}u >> yy_context(input, length, at, false) & 1) != 0) ")
                });
                self.out
                    .line(format!("{context}{{ {}return true; }}", self.assignments(assignments)));
            }
            state
                .ends
                .iter()
                .take(1)
                .filter(|end| end.0.is_some())
                .for_each(|_| self.out.line("return false;"));
            self.out.close("}");
        } else if !state.run.is_empty() {
            self.out.line(format!("if (end - at < {}) return false;", state.distance));
        }
        if !state.on_bytes.is_empty() || !state.on_characters.is_empty() {
            self.out.line("c = input[at];");
        }
        state
            .on_bytes
            .iter()
            .for_each(|edge| self.edge(edge, "at++", state.distance.saturating_sub(1)));
        if !state.on_characters.is_empty() {
            self.out
                .line("if (c < 0x80) return false;\nc = yy_wide_symbol(input, end, at, &width);");
            state.on_characters.iter().for_each(|edge| self.edge(edge, "at += width", 0));
        }
        self.out.line("return false;");
    }

    /// After it, at least `left` bytes are left.
    fn edge(&mut self, edge: &TaggedEdge, advance: &str, left: usize) {
        let test = self.test(edge.symbols);
        self.out.line(format!(
            "if ({test}) {{ {}{advance}; {} }}",
            self.assignments(&edge.assignments),
            self.jump(edge.target, left)
        ));
    }

    fn jump(&self, target: DfaId, left: usize) -> String {
        match &self.direct.states[target as usize] {
            state if state.distance > left && state.run.is_empty() => {
                format!("if (end - at < {}) return false; goto s{target};", state.distance)
            }
            _ => format!("goto s{target};"),
        }
    }

    /// Whether `c` is in a set.
    fn test(&mut self, set: ByteSet) -> String {
        match set.ranges()[..] {
            [(first, last)] if first == last => format!("c == {first}"),
            [(first, last)] => format!("c - {first}u <= {}u", last - first),
            _ => {
                let index = index_in(&mut self.sets, set);
                format!("(YY_GET(yy_sets[{} + c]) & {}) != 0", index / 8 * 256, 1 << (index % 8))
            }
        }
    }

    fn assignments(&self, assignments: &[Assignment]) -> String {
        let place = |register: usize| match register < self.slots {
            true => format!("groups[{}].{}", register / 2, ["start", "end"][register % 2]),
            false => format!("r{register}"),
        };
        assignments
            .iter()
            .map(|it| format!("{} = {}; ", place(it.to), it.from.map_or("at".into(), place)))
            .collect()
    }
}
