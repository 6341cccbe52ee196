//! Lays out an NFA for the bitmap simulator.

use super::table::{Table, word_bytes};
use crate::dfa::closure::Closure;
use crate::dfa::mark_ancestors;
use crate::nfa::machine::PARTS;
use crate::nfa::{Kind, Nfa, NfaId};
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::runtime::context::Context;
use crate::runtime::nfa::{NfaSteps, NfaTables};
use crate::spec::Spec;
use crate::spec::byte_set::{ByteClasses, ByteSet};

#[derive(Clone, Debug)]
pub(crate) struct BitmapPlan {
    pub(crate) classes: ByteClasses,
    pub(crate) states: usize,
    /// The start set, closed under ε. Its length is that of every set.
    pub(crate) start: Vec<u64>,
    pub(crate) accepting: Vec<u64>,
    pub(crate) steps: Steps,
    /// The words of a set if characters were spelled out in bytes. The type of a generated `static`
    /// has room for those, since programs name it.
    pub(crate) spelled_words: usize,
}

/// The first two are the owned forms of [`NfaSteps`].
#[derive(Clone, Debug)]
pub(crate) enum Steps {
    OneWord {
        masks: Vec<u8>,
        next: Vec<u8>,
    },
    ManyWords {
        masks: Vec<u8>,
        next: Table,
        sets: Vec<u8>,
    },
    /// The teaching form: a whole set per state and class, and one per state for its ε-edges.
    WithEpsilon {
        next: Vec<u64>,
        epsilon: Vec<u64>,
    },
}

impl BitmapPlan {
    /// If the NFA was lowered from a machine, each of that machine's `named` states gets the bit of
    /// its own number.
    pub(crate) fn new(
        nfa: &Nfa,
        named: u32,
        spec: &Spec,
        keep_epsilon: bool,
        limits: &Limits,
    ) -> Result<Self, Limit> {
        let mut layout = Layout::new(nfa, named, spec, keep_epsilon);
        let all_edges = (0..layout.order.len()).flat_map(|bit| layout.edges(bit));
        let classes = ByteClasses::new(all_edges.map(|edge| edge.0));
        let steps = match keep_epsilon {
            true => layout.with_epsilon(&classes, limits)?,
            false => layout.folded(&classes, limits)?,
        };
        let start = match keep_epsilon {
            true => layout.bits(&epsilon_closure(nfa, &nfa.starts[0])),
            false => layout.closed(&nfa.starts[0]),
        };
        let accepts = |id: &NfaId| matches!(nfa.state(*id).kind, Kind::Accept { .. });
        let accepting =
            layout.bits(&(0..nfa.states.len() as NfaId).filter(accepts).collect::<Vec<_>>());
        let (start, accepting) = (layout.dense(&start), layout.dense(&accepting));
        Ok(Self {
            classes,
            states: layout.order.len().max(1),
            start,
            accepting,
            steps,
            spelled_words: layout.words,
        })
    }

    /// How many words a set of an NFA's states takes.
    pub(crate) fn words(nfa: &Nfa, named: u32, spec: &Spec, keep_epsilon: bool) -> usize {
        Layout::new(nfa, named, spec, keep_epsilon).words
    }

    /// The tables, unless this is the teaching form, which exists only as generated code.
    pub(crate) fn tables(&self) -> Option<NfaTables<'_>> {
        let classes = &self.classes.of;
        let steps = match &self.steps {
            Steps::OneWord { masks, next } => NfaSteps::OneWord { classes, masks, next },
            Steps::ManyWords { masks, next, sets } => {
                NfaSteps::ManyWords { classes, masks, next: next.cells(), sets }
            }
            Steps::WithEpsilon { .. } => return None,
        };
        Some(NfaTables { steps, start: &self.start, accepting: &self.accepting })
    }

    pub(super) fn layout_size(&self) -> (&'static str, usize) {
        let (name, bytes) = match &self.steps {
            Steps::OneWord { masks, next } => ("one word", masks.len() + next.len()),
            Steps::ManyWords { masks, next, sets } => {
                ("several words", masks.len() + next.bytes.len() + sets.len())
            }
            Steps::WithEpsilon { next, epsilon } => {
                ("with ε-edges", 8 * (next.len() + epsilon.len()))
            }
        };
        (name, bytes + self.classes.of.len() + 16 * self.start.len())
    }
}

