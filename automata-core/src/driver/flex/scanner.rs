//! Compiles a `.l` file, and gathers what flex would say about it.

use super::reports;
use crate::alphabet::Alphabet;
use crate::dfa::audit;
use crate::dfa::subset::Subsets;
use crate::driver::passes::{self, Automata, too_large};
use crate::emit::flex::CompiledScanner;
use crate::front::flex::lower::lower;
use crate::front::flex::settings::FlexSettings;
use crate::front::flex::syntax::{self, Scanner};
use crate::plan::choices::{self, Choices};
use crate::plan::compiled::Compiled;
use crate::report::diagnostic::Diagnostic;
use crate::report::limit::Limit;
use crate::report::warning::Warning;
use crate::spec::Spec;
use crate::spec::options::Options;

/// Compiles `text` with the options that `tune` makes of the file's own.
pub(super) fn build(
    text: &str,
    settings: &FlexSettings,
    options: &Options,
    tune: fn(Options, &FlexSettings) -> Options,
) -> Result<CompiledScanner, Vec<Diagnostic>> {
    options.limits.with_stack(|| {
        let mut scanner = syntax::parse(text, settings.clone(), &options.limits);
        if !scanner.errors.is_empty() {
            return Err(distinct(std::mem::take(&mut scanner.errors)));
        }
        let options = Options {
            lean: !scanner.settings.full,
            is_embedded: true,
            ..tune(*options, &scanner.settings)
        };
        compile(scanner, text, &options).map_err(|error| vec![error])
    })
}

fn compile(
    mut scanner: Scanner,
    text: &str,
    options: &Options,
) -> Result<CompiledScanner, Diagnostic> {
    let limits = &options.limits;
    let (spec, facts) = lower(&scanner, text)?;
    let mut warnings = std::mem::take(&mut scanner.warnings);
    let (mut backup, mut all) = (None, None);
    let compiled = passes::lexer(&spec, options, |Automata { subsets, .. }| {
        if !facts.rejects {
            warnings.extend(useless_rules(&spec, subsets, &scanner.settings));
        }
        backup = scanner.settings.backup.then(|| reports::backup(&spec, &subsets.dfa));
        all = facts.rejects.then(|| choices::all_matches(&spec, &subsets.dfa));
    })?;
    let choices = all.map(|all| {
        let cells = all.states.len() * all.classes().count();
        limits.check(Limit::Memory, cells * size_of::<u32>()).map(|()| Choices::new(&all))
    });
    let choices = choices.transpose().map_err(|limit| too_large(&spec, limits, limit))?;

    let warnings = if scanner.settings.no_warn { Vec::new() } else { distinct(warnings) };
    let warnings = warnings.into_iter().map(|warning| warning.named(Warning::Flex)).collect();
    let compiled = Compiled { spec: Some(spec), warnings, ..compiled }.within_budget(limits)?;
    Ok(CompiledScanner { scanner, facts, compiled, choices, backup })
}

/// The rules that never win and, under `nodefault`, the default rule if it does.
fn useless_rules(spec: &Spec, subsets: &Subsets, settings: &FlexSettings) -> Vec<Diagnostic> {
    let mut warnings = audit::never_winners(spec, &Alphabet::Bytes, subsets, false);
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
