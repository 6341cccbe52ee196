//! The registers of a tagged DFA.
//!
//! The threads of one state may disagree on a slot, and each opinion then needs a register. They are
//! numbered in the order in which the threads hold them, so that states which differ only in their
//! registers' names are equal. The first opinion is in the slot itself.

use std::collections::HashMap;

use crate::nfa::{Kind, NfaId, TaggedNfa};

/// What a thread holds for a slot: the number of an opinion, or one of the two values below.
pub(super) type Value = u16;

/// Every way on from the thread sets the slot again, so it needs no register.
pub(super) const DEAD: Value = Value::MAX;

/// The present position, which is in no register yet.
pub(super) const HERE: Value = Value::MAX - 1;

/// Gives a register the position, or the value of another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Assignment {
    pub(crate) to: usize,
    pub(crate) from: Option<usize>,
}

pub(super) struct Registers {
    slots: usize,
    /// Those after the slots, by slot and opinion.
    extra: HashMap<(usize, Value), usize>,
}

impl Registers {
    pub(super) fn new(slots: usize) -> Self {
        Self { slots, extra: HashMap::new() }
    }

    pub(super) fn count(&self) -> usize {
        self.slots + self.extra.len()
    }

    fn of(&mut self, slot: usize, opinion: Value) -> usize {
        let next = self.count();
        if opinion == 0 { slot } else { *self.extra.entry((slot, opinion)).or_insert(next) }
    }

    /// Numbers anew the values of some threads, which are end to end, and returns what makes that true.
    pub(super) fn renumber(&mut self, values: &mut [Value]) -> Vec<Assignment> {
        let (mut assignments, mut opinions) = (Vec::new(), Vec::new());
        for slot in 0..self.slots {
            opinions.clear();
            for value in
                values.iter_mut().skip(slot).step_by(self.slots).filter(|value| **value != DEAD)
            {
                let known = opinions.iter().position(|opinion| opinion == value);
                opinions.extend(known.is_none().then_some(*value));
                *value = known.unwrap_or(opinions.len() - 1) as Value;
            }
            self.assign(slot, &opinions, &mut assignments);
        }
        assignments
    }

    /// Makes opinion `i` of a slot what was `sources[i]`, without overwriting one that is still needed.
    fn assign(&mut self, slot: usize, sources: &[Value], assignments: &mut Vec<Assignment>) {
        let mut pending: Vec<(Value, Value)> =
            (0..).zip(sources.iter().copied()).filter(|(to, from)| to != from).collect();
        while !pending.is_empty() {
            let free =
                pending.iter().position(|(to, _)| pending.iter().all(|(_, from)| from != to));
            // In a cycle, one value waits in a spare register.
            let (to, from) = match free {
                Some(index) => pending.swap_remove(index),
                None => (DEAD, std::mem::replace(&mut pending[0].1, DEAD)),
            };
            assignments.push(Assignment {
                to: self.of(slot, to),
                from: (from != HERE).then(|| self.of(slot, from)),
            });
        }
    }
}

/// Per state and slot, whether a match can be reached without setting the slot.
pub(super) fn liveness(TaggedNfa { nfa, saves }: &TaggedNfa, slots: usize) -> Vec<bool> {
    let (mut sources, mut accepts) = (vec![Vec::new(); nfa.states.len()], Vec::new());
    for (id, state) in (0..).zip(&nfa.states) {
        let mut add = |target: NfaId| sources[target as usize].push((id, saves.get(&id).copied()));
        match &state.kind {
            Kind::Read(edges) => edges.iter().for_each(|edge| add(edge.1)),
            Kind::Split(targets) => targets.iter().copied().for_each(add),
            Kind::Look(_, target) => add(*target),
            Kind::Accept { .. } => accepts.push(id),
        }
    }
    let mut live = vec![false; nfa.states.len() * slots];
    for slot in 0..slots {
        let mut stack: Vec<NfaId> = accepts.clone();
        while let Some(state) = stack.pop() {
            if !std::mem::replace(&mut live[state as usize * slots + slot], true) {
                stack.extend(
                    sources[state as usize]
                        .iter()
                        .filter(|source| source.1 != Some(slot))
                        .map(|source| source.0),
                );
            }
        }
    }
    live
}
