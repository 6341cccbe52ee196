//! Derives from a lexer's DFA what guesses its tokens, and what verifies them.
//!
//! `runtime/scanner/edges.rs` says which texts a guess can take for a token. A first byte gets an entry
//! only if that holds of all the texts that it can start, but for those that are keys. Any text may be a
//! key, since its entry comes from running the DFA on it.

mod encode;
mod hosts;
mod keys;
mod mode;
mod operators;
mod proof;
mod sets;

use super::keywords::Key;
use super::outcomes::{Label, Outcomes};
use crate::alphabet::HIGH;
use crate::dfa::Dfa;
use crate::plan::table::word_bytes;
use crate::runtime::context::Context;
use crate::runtime::scanner::edges::Edges;
use crate::runtime::scanner::guess::Guesses;
use crate::runtime::vector::{Pairs, Set};
use crate::spec::byte_set::ByteSet;
use crate::spec::options::Engine;
use encode::encode;
use hosts::Hosts;
use keys::Keys;
pub(crate) use keys::KeysPlan;
use mode::GuessedMode;
use proof::{GuessEntry, Prover};
pub(crate) use sets::EdgeSets;
use sets::Starts;

/// The most modes whose tokens are guessed. Each takes over 1 kB.
const MAX_MODES: usize = 6;

/// The owned form of [`Guesses`].
#[derive(Clone, Debug)]
pub(crate) struct GuessPlan {
    pub(crate) sets: EdgeSets,
    pub(crate) operators: Option<Pairs>,
    pub(crate) keys: KeysPlan,
    pub(crate) has_hosts: bool,
    pub(crate) entries: Vec<u32>,
    pub(crate) follows: [u16; 256],
    pub(crate) window_cost: Option<i32>,
    /// All its tables in one.
    pub(crate) table: Vec<u8>,
    /// The modes that have entries, and where those start.
    pub(crate) modes: Vec<(usize, usize)>,
    runs: Vec<Set>,
}

impl GuessPlan {
    /// It has none if no token could be verified. Callers can enter the first `visible` modes.
    pub(super) fn new(
        dfa: &Dfa<Label>,
        outcomes: &Outcomes,
        undecoded: ByteSet,
        visible: usize,
        engine: Engine,
    ) -> Option<Self> {
        let prover = Prover { dfa, outcomes, undecoded };
        let mut richest: Vec<usize> = (0..visible).collect();
        richest
            .sort_by_key(|&mode| !dfa.state(dfa.starts[mode][Context::Other as usize]).edges.len());
        richest.truncate(MAX_MODES);
        let sets = EdgeSets::new(
            prover,
            &richest.iter().map(|&mode| dfa.starts[mode]).collect::<Vec<Starts>>(),
            engine,
        );

        let (mut needed, mut wanted) = (Vec::new(), Vec::new());
        let modes: Vec<GuessedMode> = (richest.into_iter())
            .filter_map(|number| GuessedMode::new(prover, &sets, number, &mut needed, &mut wanted))
            .collect();
        wanted.sort_by_key(|key| key.bytes.len());
        let can_be_guessed = |key: &&Key| {
            modes.iter().any(|mode| mode.number == usize::from(key.mode))
                && key.bytes.iter().all(|&byte| byte != 0 && undecoded.contains(byte))
        };
        let keywords = outcomes.keywords.iter().map(|keyword| &keyword.0).filter(can_be_guessed);
        let with_keywords: Vec<Key> = needed.iter().chain(keywords).cloned().collect();
        let (keys, has_hosts) = match Keys::new(&with_keywords, &wanted) {
            Some(keys) => (keys, false),
            None => (Keys::new(&needed, &wanted)?, true),
        };

        let signs = keys.list.iter().find_map(|key| sets.signs_of(key));
        let glued = keys.list.iter().filter(|key| sets.signs_of(key).is_some());
        let operators = signs.and_then(|signs| operators::buckets(glued, signs));
        // What would have been glued to a token cannot follow it, and need not take up a bit.
        let unglued = |key: &Key, entry: GuessEntry| GuessEntry {
            follows: entry.follows & !sets.glued_to(key, operators.as_ref()),
            ..entry
        };

        let lookup = Hosts::new(prover, has_hosts);
        let (mut entries, mut starts) = (Vec::new(), Vec::new());
        for mode in &modes {
            let of_key = |key: &Key| {
                let entry = prover.key(&mode.first, key).filter(|_| keys.is_exact(key))?;
                lookup.resolve(unglued(key, entry), mode.number, Some(key))
            };
            let of_first = |byte: u8| {
                lookup.resolve(
                    unglued(&Key::of(byte), mode.usual[usize::from(byte)]?),
                    mode.number,
                    None,
                )
            };
            let its: Vec<Option<GuessEntry>> =
                keys.list.iter().map(of_key).chain((0..=255).map(of_first)).collect();
            if its.iter().flatten().any(|entry| !(ByteSet::ASCII & !entry.follows).is_empty()) {
                starts.push((mode.number, entries.len()));
                entries.extend(its);
            }
        }
        if starts.is_empty() {
            return None;
        }
        let (keys, (entries, follows)) = (keys.plan(), encode(&entries));
        let table = [
            word_bytes(&keys.texts),
            follows.iter().flat_map(|bits| bits.to_le_bytes()).collect(),
            word_bytes(&keys.masks),
            keys.places.clone(),
            entries.iter().flat_map(|entry| entry.to_le_bytes()).collect(),
        ];
        // Without words, as in data formats, the branches of printed code are mostly predicted.
        let window_cost =
            if engine == Engine::Direct { sets.has_words().then_some(5) } else { Some(4) };
        let runs = sets.runs.iter().map(|&run| set(run)).collect();
        let table = table.concat();
        Some(Self {
            sets,
            operators,
            keys,
            has_hosts,
            entries,
            follows,
            window_cost,
            table,
            modes: starts,
            runs,
        })
    }

    pub(crate) fn tables(&self) -> Guesses<'_> {
        let EdgeSets { blanks, has_indents, numbers, ref quotes, escapes, .. } = self.sets;
        let blanks = (!blanks.is_empty()).then(|| set(blanks));
        let (runs, escapes, operators) = (&self.runs, set(escapes), self.operators);
        let edges = Edges { runs, blanks, has_indents, numbers, quotes, escapes, operators };
        let guesses = Guesses::new(edges, self.keys.hash, &self.table);
        Guesses { has_hosts: self.has_hosts, window_cost: self.window_cost, ..guesses }
    }
}

/// The arguments of [`Set::new`].
pub(crate) fn set_parts(bytes: ByteSet) -> (u128, bool) {
    let [low, high, ..] = bytes.words();
    (u128::from(high) << 64 | u128::from(low), bytes & HIGH == HIGH)
}

pub(crate) fn set(bytes: ByteSet) -> Set {
    let (ascii, has_high) = set_parts(bytes);
    Set::new(ascii, has_high)
}
