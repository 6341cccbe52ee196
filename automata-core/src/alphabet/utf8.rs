//! Turns a character class into the smallest deterministic automaton for its UTF-8.
//!
//! The byte sequences of a class come sorted, so they form a trie that can be built along its
//! right edge. A node is finished when the edge moves off it, and equal nodes are shared (Daciuk
//! and others, 2000). Without that sharing, `\w` has several thousand states; with it, about 300.

use std::collections::HashMap;

use regex_syntax::hir::Class;
use regex_syntax::utf8::Utf8Sequences;

use super::interner::Interner;
use crate::spec::byte_set::ByteSet;

/// Node 0 is the end of a character, the last node is the start, and edges lead to lower nodes.
pub(crate) type Nodes = Vec<Vec<(ByteSet, u32)>>;

pub(crate) fn compile(class: &Class) -> Nodes {
    let mut trie =
        Trie { nodes: vec![Vec::new()], shared: Interner::default(), open: vec![Vec::new()] };
    trie.shared.intern(&[]);
    match class {
        Class::Bytes(class) => {
            class.iter().for_each(|range| trie.add(&[(range.start(), range.end())]))
        }
        Class::Unicode(class) => {
            for sequence in
                class.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end()))
            {
                let ranges: Vec<(u8, u8)> =
                    sequence.as_slice().iter().map(|r| (r.start, r.end)).collect();
                trie.add(&ranges);
            }
        }
    }
    trie.close(1);
    let root = edges(&trie.open[0]);
    trie.nodes.push(root);
    trie.nodes
}

struct Trie {
    nodes: Nodes,
    shared: Interner,
    /// The nodes on the right edge, root first, each as triples of first byte, last byte, target.
    open: Vec<Vec<u32>>,
}

impl Trie {
    fn add(&mut self, sequence: &[(u8, u8)]) {
        let continues = |(node, &(first, last)): (&Vec<u32>, &(u8, u8))| {
            node.ends_with(&[first.into(), last.into(), 0])
        };
        let common = self.open.iter().zip(sequence).take_while(|&pair| continues(pair)).count();
        self.close(common + 1);
        for (depth, &(first, last)) in sequence.iter().enumerate().skip(common) {
            self.open.resize_with(depth + 1, Vec::new);
            self.open[depth].extend([first.into(), last.into(), 0]);
        }
    }

    /// Finishes all but the first `keep` open nodes.
    fn close(&mut self, keep: usize) {
        while self.open.len() > keep
            && let Some(node) = self.open.pop()
        {
            let (id, is_new) = self.shared.intern(&node);
            if is_new {
                self.nodes.push(edges(&node));
            }
            if let Some(target) = self.open.last_mut().and_then(|parent| parent.last_mut()) {
                *target = id;
            }
        }
    }
}

fn edges(triples: &[u32]) -> Vec<(ByteSet, u32)> {
    let mut edges: Vec<(ByteSet, u32)> = Vec::new();
    for &[first, last, target] in triples.as_chunks().0 {
        let bytes = ByteSet::range(first as u8, last as u8);
        match edges.iter_mut().find(|edge| edge.1 == target) {
            Some(edge) => edge.0 |= bytes,
            None => edges.push((bytes, target)),
        }
    }
    edges
}

/// The smallest deterministic automaton for the same characters, read from their last byte: the
/// subset construction on the reversed edges (Brzozowski). Doing it once for the class spares each
/// later DFA state from handling hundreds of NFA states.
pub(crate) fn reverse(forward: &Nodes) -> Nodes {
    let mut incoming: Nodes = vec![Vec::new(); forward.len()];
    for (source, edges) in (0..).zip(forward) {
        edges.iter().for_each(|&(bytes, target)| incoming[target as usize].push((bytes, source)));
    }
    let mut reversed = Reversed {
        incoming,
        root: forward.len() as u32 - 1,
        nodes: vec![Vec::new()],
        known: HashMap::new(),
    };
    reversed.node(vec![0]);
    reversed.nodes
}

struct Reversed {
    incoming: Nodes,
    root: u32,
    nodes: Nodes,
    known: HashMap<Vec<u32>, u32>,
}

impl Reversed {
    fn node(&mut self, subset: Vec<u32>) -> u32 {
        // Only a first byte leaves the root, and a first byte leaves no other node.
        if subset == [self.root] {
            return 0;
        }
        if let Some(&node) = self.known.get(&subset) {
            return node;
        }
        let mut sources: Vec<Vec<u32>> = vec![Vec::new(); 256];
        for &(bytes, source) in subset.iter().flat_map(|&node| &self.incoming[node as usize]) {
            bytes.bytes().for_each(|byte| sources[usize::from(byte)].push(source));
        }
        let mut triples = Vec::new();
        for (byte, mut sources) in (0..).zip(sources).filter(|(_, sources)| !sources.is_empty()) {
            sources.sort_unstable();
            triples.extend([byte, byte, self.node(sources)]);
        }
        self.nodes.push(edges(&triples));
        self.known.insert(subset, self.nodes.len() as u32 - 1);
        self.nodes.len() as u32 - 1
    }
}
