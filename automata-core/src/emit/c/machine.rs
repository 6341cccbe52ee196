//! Prints what a machine from a file adds: its enums, their names, and the tables of its outputs.

use super::tables;
use crate::emit::names::distinct;
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::compiled::Compiled;
use crate::plan::transducer::TransducerPlan;

pub(super) const TEMPLATE: &str = include_str!("templates/machine.c");

/// Sets what the templates of any matcher or machine ask about its states and inputs.
pub(super) fn prepare(compiled: &Compiled, name: &str, template: &mut Template) {
    template.flag("USE_STATES", !compiled.named_bits().is_empty());
    let Some(interface) = &compiled.interface else { return };
    let mut ranges = Writer::default();
    ranges.open("");
    ranges.list(
        interface
            .alphabet
            .symbols
            .ranges()
            .iter()
            .map(|(first, last)| format!("{{{first}ul, {last}ul}}")),
    );
    template.value("ranges", ranges.finish().trim_start_matches('\n'));
    template.value("range_count", interface.alphabet.symbols.ranges().len());
    template.value("input_count", interface.alphabet.symbols.len());
    template.value("state_count", interface.states.len());
    template.flag("USE_TWO_BYTES", interface.alphabet.word_width() == 2);
    enumeration(template, ["state_list", "state_names"], &format!("{name}_S_"), &interface.states);
    if compiled.reads_words() || compiled.has_output() {
        enumeration(
            template,
            ["input_list", "input_names"],
            &format!("{name}_IN_"),
            &interface.inputs(),
        );
    }
}

pub(super) fn transducer(
    plan: &TransducerPlan,
    name: &str,
    template: &mut Template,
) -> Vec<&'static str> {
    let mut out = Writer::default();
    tables::numbers(&mut out, "Per state and input, the next state.", "next", &plan.next.values());
    let comment =
        if plan.is_moore { "Per state, the output." } else { "Per state and input, the output." };
    tables::numbers(&mut out, comment, "outputs", &plan.outputs.values());
    template.code("tables", &out.finish());
    template.value("start", plan.start);
    template.flag("USE_VECTORS", false);
    template.flag("USE_WORDS", false);
    enumeration(
        template,
        ["output_list", "output_names"],
        &format!("{name}_OUT_"),
        &plan.output_names,
    );
    vec![include_str!("templates/transducer.c")]
}

/// Sets one key to the enumerators for `names`, and the other to a `case` for each.
fn enumeration(
    template: &mut Template,
    [list, cases]: [&'static str; 2],
    prefix: &str,
    names: &[String],
) {
    let prefix = prefix.to_ascii_uppercase();
    let (mut enumerators, mut arms) = (String::new(), String::new());
    for (identifier, name) in distinct(names, |_| false).iter().zip(names) {
        enumerators += &format!("    {prefix}{identifier},\n");
        arms += &format!("    case {prefix}{identifier}: return \"{}\";\n", escaped(name));
    }
    template.value(list, enumerators.trim_end_matches([',', '\n']));
    template.value(cases, arms);
}

/// The inside of a string literal. An octal escape cannot run on, and `?` could start a trigraph.
fn escaped(text: &str) -> String {
    let byte = |byte: u8| match byte {
        b'"' | b'\\' | b'?' => format!("\\{}", char::from(byte)),
        b' '..=b'~' => char::from(byte).into(),
        _ => format!("\\{byte:03o}"),
    };
    text.bytes().map(byte).collect()
}
