//! Turns the NFA that reads matches backward into one that reads any beginning of a match backward.

use super::{Kind, Nfa};
use crate::alphabet::{Alphabet, HIGH};

/// The same NFA, which starts in every state of its pattern that lies between two letters.
pub(crate) fn of(mut nfa: Nfa, alphabet: &Alphabet) -> Nfa {
    let (mut is_inside, mut starts) = (vec![false; nfa.states.len()], Vec::new());
    // The state for a letter's second symbol has a lower number than that for its first.
    for (id, state) in nfa.states.iter().enumerate().rev() {
        if is_inside[id] {
            continue;
        }
        if let (Kind::Read(edges), true) = (&state.kind, alphabet.has_pairs()) {
            let firsts = edges.iter().filter(|edge| !(edge.0 & HIGH).is_empty());
            firsts.for_each(|edge| is_inside[edge.1 as usize] = true);
        }
        starts.extend(state.past.is_none().then_some(id as u32));
    }
    nfa.starts = vec![starts];
    nfa
}
