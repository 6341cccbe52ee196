//! The passes for a `.l` file, in order. From the spec on, they are those of every lexer.

use super::choices::{self, Choices};
use super::lower::{Facts, lower};
use super::reports;
use super::settings::FlexSettings;
use super::syntax::{self, Scanner};
use crate::compile::{Compiled, table_too_large};
use crate::dfa::subset::{self, Matches, Subsets};
use crate::dfa::{audit, hopcroft};
use crate::diagnostic::Diagnostic;
use crate::limits::Limit;
use crate::nfa::thompson;
use crate::options::Options;
use crate::plan::Plan;
use crate::plan::lexer::{LexerPlan, outcomes};
use crate::spec::{RuleId, Spec};

/// A scanner that is ready to print.
pub(super) struct Built {
    pub(super) scanner: Scanner,
    pub(super) facts: Facts,
    pub(super) compiled: Compiled,
    pub(super) choices: Option<Choices>,
    /// The text of `lex.backup`, if it was asked for.
    pub(super) backup: Option<String>,
}

/// Compiles `text` with the options that `tune` makes of the file's own.
pub(super) fn build(
    text: &str,
    settings: &FlexSettings,
    options: &Options,
    tune: fn(Options, &FlexSettings) -> Options,
) -> Result<Built, Vec<Diagnostic>> {
    options.limits.with_stack(|| {
        let mut scanner = syntax::parse(text, settings.clone(), &options.limits);
        if !scanner.errors.is_empty() {
            return Err(distinct(std::mem::take(&mut scanner.errors)));
        }
        let options = tune(*options, &scanner.settings);
        passes(scanner, text, &options).map_err(|error| vec![error])
    })
}

fn passes(mut scanner: Scanner, text: &str, options: &Options) -> Result<Built, Diagnostic> {
    let limits = &options.limits;
    let (spec, facts) = lower(&scanner, text)?;
    let too_large = |limit: Limit| table_too_large(&spec, limits, limit);
    let nfa = thompson::build(&spec, limits)?;
    let mut subsets = subset::build(&nfa, &spec, limits)?;
    let mut stages = vec![("NFA", nfa.states.len()), ("DFA", subsets.dfa.states.len())];

    // An empty match always loses to the default rule, and no edge leads back to a start.
    for &start in subsets.dfa.starts[..spec.modes.len()].as_flattened() {
        subsets.dfa.states[start as usize].label = Matches::default();
    }
    let mut warnings = std::mem::take(&mut scanner.warnings);
    if !facts.rejects {
        warnings.extend(useless_rules(&spec, &subsets, &scanner.settings));
    }
    let backup = scanner.settings.backup.then(|| reports::backup(&spec, &subsets.dfa));
    let all = facts.rejects.then(|| choices::all_matches(&spec, &subsets.dfa));

    let (labelled, mut outcomes) = outcomes::assign(&spec, subsets.dfa);
    let choices = all.map(|all| {
        let cells = all.states.len() * all.classes().count();
        limits.check(Limit::Memory, cells * size_of::<u32>()).map_err(too_large)?;
        Ok(Choices::new(&all, outcomes.of_rules(&spec, 0..spec.kinds.len() as RuleId)))
    });
    let choices = choices.transpose()?;
    let minimal = hopcroft::minimize(&labelled);
    stages.push(("minimal DFA", minimal.states.len()));
    let plan = LexerPlan::new(&spec, &minimal, outcomes, options).map_err(too_large)?;

    let mut compiled = Compiled::new(Plan::Lexer(plan.into()), stages);
    compiled.spec = Some(spec);
    compiled.warnings = if scanner.settings.no_warn { Vec::new() } else { distinct(warnings) };
    compiled.check_budget(limits)?;
    Ok(Built { scanner, facts, compiled, choices, backup })
}

/// The rules that never win and, under `nodefault`, the default rule if it does.
fn useless_rules(spec: &Spec, subsets: &Subsets, settings: &FlexSettings) -> Vec<Diagnostic> {
    let mut warnings = audit::never_winners(spec, subsets);
    warnings.retain(|warning| warning.span != Diagnostic::WHOLE);
    if settings.no_default {
        warnings.extend(reports::unmatched(spec, &subsets.dfa));
    }
    warnings
}

/// In the order of their places, and once each: a definition is read wherever it is named.
fn distinct(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    diagnostics.dedup_by(|a, b| a.span == b.span && a.message == b.message);
    diagnostics
}