fn edges(nfa: &Nfa, id: NfaId) -> &[(ByteSet, NfaId)] {
    if let Kind::Read(edges) = &nfa.state(id).kind { edges } else { &[] }
}

fn epsilon_edges(nfa: &Nfa, id: NfaId) -> &[NfaId] {
    if let Kind::Split(targets) = &nfa.state(id).kind { targets } else { &[] }
}

/// The states that `successors` leads to from `starts`, depth first.
fn preorder(nfa: &Nfa, starts: &[NfaId], successors: impl Fn(NfaId) -> Vec<NfaId>) -> Vec<NfaId> {
    let (mut order, mut seen) = (Vec::new(), vec![false; nfa.states.len()]);
    let mut stack: Vec<NfaId> = starts.iter().rev().copied().collect();
    while let Some(id) = stack.pop() {
        if !std::mem::replace(&mut seen[id as usize], true) {
            order.push(id);
            stack.extend(successors(id).iter().rev());
        }
    }
    order
}

/// Unlike [`Closure`], this keeps the states that have only ε-edges.
fn epsilon_closure(nfa: &Nfa, starts: &[NfaId]) -> Vec<NfaId> {
    preorder(nfa, starts, |id| epsilon_edges(nfa, id).to_vec())
}

struct Layout<'a> {
    nfa: &'a Nfa,
    closure: Closure<'a>,
    /// The states that get a bit. Depth-first order gives a chain of states adjacent bits.
    order: Vec<NfaId>,
    bit: Vec<Option<usize>>,
    words: usize,
    /// How many bits are for written states, whose parts share one.
    named: usize,
}

impl<'a> Layout<'a> {
    fn new(nfa: &'a Nfa, named: u32, spec: &'a Spec, keep_epsilon: bool) -> Self {
        let successors = |id: NfaId| -> Vec<NfaId> {
            let reading = edges(nfa, id).iter().map(|edge| edge.1);
            reading.chain(epsilon_edges(nfa, id).iter().copied()).collect()
        };
        // A state that cannot reach a match gets no bit, so a set is dead only if it is empty.
        let mut incoming = vec![Vec::new(); nfa.states.len()];
        for source in 0..nfa.states.len() as NfaId {
            for target in successors(source) {
                incoming[target as usize].push((ByteSet::EMPTY, source));
            }
        }
        let mut live: Vec<bool> =
            nfa.states.iter().map(|state| matches!(state.kind, Kind::Accept { .. })).collect();
        mark_ancestors(&incoming, &mut live);

        let mut order = preorder(nfa, &nfa.starts[0], successors);
        let keeps_forks = keep_epsilon && named == 0;
        order.retain(|&id| {
            id >= PARTS * named
                && live[id as usize]
                && (keeps_forks || epsilon_edges(nfa, id).is_empty())
        });
        order.splice(..0, (0..named).map(|state| PARTS * state));
        let mut bit = vec![None; nfa.states.len()];
        for (index, &id) in order.iter().enumerate().filter(|&(_, &id)| live[id as usize]) {
            let parts = if id < PARTS * named { PARTS } else { 1 };
            bit[id as usize..(id + parts) as usize].fill(Some(index));
        }
        let words = order.len().div_ceil(64).max(1);
        Self { nfa, closure: Closure::new(nfa, spec), order, bit, words, named: named as usize }
    }

