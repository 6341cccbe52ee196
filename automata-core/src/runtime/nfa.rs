//! Simulates an NFA with one bit per state.
//!
//! The next set is the union of a table entry for each active state. Most edges lead from a state
//! to the one numbered after it, and one shift takes all of those together, so only the states
//! with other edges are looked up.

use super::cells::{Cells, word};
use super::decoder::pending::Pending;
use super::decoder::{Decoder, Letter, Letters};

/// How a set of states moves on a symbol. Tables of sets hold little-endian `u64` words.
#[derive(Clone, Copy, Debug)]
pub enum NfaSteps<'a> {
    /// A set is one word.
    OneWord {
        /// The class of each symbol.
        classes: &'a [u8; 256],
        /// Per class: the states that move to the next state, then those with other moves.
        masks: &'a [u8],
        /// Per state and class: the next set.
        next: &'a [u8],
    },
    /// A set is several words.
    ManyWords {
        /// The class of each symbol.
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
    /// Moves `set` over `letters` until it is empty, and shows it to `visit` with the end of each.
    #[inline(always)]
    fn run(
        &self,
        set: &mut [u64],
        spare: &mut [u64],
        letters: Letters<'_>,
        mut visit: impl FnMut(&[u64], usize),
    ) {
        let mut at = 0;
        if let NfaSteps::OneWord { .. } = self.steps {
            // A word of its own stays in a register.
            let mut active = [set[0]];
            while at < letters.input.len() && active != [0] {
                let letter = letters.at(at);
                self.read(&mut active, spare, letter);
                at += letter.width;
                visit(&active, at);
            }
            set[0] = active[0];
            return;
        }
        while at < letters.input.len() && !is_empty(set) {
            let letter = letters.at(at);
            self.read(set, spare, letter);
            at += letter.width;
            visit(set, at);
        }
    }

    #[inline(always)]
    fn read(&self, set: &mut [u64], spare: &mut [u64], letter: Letter) {
        self.step(set, spare, letter.first);
        if let Some(second) = letter.second {
            self.step(set, spare, second);
        }
    }

    #[inline(always)]
    fn step(&self, set: &mut [u64], spare: &mut [u64], symbol: u8) {
        let NfaSteps::OneWord { classes, masks, next } = self.steps else {
            return self.step_words(set, spare, symbol);
        };
        let (class, class_count) = (usize::from(classes[usize::from(symbol)]), masks.len() / 16);
        let mut others = set[0] & word(masks, 2 * class + 1);
        let mut active = (set[0] & word(masks, 2 * class)) << 1;
        while others != 0 {
            active |= word(next, others.trailing_zeros() as usize * class_count + class);
            others &= others - 1;
        }
        set[0] = active;
    }

    fn step_words(&self, set: &mut [u64], others: &mut [u64], symbol: u8) {
        let (classes, masks, next, sets) = match self.steps {
            NfaSteps::ManyWords { classes, masks, next, sets } => (classes, masks, next, sets),
            NfaSteps::Custom(step) => return step(set, symbol),
            NfaSteps::OneWord { .. } => unreachable!("`step` moves single words itself"),
        };
        let words = set.len();
        let class_count = masks.len() / (16 * words);
        let class = usize::from(classes[usize::from(symbol)]);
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
}

/// An NFA's tables, and the decoder in front of them.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NfaRunner<'a> {
    pub(crate) tables: &'a NfaTables<'a>,
    pub(crate) decoder: Option<&'a Decoder<'a>>,
}

/// Room for a set of states, which may be more than it needs.
pub(crate) trait Room: AsRef<[u64]> + AsMut<[u64]> + Clone {}

impl<R: AsRef<[u64]> + AsMut<[u64]> + Clone> Room for R {}

impl<'a> NfaRunner<'a> {
    /// A simulation in `room`, which is all zeros.
    #[inline(always)]
    pub(crate) fn start<R: Room>(self, mut room: R) -> Simulation<'a, R> {
        room.as_mut()[..self.tables.start.len()].copy_from_slice(self.tables.start);
        Simulation { runner: self, set: room, pending: Pending::NONE }
    }

    /// Whether the pattern matches `input`. A set must fit in `WORDS` words.
    #[inline]
    pub(crate) fn matches<const WORDS: usize>(self, input: &[u8]) -> bool {
        match self.tables.start.len() {
            1 => self.start([0]).matches(input),
            _ => self.start([0; WORDS]).matches(input),
        }
    }

    /// The longest prefix that it matches. A set must fit in `WORDS` words.
    #[inline]
    pub(crate) fn longest_prefix<const WORDS: usize>(self, input: &[u8]) -> Option<usize> {
        match self.tables.start.len() {
            1 => self.start([0]).longest_prefix(input),
            _ => self.start([0; WORDS]).longest_prefix(input),
        }
    }
}

/// An NFA part of the way through its input.
#[derive(Clone, Debug)]
pub(crate) struct Simulation<'a, R> {
    runner: NfaRunner<'a>,
    set: R,
    pending: Pending,
}

