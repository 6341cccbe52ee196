//! Simulates an NFA with one bit per state.
//!
//! The next set is the union of a table entry for each active state. Most edges lead from a state
//! to the one numbered after it, and one shift takes all of those together, so only the states
//! with other edges are looked up.

use super::cells::{Cells, word};

/// How a set of states moves on a byte. Tables of sets hold little-endian `u64` words.
#[derive(Clone, Copy, Debug)]
pub enum NfaSteps<'a> {
    /// A set is one word.
    OneWord {
        /// The class of each byte.
        classes: &'a [u8; 256],
        /// Per class: the states that move to the next state, then those with other moves.
        masks: &'a [u8],
        /// Per state and class: the next set.
        next: &'a [u8],
    },
    /// A set is several words.
    ManyWords {
        /// The class of each byte.
        classes: &'a [u8; 256],
        /// Per class and word: the states that move to the next state, then those with other moves.
        masks: &'a [u8],
        /// Per state and class: where the next set starts in `sets`.
        next: Cells<'a>,
        /// Sparse sets: pairs of a word's bits and its index, ended by a zero.
        sets: &'a [u8],
    },
    /// Generated code takes the step, as in the form that keeps its ε-edges.
    Custom(fn(&mut [u64], u8)),
}

/// A bitmap NFA's tables.
#[derive(Clone, Copy, Debug)]
pub struct NfaTables<'a> {
    /// The transitions.
    pub steps: NfaSteps<'a>,
    /// The start set, whose length gives the number of words in a set.
    pub start: &'a [u64],
    /// The accepting states.
    pub accepting: &'a [u64],
}

impl NfaTables<'_> {
    /// Moves `set` over `input`, and shows it to `visit` after each byte until it is empty.
    #[inline(always)]
    fn run(&self, set: &mut [u64], spare: &mut [u64], input: &[u8], mut visit: impl FnMut(&[u64])) {
        match self.steps {
            NfaSteps::OneWord { classes, masks, next } => {
                let class_count = masks.len() / 16;
                let mut active = set[0];
                for &byte in input {
                    let class = usize::from(classes[usize::from(byte)]);
                    let mut others = active & word(masks, 2 * class + 1);
                    active = (active & word(masks, 2 * class)) << 1;
                    while others != 0 {
                        let state = others.trailing_zeros() as usize;
                        active |= word(next, state * class_count + class);
                        others &= others - 1;
                    }
                    if active == 0 {
                        break;
                    }
                    visit(&[active]);
                }
                set[0] = active;
            }
            _ => {
                for &byte in input {
                    self.step_words(set, spare, byte);
                    if is_empty(set) {
                        break;
                    }
                    visit(set);
                }
            }
        }
    }

    fn step_words(&self, set: &mut [u64], others: &mut [u64], byte: u8) {
        let (classes, masks, next, sets) = match self.steps {
            NfaSteps::ManyWords { classes, masks, next, sets } => (classes, masks, next, sets),
            NfaSteps::Custom(step) => return step(set, byte),
            NfaSteps::OneWord { .. } => unreachable!("`run` steps single words itself"),
        };
        let words = set.len();
        let class_count = masks.len() / (16 * words);
        let class = usize::from(classes[usize::from(byte)]);
        let mut carry = 0;
        for index in 0..words {
            let mask = 2 * (class * words + index);
            let chained = set[index] & word(masks, mask);
            others[index] = set[index] & word(masks, mask + 1);
            set[index] = chained << 1 | carry;
            carry = chained >> 63;
        }
        for (index, mut bits) in others[..words].iter().copied().enumerate() {
            while bits != 0 {
                let state = index * 64 + bits.trailing_zeros() as usize;
                let mut at = next.get(state * class_count + class);
                while word(sets, at) != 0 {
                    set[word(sets, at + 1) as usize] |= word(sets, at);
                    at += 2;
                }
                bits &= bits - 1;
            }
        }
    }

    #[inline]
    fn accepts(&self, set: &[u64]) -> bool {
        set.iter().zip(self.accepting).any(|(set, accepting)| set & accepting != 0)
    }

    /// `set` and `spare` are scratch space, each as long as `self.start`.
    #[inline]
    pub(crate) fn matches(&self, set: &mut [u64], spare: &mut [u64], input: &[u8]) -> bool {
        set.copy_from_slice(self.start);
        self.run(set, spare, input, |_| {});
        self.accepts(set)
    }

    /// `set` and `spare` are scratch space, each as long as `self.start`.
    #[inline]
    pub(crate) fn longest_prefix(
        &self,
        set: &mut [u64],
        spare: &mut [u64],
        input: &[u8],
    ) -> Option<usize> {
        set.copy_from_slice(self.start);
        let mut longest = self.accepts(set).then_some(0);
        let mut length = 0;
        self.run(set, spare, input, |set| {
            length += 1;
            if self.accepts(set) {
                longest = Some(length);
            }
        });
        longest
    }

    /// Calls `job` with two scratch sets on the stack. They must fit in `WORDS` words.
    #[inline(always)]
    pub(crate) fn with_sets<const WORDS: usize, R>(
        &self,
        job: impl FnOnce(&mut [u64], &mut [u64]) -> R,
    ) -> R {
        match self.start.len() {
            1 => job(&mut [0], &mut [0]),
            words => job(&mut [0; WORDS][..words], &mut [0; WORDS][..words]),
        }
    }
}

