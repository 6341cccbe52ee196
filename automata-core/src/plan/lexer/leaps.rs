//! Finds what a looping state can pass besides its run. `runtime/vector/leap.rs` passes it.

use super::outcomes::Label;
use crate::alphabet::Alphabet;
use crate::dfa::{Dfa, DfaId};
use crate::runtime::vector::Leaps;
use crate::spec::byte_set::ByteSet;

/// Those of a state that loops on `run`.
pub(super) fn find(dfa: &Dfa<Label>, alphabet: &Alphabet, state: DfaId, run: ByteSet) -> Leaps {
    match (run & !ByteSet::ASCII).len() {
        0 => Leaps {
            closer: closer(dfa, state),
            characters: loops_on_characters(dfa, alphabet, state),
        },
        128 => Leaps { closer: closer(dfa, state), characters: false },
        _ => Leaps::default(),
    }
}

/// A byte that leads to a state which only one next byte tells from this one, and that next byte.
fn closer(dfa: &Dfa<Label>, state: DfaId) -> Option<[u8; 2]> {
    let this = dfa.state(state);
    let only = |bytes: ByteSet| bytes.first().filter(|byte| bytes.len() == 1 && byte.is_ascii());
    this.edges.iter().filter(|edge| edge.1 != state).find_map(|&(bytes, target)| {
        let (first, other) = (only(bytes)?, dfa.state(target));
        let apart = |[one, other]: [&[(ByteSet, DfaId)]; 2]| {
            one.iter().fold(ByteSet::EMPTY, |all, &(bytes, target)| {
                all | bytes
                    & !other
                        .iter()
                        .find(|edge| edge.1 == target)
                        .map_or(ByteSet::EMPTY, |edge| edge.0)
            })
        };
        let second = only(apart([&this.edges, &other.edges]) | apart([&other.edges, &this.edges]))?;
        (this.label == other.label).then_some([first, second])
    })
}

/// Whether it does on all that a leap can pass.
fn loops_on_characters(dfa: &Dfa<Label>, alphabet: &Alphabet, state: DfaId) -> bool {
    const CONTINUATIONS: ByteSet = ByteSet::range(0x80, 0xBF);
    let next = |state: DfaId, symbol: u8| dfa.state(state).next(symbol);
    if let Some((spelling, classes)) = alphabet.characters() {
        return classes.members.iter().enumerate().filter(|class| class.1.first().is_some()).all(
            |(class, _)| {
                let letter = spelling.letter(class, 1);
                let first = next(state, letter.first);
                letter.second.map_or(first, |second| next(first?, second)) == Some(state)
            },
        );
    }
    // Inside a character, no state may accept.
    let continued = |state: DfaId| {
        let inner = Some(dfa.state(state)).filter(|inner| inner.label == Label::default())?;
        inner.edges.iter().find(|edge| edge.0 & CONTINUATIONS == CONTINUATIONS).map(|edge| edge.1)
    };
    !alphabet.has_marks()
        && (0xC2..=0xEF).filter(|lead| !matches!(lead, 0xE0 | 0xED)).all(|lead| {
            let after = next(state, lead).and_then(continued);
            Some(state) == if lead < 0xE0 { after } else { after.and_then(continued) }
        })
}
