//! Turns an acceptor into an NFA over an alphabet's symbols.
//!
//! A state of that NFA does one thing, so each written state becomes [`PARTS`] in a row: one with
//! its ε-edges, one that reads, and one that may accept. After all of those come the states inside
//! characters, and the forks that an edge takes when a byte has several targets.

use std::collections::{BTreeMap, HashMap};

use regex_syntax::hir::Class;

use super::{Kind, Nfa, NfaId, State};
use crate::alphabet::Alphabet;
use crate::alphabet::utf8::Nodes;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::byte_set::{ByteClasses, ByteSet};
use crate::spec::machine::alphabet::{InputAlphabet, Unit};
use crate::spec::machine::{Graph, StateId};
use crate::spec::symbols::Symbols;

pub(crate) const PARTS: u32 = 3;

pub(crate) fn nfa(graph: &Graph, alphabet: &Alphabet, limits: &Limits) -> Result<Nfa, Limit> {
    let entry = |state: StateId| PARTS * state;
    let mut kinds = vec![Kind::Split(Vec::new()); PARTS as usize * graph.states.len()];
    let mut compiled: HashMap<Symbols, Nodes> = HashMap::new();
    let mut memory = 0;
    for (id, state) in (0..).zip(&graph.states) {
        let mut edges = Vec::new();
        for edge in state.merged() {
            let Some(on) = edge.on else { continue };
            let nodes =
                compiled.entry(on).or_insert_with_key(|on| spell(on, &graph.alphabet, alphabet));
            let base = kinds.len() as NfaId;
            let target = |node: u32| if node == 0 { entry(edge.to) } else { base + node - 1 };
            for (index, node) in nodes.iter().enumerate().skip(1) {
                let moves = node.iter().map(|&(bytes, node)| (bytes, target(node)));
                if index + 1 == nodes.len() {
                    edges.extend(moves);
                } else {
                    kinds.push(Kind::Read(moves.collect()));
                }
                memory += size_of::<State>() + size_of_val(&node[..]);
            }
            limits
                .check(Limit::NfaStates, kinds.len() - (PARTS as usize - 1) * graph.states.len())?;
            limits.check(Limit::Memory, memory)?;
        }
        let first = entry(id);
        let own = [first + 1].into_iter().chain(state.accepts.then_some(first + 2));
        kinds[first as usize] = Kind::Split(own.chain(state.epsilon().map(entry)).collect());
        kinds[first as usize + 1] = Kind::Read(disjoint(&edges, &mut kinds, &mut memory));
        if state.accepts {
            kinds[first as usize + 2] = Kind::Accept { delayed: None };
        }
    }
    let state = |kind: Kind| State {
        past: matches!(kind, Kind::Accept { .. }).then_some(0),
        kind,
        rule: 0,
    };
    let starts = vec![graph.starts.iter().copied().map(entry).collect()];
    Ok(Nfa { states: kinds.into_iter().map(state).collect(), starts })
}

/// The automaton for one input out of `symbols`.
fn spell(symbols: &Symbols, inputs: &InputAlphabet, alphabet: &Alphabet) -> Nodes {
    match inputs.unit {
        Unit::Characters if !symbols.is_ascii() => {
            alphabet.class(&Class::Unicode(symbols.to_class()), false)
        }
        Unit::Words(_) if inputs.word_width() == 2 => {
            let mut lows: BTreeMap<u8, ByteSet> = BTreeMap::new();
            for word in symbols.iter() {
                *lows.entry((word >> 8) as u8).or_default() |= ByteSet::single(word as u8);
            }
            let root = lows.keys().map(|&high| ByteSet::single(high)).zip(1..).collect();
            [Vec::new()]
                .into_iter()
                .chain(lows.values().map(|&low| vec![(low, 0)]))
                .chain([root])
                .collect()
        }
        _ => {
            let ranges = symbols
                .ranges()
                .iter()
                .map(|&(first, last)| ByteSet::range(first as u8, last as u8));
            vec![Vec::new(), vec![(ranges.fold(ByteSet::EMPTY, |all, range| all | range), 0)]]
        }
    }
}

/// The same moves as edges that share no byte, with a fork for each set of several targets.
fn disjoint(
    edges: &[(ByteSet, NfaId)],
    kinds: &mut Vec<Kind>,
    memory: &mut usize,
) -> Vec<(ByteSet, NfaId)> {
    let all = edges.iter().fold(ByteSet::EMPTY, |all, edge| all | edge.0);
    let mut groups: BTreeMap<Vec<NfaId>, ByteSet> = BTreeMap::new();
    if all.len() == edges.iter().map(|edge| edge.0.len()).sum() {
        edges.iter().for_each(|&(bytes, target)| *groups.entry(vec![target]).or_default() |= bytes);
    } else {
        let classes = ByteClasses::new(edges.iter().map(|edge| edge.0));
        let mut moves = vec![(Vec::new(), ByteSet::EMPTY); classes.count()];
        for &(bytes, target) in edges {
            classes.within(bytes).for_each(|class| moves[class].0.push(target));
        }
        for byte in all.bytes() {
            moves[usize::from(classes.of[usize::from(byte)])].1 |= ByteSet::single(byte);
        }
        for (mut targets, bytes) in moves.into_iter().filter(|(targets, _)| !targets.is_empty()) {
            targets.sort_unstable();
            targets.dedup();
            *groups.entry(targets).or_default() |= bytes;
        }
    }
    let edge = |(targets, bytes): (Vec<NfaId>, ByteSet)| match targets[..] {
        [target] => (bytes, target),
        _ => {
            *memory += size_of_val(&targets[..]);
            kinds.push(Kind::Split(targets));
            (bytes, kinds.len() as NfaId - 1)
        }
    };
    groups.into_iter().map(edge).collect()
}