    /// The edges that leave a bit's state by reading.
    fn edges(&self, bit: usize) -> &'a [(ByteSet, NfaId)] {
        edges(self.nfa, self.order[bit] + NfaId::from(bit < self.named))
    }

    /// The bits of some states, in ascending order.
    fn bits(&self, states: &[NfaId]) -> Vec<usize> {
        let mut bits: Vec<usize> = states.iter().filter_map(|&id| self.bit[id as usize]).collect();
        bits.sort_unstable();
        bits.dedup();
        bits
    }

    /// The bits of the ε-closure of some states.
    fn closed(&mut self, states: &[NfaId]) -> Vec<usize> {
        let mut reached = Vec::new();
        self.closure.of(states, (Context::Other, Context::Other), &mut reached);
        self.bits(&reached)
    }

    fn dense(&self, bits: &[usize]) -> Vec<u64> {
        let mut set = vec![0; self.words];
        bits.iter().for_each(|bit| set[bit / 64] |= 1 << (bit % 64));
        set
    }

    fn folded(&mut self, classes: &ByteClasses, limits: &Limits) -> Result<Steps, Limit> {
        let cells = self.order.len().max(1) * classes.count();
        limits.check(Limit::Memory, cells * size_of::<u32>())?;
        let mut masks = vec![0u64; 2 * classes.count() * self.words];
        let mut next = vec![0u32; cells];
        // The empty set comes first.
        let mut sets = vec![0u64];
        // Per target: its closure's bits, and where they are in `sets` once they are needed there.
        let mut known: Vec<Option<(Vec<usize>, u32)>> = vec![None; self.nfa.states.len()];
        for bit in 0..self.order.len() {
            for &(bytes, target) in self.edges(bit) {
                let (set, offset) =
                    known[target as usize].get_or_insert_with(|| (self.closed(&[target]), 0));
                let chained = set.binary_search(&(bit + 1)).is_ok();
                let has_others = set.len() > usize::from(chained);
                if *offset == 0 && (has_others || self.words == 1) {
                    *offset = sets.len() as u32;
                    for word in set.chunk_by(|a, b| a / 64 == b / 64) {
                        sets.extend([
                            word.iter().map(|bit| 1 << (bit % 64)).sum(),
                            word[0] as u64 / 64,
                        ]);
                    }
                    sets.push(0);
                }
                for class in classes.within(bytes) {
                    let mask = 2 * (class * self.words + bit / 64);
                    masks[mask] |= u64::from(chained) << (bit % 64);
                    masks[mask + 1] |= u64::from(has_others) << (bit % 64);
                    next[bit * classes.count() + class] = *offset;
                }
            }
            limits.check(Limit::Memory, (self.closure.work + sets.len()) * size_of::<u64>())?;
        }
        let masks = word_bytes(&masks);
        Ok(if self.words == 1 {
            let next: Vec<u64> = next.iter().map(|&offset| sets[offset as usize]).collect();
            Steps::OneWord { masks, next: word_bytes(&next) }
        } else {
            Steps::ManyWords { masks, next: Table::new(&next), sets: word_bytes(&sets) }
        })
    }

    fn with_epsilon(&self, classes: &ByteClasses, limits: &Limits) -> Result<Steps, Limit> {
        let (states, words) = (self.order.len().max(1), self.words);
        limits.check(Limit::Memory, states * (classes.count() + 1) * words * size_of::<u64>())?;
        let mut next = vec![0; states * classes.count() * words];
        let mut epsilon = vec![0; states * words];
        for (bit, &id) in self.order.iter().enumerate() {
            for &(bytes, target) in self.edges(bit) {
                let targets = match self.bit[target as usize] {
                    Some(target) => vec![target],
                    None => self.bits(epsilon_edges(self.nfa, target)),
                };
                for class in classes.within(bytes) {
                    let set = &mut next[(bit * classes.count() + class) * words..];
                    targets.iter().for_each(|target| set[target / 64] |= 1 << (target % 64));
                }
            }
            let mut targets = self.bits(epsilon_edges(self.nfa, id));
            targets.retain(|&target| target != bit);
            epsilon[bit * words..][..words].copy_from_slice(&self.dense(&targets));
        }
        Ok(Steps::WithEpsilon { next, epsilon })
    }
}
