//! Turns a scanner's rules into a spec.
//!
//! A rule's kind of token is its number, and the default rule comes last in every mode. Since that
//! takes any byte, no empty match ever wins. A mode is a start condition at the start of a line or
//! elsewhere: actions can change either, so `^` is not left to an assertion. Those that have the
//! same rules are one mode.

use std::collections::HashMap;

use regex_syntax::hir::{Class, Dot, Hir, HirKind};

use super::syntax::{Scanner, code};
use super::uses::Uses;
use crate::report::diagnostic::{Diagnostic, Span};
use crate::spec::{Action, Encoding, Rule, Spec, mode_number};

/// What the C needs to know besides the automata.
pub(crate) struct Facts {
    pub(crate) has_anchors: bool,
    /// The mode of each start condition. With anchors each has two, the second for a line's start.
    pub(crate) modes: Vec<usize>,
    /// The index of the rule that is the spec's one skip.
    pub(crate) blank: Option<usize>,
    pub(crate) rejects: bool,
    pub(crate) has_more: bool,
    pub(crate) uses: Uses,
}

pub(crate) fn lower(scanner: &Scanner, text: &str) -> Result<(Spec, Facts), Diagnostic> {
    let has_anchors = scanner.rules.iter().any(|rule| rule.pattern.is_anchored);
    let (names, modes, members) = modes(scanner, has_anchors)?;
    let is_silent = |action: &Span| code::tokens(&text[action.clone()]).all(|t| "{;}".contains(t));
    let blank = scanner.rules.iter().position(|rule| {
        has_blank_run(&rule.pattern.head)
            && rule.pattern.tail.is_none()
            && rule.pattern.lead.as_ref().is_none_or(is_silent)
            && rule.action.as_ref().is_some_and(is_silent)
    });

    let (mut kinds, mut rules, mut hidden) = (Vec::new(), Vec::new(), Vec::new());
    for (index, modes) in members.iter().enumerate() {
        let pattern = scanner.rules.get(index).map(|rule| &rule.pattern);
        let only = match pattern {
            Some(pattern) => {
                kinds.push(excerpt(&text[pattern.span.clone()]));
                let label = format!("`{}`", kinds[index]);
                Rule::only(label, pattern.span.clone(), pattern.head.clone(), modes[0])
            }
            None => {
                kinds.push("default".into());
                Rule::only("the default rule".into(), Diagnostic::WHOLE, Hir::dot(Dot::AnyByte), 0)
            }
        };
        let kind = (blank != Some(index)).then_some(index + 1);
        let mut rule = Rule {
            action: Action { kind, changes: Vec::new() },
            more_modes: modes[1..].into(),
            ..only
        };
        if let Some(tail) = pattern.and_then(|pattern| pattern.tail.clone()) {
            hidden.extend(rule.follow_with(tail, names.len() + hidden.len())?);
        }
        rules.push(rule);
    }
    rules.extend(hidden);

    let settings = &scanner.settings;
    let rejects = settings.reject.unwrap_or_else(|| mentions(scanner, text, "REJECT"));
    let has_more = settings.more.unwrap_or_else(|| mentions(scanner, text, "yymore"));
    let encoding = Encoding::Bytes;
    let spec = Spec {
        is_matcher: false,
        rules,
        kinds,
        modes: names,
        depth: 0,
        encoding,
        can_reject: rejects,
        gaps: Vec::new(),
        starts_after_bom: false,
        grouping: Default::default(),
    };
    Ok((
        spec,
        Facts { has_anchors, modes, blank, rejects, has_more, uses: Uses::new(scanner, text) },
    ))
}

/// The modes' names, [`Facts::modes`], and the modes of each rule and of the default rule.
type Modes = (Vec<String>, Vec<usize>, Vec<Vec<u16>>);

fn modes(scanner: &Scanner, has_anchors: bool) -> Result<Modes, Diagnostic> {
    let mut active = vec![Vec::new(); scanner.conditions.len()];
    for (index, rule) in scanner.rules.iter().enumerate() {
        rule.conditions.iter().for_each(|&condition| active[condition].push(index));
    }
    let (mut names, mut modes) = (Vec::new(), Vec::new());
    let mut members = vec![Vec::new(); scanner.rules.len() + 1];
    let mut known: HashMap<Vec<usize>, usize> = HashMap::new();
    for (condition, active) in scanner.conditions.iter().zip(active) {
        for at_line_start in [false, true].into_iter().take(1 + usize::from(has_anchors)) {
            let applies =
                |&index: &usize| at_line_start || !scanner.rules[index].pattern.is_anchored;
            let rules: Vec<usize> = active.iter().copied().filter(applies).collect();
            if !known.contains_key(&rules) {
                let mode = mode_number(names.len(), &Diagnostic::WHOLE)?;
                rules
                    .iter()
                    .chain([&scanner.rules.len()])
                    .for_each(|&rule| members[rule].push(mode));
                names.push(format!("{}{}", condition.name, if at_line_start { " ^" } else { "" }));
            }
            modes.push(*known.entry(rules).or_insert(names.len() - 1));
        }
    }
    Ok((names, modes, members))
}

/// Whether a pattern, or one of its alternatives, is a run that spaces can be part of.
fn has_blank_run(hir: &Hir) -> bool {
    match hir.kind() {
        HirKind::Alternation(parts) => parts.iter().any(has_blank_run),
        HirKind::Repetition(run) => run.max.is_none() && can_hold(&run.sub, b' '),
        _ => false,
    }
}

/// The start of a pattern, to call its rule by.
fn excerpt(pattern: &str) -> String {
    const LONGEST: usize = 40;
    let start: String = pattern.chars().take_while(|&c| c != '\n').take(LONGEST).collect();
    if start.len() < pattern.len() { start + "…" } else { start }
}

/// Whether `word` is in any of the scanner's C.
fn mentions(scanner: &Scanner, text: &str, word: &str) -> bool {
    let items = scanner.items.iter().flat_map(|item| item.code());
    let sections = [&scanner.top, &scanner.declarations, &scanner.prelude, &scanner.epilogue];
    sections.into_iter().flatten().chain(items).any(|span| code::has(&text[span.clone()], word))
}

/// Whether `byte` may be in a match.
pub(crate) fn can_hold(hir: &Hir, byte: u8) -> bool {
    match hir.kind() {
        HirKind::Literal(literal) => literal.0.contains(&byte),
        HirKind::Class(Class::Bytes(class)) => {
            class.iter().any(|range| (range.start()..=range.end()).contains(&byte))
        }
        HirKind::Class(Class::Unicode(class)) => {
            class.iter().any(|range| (range.start()..=range.end()).contains(&byte.into()))
        }
        kind => kind.subs().iter().any(|part| can_hold(part, byte)),
    }
}
