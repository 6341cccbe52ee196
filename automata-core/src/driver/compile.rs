//! Takes a source through its front end and the passes.

use regex_syntax::hir::Hir;

use super::passes::{self, Automata, too_large};
use super::search::{self, NOT_A_SEARCH};
use crate::dfa::audit;
use crate::front::lexicon::{Dialect, Lexicon};
use crate::front::lints::{Role, pattern_warnings};
use crate::front::source::{SourceKind, SourceText};
use crate::front::{groups, lower, matcher, rules};
use crate::plan::Plan;
use crate::plan::compiled::{Compiled, Interface};
use crate::plan::transducer::TransducerPlan;
use crate::report::diagnostic::{Diagnostic, Span};
use crate::report::error::Error;
use crate::report::limit::Limit;
use crate::report::warning::Allowed;
use crate::spec::machine::{Graph, Kind};
use crate::spec::options::{Engine, Options};
use crate::spec::{Encoding, Rule, Spec};

/// What to compile.
#[derive(Clone, Copy, Debug)]
pub enum Input<'a> {
    /// A matcher.
    Pattern(&'a str),
    /// A set to search for: these ranges of a text.
    Set(&'a str, &'a [Span]),
    /// A lexer, as the text of a `.rules` file.
    Rules(&'a str),
    /// A lexer that another front end has read.
    Lexicon(&'a Lexicon),
}

impl SourceText {
    /// Compiles it.
    ///
    /// # Errors
    /// If it is wrong or passes a limit.
    pub fn compile(&self, options: &Options) -> Result<Compiled, Error> {
        let input = match self.kind {
            SourceKind::Pattern => Input::Pattern(&self.text),
            SourceKind::Set => Input::Set(&self.text, &self.members),
            SourceKind::Rules => Input::Rules(&self.text),
            #[cfg(feature = "flex")]
            SourceKind::Flex => return super::flex::compile(self, options),
            _ => {
                let (graph, warnings) = self.graph(options)?;
                let compiled = compile_machine(&graph, options);
                let compiled = compiled
                    .map_err(|error| Error::in_source(&self.name, &self.text, vec![error]))?;
                return Ok(Compiled { warnings, ..compiled });
            }
        };
        compile(input, options).map_err(|errors| Error::in_source(&self.name, &self.text, errors))
    }
}

/// Compiles `input`, or returns all of its errors in the order of their places.
///
/// # Errors
/// If the input is wrong or passes a limit.
pub fn compile(input: Input<'_>, options: &Options) -> Result<Compiled, Vec<Diagnostic>> {
    let limits = &options.limits;
    limits.with_stack(|| {
        let (spec, mut errors, allowed) = parse(input, options).map_err(|error| vec![error])?;
        let mut warnings: Vec<Diagnostic> =
            errors.extract_if(.., |error| error.warning.is_some()).collect();
        warnings.sort_by_key(|warning| warning.span.start);
        warnings.dedup();
        let result = if options.search {
            search::compile(&spec, options)
        } else if spec.is_matcher {
            passes::matcher(&spec, None, options)
        } else {
            passes::lexer(&spec, options, |Automata { alphabet, subsets, .. }| {
                if !matches!(input, Input::Lexicon(Lexicon { dialect: Dialect::Logos, .. })) {
                    errors.extend(audit::never_winners(
                        &spec,
                        alphabet,
                        subsets,
                        matches!(input, Input::Lexicon(_)),
                    ));
                }
            })
        };
        match result {
            Ok(compiled) if errors.is_empty() => {
                let grouped = super::groups::beside(&spec, options).map_err(|error| vec![error])?;
                let compiled = Compiled {
                    spec: Some(spec),
                    grouped: grouped.map(Box::new),
                    warnings,
                    allowed,
                    ..compiled
                };
                return compiled.within_budget(limits).map_err(|error| vec![error]);
            }
            Ok(_) => {}
            Err(error) => errors.push(error),
        }
        errors.sort_by_key(|error| error.span.start);
        Err(errors)
    })
}

/// Compiles a machine. One with output becomes a table as it stands, on any engine.
fn compile_machine(graph: &Graph, options: &Options) -> Result<Compiled, Diagnostic> {
    if options.search {
        return Err(Diagnostic::whole(NOT_A_SEARCH));
    }
    if options.groups {
        return Err(Diagnostic::whole(
            "only a pattern in the usual syntax, or a `.rules` file, has groups",
        ));
    }
    let limits = &options.limits;
    let rule = Rule::only("this machine".into(), Diagnostic::WHOLE, Hir::fail(), 0);
    let spec = Spec::matcher(rule, Encoding::Bytes);
    let refuse = |limit: Limit| too_large(&spec, limits, limit);
    let mut compiled = if graph.kind == Kind::Acceptor {
        passes::matcher(&spec, Some(graph), options)?
    } else {
        let plan = TransducerPlan::new(graph, limits).map_err(refuse)?;
        Compiled::new(Plan::Transducer(plan.into()), None, Vec::new())
    };
    compiled.stages.retain(|stage| stage.0 != "NFA");
    compiled.stages.insert(0, ("machine", graph.states.len()));
    let states = graph.states.iter().map(|state| state.name.clone()).collect();
    compiled.interface = Some(Interface { alphabet: graph.alphabet.clone(), states });
    compiled.within_budget(limits)
}

/// The spec of what is sound in `input`, the errors of the rest with any warnings, and the warnings that it allows.
fn parse(
    input: Input<'_>,
    options: &Options,
) -> Result<(Spec, Vec<Diagnostic>, Allowed), Diagnostic> {
    let check = |lexicon: &Lexicon, mut errors: Vec<Diagnostic>| {
        let (spec, more) = lower::lower(lexicon, options);
        errors.extend(more);
        (spec, errors, lexicon.allowed)
    };
    match input {
        Input::Pattern(text) => {
            let mut spec = matcher::lower(text, options)?;
            if options.groups {
                spec.grouping = groups::all(&spec.rules[0].hir);
            }
            Ok((
                spec,
                pattern_warnings(
                    text,
                    if options.search { Role::Match } else { Role::Whole },
                    options,
                ),
                Allowed::default(),
            ))
        }
        Input::Set(..) if !options.search || options.groups => {
            Err(Diagnostic::whole("a set of patterns can only be searched for, and has no groups")
                .help("join them with `|` to make one pattern"))
        }
        Input::Set(text, members) => {
            let (spec, errors) = matcher::lower_set(text, members, options);
            Ok((spec, errors, Allowed::default()))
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
