//! Gives the entries of keywords their outcomes, which the DFA no longer knows.

use std::collections::HashMap;

use super::proof::{GuessEntry, Prover};
use crate::plan::lexer::keywords::Key;

/// Keywords and their outcomes, by their mode and their text in either case.
type ByText<'a> = HashMap<(usize, [u64; 2]), Vec<&'a (Key, usize)>>;

pub(super) struct Hosts<'a> {
    prover: Prover<'a>,
    /// None if the keywords are looked up at run time.
    known: Option<ByText<'a>>,
}

impl<'a> Hosts<'a> {
    pub(super) fn new(prover: Prover<'a>, has_hosts: bool) -> Self {
        let known = (!has_hosts).then(|| {
            let mut known: ByText<'a> = HashMap::new();
            for keyword @ (key, _) in &prover.outcomes.keywords {
                known.entry((key.mode.into(), key.hashed(true))).or_default().push(keyword);
            }
            known
        });
        Self { prover, known }
    }

    /// Replaces a host with the outcome of all spellings of `key`, or else of a text that is no keyword.
    pub(super) fn resolve(
        &self,
        entry: GuessEntry,
        mode: usize,
        key: Option<&Key>,
    ) -> Option<GuessEntry> {
        let outcomes = self.prover.outcomes;
        let host = outcomes.hosts.get(entry.outcome.wrapping_sub(outcomes.skip + 1));
        let (Some(&(mut outcome)), Some(known)) = (host, &self.known) else { return Some(entry) };
        if let Some(key) = key {
            let alike = known.get(&(mode, key.hashed(true))).into_iter().flatten();
            for (word, its_outcome) in alike.filter(|word| word.0.bytes.len() == key.bytes.len()) {
                let differing = |at: usize| (word.bytes[at] ^ key.bytes[at]) & word.cares[at];
                let mut places = 0..key.bytes.len();
                if places.clone().all(|at| differing(at) & key.cares[at] == 0) {
                    places.all(|at| word.cares[at] & !key.cares[at] == 0).then_some(())?;
                    outcome = *its_outcome;
                }
            }
        }
        self.prover.is_whole(outcome).then_some(GuessEntry { outcome, ..entry })
    }
}
