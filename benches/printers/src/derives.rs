//! Prints a rule set as an enum, for our derive and for logos's.

use crate::rules::{Rule, RuleSet};
use crate::sets::Set;

pub fn ours(set: &RuleSet, engine: &str) -> String {
    let bytes = if set.bytes { ", bytes" } else { "" };
    derive(set, "automata", "Tokens", &format!("engine = {engine:?}{bytes}"), false)
}

/// The derive for logos, or else the import of the one that is written out.
pub fn logos(set: &Set) -> String {
    match &set.plain {
        Some(rules) => derive(rules, "logos", "Logos", &format!("utf8 = {}", !rules.bytes), true),
        None => format!("use logos::Logos;\nuse crate::logos_languages::{}::Token;", set.name),
    }
}

fn derive(set: &RuleSet, package: &str, derive: &str, settings: &str, is_logos: bool) -> String {
    let arguments = |(index, rule): (usize, &Rule)| {
        let mut arguments = format!("{}{:?}", if set.bytes { "b" } else { "" }, rule.text);
        if is_logos {
            arguments += &format!(", priority = {}, allow_greedy = true", set.rules.len() - index);
        }
        if rule.fold {
            arguments += ", ignore(case)";
        }
        arguments
    };
    let of_kind = |kind: Option<usize>| {
        set.rules.iter().enumerate().filter(move |(_, rule)| rule.kind == kind)
    };
    let attribute = derive.to_lowercase();
    let mut source = format!(
        "use {package}::{derive};\n#[derive({derive}, Clone, Copy)]\n#[{attribute}({settings})]\n"
    );
    source.extend(of_kind(None).map(|skip| format!("#[{attribute}(skip({}))]\n", arguments(skip))));
    source += "pub enum Token {\n";
    for (kind, name) in (1..).zip(&set.kinds) {
        for rule in of_kind(Some(kind)) {
            source += &format!(
                "    #[{}({})]\n",
                if rule.1.is_literal { "token" } else { "regex" },
                arguments(rule)
            );
        }
        source += &format!("    {name} = {kind},\n");
    }
    source + "}\n"
}
