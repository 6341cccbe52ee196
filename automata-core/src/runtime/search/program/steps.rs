//! The steps of a program, which is an NFA with its choices in order of preference.
//!
//! A literal or a counted class is one step, whatever its length, and a choice looks at the next byte
//! before it is made. Steps read the input's own bytes. The decoder serves only sets, to tell whether
//! they have a character beyond ASCII.

use crate::runtime::decoder::utf8::Character;
use crate::runtime::decoder::{Decoder, Letters};

/// What a step does before it goes on to its `next`. Step 0 is `Fail`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Op {
    Fail,
    /// Pattern `a` has matched.
    Accept,
    /// Reads the `b` bytes at `a` in the text.
    Text,
    /// Reads `b` members of set `a`.
    Exactly,
    /// Reads as many members of set `a` as it can, up to `b` unless that is 0. Should the rest fail, it
    /// gives them back one at a time. `guard` has the bytes with which the rest can start.
    Greedy,
    /// The same, where giving back cannot help.
    Possessive,
    /// The same as `Greedy`, but as few as it can.
    Lazy,
    /// Tries step `a`, which starts with a byte of set `b`, and then `next`, which starts with one of `guard`.
    Fork,
    /// Goes by the next byte, without reading it, along one of the `b` edges at `a`, or else to `next`.
    Few,
    /// The same, where the edges are those of `b` bytes in a row, from `guard` on.
    Many,
    /// An assertion. At `a` in the text there is, per context before, a bit for each context after.
    Look,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Step {
    pub(crate) op: Op,
    pub(crate) guard: usize,
    pub(crate) next: usize,
    pub(crate) a: usize,
    pub(crate) b: usize,
}

/// The numbers of steps and sets are below this, so that a byte fits above one in a `u32`.
pub(crate) const NUMBER_LIMIT: usize = 1 << 24;

/// The bytes of a set that have a bit for each byte. With a decoder, there follows a bit for all
/// characters beyond ASCII, and one for each of their classes.
pub(crate) const BITMAP: usize = 32;

/// A program's tables. Numbers are little-endian.
#[derive(Clone, Copy, Debug)]
pub struct Steps<'a> {
    /// Per step, four `u32`: `op` above `guard`, and then `next`, `a` and `b`.
    pub(crate) steps: &'a [[u8; 16]],
    /// Per edge, a `u32`: its byte above its step.
    pub(crate) edges: &'a [[u8; 4]],
    pub(crate) text: &'a [u8],
    /// A set's number is its offset here. A set of characters has no byte beyond ASCII.
    pub(crate) sets: &'a [u8],
}

/// A set of bytes or of characters.
#[derive(Clone, Copy)]
pub(super) struct Set<'a> {
    bytes: &'a [u8; BITMAP],
    classes: &'a [u8],
}

impl Set<'_> {
    #[inline(always)]
    pub(super) fn has(self, byte: u8) -> bool {
        self.bytes[usize::from(byte / 8)] >> (byte % 8) & 1 != 0
    }

    /// The length of its member at an offset in the input, or 0.
    #[inline(always)]
    pub(super) fn width(self, letters: Letters<'_>, at: usize) -> usize {
        match letters.input[at] {
            byte if self.has(byte) => 1,
            ..128 => 0,
            _ => self.character_width(letters, at),
        }
    }

    #[inline(always)]
    fn character_width(self, letters: Letters<'_>, at: usize) -> usize {
        let (Some(decoder), Some(found)) = (letters.decoder, letters.character_at(at)) else {
            return 0;
        };
        let has = |bit: usize| self.classes[bit / 8] >> (bit % 8) & 1 != 0;
        if has(0) || has(1 + class_of(decoder, found)) { found.width } else { 0 }
    }
}

#[inline(never)]
fn class_of(decoder: &Decoder<'_>, character: Character) -> usize {
    decoder.class_of(character)
}

impl<'a> Steps<'a> {
    #[inline(always)]
    pub(crate) fn get(&self, number: usize) -> Step {
        let words = self.steps[number].as_chunks().0;
        let word = |index: usize| u32::from_le_bytes(words[index]);
        let op = match word(0) >> 24 {
            1 => Op::Accept,
            2 => Op::Text,
            3 => Op::Exactly,
            4 => Op::Greedy,
            5 => Op::Possessive,
            6 => Op::Lazy,
            7 => Op::Fork,
            8 => Op::Few,
            9 => Op::Many,
            10 => Op::Look,
            _ => Op::Fail,
        };
        let [guard, next, a, b] =
            [word(0) & 0xFF_FFFF, word(1), word(2), word(3)].map(|word| word as usize);
        Step { op, guard, next, a, b }
    }

    #[inline(always)]
    pub(super) fn set(&self, number: usize) -> Set<'a> {
        let (bytes, classes) = self.sets[number..].split_first_chunk().expect("a set has a bitmap");
        Set { bytes, classes }
    }

    /// Where a `Few` or a `Many` goes before `byte`.
    #[inline(always)]
    pub(super) fn branch(&self, step: Step, byte: u8) -> usize {
        let edges = &self.edges[step.a..][..step.b];
        let edge = match step.op {
            Op::Few => edges.iter().find(|edge| edge[3] == byte),
            _ => edges.get(usize::from(byte).wrapping_sub(step.guard)),
        };
        edge.map_or(step.next, |&edge| (u32::from_le_bytes(edge) & 0xFF_FFFF) as usize)
    }

    /// Whether a `Look` holds at an offset.
    #[inline(always)]
    pub(super) fn holds(&self, step: Step, letters: Letters<'_>, at: usize) -> bool {
        self.text[step.a + letters.context_before(at) as usize] >> letters.context_after(at) as u8
            & 1
            != 0
    }
}