impl<R: Room> Simulation<'_, R> {
    #[inline(always)]
    fn set(&self) -> &[u64] {
        &self.set.as_ref()[..self.runner.tables.start.len()]
    }

    /// Calls `job` with the set, and another as scratch space.
    #[inline(always)]
    fn with_sets(&mut self, job: impl FnOnce(&mut [u64], &mut [u64])) {
        let words = self.runner.tables.start.len();
        if words == 1 {
            return job(&mut self.set.as_mut()[..1], &mut [0]);
        }
        let mut spare = self.set.clone();
        job(&mut self.set.as_mut()[..words], spare.as_mut());
    }

    /// Reads `input`, which splits no character with what comes before or after it.
    #[inline(always)]
    fn run(&mut self, input: &[u8], visit: impl FnMut(&[u64], usize)) {
        let NfaRunner { tables, decoder } = self.runner;
        self.with_sets(|set, spare| tables.run(set, spare, Letters::new(decoder, input), visit));
    }

    #[inline]
    fn feed(&mut self, chunk: &[u8]) {
        if self.runner.decoder.is_none() {
            return self.run(chunk, |_, _| {});
        }
        let mut pending = self.pending;
        pending.feed(chunk, |whole| self.run(whole, |_, _| {}));
        self.pending = pending;
    }

    /// Whether the input is a match if it ends with `rest`. Nothing may be pending.
    #[inline]
    pub(crate) fn matches(mut self, rest: &[u8]) -> bool {
        self.run(rest, |_, _| {});
        self.runner.tables.accepts(self.set())
    }

    fn is_accepting(&self) -> bool {
        match self.pending.bytes() {
            [] => self.runner.tables.accepts(self.set()),
            rest => self.clone().matches(rest),
        }
    }

    fn is_dead(&self) -> bool {
        let (Some(decoder), [_, ..], false) =
            (self.runner.decoder, self.pending.bytes(), is_empty(self.set()))
        else {
            return is_empty(self.set());
        };
        let mut completions = decoder.completions(self.pending.bytes());
        !decoder.has_marks()
            && core::iter::from_fn(|| completions.next()).all(|letter| {
                let mut copy = self.clone();
                copy.with_sets(|set, spare| self.runner.tables.read(set, spare, letter));
                is_empty(copy.set())
            })
    }

    #[inline]
    pub(crate) fn longest_prefix(mut self, input: &[u8]) -> Option<usize> {
        let NfaRunner { tables, decoder } = self.runner;
        let mut longest = tables.accepts(self.set()).then_some(0);
        // With marks, a prefix may end inside a character, which is then no character.
        if decoder.is_some_and(Decoder::has_marks) {
            for (at, byte) in input.chunks(1).enumerate() {
                self.feed(byte);
                longest = self.is_accepting().then_some(at + 1).or(longest);
                if self.is_dead() {
                    break;
                }
            }
            return longest;
        }
        self.run(input, |set, end| {
            if tables.accepts(set) {
                longest = Some(end);
            }
        });
        longest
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
/// of two with a bit for each state, and the compiler's type error names it. A generated `static`
/// has room for the states that its characters would take in UTF-8, and `nfa!` gives either type.
#[derive(Clone, Copy, Debug)]
pub struct Nfa<const WORDS: usize = DEFAULT_WORDS> {
    pub(super) runner: NfaRunner<'static>,
}

impl<const WORDS: usize> Nfa<WORDS> {
    /// Whether the pattern matches the whole of `input`, which may be text or bytes.
    #[inline]
    pub fn matches(&self, input: impl AsRef<[u8]>) -> bool {
        self.runner.matches::<WORDS>(input.as_ref())
    }

    /// The length in bytes of the longest prefix of `input` that the pattern matches.
    #[inline]
    pub fn longest_prefix(&self, input: impl AsRef<[u8]>) -> Option<usize> {
        self.runner.longest_prefix::<WORDS>(input.as_ref())
    }

    /// The state before any input, to be fed in chunks.
    pub fn start(&self) -> NfaState<WORDS> {
        NfaState { simulation: self.runner.start([0; WORDS]) }
    }
}

/// An [`Nfa`] part of the way through its input.
#[derive(Clone, Debug)]
pub struct NfaState<const WORDS: usize = DEFAULT_WORDS> {
    simulation: Simulation<'static, [u64; WORDS]>,
}

impl<const WORDS: usize> NfaState<WORDS> {
    /// Reads the next chunk, which may end in the middle of a character.
    #[inline]
    pub fn feed(&mut self, chunk: impl AsRef<[u8]>) {
        self.simulation.feed(chunk.as_ref());
    }

    /// Whether the pattern matches everything fed so far.
    pub fn is_accepting(&self) -> bool {
        self.simulation.is_accepting()
    }

    /// Whether a state of an `.fsm` file is active. `state` is one of the constants that are
    /// generated from the file. A state that leads to no accepting state is never active.
    pub fn contains(&self, state: usize) -> bool {
        let Simulation { set, pending, .. } = &self.simulation;
        pending.bytes().is_empty()
            && set.get(state / 64).is_some_and(|word| word >> (state % 64) & 1 != 0)
    }

    /// Whether the pattern matches neither the input so far nor any continuation of it.
    pub fn is_dead(&self) -> bool {
        self.simulation.is_dead()
    }
}
