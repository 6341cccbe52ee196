//! Prints the items for a machine that came from a file: its enums, its tables and its constants.

use super::matcher::nfa_type;
use crate::emit::names::distinct;
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::Plan;
use crate::plan::compiled::{Compiled, Interface};
use crate::plan::transducer::TransducerPlan;

/// Words that cannot be identifiers even with `r#`.
const RESERVED: [&str; 5] = ["_", "Self", "crate", "self", "super"];

const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub \
    ref return static struct trait true try type typeof unsafe unsized use virtual where while yield";

/// The items of a machine's enums that a variant of the same name would hide.
const MEMBERS: [&str; 3] = ["ALL", "START", "from_name"];

/// Each name as the name of a variant, which is none of `members`.
pub(super) fn variants(names: &[String], members: &[&str]) -> Vec<String> {
    let is_reserved = |name: &str| {
        RESERVED.contains(&name)
            || members.contains(&name)
            || name.starts_with(|c: char| c.is_ascii_digit())
    };
    let raw = |name: String| match KEYWORDS.split(' ').any(|keyword| keyword == name) {
        true => format!("r#{name}"),
        false => name,
    };
    distinct(names, is_reserved).into_iter().map(raw).collect()
}

impl Compiled {
    /// The items for a matcher or a machine with output. `name` is that of a matcher's static, and
    /// `root` is the path of the `automata` crate.
    pub fn rust_items(&self, name: &str, root: &str) -> String {
        let mut template = Template::new(name);
        let of = match (&self.plan, &self.interface) {
            (Plan::Transducer(plan), Some(interface)) => {
                return transducer(plan, interface, template);
            }
            (Plan::Bitmap(plan), _) => nfa_type(plan.spelled_words.max(plan.start.len())),
            _ => "Dfa".into(),
        };
        let name = name.to_ascii_uppercase();
        let mut constants = Writer::default();
        for (bit, state) in distinct(self.named_bits(), |_| false).iter().enumerate() {
            constants.line("/// A state, for `NfaState::contains`.\n#[allow(dead_code, non_upper_case_globals)]");
            constants.line(format!("pub const {name}_S_{state}: usize = {bit};"));
        }
        template.flag("USE_STATES", !self.named_bits().is_empty());
        template.flag("USE_INPUTS", self.reads_words());
        template.value("constants", constants.finish());
        template.value("type", format!("{root}::{of}"));
        template.value("matcher", self.rust(root).trim_end());
        template.value("name", name);
        if let Some(interface) = self.interface.as_ref().filter(|_| self.reads_words()) {
            let alphabet = &interface.alphabet;
            let bytes: Vec<u8> =
                alphabet.symbols.iter().flat_map(|word| alphabet.word_bytes(word)).collect();
            template.value(
                "bytes",
                indented(2, |out| drop(super::tables::bytes(out, "BYTES", &bytes))),
            );
            template.value("width", alphabet.word_width());
            template.value("inputs", enumeration("Input", "An input symbol.", &interface.inputs()));
        }
        template.render(include_str!("templates/acceptor.rs.in"))
    }
}

/// What `fill` writes, `depth` levels deep.
fn indented(depth: usize, fill: impl FnOnce(&mut Writer)) -> String {
    let mut out = Writer::default();
    (0..depth).for_each(|_| out.open(""));
    fill(&mut out);
    out.finish().trim_start_matches('\n').into()
}

fn enumeration(of: &str, comment: &str, names: &[String]) -> String {
    let variants = variants(names, &MEMBERS);
    let paths = || variants.iter().map(|variant| format!("Self::{variant}"));
    // Escapes keep out the characters that change the direction of text.
    let arms =
        paths().zip(names).map(|(path, name)| format!("{path} => \"{}\",", name.escape_default()));
    let mut template = Template::new(of);
    template.value("enum", of);
    template.value("comment", comment);
    template.value("count", names.len());
    template.value("variants", indented(1, |out| out.list(variants.iter().cloned())));
    template.value("all", indented(2, |out| out.list(paths())));
    template.value("names", indented(3, |out| arms.for_each(|arm| out.line(arm))));
    template.render(include_str!("templates/enum.rs.in"))
}

fn transducer(plan: &TransducerPlan, interface: &Interface, mut template: Template) -> String {
    let states = variants(&interface.states, &MEMBERS);
    let outputs = variants(&plan.output_names, &MEMBERS);
    let state = |number: &u64| format!("State::{}", states[*number as usize]);
    let output = |number: &u64| match number.checked_sub(1) {
        Some(index) => format!("Some(Output::{})", outputs[index as usize]),
        None => "None".into(),
    };
    let rows = |cells: &[u64], cell: &dyn Fn(&u64) -> String| {
        let row = |row: &[u64]| {
            format!("[{}],", row.iter().map(cell).collect::<Vec<String>>().join(", "))
        };
        indented(3, |out| cells.chunks(plan.inputs).for_each(|cells| out.line(row(cells))))
    };
    let enums = [
        enumeration("State", "A state of the machine.", &interface.states),
        enumeration("Input", "An input symbol.", &interface.inputs()),
        enumeration("Output", "An output symbol.", &plan.output_names),
    ];
    template.flag("USE_MOORE", plan.is_moore);
    template.value("enums", enums.join("\n"));
    template.value("start", &states[plan.start]);
    template.value("states", states.len());
    template.value("inputs", plan.inputs);
    template.value("next", rows(&plan.next.values(), &state));
    template.value(
        "outputs",
        match plan.is_moore {
            true => indented(3, |out| out.list(plan.outputs.values().iter().map(output))),
            false => rows(&plan.outputs.values(), &output),
        },
    );
    template.render(include_str!("templates/transducer.rs.in"))
}
