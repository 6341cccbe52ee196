//! Finds the groups of patterns, and gives them to the fields that ask for them.

use regex_syntax::hir::{Capture, Hir, HirKind};

use super::lexicon::Field;
use super::pattern::{self, Flags};
use crate::report::diagnostic::{Diagnostic, Span};
use crate::spec::groups::{Alternative, Grouping};
use crate::spec::options::Options;
use crate::spec::{Encoding, Rule, Spec};

pub(super) struct Group<'a> {
    pub(super) number: u32,
    pub(super) name: Option<&'a str>,
    /// Whether every match has it.
    is_certain: bool,
}

/// The groups of a pattern, in order.
pub(super) fn of(hir: &Hir) -> Vec<Group<'_>> {
    let (mut groups, mut stack) = (Vec::new(), vec![(hir, true)]);
    while let Some((hir, is_certain)) = stack.pop() {
        let is_passed = match hir.kind() {
            HirKind::Capture(capture) => {
                groups.push(Group {
                    number: capture.index,
                    name: capture.name.as_deref(),
                    is_certain,
                });
                true
            }
            HirKind::Repetition(repeat) => repeat.min > 0,
            kind => !matches!(kind, HirKind::Alternation(_)),
        };
        stack.extend(hir.kind().subs().iter().rev().map(|part| (part, is_certain && is_passed)));
    }
    groups
}

/// The group that has this name or number.
pub(super) fn find<'g, 'a>(
    groups: &'g [Group<'a>],
    key: &str,
    span: &Span,
) -> Result<&'g Group<'a>, Diagnostic> {
    let found =
        groups.iter().find(|group| group.name == Some(key) || key.parse() == Ok(group.number));
    found.ok_or_else(|| {
        let error = Diagnostic::new(span.clone(), format!("the pattern has no group `{key}`"));
        let error = error.suggest(key, groups.iter().filter_map(|group| group.name));
        match error.help.is_empty() && key.parse::<u32>().is_err() {
            true => error.help(format!("name one with `(?<{key}>…)`")),
            false => error,
        }
    })
}

/// A pattern with a pair of slots for each of `fields`.
pub(super) fn for_fields(hir: &Hir, fields: &[Field], errors: &mut Vec<Diagnostic>) -> Alternative {
    let groups = of(hir);
    let number =
        |Field { group: key, is_optional }: &Field| match find(&groups, &key.text, &key.span)? {
            group if group.is_certain || *is_optional => Ok(group.number),
            _ => Err(Diagnostic::new(
                key.span.clone(),
                format!("the group `{}` is not in every match", key.text),
            )
            .help("make this field an `Option`")),
        };
    let numbers =
        fields.iter().map(|field| number(field).map_err(|error| errors.push(error)).unwrap_or(0));
    Alternative { hir: hir.clone(), groups: numbers.collect() }
}

/// A pattern with all of its groups.
pub(crate) fn all(hir: &Hir) -> Grouping {
    let groups = of(hir);
    let count = groups.iter().map(|group| group.number).max().unwrap_or(0);
    let mut names = vec![String::new(); count as usize + 1];
    groups
        .iter()
        .for_each(|group| names[group.number as usize] = group.name.unwrap_or_default().into());
    let entries = vec![vec![Alternative { hir: hir.clone(), groups: (1..=count).collect() }]];
    Grouping { entries, names, ..Grouping::default() }
}

/// A pattern whose groups are wanted.
#[derive(Clone, Debug)]
pub struct Variant {
    /// The pattern.
    pub pattern: String,
    /// The offset of its first byte in errors.
    pub start: usize,
    /// Whether it is in bytes mode.
    pub bytes: bool,
    /// The groups that are wanted, unless that is all of them, for a variant that stands alone.
    pub fields: Option<Vec<Field>>,
}

/// A matcher for any of `variants`, each of which is an entry of its grouping.
pub(crate) fn lower(variants: &[Variant], options: &Options) -> Result<Spec, Vec<Diagnostic>> {
    let bytes = variants.iter().any(|variant| variant.bytes);
    let (mut grouping, mut errors) = (Grouping::default(), Vec::new());
    for Variant { pattern, start, bytes: is_bytes, fields } in variants {
        match (
            pattern::parse(
                pattern,
                Flags { fold: options.ignore_case, unicode: !is_bytes, utf8: !bytes },
                &options.limits,
            ),
            fields,
        ) {
            (Ok(parsed), Some(fields)) => {
                grouping.entries.push(vec![for_fields(&parsed.hir, fields, &mut errors)])
            }
            (Ok(parsed), None) => grouping = all(&parsed.hir),
            (Err(error), _) => errors.push(error.moved(*start)),
        }
    }
    if !errors.is_empty() {
        return Err(errors);
    }
    // Inside a group, an alternative keeps its own order of preference whatever the others start with.
    let apart = |alternative: &Alternative| {
        Hir::capture(Capture { index: 1, name: None, sub: alternative.hir.clone().into() })
    };
    let hir = Hir::alternation(grouping.alternatives().map(apart).collect());
    let span = match variants {
        [only] => only.start..only.start + only.pattern.len(),
        _ => Diagnostic::WHOLE,
    };
    let rule = Rule::only("this pattern".into(), span, hir, 0);
    Ok(Spec {
        grouping,
        ..Spec::matcher(rule, if bytes { Encoding::Bytes } else { Encoding::Utf8 })
    })
}
