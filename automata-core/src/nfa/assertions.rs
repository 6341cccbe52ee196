//! Removes the assertions from the NFA of a matcher, which decides a whole input.
//!
//! Each state is paired with the context before it and with the contexts that the assertions passed
//! since the last byte allow after it. Every engine can run the result, and a prefix is matched as
//! if the input ended with it.

use std::collections::HashMap;

use super::look::{Contexts, holds};
use super::{Kind, Nfa, NfaId, State};
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::runtime::context::Context;

/// A state, the context before it, and a bit for each way to go on that is still allowed.
type Key = (NfaId, Context, u8);

pub(crate) fn remove(nfa: Nfa, limits: &Limits) -> Result<Nfa, Limit> {
    if !nfa.states.iter().any(|state| matches!(state.kind, Kind::Look(..))) {
        return Ok(nfa);
    }
    let contexts = Contexts::of(&nfa);
    let (mut keys, mut known): (Vec<Key>, HashMap<Key, NfaId>) = Default::default();
    let mut number = |key: Key, keys: &mut Vec<Key>| {
        *known.entry(key).or_insert_with(|| {
            keys.push(key);
            keys.len() as NfaId - 1
        })
    };
    let any = (1 << contexts.after.len()) - 1;
    let edge = contexts.before[Context::Edge as usize];
    let starts =
        vec![nfa.starts[0].iter().map(|&start| number((start, edge, any), &mut keys)).collect()];

    let mut states = Vec::new();
    while let Some(&(id, before, allowed)) = keys.get(states.len()) {
        let ways = || (0..).zip(&contexts.after).filter(|(bit, _)| allowed >> bit & 1 != 0);
        let kind = match &nfa.state(id).kind {
            Kind::Split(targets) => Kind::Split(
                targets
                    .iter()
                    .map(|&target| number((target, before, allowed), &mut keys))
                    .collect(),
            ),
            Kind::Look(look, target) => {
                let allowed = ways()
                    .map(|(bit, way)| u8::from(holds(*look, before, way.context)) << bit)
                    .sum();
                Kind::Split(vec![number((*target, before, allowed), &mut keys)])
            }
            Kind::Bytes(edges) => {
                let parts = ways().flat_map(|(_, way)| {
                    edges
                        .iter()
                        .map(|&(bytes, target)| (bytes & way.bytes, (target, way.context, any)))
                });
                Kind::Bytes(
                    parts
                        .filter(|part| !part.0.is_empty())
                        .map(|(bytes, key)| (bytes, number(key, &mut keys)))
                        .collect(),
                )
            }
            Kind::Accept { .. } if ways().any(|(_, way)| way.at_end) => {
                Kind::Accept { delayed: None }
            }
            Kind::Accept { .. } => Kind::Split(Vec::new()),
        };
        let past = matches!(kind, Kind::Accept { .. }).then_some(0);
        states.push(State { kind, rule: 0, past });
        limits.check(Limit::NfaStates, keys.len())?;
    }
    Ok(Nfa { states, starts })
}
