//! Chooses the engine that finds groups: a tagged DFA as code or as tables, or else a simulation.

pub(crate) mod direct;
pub(crate) mod tagged;
pub(crate) mod threads;

use super::decoder::DecoderPlan;
use super::table::with_words;
use crate::runtime::groups::subject::Subject;
use crate::runtime::scanner::until;
use crate::spec::groups;
use tagged::TaggedPlan;
use threads::ThreadsPlan;

const _: () = assert!(
    groups::FIRST_GROUP as usize == until::FIRST_GROUP
        && groups::MAX_CLOSER_GROUPS == until::MAX_GROUPS
);

#[derive(Clone, Debug)]
pub(crate) struct GroupsPlan {
    /// As in [`Grouping`](groups::Grouping).
    pub(crate) names: Vec<String>,
    pub(crate) of_kinds: Vec<Option<usize>>,
    pub(crate) slots: usize,
    pub(crate) has_assertions: bool,
    pub(crate) unicode: bool,
    pub(crate) decoder: Option<DecoderPlan>,
    pub(crate) resolver: Resolver,
}

#[derive(Clone, Debug)]
pub(crate) enum Resolver {
    Tagged(Box<TaggedPlan>),
    Threads(ThreadsPlan),
}

impl GroupsPlan {
    /// The bytes of its tables. Code may stand in for them.
    pub(crate) fn size(&self) -> usize {
        let tables = match &self.resolver {
            Resolver::Tagged(plan) => plan.size(),
            Resolver::Threads(plan) => plan.size(),
        };
        tables + self.decoder.as_ref().map_or(0, DecoderPlan::size)
    }

    /// Each figure with its name, which tells the engine.
    pub(crate) fn stats(&self) -> [(&'static str, usize); 3] {
        let [states, memory] = match &self.resolver {
            Resolver::Tagged(plan) => {
                [("groups: tagged DFA states", plan.states), ("groups: registers", plan.registers)]
            }
            Resolver::Threads(plan) => [
                ("groups: simulated NFA states", plan.states),
                ("groups: words of stack", plan.scratch),
            ],
        };
        [states, memory, ("groups: table bytes", self.size())]
    }

    /// Whether an entry matches all of `subject`. If so, it fills `slots`.
    pub(crate) fn resolve(&self, entry: usize, subject: &Subject<'_>, slots: &mut [usize]) -> bool {
        let decoder = self.decoder.as_ref().map(DecoderPlan::tables);
        match &self.resolver {
            Resolver::Tagged(plan) => with_words(plan.registers, |registers| {
                plan.tables(self.slots).resolve(decoder.as_ref(), entry, subject, slots, registers)
            }),
            Resolver::Threads(plan) => with_words(plan.scratch, |scratch| {
                plan.tables().resolve(decoder.as_ref(), entry, subject, slots, scratch)
            }),
        }
    }
}
