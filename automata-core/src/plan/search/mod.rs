//! Lays out a search. `runtime/search/` describes the result.

pub(crate) mod dfas;
mod measures;
pub(crate) mod prefilter;
pub(crate) mod program;
pub(crate) mod trie;

use regex_syntax::hir::{Hir, LookSet};

use crate::runtime::decoder::Decoder;
use crate::runtime::search::prefilter::Stretch;
use crate::runtime::search::tables::{SearchEngine, SearchTables};
use crate::spec::byte_set::ByteSet;
use crate::spec::{Encoding, Spec, lengths, marks};
use dfas::DfasPlan;
use prefilter::PrefilterPlan;
use program::ProgramPlan;

#[derive(Clone, Debug)]
pub(crate) struct SearchPlan {
    pub(crate) engine: EnginePlan,
    pub(crate) prefilter: Option<PrefilterPlan>,
    pub(crate) ending: Vec<Stretch>,
    pub(crate) shortest: usize,
    pub(crate) unicode: bool,
    pub(crate) is_set: bool,
    /// Its assertions.
    pub(crate) looks: LookSet,
    /// If it is anchored and matches nothing empty, the bytes with which an input must start.
    pub(crate) opening: Option<ByteSet>,
}

#[derive(Clone, Debug)]
pub(crate) enum EnginePlan {
    Dfas(Box<DfasPlan>),
    Program(ProgramPlan),
}

/// One pattern for all of a search's, in which those of a set end in their marks.
pub(crate) fn whole(spec: &Spec) -> Hir {
    match &spec.rules[..] {
        [only] => only.hir.clone(),
        rules => {
            let marked = (0..)
                .zip(rules)
                .map(|(number, rule)| Hir::concat(vec![rule.hir.clone(), marks::mark(number)]));
            marks::either(marked.collect())
        }
    }
}

impl SearchPlan {
    /// `whole` is that of `spec`.
    pub(crate) fn new(
        engine: EnginePlan,
        prefilter: Option<PrefilterPlan>,
        spec: &Spec,
        whole: &Hir,
    ) -> Self {
        let shortest = lengths(whole).map_or(0, |(least, _)| least);
        let ending =
            if measures::is_anchored(whole) { Vec::new() } else { prefilter::ending(whole) };
        let opening =
            (measures::is_anchored(whole) && shortest > 0).then(|| measures::starts(whole).0);
        let is_set = !spec.kinds.is_empty();
        Self {
            engine,
            prefilter,
            shortest,
            unicode: spec.encoding != Encoding::Bytes,
            is_set,
            opening,
            looks: whole.properties().look_set(),
            ending,
        }
    }

    pub(crate) fn tables<'a>(&'a self, decoder: Option<Decoder<'a>>) -> SearchTables<'a> {
        SearchTables {
            decoder,
            engine: match &self.engine {
                EnginePlan::Dfas(plan) => SearchEngine::Dfa(plan.tables(self.shortest)),
                EnginePlan::Program(plan) => SearchEngine::Program(plan.tables()),
            },
            prefilter: self.prefilter.as_ref().map(PrefilterPlan::tables),
            ending: &self.ending,
            shortest: self.shortest,
            unicode: self.unicode,
        }
    }

    /// Does without the tables that only make it faster, or a stream's buffer smaller.
    pub(crate) fn drop_optional_tables(&mut self) {
        self.prefilter.take_if(|plan| plan.size() > 0);
        if let EnginePlan::Dfas(plan) = &mut self.engine {
            plan.cut_off = None;
        }
    }

    /// The columns of its forward DFA.
    pub(super) fn classes(&self) -> Option<usize> {
        match &self.engine {
            EnginePlan::Dfas(plan) => Some(plan.forward.transitions.classes.count()),
            EnginePlan::Program(_) => None,
        }
    }

    pub(super) fn sizes(&self) -> Vec<(&'static str, usize)> {
        let prefilter = self.prefilter.as_ref().map_or(0, PrefilterPlan::size);
        vec![match &self.engine {
            EnginePlan::Dfas(plan) => ("both directions", plan.size() + prefilter),
            EnginePlan::Program(plan) => ("a program", plan.size() + prefilter),
        }]
    }
}
