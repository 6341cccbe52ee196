//! What there is to say about a source that compiled.

use super::costs::{costliest, most_overshooting};
use crate::front::source::SourceText;
use crate::plan::Plan;
use crate::plan::compiled::Compiled;
use crate::plan::lexer::Time;
use crate::report::diagnostic::Diagnostic;
use crate::report::error::Error;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::report::warning::Warning;
use crate::spec::options::{Optimize, Options};

/// Tables of more bytes than this get a warning, unless they have a budget of their own.
const LARGE_TABLES: usize = 256_000;

/// So does a search that may take more stack than this, which is a quarter of that of a thread in Rust.
const LARGE_STACK: usize = 512_000;
/// Code for size may run on a microcontroller.
const LARGE_STACK_FOR_SIZE: usize = 2000;

/// What a source was compiled for. Each gets the warnings of those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Purpose {
    /// To run it now.
    Run,
    /// To print it as code.
    Generate,
    /// To learn all that can be said.
    Check,
}

impl SourceText {
    /// The warnings about the result of compiling it.
    pub fn warnings(
        &self,
        compiled: &Compiled,
        purpose: Purpose,
        options: &Options,
    ) -> Option<Error> {
        Error::warnings(&self.name, &self.text, compiled.warnings(purpose, options))
    }
}

impl Compiled {
    /// Its warnings, but for those that `options` or the source itself allow.
    pub fn warnings(&self, purpose: Purpose, options: &Options) -> Vec<Diagnostic> {
        let (mut warnings, limits) = (self.warnings.clone(), &options.limits);
        if let Plan::Lexer(plan) = &self.plan {
            match plan.time {
                Time::Outgrown => {
                    warnings.push(self.outgrown(plan.ghosts, limits).named(Warning::QuadraticTime))
                }
                Time::Unguarded if purpose == Purpose::Check => {
                    warnings.push(unguarded().named(Warning::QuadraticTime))
                }
                _ => {}
            }
        }
        let has_budget = limits.get(Limit::TableBytes) != Limits::default().get(Limit::TableBytes);
        if purpose >= Purpose::Generate && self.least_size() > LARGE_TABLES && !has_budget {
            warnings.push(self.large_tables(limits).named(Warning::LargeTables));
        }
        let most =
            if options.optimize == Optimize::Size { LARGE_STACK_FOR_SIZE } else { LARGE_STACK };
        let stack =
            self.search_stack().filter(|&bytes| purpose >= Purpose::Generate && bytes > most);
        warnings.extend(stack.map(|bytes| {
            Diagnostic::whole(format!(
                "on some inputs this search takes {} kB of stack",
                bytes / 1000
            ))
            .help("a counted repeat takes 32 bytes for each count")
            .help("DFAs take none, and a limit asks for them: `--max-dfa-states`, `max_dfa_states` or `Limit::DfaStates`")
            .named(Warning::LargeStack)
        }));
        let own = Options { allowed: self.allowed, ..*options };
        warnings.retain(|warning| options.shows(warning) && own.shows(warning));
        warnings
    }

    fn outgrown(&self, slots: usize, limits: &Limits) -> Diagnostic {
        let rule = self.spec.as_ref().and_then(|spec| most_overshooting(spec, limits));
        let (span, label) =
            rule.map_or((Diagnostic::WHOLE, "this lexer"), |rule| (rule.span.clone(), &rule.label));
        let warning = Diagnostic::new(span, format!("{label} can make lexing take quadratic time on some inputs"))
            .help(format!(
                "a scan can read far into it and then fail, in more different states than the {slots} that a lexer has room to remember"
            ))
            .help("bound the input, or let the rule match more widely and check its tokens afterwards");
        match self.spec.as_ref().filter(|spec| spec.depth > 64) {
            Some(_) => warning.help("a smaller `depth` leaves more room"),
            None => warning,
        }
    }

    fn large_tables(&self, limits: &Limits) -> Diagnostic {
        let mut warning = Diagnostic::whole(format!("the tables take {} kB", self.size() / 1000));
        let states = self.stages.last().map_or(0, |stage| stage.1);
        let rules = self.spec.as_ref().map_or(0, |spec| spec.rules.len());
        let keywords = match &self.plan {
            Plan::Lexer(plan) if 2 * plan.keyword_size() > self.size() => {
                plan.outcomes.keywords.len()
            }
            _ => 0,
        };
        let costliest =
            if keywords == 0 { costliest(self, limits).into_iter().next() } else { None };
        match costliest.filter(|cost| rules == 1 || 4 * cost.states > states) {
            Some(cost) => {
                let all =
                    self.stages.iter().filter(|stage| stage.0.starts_with("minimal") && rules == 1);
                let states = all.map(|stage| stage.1).sum::<usize>().max(cost.states);
                warning.message += &format!(", because {} needs {states} states", cost.rule.label);
                warning.span = cost.rule.span.clone();
                warning.help.push(cost.advice.unwrap_or_else(|| {
                    "a counted repeat takes states for each count, and far more where its copies can overlap".into()
                }));
            }
            None if keywords > 0 => {
                warning.message += &format!(", because there are {keywords} keywords")
            }
            None if rules > 1 => {
                warning.message +=
                    &format!(", because the {rules} rules need {states} states together")
            }
            None => warning.message += &format!(", because this machine needs {states} states"),
        }
        warning.help("optimize for size, or accept this with a budget: `--max-table-bytes`, `max_table_bytes` or `Limit::TableBytes`")
    }
}

fn unguarded() -> Diagnostic {
    Diagnostic::whole("optimized for size, this lexer takes quadratic time on some inputs")
        .help("a token that never closes, such as a string, is read to its end from each place where one starts")
        .help("bound the input or the stream's buffer, or optimize for speed, which adds a guard")
}
