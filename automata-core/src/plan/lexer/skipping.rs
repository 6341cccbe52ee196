//! Finds the states in which a scan may still turn out to be a skip.
//!
//! A stream whose buffer is full forgets such a scan's text and reads on, so that a comment of any
//! length gets through. Text that `more` keeps counts too, if a skip can come next and drop it.

use super::outcomes::{Label, Outcomes};
use crate::dfa::{Dfa, DfaId, mark_ancestors};
use crate::runtime::scanner::tables::{ModeChange, Special};
use crate::spec::{self, Action, Spec};

/// Per state.
pub(super) fn find(spec: &Spec, dfa: &Dfa<Label>, outcomes: &Outcomes) -> Vec<bool> {
    let (incoming, drops) = (dfa.incoming(), modes_that_drop(spec));
    let leading_to = |is_goal: &dyn Fn(Special) -> bool| {
        let is_goal = |outcome: u32| {
            let host = outcomes.hosts.get((outcome as usize).wrapping_sub(outcomes.skip + 1));
            let outcome = host.copied().unwrap_or(outcome as usize);
            is_goal(outcomes.special(outcome).copied().unwrap_or(Special::new(outcome)))
        };
        let mut marked: Vec<bool> = dfa
            .states
            .iter()
            .map(|state| is_goal(state.label.outcome) || is_goal(state.label.at_end))
            .collect();
        mark_ancestors(&incoming, &mut marked);
        marked
    };
    let is_kept = |special: Special| (spec.more_kind()..outcomes.skip).contains(&special.kind);
    let mut skipping = leading_to(&|special| {
        special.kind == outcomes.skip
            || is_kept(special)
                && match special.change {
                    ModeChange::Stay => false,
                    ModeChange::Push(mode) | ModeChange::Goto(mode) => drops[usize::from(mode)],
                    ModeChange::Pop | ModeChange::Several { .. } => drops.contains(&true),
                }
    });
    if spec.gaps.is_empty() {
        return skipping;
    }
    // What becomes of text that is kept in the same mode depends on which mode that is.
    let staying = leading_to(&|special| is_kept(special) && special.change == ModeChange::Stay);
    let mut stack: Vec<DfaId> = dfa
        .starts
        .iter()
        .zip(&drops)
        .filter(|(_, drops)| **drops)
        .flat_map(|(starts, _)| *starts)
        .collect();
    stack.iter().for_each(|&start| skipping[start as usize] = true);
    let mut is_seen = vec![false; dfa.states.len()];
    while let Some(state) = stack.pop() {
        if staying[state as usize] && !std::mem::replace(&mut is_seen[state as usize], true) {
            skipping[state as usize] = true;
            stack.extend(dfa.state(state).edges.iter().map(|edge| edge.1));
        }
    }
    skipping
}

/// Per mode, whether text that waits there may be dropped by a skip.
fn modes_that_drop(spec: &Spec) -> Vec<bool> {
    let of_rules = spec
        .rules
        .iter()
        .filter(|rule| !spec.is_hidden(rule))
        .map(|rule| (usize::from(rule.mode), &rule.action));
    let of_gaps = spec.gaps.iter().enumerate().flat_map(|(mode, gaps)| {
        [&gaps.character, &gaps.stretch, &gaps.end]
            .into_iter()
            .flatten()
            .map(move |action| (mode, action))
    });
    let actions: Vec<(usize, &Action)> = of_rules.chain(of_gaps).collect();
    // The last node stands for whichever mode a `pop` returns to.
    let any = spec.modes.len();
    let (mut drops, mut incoming) = (vec![false; any + 1], vec![Vec::new(); any + 1]);
    for (mode, action) in actions {
        drops[mode] |= action.kind.is_none();
        incoming[mode].push((Default::default(), any as DfaId));
        if let (Some(change), true) = (action.changes.last(), action.kind == Some(spec.more_kind()))
        {
            let next = match *change {
                spec::ModeChange::Push(next) | spec::ModeChange::Goto(next) => next.into(),
                spec::ModeChange::Pop => any,
            };
            incoming[next].push((Default::default(), mode as DfaId));
        }
    }
    mark_ancestors(&incoming, &mut drops);
    drops.truncate(any);
    drops
}
