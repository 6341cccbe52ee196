//! The passes, in order: from a spec to a plan.
//!
//! Every lexer takes [`Automata::of`] and then [`lexer`], whatever its front end. Whoever only looks,
//! as `draw` and `stats` do, stops after the first.

use crate::dfa::hopcroft;
use crate::dfa::subset::{self, Matches, Subsets};
use crate::nfa::{Nfa, assertions, thompson};
use crate::plan::Plan;
use crate::plan::bitmap::BitmapPlan;
use crate::plan::compiled::Compiled;
use crate::plan::lexer::{LexerPlan, outcomes};
use crate::plan::matcher::MatcherPlan;
use crate::plan::search::{self, Report, SearchPlan};
use crate::report::diagnostic::Diagnostic;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::Spec;
use crate::spec::options::{Engine, Options};

pub(crate) const NOT_A_SEARCH: &str =
    "a search takes a pattern in the usual syntax, on the `table` engine";

/// A lexer's automata, whose states still name the rules that match.
pub(crate) struct Automata {
    pub(crate) nfa: Nfa,
    pub(crate) subsets: Subsets,
}

impl Automata {
    pub(crate) fn of(spec: &Spec, limits: &Limits) -> Result<Self, Diagnostic> {
        let nfa = thompson::build(spec, limits)?;
        let mut subsets = subset::build(&nfa, spec, limits).map_err(|error| {
            error.help(
                "let the rule match more widely, and check its tokens with the NFA engine (`nfa!` \
                 or `--engine nfa`), which needs no DFA",
            )
        })?;
        // No token is empty, and no edge leads back to a start.
        for &start in subsets.dfa.starts[..spec.modes.len()].as_flattened() {
            subsets.dfa.states[start as usize].label = Matches::default();
        }
        Ok(Self { nfa, subsets })
    }
}

pub(crate) fn lexer(
    spec: &Spec,
    automata: &Automata,
    options: &Options,
) -> Result<Compiled, Diagnostic> {
    let Automata { nfa, subsets: Subsets { dfa, .. } } = automata;
    let (labelled, outcomes) = outcomes::assign(spec, dfa);
    let minimal = hopcroft::minimize(&labelled);
    let plan = LexerPlan::new(spec, &minimal, outcomes, options);
    let plan = plan.map_err(|limit| too_large(spec, &options.limits, limit))?;
    let stages = vec![
        ("NFA", nfa.states.len()),
        ("DFA", dfa.states.len()),
        ("minimal DFA", minimal.states.len()),
    ];
    Ok(Compiled::new(Plan::Lexer(plan.into()), stages))
}

/// A matcher for a pattern.
pub(crate) fn pattern(spec: &Spec, options: &Options) -> Result<Compiled, Diagnostic> {
    let limits = &options.limits;
    let nfa = assertions::remove(thompson::build(spec, limits)?, limits);
    matcher(&nfa.map_err(|limit| too_large(spec, limits, limit))?, 0, spec, options)
}

/// A matcher for an NFA, which stands for a machine of `named` states if that is not 0.
pub(crate) fn matcher(
    nfa: &Nfa,
    named: u32,
    spec: &Spec,
    options: &Options,
) -> Result<Compiled, Diagnostic> {
    let limits = &options.limits;
    let refuse = |limit: Limit| too_large(spec, limits, limit);
    let mut stages = vec![("NFA", nfa.states.len())];
    if options.engine == Engine::Nfa {
        let plan =
            BitmapPlan::new(nfa, named, spec, options.keep_epsilon, limits).map_err(refuse)?;
        stages.push(("bitmap NFA", plan.states));
        return Ok(Compiled::new(Plan::Bitmap(plan.into()), stages));
    }
    let Subsets { dfa, .. } = subset::build(nfa, spec, limits).map_err(|error| {
        error.help("the NFA engine needs no DFA: use `nfa!`, `--engine nfa` or `Engine::Nfa`")
    })?;
    let minimal = hopcroft::minimize(&dfa.relabel(|matches| matches.best.is_some()));
    stages.extend([("DFA", dfa.states.len()), ("minimal DFA", minimal.states.len())]);
    let plan = MatcherPlan::new(&minimal, options).map_err(refuse)?;
    Ok(Compiled::new(Plan::Matcher(plan.into()), stages))
}

/// A search takes each pass twice: forward to find where a match ends, and backward for its start.
pub(crate) fn search(spec: &Spec, options: &Options) -> Result<Compiled, Diagnostic> {
    let limits = &options.limits;
    if !spec.is_matcher || options.engine == Engine::Nfa {
        return Err(Diagnostic::whole(NOT_A_SEARCH));
    }
    let minimal = |spec: &Spec, build: fn(&Spec, &Limits) -> Result<Nfa, Diagnostic>| {
        let subsets = subset::build(&build(spec, limits)?, spec, limits)?;
        Ok(hopcroft::minimize(&subsets.dfa.relabel(Report::of)))
    };
    let forward = minimal(&search::unanchored(spec), thompson::build)?;
    let reverse =
        search::for_start(spec).map(|spec| minimal(&spec, thompson::build_backward)).transpose()?;
    let mut stages = vec![("minimal forward DFA", forward.states.len())];
    stages.extend(reverse.iter().map(|dfa| ("minimal reverse DFA", dfa.states.len())));
    let plan = SearchPlan::new(spec, &forward, reverse.as_ref(), options);
    let plan = plan.map_err(|limit| too_large(spec, limits, limit))?;
    Ok(Compiled::new(Plan::Search(plan.into()), stages))
}

/// The error for a limit that no one rule is to blame for.
pub(crate) fn too_large(spec: &Spec, limits: &Limits, limit: Limit) -> Diagnostic {
    match &spec.rules[..] {
        [rule] => limits.refuse(limit, &rule.label, rule.span.clone()),
        _ => limits.refuse(limit, "this lexer", Diagnostic::WHOLE),
    }
}
