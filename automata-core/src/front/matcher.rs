//! A single pattern, or a set of them, as a spec.

use regex_syntax::hir::Hir;

use super::lints::{Role, pattern_warnings};
use super::pattern::{self, Flags};
use crate::report::diagnostic::{Diagnostic, Span};
use crate::spec::options::Options;
use crate::spec::{Encoding, Rule, Spec};

pub(crate) fn lower(text: &str, options: &Options) -> Result<Spec, Diagnostic> {
    let hir = parse(text, options)?;
    Ok(matcher(Rule::only("this pattern".into(), 0..text.len(), hir, 0), options))
}

/// The spec of the patterns at `members` in `text`, and their errors and warnings.
pub(crate) fn lower_set(
    text: &str,
    members: &[Span],
    options: &Options,
) -> (Spec, Vec<Diagnostic>) {
    let (mut set, mut errors) = (
        matcher(
            Rule::only("this set of patterns".into(), Diagnostic::WHOLE, Hir::fail(), 0),
            options,
        ),
        Vec::new(),
    );
    let rule = |member: &Span| {
        let (pattern, moved) =
            (&text[member.clone()], |found: Diagnostic| found.moved(member.start));
        errors.extend(pattern_warnings(pattern, Role::Match, options).into_iter().map(moved));
        let hir = parse(pattern, options).unwrap_or_else(|error| {
            errors.push(moved(error));
            Hir::fail()
        });
        Rule::only("this pattern".into(), member.clone(), hir, 0)
    };
    if !members.is_empty() {
        set.rules = members.iter().map(rule).collect();
    }
    set.kinds = vec![String::new(); set.rules.len()];
    (set, errors)
}

fn parse(text: &str, options: &Options) -> Result<Hir, Diagnostic> {
    Ok(pattern::parse(
        text,
        Flags { fold: options.ignore_case, unicode: !options.bytes, utf8: !options.bytes },
        &options.limits,
    )?
    .hir)
}

fn matcher(rule: Rule, options: &Options) -> Spec {
    Spec::matcher(rule, if options.bytes { Encoding::Bytes } else { Encoding::Utf8 })
}
