//! Removes the assertions from the NFA of a matcher, which decides a whole input.
//!
//! Each state is paired with the context before it and with the contexts that the assertions passed
//! since the last letter allow after it. Every engine can run the result, and a prefix is matched as
//! if the input ended with it.

use std::collections::HashMap;

use super::look::{Contexts, Place, holds};
use super::{Kind, Nfa, NfaId, State};
use crate::alphabet::Alphabet;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::runtime::context::Context;

/// A state, its place, and a bit for each way to go on that is still allowed.
type Key = (NfaId, Place, u16);

pub(crate) fn remove(nfa: Nfa, alphabet: &Alphabet, limits: &Limits) -> Result<Nfa, Limit> {
    if !nfa.states.iter().any(|state| matches!(state.kind, Kind::Look(..))) {
        return Ok(nfa);
    }
    let contexts = Contexts::of(&nfa, alphabet);
    let (mut keys, mut known): (Vec<Key>, HashMap<Key, NfaId>) = Default::default();
    let mut number = |key: Key, keys: &mut Vec<Key>| {
        *known.entry(key).or_insert_with(|| {
            keys.push(key);
            keys.len() as NfaId - 1
        })
    };
    let any = |place: Place| (1 << contexts.ways(place).len()) - 1;
    let edge = contexts.starts[Context::Edge as usize];
    let starts = vec![
        nfa.starts[0].iter().map(|&start| number((start, edge, any(edge)), &mut keys)).collect(),
    ];

    let mut states = Vec::new();
    while let Some(&(id, place, allowed)) = keys.get(states.len()) {
        let ways = || (0..).zip(contexts.ways(place)).filter(|(bit, _)| allowed >> bit & 1 != 0);
        let kind = match &nfa.state(id).kind {
            Kind::Split(targets) => Kind::Split(
                targets.iter().map(|&target| number((target, place, allowed), &mut keys)).collect(),
            ),
            Kind::Look(look, target) => {
                let allowed = ways()
                    .map(|(bit, way)| u16::from(holds(*look, place.before, way.context)) << bit)
                    .sum();
                Kind::Split(vec![number((*target, place, allowed), &mut keys)])
            }
            Kind::Read(edges) => {
                let parts = ways().flat_map(|(_, way)| {
                    edges.iter().map(|&(bytes, target)| {
                        (bytes & way.symbols, (target, way.to, any(way.to)))
                    })
                });
                Kind::Read(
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
