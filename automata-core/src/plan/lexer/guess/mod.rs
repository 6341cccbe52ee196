//! Derives from a lexer's DFA what guesses its tokens, and what verifies them.
//!
//! `runtime/scanner/edges.rs` says which texts a guess can take for a token. A first byte gets an entry
//! only if that holds of all the texts that it can start, but for those that are keys. Any text may be a
//! key, since its entry comes from running the DFA on it.

mod keys;
mod operators;
mod proof;
mod sets;

use std::collections::HashMap;

use super::keywords::Key;
use super::outcomes::{Label, Outcomes};
use crate::alphabet::HIGH;
use crate::dfa::{Dfa, DfaId};
use crate::plan::table::word_bytes;
use crate::runtime::context::Context;
use crate::runtime::scanner::edges::Edges;
use crate::runtime::scanner::guess::Guesses;
use crate::runtime::vector::{Pairs, Set};
use crate::spec::byte_set::ByteSet;
use crate::spec::options::Engine;
use keys::Keys;
pub(crate) use keys::KeysPlan;
use proof::{DIGITS, Entry, Prover};
pub(crate) use sets::Sets;
use sets::{Shape, Starts};

/// The most modes whose tokens are guessed. Each takes over 1 kB.
const MAX_MODES: usize = 6;

/// The owned form of [`Guesses`].
#[derive(Clone, Debug)]
pub(crate) struct GuessPlan {
    pub(crate) sets: Sets,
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

/// A mode whose tokens are guessed.
struct Mode {
    number: usize,
    /// Per byte, the state that it leads to wherever a guessed token starts with it.
    first: [Option<DfaId>; 256],
    /// Per first byte, the entry of the texts that are no keys.
    usual: [Option<Entry>; 256],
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
        let sets = Sets::new(
            prover,
            &richest.iter().map(|&mode| dfa.starts[mode]).collect::<Vec<Starts>>(),
            engine,
        );

        let (mut needed, mut wanted) = (Vec::new(), Vec::new());
        let modes: Vec<Mode> = (richest.into_iter())
            .filter_map(|number| Mode::new(prover, &sets, number, &mut needed, &mut wanted))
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

        let signs = |key: &Key| match sets.shape(key.bytes[0]) {
            Shape::Signs(signs) if key.bytes.iter().all(|&byte| signs.contains(byte)) => {
                Some(signs)
            }
            _ => None,
        };
        let operators = (keys.list.iter().find_map(signs)).and_then(|all| {
            operators::buckets(keys.list.iter().filter(|key| signs(key).is_some()), all)
        });
        // What would have been glued to a token cannot follow it, and need not take up a bit.
        let glued = |key: &Key| match (sets.shape(key.bytes[0]), &operators) {
            (Shape::Signs(signs), Some(pairs))
                if !key.folds() && key.bytes.iter().all(|&byte| signs.contains(byte)) =>
            {
                signs & operators::glued_to(pairs, key.bytes[key.bytes.len() - 1])
            }
            (Shape::Run(body), _) => body,
            (Shape::Number(_), _) => DIGITS,
            _ => ByteSet::EMPTY,
        };
        let unglued =
            |key: &Key, entry: Entry| Entry { follows: entry.follows & !glued(key), ..entry };

        let lookup = Keywords::new(prover, has_hosts);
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
            let its: Vec<Option<Entry>> =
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
        let Sets { blanks, has_indents, numbers, ref quotes, escapes, .. } = self.sets;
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

impl Mode {
    /// Adds the keys that its entries need, and those that it would gain from.
    fn new(
        prover: Prover<'_>,
        sets: &Sets,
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
        let mut runs: HashMap<(DfaId, [u64; 4]), Option<(Entry, Vec<Key>)>> = HashMap::new();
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
                Shape::Run(body) => match runs
                    .entry((state, body.words()))
                    .or_insert_with(|| prover.run(state, body))
                {
                    Some((entry, exceptions)) => {
                        needed
                            .extend(exceptions.iter().map(|rest| Key::of(byte).followed_by(rest)));
                        Some(*entry)
                    }
                    None => {
                        wanted.extend(operators::short_tokens(prover, byte, state, body));
                        None
                    }
                },
            };
        }
        Some(mode)
    }
}

/// The keywords that have left the DFA, by their mode and their text in either case.
struct Keywords<'a> {
    prover: Prover<'a>,
    /// None if they are looked up at run time.
    known: Option<HashMap<(usize, [u64; 2]), Vec<&'a (Key, usize)>>>,
}

impl<'a> Keywords<'a> {
    fn new(prover: Prover<'a>, has_hosts: bool) -> Self {
        let known = (!has_hosts).then(|| {
            let mut known: HashMap<_, Vec<_>> = HashMap::new();
            for keyword @ (key, _) in &prover.outcomes.keywords {
                known.entry((key.mode.into(), key.hashed(true))).or_default().push(keyword);
            }
            known
        });
        Self { prover, known }
    }

    /// Replaces a host with the outcome of all spellings of `key`, or else of a text that is no keyword.
    fn resolve(&self, entry: Entry, mode: usize, key: Option<&Key>) -> Option<Entry> {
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
        self.prover.is_whole(outcome).then_some(Entry { outcome, ..entry })
    }
}

/// The tables of entries and of follows. The last bit serves all sets of follows that get none of their own.
fn encode(entries: &[Option<Entry>]) -> (Vec<u32>, [u16; 256]) {
    const VOID: u32 = 1;
    let mut groups = vec![!ByteSet::EMPTY];
    let mut encoded = |Entry { outcome, follows }: Entry| {
        let outcome = u32::from(u16::try_from(outcome).ok()?) << 16;
        if follows.is_empty() {
            return Some(outcome);
        }
        let bit = groups.iter().position(|&group| group == follows).unwrap_or(groups.len()).min(15);
        groups.resize(groups.len().max(bit + 1), ByteSet::EMPTY);
        groups[bit] |= follows;
        Some(outcome | 1 << bit)
    };
    // Those of first bytes are the commonest, and come last.
    let mut entries: Vec<u32> =
        entries.iter().rev().map(|entry| entry.and_then(&mut encoded).unwrap_or(VOID)).collect();
    entries.reverse();
    let bits = |byte: usize| {
        groups.iter().rev().fold(0, |bits, group| bits << 1 | u16::from(group.contains(byte as u8)))
    };
    (entries, std::array::from_fn(bits))
}
