//! Prints the `direct` engine's scan. Labelled blocks and loops stand in for `goto`, so a debug
//! build too needs no stack for a token.

use super::tables;
use crate::emit::writer::Writer;
use crate::plan::lexer::LexerPlan;
use crate::plan::lexer::direct::{
    Branch, Choice, Direct, End, Entry, Lookup, Node, RunStep, Target,
};
use crate::spec::byte_set::ByteSet;

const READ: &str = "let Some(&byte) = input.get(at) else { return rt::Found::nothing(start) };";

pub(super) fn scan(out: &mut Writer, plan: &LexerPlan, direct: &Direct) {
    out.line("\n#[cfg_attr(not(debug_assertions), inline(always))]");
    out.open("fn scan(mode: usize, first: usize, input: &[u8], last: bool, mut start: usize) -> rt::Found {");
    out.line("let mut at = start;");
    out.open("let (state, from) = 'tables: {");
    out.open("let otherwise: usize = 'keyword: {");
    (0..direct.shared.len()).rev().for_each(|index| out.line(format!("'shared{index}: {{")));
    for (index, entry) in direct.entries.iter().enumerate() {
        if index + 1 == direct.entries.len() {
            self::entry(out, plan, entry);
        } else {
            out.open(format!("if first == {} {{", entry.state));
            self::entry(out, plan, entry);
            out.close("}");
        }
    }
    for (index, shared) in direct.shared.iter().enumerate() {
        out.line(format!("}} // 'shared{index}"));
        node(out, shared);
    }
    out.close("};");
    out.line("return rt::Found::new(Self::TABLES.keyword(mode, input, start, at, otherwise), start, at);");
    out.close("};");
    out.line("let (outcome, end) = Self::finish(mode, state, input, last, start, from);");
    out.line("rt::Found::new(outcome, start, end)");
    out.close("}");
}

fn entry(out: &mut Writer, plan: &LexerPlan, entry: &Entry) {
    let Some(Lookup { mode, singles_first, blank, word }) = &entry.lookup else {
        out.line(READ);
        return choice(out, &entry.choice);
    };
    out.line(format!("let state_after = |byte: u8| Self::TABLES.first_state({mode}, byte);"));
    out.line(READ.replace("&byte", "&(mut byte)"));
    out.line("let mut state = state_after(byte);");
    let kinds = plan.kind_count();
    let single = format!(
        "if state != 0 && state <= {kinds} {{ return rt::Found::new(state, start, at + 1) }}"
    );
    if *singles_first {
        out.line(&single);
    }
    if let Some(RunStep { state, run, .. }) = blank {
        let again = "let Some(&next) = input.get(at) else { return rt::Found::nothing(if last { at } else { start }) };\n\
            (byte, state) = (next, state_after(next));";
        out.open(format!("if state == {state} {{"));
        out.line(format!("at += 1;\n{again}"));
        out.open(format!("if state == {state} {{"));
        out.line(format!("{}\n{again}", skip(*state, *run, "at + 1")));
        out.close("}");
        out.line("start = at;");
        out.close("}");
    }
    if let Some((state, word)) = word {
        out.open(format!("if state == {state} {{"));
        step(out, word);
        out.close("}");
    }
    out.line(single);
    if plan.undecoded == ByteSet::ASCII {
        out.open("if byte >= 0x80 {");
        out.line("if let Some(found) = Self::TABLES.scan_wide(mode, first, input, start) { return found }");
        out.close("}");
    }
    choice(out, &entry.choice);
}

fn node(out: &mut Writer, node: &Node) {
    if let Some(label) = node.repeated {
        out.open(format!("'state{label}: loop {{"));
    }
    if let Some(step) = &node.run {
        run(out, step);
    }
    match node.at_end {
        Some(end) => out.line(
            READ.replace("return", &format!("if last {{ {} }} return", jump(&Branch::Stop(end)))),
        ),
        None => out.line(READ),
    }
    choice(out, &node.choice);
    if node.repeated.is_some() {
        out.close("}");
    }
}

fn skip(state: usize, run: usize, from: &str) -> String {
    format!("at = Self::TABLES.skip_run({state}, {run}, input, {from});")
}

fn run(out: &mut Writer, &RunStep { state, run, bytes, probes }: &RunStep) {
    for _ in 0..probes {
        out.open(format!("if let Some({}) = input.get(at) {{", pattern(bytes)));
        out.line("at += 1;");
    }
    out.line(skip(state, run, "at"));
    (0..probes).for_each(|_| out.close("}"));
}

fn choice(out: &mut Writer, choice: &Choice) {
    if choice.arms.is_empty() {
        return step(out, &choice.otherwise);
    }
    out.open("match byte {");
    let arms = choice.arms.iter().map(|(bytes, step)| (pattern(*bytes), step));
    for (pattern, arm) in arms.chain([("_".into(), &choice.otherwise)]) {
        if let Branch::Take(Target::Nested(_)) = arm {
            out.open(format!("{pattern} => {{"));
            step(out, arm);
            out.close("}");
        } else {
            out.line(format!("{pattern} => {{ {} }}", jump(arm)));
        }
    }
    out.close("}");
}

fn step(out: &mut Writer, step: &Branch) {
    out.line(jump(step));
    if let Branch::Take(Target::Nested(nested)) = step {
        node(out, nested);
    }
}

/// The statements of a step, up to any nested node.
fn jump(step: &Branch) -> String {
    let end = |end: &End| match end {
        End::Outcome(outcome) => format!("return rt::Found::new({outcome}, start, at);"),
        End::Keyword(otherwise) => format!("break 'keyword {otherwise};"),
    };
    match step {
        Branch::Take(Target::Nested(_)) => "at += 1;".into(),
        Branch::Take(Target::Repeat(label)) => format!("at += 1; continue 'state{label};"),
        Branch::Take(Target::Shared(index)) => format!("at += 1; break 'shared{index};"),
        Branch::Take(Target::End(how)) => format!("at += 1; {}", end(how)),
        Branch::Stop(how) => end(how),
        Branch::Walk(state) => format!("break 'tables ({state}, at);"),
        Branch::Retry => "break 'tables (first, start);".into(),
    }
}

fn pattern(bytes: ByteSet) -> String {
    let range = |(first, last): (u8, u8)| match first == last {
        true => tables::byte(first),
        false => format!("{}..={}", tables::byte(first), tables::byte(last)),
    };
    bytes.ranges().into_iter().map(range).collect::<Vec<String>>().join(" | ")
}
