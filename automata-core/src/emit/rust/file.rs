//! Prints a whole Rust file: the items of a matcher or a machine, or an enum for a lexer.

use super::machine::variants as identifiers;
use crate::emit::Unit;
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::Plan;
use crate::plan::compiled::Compiled;
use crate::plan::lexer::LexerPlan;

const ROOT: &str = "::automata";

pub(crate) fn print(compiled: &Compiled, unit: &Unit<'_>) -> String {
    let mut template = unit.template(compiled);
    template.value("name", unit.name.to_ascii_uppercase());
    template.value("main_support", include_str!("templates/main_support.rs.in"));
    template.value("groups", groups(compiled, &unit.name.to_ascii_uppercase()));
    if let Plan::Search(plan) = &compiled.plan {
        template.flag("USE_SET", plan.is_set);
        template.value("matcher", compiled.rust(ROOT).trim_end());
        return template.render(include_str!("templates/search.rs.in"));
    }
    if let Plan::Lexer(plan) = &compiled.plan {
        template.flag("USE_MODES", plan.has_modes());
        template.value("modes", compiled.rust_modes(ROOT));
        return lexer(plan, &compiled.rust(ROOT), template);
    }
    let ranges =
        compiled.interface.iter().flat_map(|interface| interface.alphabet.symbols.ranges());
    template
        .value("ranges", ranges.map(|range| format!("{range:?}")).collect::<Vec<_>>().join(", "));
    template.value("items", compiled.rust_items(unit.name, ROOT));
    template.render(include_str!("templates/matcher.rs.in"))
}

/// The items through which callers get groups, if they do.
fn groups(compiled: &Compiled, name: &str) -> String {
    let Some(grouped) = &compiled.grouped else { return String::new() };
    let Plan::Lexer(plan) = &compiled.plan else {
        let (of, value) =
            (grouped.rust_type(ROOT).replace("::<", "<"), grouped.expression(ROOT, name));
        return format!(
            "/// The same pattern with its groups.\n#[rustfmt::skip]\npub static {name}_GROUPS: {of} = {};",
            value.trim_end()
        );
    };
    let mut template = Template::new(name);
    template.value("count", grouped.count());
    template.value("source", if plan.unicode { "str" } else { "[u8]" });
    template.value("names", format!("{:?}", grouped.plan.names));
    let entries = grouped.plan.of_kinds.iter().map(|entry| entry.map_or(0, |entry| entry + 1));
    template.value("entries", format!("{:?}", entries.collect::<Vec<usize>>()));
    template.render(include_str!("templates/token_groups.rs.in"))
}

fn lexer(plan: &LexerPlan, machine: &str, mut template: Template) -> String {
    let [mut variants, mut names, mut arms, mut indented] =
        std::array::from_fn(|_| Writer::default());
    for ((kind, name), variant) in (1..).zip(&plan.kinds).zip(identifiers(&plan.kinds, &[])) {
        variants.line(format!("    {variant},"));
        names.line(format!("            Token::{variant} => \"{name}\","));
        arms.line(format!(
            "                {kind} => ::core::result::Result::Ok(Token::{variant}),"
        ));
    }
    indented.open("");
    indented.line(machine);
    template.value("variants", variants.finish());
    template.value("names", names.finish());
    template.value("arms", arms.finish());
    template.value("machine", indented.finish());
    template.value("source", if plan.unicode { "str" } else { "[u8]" });
    template.render(include_str!("templates/lexer.rs.in"))
}
