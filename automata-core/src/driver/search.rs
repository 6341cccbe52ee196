//! The passes for a search, and the choice of its engine.
//!
//! A program takes only linear time to build, so it comes first. Then the DFAs get a budget of a few
//! milliseconds, and are kept if they fit it. It is small where a prefilter leaves them little to do.

use regex_syntax::hir::Hir;

use super::passes::{over_best_alphabet, too_large};
use crate::alphabet::Alphabet;
use crate::alphabet::survey::Survey;
use crate::dfa::{Dfa, hopcroft, subset};
use crate::nfa::{Nfa, prefixes, thompson};
use crate::plan::Plan;
use crate::plan::compiled::Compiled;
use crate::plan::decoder::DecoderPlan;
use crate::plan::search::dfas::{self, DfasPlan, Label};
use crate::plan::search::prefilter::PrefilterPlan;
use crate::plan::search::program::ProgramPlan;
use crate::plan::search::trie::{self, Cut};
use crate::plan::search::{self, EnginePlan, SearchPlan};
use crate::report::diagnostic::Diagnostic;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::Spec;
use crate::spec::options::{Engine, Optimize, Options};

pub(crate) const NOT_A_SEARCH: &str = "a search takes a pattern in the usual syntax";

/// Roughly the cycles that a byte costs each engine without a prefilter.
const DFA_COST: f64 = 4.0;
const PROGRAM_COST: f64 = 15.0;

/// What each DFA may take unasked.
struct Budget {
    states: usize,
    memory_mb: usize,
    /// Of all tables together.
    bytes: usize,
}

const SMALL: Budget = Budget { states: 2500, memory_mb: 1, bytes: 64_000 };
const LARGE: Budget = Budget { states: 12_000, memory_mb: 6, bytes: 256_000 };
/// DFAs need no stack, which matters more on a small machine than the time to build them.
const FOR_SIZE: Budget = Budget { states: 25_000, memory_mb: 16, ..LARGE };

impl Budget {
    fn limits(&self, limits: &Limits) -> Limits {
        let least = |limits: Limits, (limit, value): (Limit, usize)| {
            limits.with(limit, limits.get(limit).min(value))
        };
        [(Limit::DfaStates, self.states), (Limit::Memory, self.memory_mb)]
            .into_iter()
            .fold(*limits, least)
    }
}

struct Search<'a> {
    spec: &'a Spec,
    whole: Hir,
    prefilter: Option<PrefilterPlan>,
}

pub(crate) fn compile(spec: &Spec, options: &Options) -> Result<Compiled, Diagnostic> {
    if !spec.is_matcher {
        return Err(Diagnostic::whole(NOT_A_SEARCH));
    }
    let (whole, limits) = (search::whole(spec), &options.limits);
    let prefilter =
        (options.optimize == Optimize::Speed).then(|| PrefilterPlan::choose(&whole)).flatten();
    let search = Search { spec, whole, prefilter };
    let may_determinize = options.engine != Engine::Nfa;
    if may_determinize && (limits.is_set(Limit::DfaStates) || limits.is_set(Limit::Memory)) {
        return search.dfas(options, false);
    }
    let program = search.program(options).map_err(|limit| {
        too_large(spec, limits, limit).help("a counted repeat makes a copy for each count")
    })?;
    let is_rarely_run =
        search.prefilter.as_ref().is_some_and(|plan| plan.stops_cost < DFA_COST / 8.0);
    let budget = match options.optimize {
        Optimize::Size => FOR_SIZE,
        _ if is_rarely_run => SMALL,
        _ => LARGE,
    };
    let may_fit = may_determinize && program.stages[0].1 <= budget.states;
    let dfas =
        may_fit.then(|| search.dfas(&options.limits(budget.limits(limits)), true).ok()).flatten();
    match dfas.filter(|dfas| dfas.size() <= budget.bytes.max(program.size())) {
        Some(dfas) => Ok(dfas),
        None if may_determinize && program.is_over_budget(options) => search.dfas(options, false),
        None => Ok(program),
    }
}

impl Search<'_> {
    fn compiled(
        &self,
        engine: EnginePlan,
        alphabet: &Alphabet,
        stages: Vec<(&'static str, usize)>,
        options: &Options,
    ) -> Compiled {
        let cost = if matches!(engine, EnginePlan::Dfas(_)) { DFA_COST } else { PROGRAM_COST };
        let prefilter = self.prefilter.clone().filter(|plan| plan.cost < cost);
        let plan = SearchPlan::new(engine, prefilter, self.spec, &self.whole);
        let mut compiled = Compiled::new(
            Plan::Search(plan.into()),
            DecoderPlan::new(alphabet, options.optimize),
            stages,
        );
        if compiled.is_over_budget(options)
            && let Plan::Search(plan) = &mut compiled.plan
        {
            plan.drop_optional_tables();
        }
        compiled
    }

    fn program(&self, options: &Options) -> Result<Compiled, Limit> {
        let hir = trie::share(&self.whole, Cut::Bytes);
        let alphabet = Alphabet::for_classes(&Survey::of_classes(&hir), &options.limits)?;
        let plan = ProgramPlan::new(&hir, &alphabet, options)?;
        let stages = vec![("NFA", plan.states)];
        Ok(self.compiled(EnginePlan::Program(plan), &alphabet, stages, options))
    }

    /// The passes run forward to find where a match ends, backward for its start, and backward again for
    /// what a stream must keep. Without that last DFA a stream keeps more, and perhaps without bound,
    /// which is a failure if there `is_program` to turn to.
    fn dfas(&self, options: &Options, is_program: bool) -> Result<Compiled, Diagnostic> {
        let (spec, hir) = (self.spec, trie::share(&self.whole, Cut::Characters));
        let (unanchored, backward) = (dfas::unanchored(spec, &hir), dfas::backward(spec, &hir));
        over_best_alphabet(&Survey::of(&backward), spec, options, |alphabet, options| {
            let limits = &options.limits;
            let minimal =
                |nfa: &Nfa, spec: &Spec, limits: &Limits| -> Result<Dfa<Label>, Diagnostic> {
                    Ok(hopcroft::minimize(
                        &subset::build(nfa, spec, &alphabet, limits)?.dfa.relabel(Label::of),
                    ))
                };
            let mut forward =
                minimal(&thompson::build(&unanchored, &alphabet, limits)?, &unanchored, limits)?;
            let nfa = thompson::build_backward(&backward, &alphabet, limits)?;
            let mut reverse =
                dfas::needs_reverse(&hir).then(|| minimal(&nfa, &backward, limits)).transpose()?;
            let cut_off = dfas::needs_cut_off(&hir)
                .then(|| minimal(&prefixes::of(nfa, &alphabet), &backward, &LARGE.limits(limits)));
            let mut cut_off = match cut_off.transpose() {
                Err(error) if is_program && hir.properties().maximum_len().is_none() => {
                    return Err(error);
                }
                result => result.unwrap_or_default(),
            };
            let labels = forward
                .labels()
                .chain(reverse.iter_mut().chain(&mut cut_off).flat_map(|dfa| dfa.labels()));
            let alphabet = alphabet.joined(labels.collect());
            let mut stages = vec![("minimal forward DFA", forward.states.len())];
            stages.extend(reverse.iter().map(|dfa| ("minimal reverse DFA", dfa.states.len())));
            let plan = DfasPlan::new(&hir, &forward, reverse.as_ref(), cut_off.as_ref(), options);
            let plan = plan.map_err(|limit| too_large(spec, limits, limit))?;
            Ok(self.compiled(EnginePlan::Dfas(plan.into()), &alphabet, stages, options))
        })
    }
}
