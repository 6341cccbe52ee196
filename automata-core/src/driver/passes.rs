//! The passes, in order: from a spec to a plan.
//!
//! Every lexer takes [`lexer`], whatever its front end. Whoever only looks, as `draw` and `stats` do,
//! stops after [`Automata`]. A search has its own passes, in `search.rs`.

use crate::alphabet::Alphabet;
use crate::alphabet::survey::Survey;
use crate::dfa::hopcroft;
use crate::dfa::subset::{self, Matches, Subsets};
use crate::nfa::{self, Nfa, assertions, thompson};
use crate::plan::Plan;
use crate::plan::bitmap::BitmapPlan;
use crate::plan::compiled::Compiled;
use crate::plan::decoder::DecoderPlan;
use crate::plan::lexer::{LexerPlan, outcomes};
use crate::plan::matcher::MatcherPlan;
use crate::report::diagnostic::Diagnostic;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::Spec;
use crate::spec::machine::Graph;
use crate::spec::options::{Engine, Options};

/// A lexer's automata, whose states still name the rules that match.
pub(crate) struct Automata {
    pub(crate) alphabet: Alphabet,
    pub(crate) nfa: Nfa,
    pub(crate) subsets: Subsets,
}

impl Automata {
    /// Over characters, where the rules have any.
    pub(crate) fn of(spec: &Spec, limits: &Limits) -> Result<Self, Diagnostic> {
        let alphabet = Alphabet::new(&Survey::of(spec), limits);
        Self::over(alphabet.map_err(|limit| too_large(spec, limits, limit))?, spec, limits)
    }

    pub(super) fn over(
        alphabet: Alphabet,
        spec: &Spec,
        limits: &Limits,
    ) -> Result<Self, Diagnostic> {
        let nfa = thompson::build(spec, &alphabet, limits)?;
        let mut subsets = subset::build(&nfa, spec, &alphabet, limits).map_err(|error| {
            if error.span == Diagnostic::WHOLE && spec.rules.len() > 1 {
                return error.help(
                    "leave a long list of words out of the rules, and look each token up in it",
                );
            }
            error.help(
                "let the rule match more widely, and check its tokens with the NFA engine (`nfa!` \
                 or `--engine nfa`), which needs no DFA",
            )
        })?;
        // No token is empty, and no edge leads back to a start.
        for &start in subsets.dfa.starts[..spec.modes.len()].as_flattened() {
            subsets.dfa.states[start as usize].label = Matches::default();
        }
        Ok(Self { alphabet, nfa, subsets })
    }
}

/// A lexer. `inspect` sees its automata, if it gets that far.
pub(crate) fn lexer(
    spec: &Spec,
    options: &Options,
    inspect: impl FnOnce(&Automata),
) -> Result<Compiled, Diagnostic> {
    let mut inspect = Some(inspect);
    over_best_alphabet(&Survey::of(spec), spec, options, |alphabet, options| {
        let automata = Automata::over(alphabet, spec, &options.limits)?;
        inspect.take().into_iter().for_each(|inspect| inspect(&automata));
        let Automata { alphabet, nfa, subsets: Subsets { dfa, .. } } = automata;
        let (labelled, outcomes) = outcomes::assign(spec, &alphabet, &dfa);
        let mut minimal = hopcroft::minimize(&labelled);
        let alphabet = alphabet.joined(minimal.labels().collect());
        let plan = LexerPlan::new(spec, &alphabet, &minimal, outcomes, options);
        let plan = plan.map_err(|limit| too_large(spec, &options.limits, limit))?;
        let stages = vec![
            ("NFA", nfa.states.len()),
            ("DFA", dfa.states.len()),
            ("minimal DFA", minimal.states.len()),
        ];
        Ok(Compiled::new(
            Plan::Lexer(plan.into()),
            DecoderPlan::new(&alphabet, options.optimize),
            stages,
        ))
    })
}

