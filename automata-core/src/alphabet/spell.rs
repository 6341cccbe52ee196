//! Spells the classes and literals of patterns in an alphabet's symbols.

use regex_syntax::hir::Class;

use super::utf8::{self, Nodes};
use super::{Alphabet, HIGH, MARKS};
use crate::runtime::decoder::{Letter, Spelling};
use crate::spec::byte_set::ByteSet;
use crate::spec::symbols::Symbols;

impl Alphabet {
    /// The automaton for one member of `class`, which may be read `backward`.
    pub(crate) fn class(&self, class: &Class, backward: bool) -> Nodes {
        if self.characters().is_some() {
            return match class {
                // The only class of bytes that patterns of characters have is that before a search.
                Class::Bytes(bytes) if !bytes.is_ascii() => {
                    self.letters(&Symbols::all_characters(), true)
                }
                _ => self.letters(&Symbols::of_class(class), false),
            };
        }
        let forward = utf8::compile(class);
        self.with_marks(if backward { utf8::reverse(&forward) } else { forward })
    }

    /// The automaton for one character that is not in `class`, or one invalid byte. Letters must be
    /// characters.
    pub(crate) fn outside(&self, class: &Class) -> Nodes {
        self.letters(&Symbols::all_characters().without(&Symbols::of_class(class)), true)
    }

    /// The automaton for one letter: a character of `set` or, if `or_invalid`, an invalid byte.
    fn letters(&self, set: &Symbols, or_invalid: bool) -> Nodes {
        let Some((spelling, classes)) = self.characters() else {
            unreachable!("letters are characters")
        };
        let ascii = set.ranges().iter().take_while(|range| range.0 < 128);
        let mut whole = ascii.fold(ByteSet::EMPTY, |all, &(first, last)| {
            all | ByteSet::range(first as u8, last.min(127) as u8)
        });
        let valid = classes.within(set).into_iter().map(|class| spelling.letter(class, 1));
        let letters: Vec<Letter> = valid.chain(or_invalid.then(|| spelling.invalid())).collect();

        let (mut nodes, mut root): (Nodes, Vec<(ByteSet, u32)>) = (vec![Vec::new()], Vec::new());
        for group in letters.chunk_by(|a, b| a.first == b.first) {
            let first = ByteSet::single(group[0].first);
            let seconds = group.iter().filter_map(|letter| letter.second).map(ByteSet::single);
            let Some(seconds) = seconds.reduce(|a, b| a | b) else {
                whole |= first;
                continue;
            };
            match root.iter_mut().find(|edge| nodes[edge.1 as usize][0].0 == seconds) {
                Some(edge) => edge.0 |= first,
                None => {
                    root.push((first, nodes.len() as u32));
                    nodes.push(vec![(seconds, 0)]);
                }
            }
        }
        root.extend((!whole.is_empty()).then_some((whole, 0)));
        nodes.push(root);
        nodes
    }

    /// An automaton over bytes, with a mark before each that is beyond ASCII if the alphabet has marks.
    fn with_marks(&self, nodes: Nodes) -> Nodes {
        if !self.has_marks() {
            return nodes;
        }
        let (mut marked, mut places): (Nodes, Vec<u32>) = (Vec::new(), Vec::new());
        for edges in nodes {
            let edges = edges.into_iter().map(|(bytes, node)| (bytes, places[node as usize]));
            let node = self.marked(edges.collect(), |inner| {
                marked.push(inner);
                marked.len() as u32 - 1
            });
            places.push(marked.len() as u32);
            marked.push(node);
        }
        marked
    }

    /// The edges of a state that reads bytes. With marks, `add` makes the state between a mark and its byte.
    pub(crate) fn marked(
        &self,
        edges: Vec<(ByteSet, u32)>,
        add: impl FnOnce(Vec<(ByteSet, u32)>) -> u32,
    ) -> Vec<(ByteSet, u32)> {
        let part = |within: ByteSet| -> Vec<(ByteSet, u32)> {
            edges
                .iter()
                .map(|&(bytes, to)| (bytes & within, to))
                .filter(|edge| !edge.0.is_empty())
                .collect()
        };
        let high = part(HIGH);
        if !self.has_marks() || high.is_empty() {
            return edges;
        }
        [part(ByteSet::ASCII), vec![(MARKS, add(high))]].concat()
    }

    /// The symbols of some text, in the order in which they are read.
    pub(crate) fn literal(&self, text: &[u8], backward: bool) -> Vec<ByteSet> {
        let mut letters: Vec<(ByteSet, Option<u8>)> = match self {
            Self::Decoded(Spelling::Marked, _) => {
                let letter = |&byte: &u8| {
                    if byte.is_ascii() {
                        (ByteSet::single(byte), None)
                    } else {
                        (MARKS, Some(byte))
                    }
                };
                text.iter().map(letter).collect()
            }
            Self::Decoded(spelling, classes) if !text.is_ascii() => {
                let letter = |c: char| match c.is_ascii() {
                    true => Letter::byte(c as u8),
                    false => spelling.letter(classes.of(c.into()), 1),
                };
                let text = String::from_utf8_lossy(text);
                text.chars()
                    .map(letter)
                    .map(|letter| (ByteSet::single(letter.first), letter.second))
                    .collect()
            }
            _ => text.iter().map(|&byte| (ByteSet::single(byte), None)).collect(),
        };
        if backward {
            letters.reverse();
        }
        let mut symbols = Vec::new();
        for (first, second) in letters {
            symbols.push(first);
            symbols.extend(second.map(ByteSet::single));
        }
        symbols
    }
}