fn is_empty(set: &[u64]) -> bool {
    set.iter().all(|&word| word == 0)
}

/// The words that a plain `Nfa` has room for.
pub(crate) const DEFAULT_WORDS: usize = 64;

/// A pattern compiled to a bitmap NFA by `nfa!` or `automata gen --engine nfa`.
///
/// It is slower than a [`Dfa`](super::Dfa), but takes patterns whose DFA would be too large. It
/// never allocates.
///
/// Plain `Nfa` is the type of every pattern of up to 4,096 states. Beyond that, `WORDS` is a power
/// of two with a bit for each state, and the compiler's type error names it.
#[derive(Clone, Copy, Debug)]
pub struct Nfa<const WORDS: usize = DEFAULT_WORDS> {
    pub(super) tables: &'static NfaTables<'static>,
}

impl<const WORDS: usize> Nfa<WORDS> {
    /// Whether the pattern matches the whole of `input`, which may be text or bytes.
    #[inline]
    pub fn matches(&self, input: impl AsRef<[u8]>) -> bool {
        let tables = self.tables;
        tables.with_sets::<WORDS, _>(|set, spare| tables.matches(set, spare, input.as_ref()))
    }

    /// The length in bytes of the longest prefix of `input` that the pattern matches.
    #[inline]
    pub fn longest_prefix(&self, input: impl AsRef<[u8]>) -> Option<usize> {
        let tables = self.tables;
        tables.with_sets::<WORDS, _>(|set, spare| tables.longest_prefix(set, spare, input.as_ref()))
    }

    /// The state before any input, to be fed in chunks.
    pub fn start(&self) -> NfaState<WORDS> {
        let mut set = [0; WORDS];
        set[..self.tables.start.len()].copy_from_slice(self.tables.start);
        NfaState { tables: self.tables, set }
    }
}

/// An [`Nfa`] part of the way through its input.
#[derive(Clone, Debug)]
pub struct NfaState<const WORDS: usize = DEFAULT_WORDS> {
    tables: &'static NfaTables<'static>,
    set: [u64; WORDS],
}

impl<const WORDS: usize> NfaState<WORDS> {
    /// Reads the next chunk, which may end in the middle of a character.
    #[inline]
    pub fn feed(&mut self, chunk: impl AsRef<[u8]>) {
        let tables = self.tables;
        let set = &mut self.set[..tables.start.len()];
        tables.with_sets::<WORDS, _>(|_, spare| tables.run(set, spare, chunk.as_ref(), |_| {}));
    }

    /// Whether the pattern matches everything fed so far.
    pub fn is_accepting(&self) -> bool {
        self.tables.accepts(&self.set)
    }

    /// Whether a state of an `.fsm` file is active. `state` is one of the constants that are
    /// generated from the file. A state that leads to no accepting state is never active.
    pub fn contains(&self, state: usize) -> bool {
        self.set.get(state / 64).is_some_and(|word| word >> (state % 64) & 1 != 0)
    }

    /// Whether the pattern matches neither the input so far nor any continuation of it.
    pub fn is_dead(&self) -> bool {
        is_empty(&self.set[..self.tables.start.len()])
    }
}
