//! Finds the tokens that a fast scan looks for first: white space and words.

use super::Sort;
use super::outcomes::Label;
use crate::dfa::{Dfa, DfaId};
use crate::runtime::context::Context;
use crate::spec::byte_set::ByteSet;

/// Fewer first bytes than an alphabet has make no word.
const LEAST_FIRST_BYTES: usize = 20;

/// The most states after one first byte that are compared with a word.
const MAX_LOOKALIKES: usize = 1000;

/// The states that a mode's `blank` and `word` describe.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Shortcuts {
    pub(super) blank: Option<DfaId>,
    pub(super) word: Option<DfaId>,
    /// The first bytes that are taken to lead to `word`, though they lead to its lookalikes.
    pub(super) like_word: ByteSet,
}

impl Shortcuts {
    pub(super) fn of(
        dfa: &Dfa<Label>,
        start: DfaId,
        sorts: &[Sort],
        skip: usize,
        unicode: bool,
    ) -> Self {
        let edges =
            dfa.state(start).edges.iter().filter(|edge| sorts[edge.1 as usize] >= Sort::Looping);
        let outcome = |state: DfaId| dfa.state(state).label.outcome as usize;
        let blank = edges.clone().find(|&&edge| {
            dfa.state(edge.1).label == Label { outcome: skip as u32, at_end: skip as u32 }
                && dfa.state(edge.1).edges == [edge]
        });
        let word = edges
            .filter(|edge| Some(*edge) != blank && outcome(edge.1) != 0)
            .max_by_key(|edge| edge.0.len());
        let like_word =
            word.filter(|_| unicode).map_or(ByteSet::EMPTY, |word| lookalikes(dfa, start, word.1));
        match word.filter(|word| (word.0 | like_word).len() >= LEAST_FIRST_BYTES) {
            Some(word) => Self { blank: blank.map(|edge| edge.1), word: Some(word.1), like_word },
            None => Self { blank: blank.map(|edge| edge.1), ..Self::default() },
        }
    }

    /// For a lexer that looks behind. After its blanks, a scan must start in the state that it does after
    /// most bytes. `is_usual` tells the contexts of which that holds.
    pub(super) fn where_usual(self, dfa: &Dfa<Label>, is_usual: &[bool; Context::COUNT]) -> Self {
        let is_plain = |&blank: &DfaId| {
            let mut bytes = (dfa.state(blank).edges[0].0 & ByteSet::ASCII).bytes();
            bytes.all(|byte| is_usual[Context::of(byte) as usize])
                && ((dfa.state(blank).edges[0].0 & !ByteSet::ASCII).is_empty()
                    || is_usual[Context::Other as usize..].iter().all(|&it| it))
        };
        Self { blank: self.blank.filter(is_plain), ..self }
    }
}

/// The first bytes that lead to states which only a byte beyond ASCII tells from `word`.
///
/// In Unicode, `"select"i` also matches `ſelect`. Where identifiers are ASCII, that spelling has no
/// host and stays in the DFA, and with it a trie of all that comes before an `s` or a `k` in some
/// keyword. A fast scan can ignore the trie, if it gives up on a word that ends beyond ASCII.
fn lookalikes(dfa: &Dfa<Label>, start: DfaId, word: DfaId) -> ByteSet {
    let [(run, _)] = dfa.state(word).edges[..] else { return ByteSet::EMPTY };
    let ascii_edges = |state: DfaId| {
        let edges =
            dfa.state(state).edges.iter().map(|&(bytes, target)| (bytes & ByteSet::ASCII, target));
        edges.filter(|edge| !edge.0.is_empty())
    };
    let is_alike = |first: DfaId| {
        let (mut seen, mut next) = (vec![first], 0);
        while let Some(&state) = seen.get(next) {
            let bytes = ascii_edges(state).fold(ByteSet::EMPTY, |all, edge| all | edge.0);
            if bytes != run
                || dfa.state(state).label != dfa.state(word).label
                || seen.len() > MAX_LOOKALIKES
            {
                return false;
            }
            for (_, target) in ascii_edges(state) {
                if !seen.contains(&target) {
                    seen.push(target);
                }
            }
            next += 1;
        }
        true
    };
    ascii_edges(start)
        .filter(|edge| edge.1 != word && is_alike(edge.1))
        .fold(ByteSet::EMPTY, |all, edge| all | edge.0)
}
