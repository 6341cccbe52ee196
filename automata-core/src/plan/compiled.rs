//! All that the passes make of a source.

use super::Plan;
use super::decoder::DecoderPlan;
use super::groups::GroupsPlan;
use super::search::EnginePlan;
use crate::report::diagnostic::Diagnostic;
use crate::report::limit::Limit;
use crate::report::warning::Allowed;
use crate::spec::Spec;
use crate::spec::machine::alphabet::InputAlphabet;
use crate::spec::options::{Optimize, Options};

/// A plan, and the number of states after each pass that led to it.
#[derive(Clone, Debug)]
pub struct Compiled {
    pub(crate) plan: Plan,
    /// What turns the input into the plan's symbols, unless those are its bytes.
    pub(crate) decoder: Option<DecoderPlan>,
    pub(crate) stages: Vec<(&'static str, usize)>,
    /// The rules, where there are any, for telling what they cost.
    pub(crate) spec: Option<Spec>,
    /// What the front end has to say.
    pub(crate) warnings: Vec<Diagnostic>,
    /// The warnings that the source itself silences.
    pub(crate) allowed: Allowed,
    /// Present if the source is a machine.
    pub(crate) interface: Option<Interface>,
    pub(crate) grouped: Option<Box<Grouped>>,
}

/// What finds the groups of a source's matches.
#[derive(Clone, Debug)]
pub struct Grouped {
    pub(crate) plan: GroupsPlan,
    /// A search for its patterns, if it needs one of its own.
    pub(crate) search: Option<Compiled>,
}

impl Grouped {
    /// The number of groups, the whole match among them.
    pub fn count(&self) -> usize {
        self.plan.names.len()
    }
}

/// The names that a machine's source gives to its users.
#[derive(Clone, Debug)]
pub(crate) struct Interface {
    pub(crate) alphabet: InputAlphabet,
    pub(crate) states: Vec<String>,
}

impl Interface {
    pub(crate) fn inputs(&self) -> Vec<String> {
        self.alphabet.symbols.iter().map(|symbol| self.alphabet.name(symbol)).collect()
    }
}

impl Compiled {
    pub(crate) fn new(
        plan: Plan,
        decoder: Option<DecoderPlan>,
        stages: Vec<(&'static str, usize)>,
    ) -> Self {
        Self {
            plan,
            decoder,
            stages,
            spec: None,
            warnings: Vec::new(),
            allowed: Allowed::default(),
            interface: None,
            grouped: None,
        }
    }

    /// The name and the table bytes of each layout that was tried, the chosen one first.
    pub(crate) fn sizes(&self) -> Vec<(&'static str, usize)> {
        let decoder = self.decoder.as_ref().map_or(0, DecoderPlan::size);
        let groups = self.grouped.as_ref().map_or(0, |grouped| grouped.plan.size());
        self.plan
            .sizes()
            .into_iter()
            .map(|(layout, bytes)| (layout, bytes + decoder + groups))
            .collect()
    }

    pub(crate) fn size(&self) -> usize {
        self.sizes()[0].1
    }

    /// The bytes that the simulation of a search takes, if it has one.
    pub(crate) fn search_stack(&self) -> Option<usize> {
        let Plan::Search(plan) = &self.plan else { return None };
        let EnginePlan::Program(program) = &plan.engine else { return None };
        Some(program.room?.words * size_of::<u64>())
    }

    /// The bytes of the tables that it cannot do without.
    pub(crate) fn least_size(&self) -> usize {
        self.size() - if let Plan::Lexer(plan) = &self.plan { plan.guess_size() } else { 0 }
    }

    pub(crate) fn is_over_budget(&self, options: &Options) -> bool {
        options.limits.check(Limit::TableBytes, self.least_size()).is_err()
    }

    /// Whether a few hundred bytes matter to it.
    pub(crate) fn is_short_of_room(&self, options: &Options) -> bool {
        const FEW: usize = 2000;
        self.is_over_budget(options) || options.optimize == Optimize::Size && self.size() < FEW
    }

    /// This plan, which has a decoder, or one for the same source that has UTF-8 spelled out in its states.
    pub(crate) fn or_spelled(mut self, spelled: Self, options: &Options) -> Self {
        /// Tables of this size stay in the fastest cache, where a step on a byte beats decoding.
        const CACHED: usize = 16_000;
        /// Roughly the bytes of Thumb code that decode.
        const DECODER_CODE: usize = 300;
        let is_smaller = spelled.least_size() <= self.least_size() + DECODER_CODE;
        let is_no_slower = match (&self.plan, &spelled.plan) {
            (Plan::Bitmap(few), Plan::Bitmap(many)) => many.start.len() <= few.start.len(),
            (Plan::Lexer(few), Plan::Lexer(many)) => few.time == many.time,
            _ => true,
        };
        let is_cached = options.optimize == Optimize::Speed && spelled.least_size() <= CACHED;
        let is_better = match self.is_over_budget(options) || spelled.is_over_budget(options) {
            true => spelled.least_size() < self.least_size(),
            false => is_no_slower && (is_smaller || is_cached),
        };
        if !is_better {
            return self;
        }
        let last = spelled.stages.iter().filter(|stage| !matches!(stage.0, "NFA" | "DFA"));
        self.stages.push(("spelled-out UTF-8", last.map(|stage| stage.1).sum()));
        Self { stages: self.stages, ..spelled }
    }

    /// The entry that finds the groups of a kind of token.
    pub fn entry_of(&self, kind: usize) -> Option<usize> {
        *self.grouped.as_ref()?.plan.of_kinds.get(kind - 1)?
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
