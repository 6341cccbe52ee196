//! Lays out the DFAs of a search. `runtime/search/dfa.rs` describes the result.

use regex_syntax::hir::{Dot, Hir, Repetition};

use super::measures::is_anchored;
use crate::dfa::Dfa;
use crate::dfa::subset::{Match, Matches};
use crate::plan::matcher::{Numbers, Transitions};
use crate::plan::table::Table;
use crate::report::limit::Limit;
use crate::runtime::context::Context;
use crate::runtime::search::dfa::{DfaSearch, Patterns, SearchDfa, Start};
use crate::runtime::search::stream::SHORT_MATCH;
use crate::spec::options::{Optimize, Options};
use crate::spec::{Lookahead, Rule, RuleId, Spec, lengths};

/// The owned form of [`DfaSearch`].
#[derive(Clone, Debug)]
pub(crate) struct DfasPlan {
    pub(crate) forward: SearchDfaPlan,
    /// `None` if all matches have one length.
    pub(crate) reverse: Option<SearchDfaPlan>,
    /// Without it, a stream keeps `longest` bytes.
    pub(crate) cut_off: Option<SearchDfaPlan>,
    pub(crate) longest: usize,
    /// The fields of [`Patterns`], unless every match is of pattern 0.
    pub(crate) patterns: Option<(usize, Table)>,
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
enum Report {
    Here,
    Delayed,
    DelayedAndAtEnd,
    AtEnd,
    #[default]
    Nothing,
}

/// What a state reports, and of which patterns: before the end of the input, and at it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Label(Report, [RuleId; 2]);

impl Label {
    pub(crate) fn of(matches: &Matches) -> Self {
        let at_end = matches.at_end.filter(|found| found.back == 0);
        let report = match (matches.best.map(|best| best.back), at_end.is_some()) {
            (Some(0), _) => Report::Here,
            (Some(_), false) => Report::Delayed,
            (Some(_), true) => Report::DelayedAndAtEnd,
            (None, true) => Report::AtEnd,
            (None, false) => Report::Nothing,
        };
        Self(
            report,
            [matches.best, at_end].map(|found: Option<Match>| found.map_or(0, |found| found.rule)),
        )
    }
}

/// The spec whose last match is the end of the leftmost match of `whole`: as few letters as possible, then
/// that pattern, with the `regex` crate's preferences. The rules after the first are there for its marks.
pub(crate) fn unanchored(spec: &Spec, whole: &Hir) -> Spec {
    let any =
        Repetition { min: 0, max: None, greedy: false, sub: Box::new(Hir::dot(Dot::AnyByte)) };
    let lead = (!is_anchored(whole)).then(|| Hir::repetition(any));
    let mut hir = Some(Hir::concat(lead.into_iter().chain([whole.clone()]).collect()));
    let rules = spec
        .rules
        .iter()
        .map(|_| Rule { lazy: true, ..spec.as_one(hir.take().unwrap_or_else(Hir::fail)) });
    Spec { rules: rules.collect(), ..Spec::matcher(spec.as_one(Hir::fail()), spec.encoding) }
}

/// The spec to read backward from the end of a match.
pub(crate) fn backward(spec: &Spec, whole: &Hir) -> Spec {
    let mut rule = spec.as_one(whole.clone());
    // Assertions at the start of a search must see the letter before it. If every match is reported
    // late, one that takes in that letter cannot hide one that does not.
    if !whole.properties().look_set().is_empty() {
        rule.ahead = Lookahead::late();
    }
    Spec::matcher(rule, spec.encoding)
}

pub(crate) fn needs_reverse(whole: &Hir) -> bool {
    lengths(whole).is_some_and(|(least, most)| least != most)
}

pub(crate) fn needs_cut_off(whole: &Hir) -> bool {
    lengths(whole).is_some_and(|(_, most)| most > SHORT_MATCH)
}

impl DfasPlan {
    pub(crate) fn new(
        whole: &Hir,
        forward: &Dfa<Label>,
        reverse: Option<&Dfa<Label>>,
        cut_off: Option<&Dfa<Label>>,
        options: &Options,
    ) -> Result<Self, Limit> {
        let lay_out = |dfa: Option<&Dfa<Label>>, options: &Options| {
            dfa.map(|dfa| Ok(SearchDfaPlan::new(dfa, options)?.0)).transpose()
        };
        let (plan, numbers) = SearchDfaPlan::new(forward, options)?;
        let mut patterns = vec![[0; 2]; plan.at_end.1 / numbers.scale];
        for id in forward.ids().filter(|&id| forward.state(id).label.0 != Report::Nothing) {
            patterns[numbers.of(id) / numbers.scale] = forward.state(id).label.1;
        }
        let is_set = patterns.iter().any(|&pair| pair != [0; 2]);
        Ok(Self {
            forward: plan,
            reverse: lay_out(reverse, options)?,
            // It reads only a few letters of each chunk.
            cut_off: lay_out(cut_off, &options.optimize(Optimize::Size))?,
            longest: lengths(whole).map_or(0, |(_, most)| most),
            patterns: is_set.then(|| (numbers.scale, Table::new(patterns.as_flattened()))),
        })
    }

    pub(super) fn tables<'a>(&'a self, shortest: usize) -> DfaSearch<'a> {
        let start = |dfa: &'a Option<SearchDfaPlan>, length: usize| {
            dfa.as_ref().map_or(Start::Length(length), |dfa| Start::Reverse(dfa.tables()))
        };
        DfaSearch {
            forward: self.forward.tables(),
            start: start(&self.reverse, shortest),
            cut_off: start(&self.cut_off, self.longest),
            patterns: self
                .patterns
                .as_ref()
                .map(|(scale, numbers)| Patterns { scale: *scale, numbers: numbers.cells() }),
        }
    }

    pub(crate) fn dfas(&self) -> impl Iterator<Item = &SearchDfaPlan> {
        [&self.forward].into_iter().chain(&self.reverse).chain(&self.cut_off)
    }

    pub(super) fn size(&self) -> usize {
        let patterns = self.patterns.as_ref().map_or(0, |(_, numbers)| numbers.bytes.len());
        patterns + self.dfas().map(|dfa| dfa.transitions.sizes()[0].1).sum::<usize>()
    }
}

impl SearchDfaPlan {
    fn new(dfa: &Dfa<Label>, options: &Options) -> Result<(Self, Numbers), Limit> {
        let (transitions, numbers) = Transitions::new(dfa, options, false)?;
        let first = |report: Report| numbers.first_from(dfa, &Label(report, [0; 2]));
        let plan = Self {
            transitions,
            starts: dfa.starts[0].map(|start| numbers.of(start)),
            first_delayed: first(Report::Delayed),
            first_unmatched: first(Report::AtEnd),
            at_end: (first(Report::DelayedAndAtEnd), first(Report::Nothing)),
        };
        Ok((plan, numbers))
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
