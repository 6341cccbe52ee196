//! Lays out a large scanner so that only what is hot takes room.
//!
//! Most states of a scanner with hundreds of rules spell out words that come seldom. So only the states
//! that text is likeliest to reach get a whole row. The others, which are **narrow**, have just the last
//! columns of one, and their edges are overlapped as in a lexer for size. Start conditions mostly repeat
//! one another's keywords, so those share one hash. Only C can read this layout.

use std::collections::{BTreeMap, BinaryHeap};

use super::keywords::Key;
use super::outcomes::Label;
use crate::dfa::{Dfa, DfaId};
use crate::plan::compact::{CompactPlan, Row};
use crate::plan::table::Table;
use crate::spec::byte_set::{ByteClasses, ByteSet};

/// A scanner whose rows and keywords would take fewer bytes than this is small.
const SMALL: usize = 24_000;
/// The cells for whole rows: this many, and so many more for each state.
const LEAST_CELLS: usize = 3000;
const CELLS_PER_STATE: usize = 2;

/// The most states that are printed as code, all of the first mode.
pub(super) const PRINTED_STATES: usize = 20;

/// Whether it is worth laying out so. A row has `width` cells.
pub(super) fn is_large(dfa: &Dfa<Label>, width: usize, keywords: usize) -> bool {
    let rows = dfa.states.iter().filter(|state| !state.edges.is_empty()).count();
    2 * (rows * width + 256 * dfa.starts.len()) + 32 * keywords > SMALL
}

/// Per state, whether it gets a whole row. Without text to learn from, each start is taken to be as likely
/// as any other, and so is each edge of a state, though less if it has few bytes. A loop counts for more.
pub(super) fn hot_states(dfa: &Dfa<Label>, width: usize) -> Vec<bool> {
    const LOOP: u64 = 64;
    const CERTAIN: u64 = 1 << 50;
    let mut room = (LEAST_CELLS + CELLS_PER_STATE * dfa.states.len()) / width;
    let mut queue: BinaryHeap<(u64, u64, DfaId)> =
        dfa.starts.iter().map(|starts| (u64::MAX, CERTAIN, starts[0])).collect();
    let mut is_hot = vec![false; dfa.states.len()];
    while let Some((_, chance, id)) = queue.pop().filter(|_| room > 0) {
        let edges = &dfa.state(id).edges;
        if edges.is_empty() || std::mem::replace(&mut is_hot[id as usize], true) {
            continue;
        }
        room -= 1;
        let onward = || {
            edges
                .iter()
                .filter(|edge| edge.1 != id)
                .map(|edge| (edge.0.len().isqrt() as u64, edge.1))
        };
        let total = 1 + onward().map(|(weight, _)| weight).sum::<u64>();
        for (weight, target) in onward() {
            let loops =
                dfa.state(target).edges.iter().any(|edge| edge.1 == target && edge.0.len() > 1);
            let chance = chance / total * weight;
            queue.push((chance * if loops { LOOP } else { 1 }, chance, target));
        }
    }
    is_hot
}

/// The edges of the narrow states.
#[derive(Clone, Debug)]
pub(crate) struct Narrow {
    /// The first state that is not narrow.
    pub(crate) limit: usize,
    /// The rows of so many [`models`], and then one for each narrow state.
    pub(crate) models: usize,
    /// Per row, the state that most bytes lead to. The edges hold each target XOR that, so most hold 0.
    pub(crate) defaults: Table,
    pub(crate) edges: CompactPlan,
}

impl Narrow {
    pub(super) fn new(
        limit: usize,
        models: usize,
        rows: impl Iterator<Item = Row>,
        classes: &ByteClasses,
    ) -> Self {
        let relative = |mut row: Row| {
            row.push((!row.iter().fold(ByteSet::EMPTY, |all, edge| all | edge.0), 0));
            let default = row
                .iter()
                .max_by_key(|edge| classes.within(edge.0).count())
                .map_or(0, |edge| edge.1);
            row.iter_mut().for_each(|edge| edge.1 ^= default);
            (default, row)
        };
        let (defaults, rows): (Vec<u32>, Vec<Row>) = rows.map(relative).unzip();
        Self {
            limit,
            models,
            defaults: Table::new(&defaults),
            edges: CompactPlan::overlapped(&rows, classes),
        }
    }
}

/// Some states whose rows those of the `narrow` ones are like, and at least one. A state in the middle of a
/// word mostly does what the state of any other word does, to which most of its bytes lead.
pub(super) fn models(dfa: &Dfa<Label>, narrow: &[DfaId]) -> Vec<DfaId> {
    const MANY_BYTES: usize = 20;
    let mut uses: BTreeMap<DfaId, usize> = BTreeMap::from([(dfa.starts[0][0], 2)]);
    for &id in narrow {
        let widest = dfa.state(id).edges.iter().max_by_key(|edge| edge.0.len());
        widest
            .filter(|edge| edge.0.len() >= MANY_BYTES)
            .into_iter()
            .for_each(|edge| *uses.entry(edge.1).or_default() += 1);
    }
    uses.into_iter().filter(|&(_, count)| count > 1).map(|(id, _)| id).collect()
}

/// The outcomes of keywords that are in the hash once for all modes.
#[derive(Clone, Debug)]
pub(crate) struct SharedKeywords {
    /// Per mode, its column. Modes with the same keywords have one.
    pub(crate) columns: Table,
    /// Per keyword and column, its outcome, or 0.
    pub(crate) outcomes: Table,
}

impl SharedKeywords {
    /// The keys for the hash, each with the offset of its row, unless the hash could not tell them apart or
    /// sharing saves nothing.
    pub(super) fn new(
        keywords: &[(Key, usize)],
        modes: usize,
    ) -> Option<(Vec<(Key, usize)>, Self)> {
        let folds = keywords.iter().any(|(key, _)| key.folds());
        let (mut keys, mut numbers): (Vec<Key>, BTreeMap<[u64; 2], usize>) = Default::default();
        let mut lists: Vec<Vec<(usize, usize)>> = vec![Vec::new(); modes];
        for (key, outcome) in keywords {
            let number = *numbers.entry(key.hashed(folds)).or_insert(keys.len());
            keys.extend((number == keys.len()).then(|| Key { mode: 0, ..key.clone() }));
            (keys[number].bytes == key.bytes && keys[number].cares == key.cares).then_some(())?;
            lists[usize::from(key.mode)].push((number, *outcome));
        }
        let mut distinct: BTreeMap<&[(usize, usize)], u32> = BTreeMap::new();
        let columns: Vec<u32> = lists
            .iter()
            .map(|list| {
                let next = distinct.len() as u32;
                *distinct.entry(list).or_insert(next)
            })
            .collect();
        let mut outcomes = vec![0; keys.len() * distinct.len()];
        for (list, &column) in &distinct {
            list.iter().for_each(|&(number, outcome)| {
                outcomes[number * distinct.len() + column as usize] = outcome as u32
            });
        }
        let saves = 32 * (keywords.len() - keys.len()) > 2 * outcomes.len();
        let keys = keys.into_iter().zip((0..).step_by(distinct.len())).collect();
        saves.then(|| {
            (keys, Self { columns: Table::new(&columns), outcomes: Table::new(&outcomes) })
        })
    }
}
