//! Finds what holds of the tokens that each byte starts in one mode.

use std::collections::BTreeMap;

use super::operators;
use super::proof::{DIGITS, GuessEntry, Prover};
use super::sets::{EdgeSets, Shape};
use crate::dfa::DfaId;
use crate::plan::lexer::keywords::Key;
use crate::runtime::context::Context;
use crate::spec::byte_set::ByteSet;

/// What [`Prover::run`] has said of a state and a run.
type Proofs = BTreeMap<(DfaId, ByteSet), Option<(GuessEntry, Vec<Key>)>>;

/// A mode whose tokens are guessed.
pub(super) struct GuessedMode {
    pub(super) number: usize,
    /// Per byte, the state that it leads to wherever a guessed token starts with it.
    pub(super) first: [Option<DfaId>; 256],
    /// Per first byte, the entry of the texts that are no keys.
    pub(super) usual: [Option<GuessEntry>; 256],
}

impl GuessedMode {
    /// Adds the keys that its entries need, and those that it would gain from.
    pub(super) fn new(
        prover: Prover<'_>,
        sets: &EdgeSets,
        number: usize,
        needed: &mut Vec<Key>,
        wanted: &mut Vec<Key>,
    ) -> Option<Self> {
        let starts = &prover.dfa.starts[number];
        // Nothing verifies where blanks end, so no token may start with what could be a part of them.
        let after_blanks = sets.after_blanks(prover, starts)?;
        let mut contexts = starts[Context::LineFeed as usize..].to_vec();
        contexts.dedup();
        let mut mode = Self { number, first: [None; 256], usual: [None; 256] };
        let mut runs: Proofs = BTreeMap::new();
        for byte in (prover.undecoded & !after_blanks).bytes() {
            let contexts = match sets.blanks.contains(byte) {
                true if sets.has_indents => &contexts[..1],
                true => continue,
                false => &contexts,
            };
            let is_agreed = |&state: &DfaId| {
                contexts[1..].iter().all(|&start| prover.next(start, byte) == Some(state))
            };
            let Some(state) = prover.next(contexts[0], byte).filter(is_agreed) else { continue };
            mode.first[usize::from(byte)] = Some(state);
            mode.usual[usize::from(byte)] = match sets.shape(byte) {
                Shape::String(body) => prover.string(state, body, byte),
                Shape::Number(numbers) => {
                    let entry = prover.number(byte, state, numbers);
                    match entry {
                        Some(_) => needed.extend((byte == b'-').then(|| Key::of(byte))),
                        None => wanted.extend(operators::short_tokens(prover, byte, state, DIGITS)),
                    }
                    entry
                }
                Shape::Signs(signs) => {
                    if signs.contains(byte)
                        && (byte.is_ascii_graphic() || byte.is_ascii_whitespace())
                    {
                        wanted.extend(operators::short_tokens(prover, byte, state, signs));
                    }
                    None
                }
                Shape::Run(body) => {
                    match runs.entry((state, body)).or_insert_with(|| prover.run(state, body)) {
                        Some((entry, exceptions)) => {
                            needed.extend(
                                exceptions.iter().map(|rest| Key::of(byte).followed_by(rest)),
                            );
                            Some(*entry)
                        }
                        None => {
                            wanted.extend(operators::short_tokens(prover, byte, state, body));
                            None
                        }
                    }
                }
            };
        }
        Some(mode)
    }
}
