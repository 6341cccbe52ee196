//! The passes for groups, which run beside those for the match.

use regex_syntax::hir::Hir;

use super::passes::too_large;
use super::search;
use crate::alphabet::Alphabet;
use crate::alphabet::survey::Survey;
use crate::dfa::tagged;
use crate::front::groups::{self, Variant};
use crate::nfa::thompson;
use crate::plan::compiled::Grouped;
use crate::plan::decoder::DecoderPlan;
use crate::plan::groups::tagged::TaggedPlan;
use crate::plan::groups::threads::ThreadsPlan;
use crate::plan::groups::{GroupsPlan, Resolver};
use crate::report::diagnostic::Diagnostic;
use crate::report::limit::Limit;
use crate::spec::groups::Alternative;
use crate::spec::options::{Engine, Options};
use crate::spec::{Encoding, Rule, Spec, lengths, mode_number};

/// Compiles patterns whose groups are wanted, to be matched whole and to be searched for.
///
/// # Errors
/// If one is wrong or passes a limit, or lacks a field's group.
pub fn compile_variants(
    variants: &[Variant],
    options: &Options,
) -> Result<Grouped, Vec<Diagnostic>> {
    let limits = &options.limits;
    limits.with_stack(|| {
        let spec = groups::lower(variants, options)?;
        let grouped = with_search(&spec, options).map_err(|error| vec![error])?;
        let size = grouped.plan.size() + grouped.search.as_ref().map_or(0, |search| search.size());
        limits
            .check(Limit::TableBytes, size)
            .map_err(|limit| vec![too_large(&spec, limits, limit)])?;
        Ok(grouped)
    })
}

/// What finds the groups of a spec that has any, or whose caller asks for them.
pub(super) fn beside(spec: &Spec, options: &Options) -> Result<Option<Grouped>, Diagnostic> {
    if spec.grouping.entries.is_empty() && !options.groups {
        return Ok(None);
    }
    if spec.is_matcher && !options.search {
        return with_search(spec, options).map(Some);
    }
    Ok(Some(Grouped { plan: plan(spec, options)?, search: None }))
}

/// Groups are found with or without a DFA, so a search whose DFA passes a limit does without too.
fn with_search(spec: &Spec, options: &Options) -> Result<Grouped, Diagnostic> {
    let search = search::compile(spec, options)
        .or_else(|_| search::compile(spec, &options.engine(Engine::Nfa)));
    Ok(Grouped { plan: plan(spec, options)?, search: Some(search?) })
}

fn plan(source: &Spec, options: &Options) -> Result<GroupsPlan, Diagnostic> {
    let grouping = &source.grouping;
    // Groups add states to the NFA, and no pattern is to be refused for that.
    let limits =
        [Limit::NfaStates, Limit::Memory].into_iter().fold(options.limits, |limits, limit| {
            limits.with(limit, limits.get(limit).saturating_mul(8))
        });
    let refuse = |limit: Limit| too_large(source, &options.limits, limit);
    let spec = entries_as_modes(source)?;
    let alphabet = Alphabet::new(&Survey::of(&spec), &limits).map_err(refuse)?;
    let groups: Vec<&[u32]> =
        grouping.alternatives().map(|alternative| &alternative.groups[..]).collect();
    let nfa = thompson::build_tagged(&spec, &alphabet, &limits, &groups);
    let nfa = nfa.map_err(|error| error.limit.map_or(error, refuse))?;

    let (slots, has_assertions) = (grouping.slots(), grouping.has_assertions());
    let may_be_tagged = options.engine != Engine::Nfa && !alphabet.has_pairs();
    let resolver = match may_be_tagged.then(|| tagged::build(&nfa, &alphabet, slots)).flatten() {
        Some(dfa) => Resolver::Tagged(
            TaggedPlan::new(&dfa, has_assertions, alphabet.undecoded(), options.optimize).into(),
        ),
        None => Resolver::Threads(ThreadsPlan::new(&nfa)),
    };
    Ok(GroupsPlan {
        names: grouping.names.clone(),
        of_kinds: grouping.of_kinds.clone(),
        slots,
        has_assertions,
        unicode: source.encoding != Encoding::Bytes,
        decoder: DecoderPlan::new(&alphabet, options.optimize),
        resolver,
    })
}

/// A spec with a mode for each entry, and a rule for each alternative.
fn entries_as_modes(source: &Spec) -> Result<Spec, Diagnostic> {
    let rule = |hir: Hir, mode: u16| Rule::only(String::new(), Diagnostic::WHOLE, hir, mode);
    let mut rules = Vec::new();
    for (index, entry) in source.grouping.entries.iter().enumerate() {
        let mode = mode_number(index, &Diagnostic::WHOLE)?;
        rules.extend(entry.iter().map(|Alternative { hir, .. }| rule(hir.clone(), mode)));
    }
    rules.extend(rules.is_empty().then(|| rule(Hir::empty(), 0)));
    // Only an empty match can make a pattern of characters start inside one.
    let may_be_empty = rules.iter().any(|rule| matches!(lengths(&rule.hir), Some((0, _))));
    Ok(Spec {
        is_matcher: !may_be_empty,
        rules,
        ..Spec::matcher(rule(Hir::empty(), 0), source.encoding)
    })
}