/// A matcher for the pattern of `spec`, or else for `machine`.
pub(crate) fn matcher(
    spec: &Spec,
    machine: Option<&Graph>,
    options: &Options,
) -> Result<Compiled, Diagnostic> {
    let survey = machine.map_or_else(|| Survey::of(spec), Survey::of_machine);
    let named = machine.map_or(0, |graph| graph.states.len() as u32);
    let build_nfa = |alphabet: &Alphabet, limits: &Limits| {
        let nfa = match machine {
            Some(graph) => nfa::machine::nfa(graph, alphabet, limits),
            None => assertions::remove(thompson::build(spec, alphabet, limits)?, alphabet, limits),
        };
        nfa.map_err(|limit| too_large(spec, limits, limit))
    };
    let mut compiled = over_best_alphabet(&survey, spec, options, |alphabet, options| {
        let limits = &options.limits;
        let refuse = |limit: Limit| too_large(spec, limits, limit);
        let nfa = build_nfa(&alphabet, limits)?;
        let mut stages = vec![("NFA", nfa.states.len())];
        let (plan, alphabet) = if options.engine == Engine::Nfa {
            let plan =
                BitmapPlan::new(&nfa, named, spec, options.keep_epsilon, limits).map_err(refuse)?;
            stages.push(("bitmap NFA", plan.states));
            (Plan::Bitmap(plan.into()), alphabet)
        } else {
            let Subsets { dfa, .. } =
                subset::build(&nfa, spec, &alphabet, limits).map_err(|error| {
                    error.help(
                        "the NFA engine needs no DFA: use `nfa!`, `--engine nfa` or `Engine::Nfa`",
                    )
                })?;
            let mut minimal = hopcroft::minimize(&dfa.relabel(|matches| matches.best.is_some()));
            let alphabet = alphabet.joined(minimal.labels().collect());
            stages.extend([("DFA", dfa.states.len()), ("minimal DFA", minimal.states.len())]);
            (Plan::Matcher(MatcherPlan::new(&minimal, options).map_err(refuse)?.into()), alphabet)
        };
        Ok(Compiled::new(plan, DecoderPlan::new(&alphabet, options.optimize), stages))
    })?;
    if let (Plan::Bitmap(plan), Some(_), true) =
        (&mut compiled.plan, &compiled.decoder, survey.allows_bytes())
        && let Ok(spelled) = build_nfa(&Alphabet::Bytes, &options.limits)
    {
        plan.spelled_words = BitmapPlan::words(&spelled, named, spec, options.keep_epsilon);
    }
    Ok(compiled)
}

/// Runs `passes` over characters. Where UTF-8 may be cheap to spell out, as for `[^"]*`, it runs them
/// again over bytes, which need no decoder, and keeps the better plan.
pub(super) fn over_best_alphabet(
    survey: &Survey,
    spec: &Spec,
    options: &Options,
    mut passes: impl FnMut(Alphabet, &Options) -> Result<Compiled, Diagnostic>,
) -> Result<Compiled, Diagnostic> {
    /// With this many times the states, and a few more, bytes have lost.
    const GROWTH: usize = 16;
    let limits = &options.limits;
    let alphabet = Alphabet::new(survey, limits).map_err(|limit| too_large(spec, limits, limit));
    let can_spell = survey.allows_bytes()
        && alphabet.as_ref().map_or(true, |alphabet| alphabet.characters().is_some());
    // Only pairs, or the classes themselves, can pass a limit that bytes do not.
    let may_be_larger = alphabet.as_ref().map_or(true, Alphabet::has_pairs);
    match alphabet.and_then(|alphabet| passes(alphabet, options)) {
        Ok(decoded) if can_spell && (survey.suits_bytes() || decoded.is_short_of_room(options)) => {
            let most =
                GROWTH * (GROWTH + decoded.stages.iter().map(|stage| stage.1).max().unwrap_or(0));
            let limits = limits.with(Limit::DfaStates, most.min(limits.get(Limit::DfaStates)));
            let spelled = passes(Alphabet::Bytes, &options.limits(limits));
            Ok(spelled
                .into_iter()
                .fold(decoded, |decoded, spelled| decoded.or_spelled(spelled, options)))
        }
        Err(error) if can_spell && may_be_larger => passes(Alphabet::Bytes, options).or(Err(error)),
        result => result,
    }
}

/// The error for a limit that no one rule is to blame for.
pub(crate) fn too_large(spec: &Spec, limits: &Limits, limit: Limit) -> Diagnostic {
    spec.refuse(limits, limit, None)
}
