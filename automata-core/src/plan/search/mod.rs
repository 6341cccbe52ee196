//! Lays out a search. `runtime/search/tables.rs` describes the result.

pub(crate) mod landmark;

use regex_syntax::hir::{Dot, Hir, Look, Repetition};

use super::matcher::Transitions;
use crate::dfa::Dfa;
use crate::dfa::subset::Matches;
use crate::report::limit::Limit;
use crate::runtime::context::Context;
use crate::runtime::decoder::Decoder;
use crate::runtime::search::tables::{SearchDfa, SearchTables, Start};
use crate::spec::options::{Optimize, Options};
use crate::spec::{Encoding, Lookahead, Rule, Spec, lengths};
use landmark::PrefilterPlan;

#[derive(Clone, Debug)]
pub(crate) struct SearchPlan {
    pub(crate) forward: SearchDfaPlan,
    /// `None` if every match has the length `shortest`.
    pub(crate) reverse: Option<SearchDfaPlan>,
    pub(crate) prefilter: Option<PrefilterPlan>,
    pub(crate) shortest: usize,
    pub(crate) unicode: bool,
}

/// The owned form of [`SearchDfa`].
#[derive(Clone, Debug)]
pub(crate) struct SearchDfaPlan {
    pub(crate) transitions: Transitions,
    pub(crate) starts: [usize; Context::COUNT],
    pub(crate) first_delayed: usize,
    pub(crate) first_unmatched: usize,
    pub(crate) at_end: (usize, usize),
}

/// What a state reports, in the order of the states' numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Report {
    Here,
    Delayed,
    DelayedAndAtEnd,
    AtEnd,
    #[default]
    Nothing,
}

impl Report {
    pub(crate) fn of(matches: &Matches) -> Self {
        match (
            matches.best.map(|best| best.back),
            matches.at_end.is_some_and(|found| found.back == 0),
        ) {
            (Some(0), _) => Self::Here,
            (Some(_), false) => Self::Delayed,
            (Some(_), true) => Self::DelayedAndAtEnd,
            (None, true) => Self::AtEnd,
            (None, false) => Self::Nothing,
        }
    }
}

/// The spec whose last match is the end of the leftmost match of `spec`'s pattern: as few letters as
/// possible, then the pattern, with the `regex` crate's preferences.
pub(crate) fn unanchored(spec: &Spec) -> Spec {
    let rule = &spec.rules[0];
    let any = Hir::repetition(Repetition {
        min: 0,
        max: None,
        greedy: false,
        sub: Box::new(Hir::dot(Dot::AnyByte)),
    });
    let hir = if is_anchored(&rule.hir) {
        rule.hir.clone()
    } else {
        Hir::concat(vec![any, rule.hir.clone()])
    };
    Spec::matcher(Rule { hir, lazy: true, ..rule.clone() }, spec.encoding)
}

/// The spec to read backward for the start of a match, unless all matches have one length.
pub(crate) fn for_start(spec: &Spec) -> Option<Spec> {
    let mut rule = spec.rules[0].clone();
    lengths(&rule.hir).filter(|(least, most)| least != most)?;
    // Assertions at the start of a search must see the letter before it. If every match is reported
    // late, one that takes in that letter cannot hide one that does not.
    if !rule.hir.properties().look_set().is_empty() {
        rule.ahead = Lookahead::late();
    }
    Some(Spec::matcher(rule, spec.encoding))
}

fn is_anchored(hir: &Hir) -> bool {
    hir.properties().look_set_prefix().contains(Look::Start)
}

impl SearchPlan {
    pub(crate) fn new(
        spec: &Spec,
        forward: &Dfa<Report>,
        reverse: Option<&Dfa<Report>>,
        options: &Options,
    ) -> Result<Self, Limit> {
        let hir = &spec.rules[0].hir;
        let shortest = lengths(hir).map_or(0, |(least, _)| least);
        let can_skip = options.optimize == Optimize::Speed && shortest > 0 && !is_anchored(hir);
        Ok(Self {
            forward: SearchDfaPlan::new(forward, options)?,
            reverse: reverse.map(|dfa| SearchDfaPlan::new(dfa, options)).transpose()?,
            prefilter: can_skip.then(|| PrefilterPlan::choose(hir)).flatten(),
            shortest,
            unicode: spec.encoding != Encoding::Bytes,
        })
    }

    pub(crate) fn tables<'a>(&'a self, decoder: Option<Decoder<'a>>) -> SearchTables<'a> {
        SearchTables {
            decoder,
            forward: self.forward.tables(),
            start: self
                .reverse
                .as_ref()
                .map_or(Start::Length(self.shortest), |dfa| Start::Reverse(dfa.tables())),
            prefilter: self.prefilter.as_ref().map(|plan| plan.tables.clone()),
            shortest: self.shortest,
            unicode: self.unicode,
        }
    }

    pub(super) fn sizes(&self) -> Vec<(&'static str, usize)> {
        let dfas = [&self.forward].into_iter().chain(&self.reverse);
        vec![("both directions", dfas.map(|dfa| dfa.transitions.sizes()[0].1).sum())]
    }
}

impl SearchDfaPlan {
    fn new(dfa: &Dfa<Report>, options: &Options) -> Result<Self, Limit> {
        let (transitions, numbers) = Transitions::new(dfa, options, false)?;
        let first = |report: Report| numbers.first_from(dfa, &report);
        Ok(Self {
            transitions,
            starts: dfa.starts[0].map(|start| numbers.of(start)),
            first_delayed: first(Report::Delayed),
            first_unmatched: first(Report::AtEnd),
            at_end: (first(Report::DelayedAndAtEnd), first(Report::Nothing)),
        })
    }

    fn tables(&self) -> SearchDfa<'_> {
        SearchDfa {
            layout: self.transitions.tables(),
            starts: self.starts,
            first_delayed: self.first_delayed,
            first_unmatched: self.first_unmatched,
            at_end: self.at_end,
        }
    }
}
