//! ε-closure.

use crate::nfa::{Kind, Nfa, NfaId, look};
use crate::runtime::context::Context;
use crate::spec::Spec;

/// Scratch space for closures, kept from one to the next.
pub(crate) struct Closure<'a> {
    nfa: &'a Nfa,
    spec: &'a Spec,
    /// Per state, the number of the last closure that reached it.
    seen: Vec<usize>,
    round: usize,
    stack: Vec<NfaId>,
    /// How many states all closures so far have visited.
    pub(crate) work: usize,
}

impl<'a> Closure<'a> {
    pub(crate) fn new(nfa: &'a Nfa, spec: &'a Spec) -> Self {
        Self { nfa, spec, seen: vec![0; nfa.states.len()], round: 0, stack: Vec::new(), work: 0 }
    }

    /// Fills `reached` with the states that read a byte or accept, and that ε-edges lead to from
    /// `kernel`, in order of preference. A lazy rule drops whatever it prefers less than a match.
    pub(crate) fn of(
        &mut self,
        kernel: &[NfaId],
        (before, after): (Context, Context),
        reached: &mut Vec<NfaId>,
    ) {
        self.round += 1;
        reached.clear();
        self.stack.extend(kernel.iter().rev());
        let mut matched_lazily = None;
        while let Some(id) = self.stack.pop() {
            let state = &self.nfa.states[id as usize];
            // A delayed match stands until a better one is confirmed, which may never happen.
            let is_dropped = matched_lazily == Some(self.spec.order_of(state.rule))
                && !(matches!(state.kind, Kind::Accept { .. }) && state.past > Some(0));
            if self.seen[id as usize] == self.round || is_dropped {
                continue;
            }
            self.seen[id as usize] = self.round;
            self.work += 1;
            match &state.kind {
                Kind::Read(_) => reached.push(id),
                Kind::Split(targets) => self.stack.extend(targets.iter().rev()),
                Kind::Look(look, target) if look::holds(*look, before, after) => {
                    self.stack.push(*target)
                }
                Kind::Look(..) => {}
                Kind::Accept { .. } => {
                    reached.push(id);
                    if self.spec.rule(state.rule).lazy {
                        matched_lazily = Some(self.spec.order_of(state.rule));
                    }
                }
            }
        }
    }
}
