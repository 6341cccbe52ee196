//! Nondeterministic automata over an alphabet's symbols.

pub(crate) mod assertions;
pub(crate) mod look;
pub(crate) mod machine;
pub(crate) mod prefixes;
pub(crate) mod thompson;

use crate::spec::RuleId;
use crate::spec::byte_set::ByteSet;
use look::Assertion;

/// An index into [`Nfa::states`].
pub(crate) type NfaId = u32;

#[derive(Clone, Debug)]
pub(crate) struct Nfa {
    /// The states. Those of one rule are numbered together, and rules are in order.
    pub(crate) states: Vec<State>,
    /// Per mode, the first state of each of its rules.
    pub(crate) starts: Vec<Vec<NfaId>>,
}

/// An NFA with groups.
pub(crate) struct TaggedNfa {
    pub(crate) nfa: Nfa,
    /// The states that put the position in a slot, and that slot. Each has one ε-edge.
    pub(crate) saves: std::collections::HashMap<NfaId, usize>,
}

#[derive(Clone, Debug)]
pub(crate) struct State {
    pub(crate) kind: Kind,
    pub(crate) rule: RuleId,
    /// For a state that comes after its rule's match, how many letters have been read past it.
    pub(crate) past: Option<u8>,
}

#[derive(Clone, Debug)]
pub(crate) enum Kind {
    /// Edges that read a symbol, one for each target.
    Read(Vec<(ByteSet, NfaId)>),
    /// ε-edges, the preferred one first.
    Split(Vec<NfaId>),
    /// An ε-edge that is there only where an assertion holds.
    Look(Assertion, NfaId),
    /// The rule has matched. `delayed` is the state that says so one letter later, for a match that
    /// only the next letter confirms.
    Accept { delayed: Option<NfaId> },
}

impl Nfa {
    pub(crate) fn state(&self, id: NfaId) -> &State {
        &self.states[id as usize]
    }
}
