//! The passes, in order.

use regex_syntax::hir::Hir;

use crate::dfa::{audit, hopcroft, subset};
use crate::diagnostic::Diagnostic;
use crate::limits::{Limit, Limits};
use crate::machine::alphabet::Alphabet;
use crate::machine::{self, Graph, Kind};
use crate::nfa::{Nfa, assertions, thompson};
use crate::options::{Engine, Options};
use crate::plan::Plan;
use crate::plan::bitmap::BitmapPlan;
use crate::plan::lexer::{LexerPlan, outcomes};
use crate::plan::matcher::MatcherPlan;
use crate::plan::search::{self, Report, SearchPlan};
use crate::plan::transducer::TransducerPlan;
use crate::spec::{Encoding, Rule, Spec};
use crate::syntax::lexicon::Lexicon;
use crate::syntax::{lower, matcher, rules};

pub(crate) const NOT_A_SEARCH: &str =
    "a search takes a pattern in the usual syntax, on the `table` engine";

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
    /// Present if the source is a machine.
    pub(crate) interface: Option<Interface>,
}

/// The names that a machine's source gives to its users.
#[derive(Clone, Debug)]
pub(crate) struct Interface {
    pub(crate) alphabet: Alphabet,
    pub(crate) states: Vec<String>,
}

impl Interface {
    pub(crate) fn inputs(&self) -> Vec<String> {
        self.alphabet.symbols.iter().map(|symbol| self.alphabet.name(symbol)).collect()
    }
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
        Self { plan, stages, spec: None, warnings, interface: None }
    }

    /// Whether it is a Moore or a Mealy machine.
    pub fn has_output(&self) -> bool {
        matches!(self.plan, Plan::Transducer(_))
    }

    /// Whether its input is words, not text.
    pub fn reads_words(&self) -> bool {
        self.interface.as_ref().is_some_and(|interface| interface.alphabet.words().is_some())
    }

    /// The names of the first bits of a bitmap NFA.
    pub(crate) fn named_bits(&self) -> &[String] {
        match (&self.plan, &self.interface) {
            (Plan::Bitmap(_), Some(interface)) => &interface.states,
            _ => &[],
        }
    }
}

/// Compiles `input`, or returns all of its errors in the order of their places.
///
/// # Errors
/// If the input is wrong or passes a limit.
pub fn compile(input: Input<'_>, options: &Options) -> Result<Compiled, Vec<Diagnostic>> {
    options.limits.with_stack(|| {
        let (spec, mut errors) = parse(input, options).map_err(|error| vec![error])?;
        let result = match options.search {
            true => search_passes(&spec, options),
            false => nfa(&spec, &options.limits)
                .and_then(|nfa| passes(&nfa, 0, &spec, options, &mut errors)),
        };
        match result {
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

/// Compiles a machine. One with output becomes a table as it stands, on any engine.
pub(crate) fn compile_machine(graph: &Graph, options: &Options) -> Result<Compiled, Diagnostic> {
    if options.search {
        return Err(Diagnostic::whole(NOT_A_SEARCH));
    }
    let limits = &options.limits;
    let rule = Rule::only("this machine".into(), Diagnostic::WHOLE, Hir::fail(), 0);
    let spec = Spec::matcher(rule, Encoding::Bytes);
    let too_large = |limit: Limit| table_too_large(&spec, limits, limit);
    let mut compiled = if graph.kind == Kind::Acceptor {
        let nfa = machine::lower::nfa(graph, limits).map_err(too_large)?;
        passes(&nfa, graph.states.len() as u32, &spec, options, &mut Vec::new())?
    } else {
        let plan = TransducerPlan::new(graph, limits).map_err(too_large)?;
        Compiled::new(Plan::Transducer(plan.into()), Vec::new())
    };
    compiled.stages.retain(|stage| stage.0 != "NFA");
    compiled.stages.insert(0, ("machine", graph.states.len()));
    let states = graph.states.iter().map(|state| state.name.clone()).collect();
    compiled.interface = Some(Interface { alphabet: graph.alphabet.clone(), states });
    compiled.check_budget(limits).map(|()| compiled)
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

fn nfa(spec: &Spec, limits: &Limits) -> Result<Nfa, Diagnostic> {
    let nfa = thompson::build(spec, limits)?;
    if !spec.is_matcher {
        return Ok(nfa);
    }
    assertions::remove(nfa, limits).map_err(|limit| table_too_large(spec, limits, limit))
}

/// The passes after the NFA, which stands for a machine of `named` states if that is not 0.
fn passes(
    nfa: &Nfa,
    named: u32,
    spec: &Spec,
    options: &Options,
    errors: &mut Vec<Diagnostic>,
) -> Result<Compiled, Diagnostic> {
    let limits = &options.limits;
    let too_large = |limit: Limit| table_too_large(spec, limits, limit);

    let mut stages = vec![("NFA", nfa.states.len())];
    if options.engine == Engine::Nfa {
        let plan =
            BitmapPlan::new(nfa, named, spec, options.keep_epsilon, limits).map_err(too_large)?;
        stages.push(("bitmap NFA", plan.states));
        return Ok(Compiled::new(Plan::Bitmap(plan.into()), stages));
    }

    let subsets = subset::build(nfa, spec, limits).map_err(|error| suggest_nfa(spec, error))?;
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

/// A search takes each pass twice: forward to find where a match ends, and backward for its start.
fn search_passes(spec: &Spec, options: &Options) -> Result<Compiled, Diagnostic> {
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
    Ok(Compiled::new(
        Plan::Search(plan.map_err(|limit| table_too_large(spec, limits, limit))?.into()),
        stages,
    ))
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
