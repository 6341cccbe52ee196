//! Decides whether a lexer needs the guard that keeps it linear, and how much room that takes.
//!
//! A state **commits** if the token is sure to reach to within a fixed distance of it. A scan can
//! overshoot its token without bound only around a cycle of states that do not commit.

use std::collections::BTreeSet;

use super::outcomes::{Label, Outcomes};
use crate::alphabet::{Alphabet, HIGH};
use crate::dfa::{Dfa, DfaId, State, mark_ancestors};
use crate::runtime::scanner::tables::{Special, Trail};
use crate::spec::byte_set::{ByteClasses, ByteSet};
use crate::spec::{Encoding, Spec};

/// The bytes that the state of a lexer or a stream stays under, on a 64-bit target.
const MAX_STATE: usize = 2000;
/// Of those, what is neither a slot nor the stack of modes, and what one slot takes.
const FIXED_STATE: usize = 560;
const SLOT_SIZE: usize = 24;
/// A deeper stack of modes is the user's own choice, and does not take from the guard.
const COUNTED_DEPTH: usize = 256;

pub(super) struct Bounds {
    /// Per state, whether a token can end there and its scan go on without bound.
    pub(super) overshoots: Vec<bool>,
    /// The guard's slots, and whether they are sure to hold all the ghosts that can be at one time.
    pub(super) ghosts: usize,
    pub(super) is_enough: bool,
    /// The most threads that splitting a match from its `followed_by` needs.
    pub(super) tails: usize,
}

impl Bounds {
    pub(super) fn of(
        spec: &Spec,
        alphabet: &Alphabet,
        dfa: &Dfa<Label>,
        outcomes: &Outcomes,
    ) -> Self {
        let overshoots = overshooting(alphabet, dfa, outcomes);
        let leads = leads(spec, alphabet);
        let (visible, hidden) = dfa.starts.split_at(spec.modes.len());
        let mut haunted = token_ends(dfa, visible.as_flattened(), &leads);
        haunted.retain(|&state| overshoots[state as usize]);
        let most = most_after_one_symbol(dfa, &haunted);
        let stack = size_of::<u16>() * usize::from(spec.depth).min(COUNTED_DEPTH);
        let room = (MAX_STATE - FIXED_STATE - stack) / SLOT_SIZE;
        let tails = hidden
            .iter()
            .skip(1)
            .step_by(2)
            .map(|starts| token_ends(dfa, starts, &leads).len() + 1);
        Self {
            ghosts: most.min(room),
            is_enough: most <= room || thin_out(dfa, &haunted, room),
            tails: tails.max().unwrap_or(0),
            overshoots,
        }
    }
}

/// All ghosts have read the same last symbol, so no more can be there than one symbol leads to.
fn most_after_one_symbol(dfa: &Dfa<Label>, haunted: &[DfaId]) -> usize {
    let mut ways_in = vec![ByteSet::EMPTY; dfa.states.len()];
    for &(symbols, target) in dfa.states.iter().flat_map(|state| &state.edges) {
        ways_in[target as usize] |= symbols;
    }
    let mut counts = [0; 256];
    for symbol in haunted.iter().flat_map(|&state| ways_in[state as usize].bytes()) {
        counts[usize::from(symbol)] += 1;
    }
    counts.into_iter().max().unwrap_or(0)
}

/// Whether no more than `room` of the `haunted` states can have ghosts at one time.
///
/// All ghosts have read the same last symbols, and that leaves most states out: a string with
/// escapes has dozens, but no text is inside two of them at once. So this follows every state through
/// every text of some length. The scans that started within that text are at most one for each symbol.
fn thin_out(dfa: &Dfa<Label>, haunted: &[DfaId], room: usize) -> bool {
    const LENGTH: usize = 12;
    const MAX_STEPS: usize = 2_000_000;
    let mut matters = vec![false; dfa.states.len()];
    haunted.iter().for_each(|&state| matters[state as usize] = true);
    mark_ancestors(&dfa.incoming(), &mut matters);
    let edges =
        |state: DfaId| dfa.state(state).edges.iter().filter(|edge| matters[edge.1 as usize]);
    let classes = ByteClasses::new(dfa.ids().flat_map(edges).map(|edge| edge.0));

    let mut crowds: BTreeSet<Vec<DfaId>> =
        [dfa.ids().filter(|&id| matters[id as usize]).collect()].into();
    let mut steps = 0;
    for _ in 0..LENGTH {
        for crowd in std::mem::take(&mut crowds) {
            let mut moved = vec![Vec::new(); classes.count()];
            for &(symbols, target) in crowd.into_iter().flat_map(edges) {
                classes.within(symbols).for_each(|class| moved[class].push(target));
            }
            for mut crowd in moved {
                steps += crowd.len();
                crowd.sort_unstable();
                crowd.dedup();
                // A crowd never grows.
                crowds.extend((crowd.len() + LENGTH > room).then_some(crowd));
            }
            if steps > MAX_STEPS {
                return false;
            }
        }
    }
    crowds.is_empty()
}

