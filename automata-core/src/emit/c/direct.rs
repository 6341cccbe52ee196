//! Prints the body of the `direct` engine's scan. `templates/direct.c` has its start and its end.

use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::lexer::direct::{
    Branch, Choice, Direct, End, Entry, Lookup, Node, RunStep, Target,
};
use crate::spec::byte_set::ByteSet;

/// Beyond this many bytes, an arm is tested by ranges and not listed in a `switch`.
const MAX_CASES: usize = 16;

/// Returns a token of one byte.
const SINGLE: &str = "if (state != 0 && state < YY_SKIP) YY_RETURN(state, at + 1);";

pub(super) fn prepare(direct: &Direct, is_embedded: bool, template: &mut Template) {
    let mut printer = Printer {
        out: Writer::default(),
        jumps: vec![false; direct.shared.len()],
        keywords: false,
        is_embedded,
    };
    printer.out.open("");
    for (index, entry) in direct.entries.iter().enumerate() {
        if index + 1 == direct.entries.len() {
            printer.entry(entry);
        } else {
            printer.out.open(format!("if (first == {}) {{", entry.state));
            printer.entry(entry);
            printer.out.close("}");
        }
    }
    for (index, shared) in direct.shared.iter().enumerate() {
        // An unused label is a warning.
        if printer.jumps[index] {
            printer.out.line(format!("\nshared{index}:"));
            printer.node(shared);
        }
    }
    template.flag("USE_KEYWORD_LABEL", printer.keywords);
    template.code("states", &printer.out.finish());
}

struct Printer {
    out: Writer,
    /// Which shared blocks, and whether the keyword lookup, have been jumped to.
    jumps: Vec<bool>,
    keywords: bool,
    is_embedded: bool,
}

impl Printer {
    fn entry(&mut self, entry: &Entry) {
        self.out.line("YY_READ();");
        if let Some(Lookup { mode, singles_first, blank, word }) = &entry.lookup {
            let look_up = format!("state = YY_GET(yy_first[{}u + byte]);", 256 * mode);
            self.out.line(&look_up);
            if *singles_first {
                self.out.line(SINGLE);
            }
            if let Some(RunStep { state, run, .. }) = blank {
                self.out.open(format!("if (state == {state}) {{"));
                self.out.line(format!("at++;\nYY_READ();\n{look_up}"));
                self.out.open(format!("if (state == {state}) {{"));
                self.out.line(format!(
                    "at = yy_skip_{run}(lexer, {state}, at + 1);\nYY_READ();\n{look_up}"
                ));
                self.out.close("}");
                if self.is_embedded {
                    self.out.line("if (keeps_blanks) YY_RETURN(YY_SKIP, at);");
                }
                self.out.line("*start = at;");
                self.out.close("}");
            }
            if let Some((state, word)) = word {
                self.arm(&format!("if (state == {state})"), word);
            }
            self.out.line(SINGLE);
        }
        self.choice(&entry.choice);
    }

    fn node(&mut self, node: &Node) {
        if let Some(label) = node.repeated {
            self.out.line(format!("state{label}:"));
        }
        self.read_after(node.run.as_ref());
        self.choice(&node.choice);
    }

    /// Reads the next byte, after any run.
    fn read_after(&mut self, run: Option<&RunStep>) {
        let Some(&RunStep { state, run, bytes, probes }) = run else {
            return self.out.line("YY_READ();");
        };
        for _ in 0..probes {
            self.out.line("YY_READ();");
            self.out.open(format!("if ({}) {{", condition(bytes)));
            self.out.line("at++;");
        }
        self.out.line(format!("at = yy_skip_{run}(lexer, {state}, at);\nYY_READ();"));
        (0..probes).for_each(|_| self.out.close("}"));
    }

    fn choice(&mut self, choice: &Choice) {
        let is_listed =
            |arm: &&(ByteSet, Branch)| choice.arms.len() > 3 && arm.0.len() <= MAX_CASES;
        let (listed, tested): (Vec<_>, Vec<_>) = choice.arms.iter().partition(is_listed);
        for (bytes, step) in tested {
            self.arm(&format!("if ({})", condition(*bytes)), step);
        }
        if !listed.is_empty() {
            self.out.line("switch (byte) {");
            for (bytes, step) in listed {
                let cases: Vec<String> =
                    bytes.bytes().map(|byte| format!("case {}:", literal(byte))).collect();
                self.arm(&cases.join(" "), step);
            }
            self.out.line("default: break;\n}");
        }
        let otherwise = self.jump(&choice.otherwise);
        self.out.line(otherwise);
    }

    fn arm(&mut self, head: &str, step: &Branch) {
        let jump = self.jump(step);
        match step {
            Branch::Take(Target::Nested(nested)) => {
                self.out.open(format!("{head} {{"));
                self.out.line(jump);
                self.node(nested);
                self.out.close("}");
            }
            _ => self.out.line(format!("{head} {{ {jump} }}")),
        }
    }

    /// The statements of a step, up to any nested node.
    fn jump(&mut self, step: &Branch) -> String {
        match step {
            Branch::Take(Target::Nested(_)) => "at++;".into(),
            Branch::Take(Target::Repeat(label)) => format!("at++; goto state{label};"),
            Branch::Take(Target::Shared(index)) => {
                self.jumps[*index] = true;
                format!("at++; goto shared{index};")
            }
            Branch::Take(Target::End(end)) => format!("at++; {}", self.jump(&Branch::Stop(*end))),
            Branch::Stop(End::Outcome(outcome)) => format!("YY_RETURN({outcome}, at);"),
            Branch::Stop(End::Keyword(otherwise)) => {
                self.keywords = true;
                format!("state = {otherwise}; goto keyword;")
            }
            Branch::Walk(state) => format!("state = {state}; goto tables;"),
            Branch::Retry => "goto retry;".into(),
        }
    }
}

fn literal(byte: u8) -> String {
    match byte {
        b'"' => "'\"'".into(),
        b'\t' | b'\n' | b'\r' | b' '..=b'~' => format!("'{}'", byte.escape_ascii()),
        _ => format!("0x{byte:02X}"),
    }
}

fn condition(bytes: ByteSet) -> String {
    let ranges = bytes.ranges();
    // Bytes below 64 fit one mask, which takes fewer branches than several ranges do.
    if ranges.len() > 1 && ranges.iter().all(|range| range.1 < 64) {
        let mask: u64 = bytes.bytes().map(|byte| 1 << byte).sum();
        return format!("YY_AMONG({}, {mask:#X}u)", literal(ranges[ranges.len() - 1].1));
    }
    let test = |&(first, last): &(u8, u8)| match first == last {
        true => format!("byte == {}", literal(first)),
        false => format!("YY_WITHIN({}, {})", literal(first), literal(last)),
    };
    ranges.iter().map(test).collect::<Vec<String>>().join(" || ")
}
