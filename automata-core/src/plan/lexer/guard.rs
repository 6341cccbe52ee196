//! Decides whether a lexer needs the guard that keeps it linear, and how much room that takes.
//!
//! A state **commits** if the token is sure to reach to within a fixed distance of it. A scan can
//! overshoot its token without bound only around a cycle of states that do not commit.

use super::outcomes::{Label, Outcomes};
use crate::dfa::{Dfa, DfaId, State, mark_ancestors};
use crate::runtime::scanner::tables::Trail;
use crate::spec::byte_set::ByteSet;
use crate::spec::{Encoding, Spec};

pub(super) struct Bounds {
    /// Per state, whether a token can end there and its scan go on without bound.
    pub(super) overshoots: Vec<bool>,
    /// The most ghosts at one time.
    pub(super) ghosts: usize,
    /// The most threads that splitting a match from its `followed_by` needs.
    pub(super) tails: usize,
}

impl Bounds {
    pub(super) fn of(spec: &Spec, dfa: &Dfa<Label>, outcomes: &Outcomes) -> Self {
        let overshoots = overshooting(dfa, outcomes);
        let utf8 = spec.encoding == Encoding::Utf8;
        let (visible, hidden) = dfa.starts.split_at(spec.modes.len());
        let ends = token_ends(dfa, visible.as_flattened(), utf8);
        let tails =
            hidden.iter().skip(1).step_by(2).map(|starts| token_ends(dfa, starts, utf8).len() + 1);
        Self {
            ghosts: ends.iter().filter(|&&state| overshoots[state as usize]).count(),
            tails: tails.max().unwrap_or(0),
            overshoots,
        }
    }
}

fn overshooting(dfa: &Dfa<Label>, outcomes: &Outcomes) -> Vec<bool> {
    let incoming = dfa.incoming();
    // A match with a long `followed_by` gives back what the states before it had accepted.
    let gives_back =
        |outcome: u32| outcomes.special(outcome as usize).is_some_and(|s| s.trail != Trail::Whole);
    let mut open: Vec<bool> = dfa
        .states
        .iter()
        .map(|state| gives_back(state.label.outcome) || gives_back(state.label.at_end))
        .collect();
    mark_ancestors(&incoming, &mut open);
    for (open, state) in open.iter_mut().zip(&dfa.states) {
        *open |= state.label.outcome == 0;
    }

    // Peel off the open states whose every path soon commits or dies.
    let onward =
        |state: &State<Label>| state.edges.iter().filter(|edge| open[edge.1 as usize]).count();
    let mut ways_on: Vec<usize> = dfa.states.iter().map(onward).collect();
    let mut stack: Vec<usize> =
        (0..open.len()).filter(|&id| open[id] && ways_on[id] == 0).collect();
    while let Some(id) = stack.pop() {
        open[id] = false;
        for &(_, source) in &incoming[id] {
            ways_on[source as usize] -= 1;
            if ways_on[source as usize] == 0 && open[source as usize] {
                stack.push(source as usize);
            }
        }
    }

    // A token ends one step before such a path, or further back by what its match gives back.
    let distance = 1 + outcomes.specials.iter().map(|special| special.back).max().unwrap_or(0);
    let mut frontier: Vec<usize> = (0..open.len()).filter(|&id| open[id]).collect();
    for _ in 0..distance {
        let sources = frontier.iter().flat_map(|&id| &incoming[id]).map(|edge| edge.1 as usize);
        frontier = sources.filter(|&source| !std::mem::replace(&mut open[source], true)).collect();
    }
    open
}

/// The states that one or more whole characters lead to from `starts`, or bytes unless `utf8`.
fn token_ends(dfa: &Dfa<Label>, starts: &[DfaId], utf8: bool) -> Vec<DfaId> {
    // The first bytes of characters that have this many more.
    const LEADS: [ByteSet; 4] = [
        ByteSet::ASCII,
        ByteSet::range(0xC2, 0xDF),
        ByteSet::range(0xE0, 0xEF),
        ByteSet::range(0xF0, 0xF4),
    ];
    let mut seen = vec![[false; LEADS.len()]; dfa.states.len()];
    let mut stack: Vec<(DfaId, usize)> = starts.iter().map(|&start| (start, 0)).collect();
    while let Some((state, missing)) = stack.pop() {
        for &(bytes, target) in &dfa.state(state).edges {
            let mut visit = |missing: usize| {
                if !std::mem::replace(&mut seen[target as usize][missing], true) {
                    stack.push((target, missing));
                }
            };
            match missing {
                _ if !utf8 => visit(0),
                0 => (0..LEADS.len())
                    .filter(|&more| !(bytes & LEADS[more]).is_empty())
                    .for_each(visit),
                _ => visit(missing - 1),
            }
        }
    }
    dfa.ids().filter(|&id| seen[id as usize][0]).collect()
}
