//! Prints a whole Rust file: a static for a matcher, or an enum for a lexer.

use std::collections::HashSet;

use super::matcher::nfa_type;
use crate::compile::Compiled;
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::emit::{MARK, Unit};
use crate::plan::Plan;
use crate::plan::lexer::LexerPlan;

/// Words that cannot be identifiers even with `r#`.
const RESERVED: [&str; 5] = ["_", "Self", "crate", "self", "super"];

const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
    extern false final fn for gen if impl in let loop macro match mod move mut override priv pub \
    ref return static struct trait true try type typeof unsafe unsized use virtual where while yield";

pub(crate) fn print(compiled: &Compiled, unit: &Unit<'_>) -> String {
    let mut template = Template::new(unit.name);
    template.flag("USE_MAIN", unit.main);
    template.value("mark", MARK);
    template.value("origin", unit.origin);
    let code = compiled.rust("::automata");
    let of = match &compiled.plan {
        Plan::Matcher(_) => "Dfa".into(),
        Plan::Bitmap(plan) => nfa_type(plan),
        Plan::Lexer(plan) => return lexer(plan, &code, template),
    };
    template.value("name", unit.name.to_ascii_uppercase());
    template.value("type", of);
    template.value("matcher", code.trim_end());
    template.render(include_str!("templates/matcher.rs.in"))
}

fn lexer(plan: &LexerPlan, machine: &str, mut template: Template) -> String {
    let [mut variants, mut names, mut arms, mut indented] =
        std::array::from_fn(|_| Writer::default());
    for ((kind, name), variant) in (1..).zip(&plan.kinds).zip(identifiers(&plan.kinds)) {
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

/// Each name as a Rust identifier. A reserved one gets as many `_` as make it unique.
fn identifiers(names: &[String]) -> Vec<String> {
    let mut taken: HashSet<String> = names.iter().cloned().collect();
    let identifier = |name: &String| {
        let mut identifier = name.clone();
        if RESERVED.contains(&name.as_str()) {
            while !taken.insert(identifier.clone()) {
                identifier.push('_');
            }
        } else if KEYWORDS.split(' ').any(|keyword| keyword == name) {
            identifier.insert_str(0, "r#");
        }
        identifier
    };
    names.iter().map(identifier).collect()
}