/// Keeps of the `open` states those from which a path can stay among them for ever.
pub(crate) fn keep_endless<L>(dfa: &Dfa<L>, incoming: &[Vec<(ByteSet, DfaId)>], open: &mut [bool]) {
    let onward = |state: &State<L>| state.edges.iter().filter(|edge| open[edge.1 as usize]).count();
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
}

fn overshooting(alphabet: &Alphabet, dfa: &Dfa<Label>, outcomes: &Outcomes) -> Vec<bool> {
    let incoming = dfa.incoming();
    // A match with a long `followed_by` gives back what the states before it had accepted.
    let gives_back = |outcome: u32| {
        outcomes
            .special(outcome as usize)
            .is_some_and(|s| matches!(s.trail, Trail::Keep(_) | Trail::Split { .. }))
    };
    let mut open: Vec<bool> = dfa
        .states
        .iter()
        .map(|state| gives_back(state.label.outcome) || gives_back(state.label.at_end))
        .collect();
    mark_ancestors(&incoming, &mut open);
    for (open, state) in open.iter_mut().zip(&dfa.states) {
        *open |= state.label.outcome == 0;
    }

    keep_endless(dfa, &incoming, &mut open);

    // A token ends one step before such a path, or further back by what its match gives back.
    let back = |special: &Special| special.back + usize::from(special.is_delayed);
    let letters = 1 + outcomes.specials.iter().map(back).max().unwrap_or(0);
    let distance = if alphabet.has_pairs() { 2 * letters } else { letters };
    let mut frontier: Vec<usize> = (0..open.len()).filter(|&id| open[id]).collect();
    for _ in 0..distance {
        let sources = frontier.iter().flat_map(|&id| &incoming[id]).map(|edge| edge.1 as usize);
        frontier = sources.filter(|&source| !std::mem::replace(&mut open[source], true)).collect();
    }
    open
}

/// The first symbols of whatever a token cannot end inside of, by how many symbols follow them.
fn leads(spec: &Spec, alphabet: &Alphabet) -> Vec<ByteSet> {
    match alphabet {
        Alphabet::Bytes if spec.encoding == Encoding::Utf8 => {
            vec![
                ByteSet::ASCII,
                ByteSet::range(0xC2, 0xDF),
                ByteSet::range(0xE0, 0xEF),
                ByteSet::range(0xF0, 0xF4),
            ]
        }
        _ if alphabet.has_pairs() => vec![ByteSet::ASCII, HIGH],
        _ => vec![!ByteSet::EMPTY],
    }
}

/// The states in which a token from one of `starts` can end.
fn token_ends(dfa: &Dfa<Label>, starts: &[DfaId], leads: &[ByteSet]) -> Vec<DfaId> {
    let mut seen = vec![[false; 4]; dfa.states.len()];
    let mut stack: Vec<(DfaId, usize)> = starts.iter().map(|&start| (start, 0)).collect();
    while let Some((state, missing)) = stack.pop() {
        for &(symbols, target) in &dfa.state(state).edges {
            let mut visit = |missing: usize| {
                if !std::mem::replace(&mut seen[target as usize][missing], true) {
                    stack.push((target, missing));
                }
            };
            match missing {
                0 => (0..leads.len())
                    .filter(|&more| !(symbols & leads[more]).is_empty())
                    .for_each(visit),
                _ => visit(missing - 1),
            }
        }
    }
    dfa.ids().filter(|&id| seen[id as usize][0]).collect()
}
