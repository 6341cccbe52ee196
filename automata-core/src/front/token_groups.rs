//! Gathers the groups that a lexer needs: for closers, for fields, and for its callers.

use regex_syntax::hir::Hir;

use super::groups;
use super::lexicon::{Body, Fold, Lexicon, RuleText, Text, Trigger};
use crate::report::diagnostic::Diagnostic;
use crate::spec::groups::{Alternative, FIRST_GROUP, Grouping, MAX_CLOSER_GROUPS};
use crate::spec::{Encoding, Lookahead, Rule};

/// `rules` has the lexicon's rules that are sound. If `for_callers`, every named group is wanted.
pub(super) fn gather(
    lexicon: &Lexicon,
    rules: &mut [Option<Rule>],
    for_callers: bool,
    errors: &mut Vec<Diagnostic>,
) -> Grouping {
    let mut grouping =
        Grouping { of_kinds: vec![None; lexicon.kinds.len()], ..Grouping::default() };
    grouping.names.extend(for_callers.then(String::new));
    let mut of_kinds: Vec<Vec<(bool, Alternative)>> = vec![Vec::new(); lexicon.kinds.len()];
    for (written, rule) in lexicon.rules.iter().zip(rules) {
        let Some(rule) = rule else { continue };
        let entries = grouping.entries.len();
        if let Some(text) = &written.until {
            rule.until = Some(grouping.closers.len());
            errors.extend(closer(written, text, &rule.hir, lexicon.encoding, &mut grouping).err());
        }
        let alternative = match &written.fields {
            Some(fields) => Some(groups::for_fields(&rule.hir, fields, errors)),
            None => (for_callers && written.kind.is_some())
                .then(|| by_name(&rule.hir, &mut grouping.names)),
        };
        let has_groups = grouping.entries.len() > entries
            || alternative.as_ref().is_some_and(|it| !it.groups.is_empty());
        // The groups may depend on the next letter where the token does not, so a stream must wait for it.
        if has_groups
            && !rule.hir.properties().look_set().is_empty()
            && matches!(rule.ahead, Lookahead::Anything)
        {
            rule.ahead = Lookahead::late();
        }
        if let (Some(kind), Some(alternative)) = (written.kind, alternative) {
            of_kinds[kind - 1].push((!rule.rank.literal, alternative));
        }
    }
    for (index, mut alternatives) in of_kinds.into_iter().enumerate() {
        if alternatives.iter().any(|(_, alternative)| !alternative.groups.is_empty()) {
            alternatives.sort_by_key(|(is_pattern, _)| *is_pattern);
            grouping.of_kinds[index] = Some(grouping.entries.len());
            grouping
                .entries
                .push(alternatives.into_iter().map(|(_, alternative)| alternative).collect());
        }
    }
    grouping
}

/// A pattern whose named groups have the numbers of those `names`, to which it adds.
fn by_name(hir: &Hir, names: &mut Vec<String>) -> Alternative {
    let mut numbers = Vec::new();
    for group in groups::of(hir) {
        let Some(name) = group.name else { continue };
        let index = names.iter().position(|known| known == name).unwrap_or_else(|| {
            names.push(name.into());
            names.len() - 1
        });
        numbers.resize(numbers.len().max(index), 0);
        numbers[index - 1] = group.number;
    }
    Alternative { hir: hir.clone(), groups: numbers }
}

/// Adds the closer `text` of a rule whose opener is `hir`.
fn closer(
    rule: &RuleText,
    text: &Text,
    hir: &Hir,
    encoding: Encoding,
    grouping: &mut Grouping,
) -> Result<(), Diagnostic> {
    let refuse = |message: &str| Diagnostic::new(text.span.clone(), message);
    let mut rest = match (&text.body, text.fold) {
        _ if !matches!(rule.trigger, Trigger::Text(_)) => {
            return Err(refuse("an `end` or an `other` rule has no closer"));
        }
        _ if rule.ahead.is_some() => {
            return Err(refuse("a rule cannot have both `until` and a lookahead"));
        }
        (Body::Literal(bytes), _) if bytes.is_empty() => {
            return Err(refuse("this closer is empty"));
        }
        (Body::Literal(bytes), _)
            if encoding == Encoding::Utf8 && str::from_utf8(bytes).is_err() =>
        {
            return Err(refuse("this closer is not UTF-8").help("to match bytes, use bytes mode"));
        }
        (Body::Literal(bytes), Fold::Exact) => &bytes[..],
        _ => {
            return Err(refuse("a closer is a plain literal")
                .help("to end a token at a pattern, use a mode with `more`"));
        }
    };
    let (groups, mut numbers, mut items) = (groups::of(hir), Vec::new(), Vec::new());
    while let Some((&first, after)) = rest.split_first() {
        let (item, length) = match (first, after.iter().position(|&byte| byte == b'}')) {
            (b'{' | b'}', _) if after.first() == Some(&first) => (first.into(), 2),
            (b'{', Some(length @ 1..)) => {
                let number =
                    groups::find(&groups, &String::from_utf8_lossy(&after[..length]), &text.span)?
                        .number;
                numbers.extend((!numbers.contains(&number)).then_some(number));
                (
                    FIRST_GROUP
                        + numbers.iter().take_while(|&&known| known != number).count() as u32,
                    length + 2,
                )
            }
            (b'{' | b'}', _) => {
                return Err(refuse("this closer has a brace that is not around a group's name")
                    .help("for the braces themselves, write `{{` and `}}`"));
            }
            _ => (first.into(), 1),
        };
        items.push(item);
        rest = &rest[length..];
    }
    if numbers.len() > MAX_CLOSER_GROUPS {
        return Err(refuse(&format!("a closer can name at most {MAX_CLOSER_GROUPS} groups")));
    }
    let entry = if numbers.is_empty() { 0 } else { grouping.entries.len() + 1 };
    grouping
        .entries
        .extend((entry != 0).then(|| vec![Alternative { hir: hir.clone(), groups: numbers }]));
    grouping.closers.extend([entry as u32, items.len() as u32].into_iter().chain(items));
    Ok(())
}
