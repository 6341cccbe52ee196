//! The passes, in order.

use crate::dfa::{audit, hopcroft, subset};
use crate::diagnostic::Diagnostic;
use crate::limits::{Limit, Limits};
use crate::nfa::thompson;
use crate::options::{Engine, Options};
use crate::plan::Plan;
use crate::plan::bitmap::BitmapPlan;
use crate::plan::lexer::{LexerPlan, outcomes};
use crate::plan::matcher::MatcherPlan;
use crate::spec::{Encoding, Spec};
use crate::syntax::lexicon::Lexicon;
use crate::syntax::{lower, matcher, rules};

/// What to compile.
#[derive(Clone, Copy, Debug)]
pub enum Input<'a> {
    /// A matcher.
    Pattern(&'a str),
    /// A lexer, as the text of a `.rules` file.
    Rules(&'a str),
    /// A lexer that another front end has read.
    Lexicon(&'a Lexicon),
}

/// A plan, and the number of states after each pass that led to it.
#[derive(Clone, Debug)]
pub struct Compiled {
    pub(crate) plan: Plan,
    pub(crate) stages: Vec<(&'static str, usize)>,
    /// The rules, where there are any, for telling what they cost.
    pub(crate) spec: Option<Spec>,
    pub(crate) warnings: Vec<Diagnostic>,
}

impl Compiled {
    pub(crate) fn new(plan: Plan, stages: Vec<(&'static str, usize)>) -> Self {
        let mut warnings = Vec::new();
        if matches!(&plan, Plan::Lexer(plan) if plan.is_unguarded) {
            let warning = Diagnostic::whole("optimized for size, this lexer takes quadratic time on some inputs")
                .help("a token that never closes, such as a string, is read to its end from each place where one starts")
                .help("bound the input or the stream's buffer, or optimize for speed, which adds a guard");
            warnings.push(warning);
        }
        Self { plan, stages, spec: None, warnings }
    }
}

/// Compiles `input`, or returns all of its errors in the order of their places.
///
/// # Errors
/// If the input is wrong or passes a limit.
pub fn compile(input: Input<'_>, options: &Options) -> Result<Compiled, Vec<Diagnostic>> {
    options.limits.with_stack(|| {
        let (spec, mut errors) = parse(input, options).map_err(|error| vec![error])?;
        match passes(&spec, options, &mut errors) {
            Ok(compiled) if errors.is_empty() => {
                let compiled = Compiled { spec: Some(spec), ..compiled };
                return compiled
                    .check_budget(&options.limits)
                    .map(|()| compiled)
                    .map_err(|error| vec![error]);
            }
            Ok(_) => {}
            Err(error) => errors.push(error),
        }
        errors.sort_by_key(|error| error.span.start);
        Err(errors)
    })
}

/// The spec of what is sound in `input`, and the errors of the rest.
fn parse(input: Input<'_>, options: &Options) -> Result<(Spec, Vec<Diagnostic>), Diagnostic> {
    let check = |lexicon: &Lexicon, mut errors: Vec<Diagnostic>| {
        let (spec, more) = lower::lower(lexicon, &options.limits);
        errors.extend(more);
        (spec, errors)
    };
    match input {
        Input::Pattern(text) => {
            Ok((matcher::lower(text, options.bytes, &options.limits)?, Vec::new()))
        }
        _ if options.engine == Engine::Nfa => {
            Err(Diagnostic::whole("the `nfa` engine is for matchers, and this is a lexer")
                .help("use the `table` or the `direct` engine"))
        }
        Input::Lexicon(lexicon) => Ok(check(lexicon, Vec::new())),
        Input::Rules(text) => {
            let (mut lexicon, errors) = rules::parse(text);
            if options.bytes {
                lexicon.encoding = Encoding::Bytes;
            }
            Ok(check(&lexicon, errors))
        }
    }
}

fn passes(
    spec: &Spec,
    options: &Options,
    errors: &mut Vec<Diagnostic>,
) -> Result<Compiled, Diagnostic> {
    let limits = &options.limits;
    let too_large = |limit: Limit| table_too_large(spec, limits, limit);

    let nfa = thompson::build(spec, limits)?;
    let mut stages = vec![("NFA", nfa.states.len())];
    if options.engine == Engine::Nfa {
        let plan = BitmapPlan::new(&nfa, spec, options.keep_epsilon, limits).map_err(too_large)?;
        stages.push(("bitmap NFA", plan.states));
        return Ok(Compiled::new(Plan::Bitmap(plan.into()), stages));
    }

    let subsets = subset::build(&nfa, spec, limits).map_err(|error| suggest_nfa(spec, error))?;
    stages.push(("DFA", subsets.dfa.states.len()));
    let plan = if spec.is_matcher {
        let minimal = hopcroft::minimize(&subsets.dfa.relabel(|matches| matches.best.is_some()));
        stages.push(("minimal DFA", minimal.states.len()));
        Plan::Matcher(MatcherPlan::new(&minimal, options).map_err(too_large)?.into())
    } else {
        errors.extend(audit::never_winners(spec, &subsets));
        let (labelled, outcomes) = outcomes::assign(spec, subsets.dfa);
        let minimal = hopcroft::minimize(&labelled);
        stages.push(("minimal DFA", minimal.states.len()));
        Plan::Lexer(LexerPlan::new(spec, &minimal, outcomes, options).map_err(too_large)?.into())
    };
    Ok(Compiled::new(plan, stages))
}

fn suggest_nfa(spec: &Spec, error: Diagnostic) -> Diagnostic {
    error.help(if spec.is_matcher {
        "the NFA engine needs no DFA: use `nfa!`, `--engine nfa` or `Engine::Nfa`"
    } else {
        "let the rule match more widely, and check its tokens with the NFA engine (`nfa!` or \
         `--engine nfa`), which needs no DFA"
    })
}

pub(crate) fn table_too_large(spec: &Spec, limits: &Limits, limit: Limit) -> Diagnostic {
    match &spec.rules[..] {
        [rule] => limits.refuse(limit, &rule.label, rule.span.clone()),
        _ => limits.refuse(limit, "this lexer", Diagnostic::WHOLE),
    }
}
