//! The subset construction for groups, after Laurikari (2000) and Borsotti and Trofimovich (2022).
//!
//! A state is a list of the NFA's threads in order of preference, and an edge carries assignments to
//! registers. A state's ε-closure is taken only once the next symbol is known. So a thread that cannot
//! read that symbol sets no register, and assertions are settled on the way. Where the next symbol
//! always decides, there is one thread, and the slots are the only registers.

use std::collections::{HashMap, HashSet};

use super::DfaId;
use super::registers::{self, Assignment, DEAD, HERE, Registers, Value};
use crate::alphabet::Alphabet;
use crate::nfa::look::{self, CONTEXTS, Contexts};
use crate::nfa::{Kind, NfaId, TaggedNfa};
use crate::runtime::context::Context;
use crate::spec::byte_set::ByteSet;

/// Beyond any of these, a simulation serves better than a longer wait. Work is counted in slots of threads.
const MAX_STATES: usize = 4000;
const MAX_WORK: usize = 4_000_000;
const MAX_EXTRA_REGISTERS: usize = 256;

#[derive(Clone, Debug)]
pub(crate) struct TaggedDfa {
    pub(crate) states: Vec<TaggedState>,
    /// Per entry and context before the text.
    pub(crate) starts: Vec<[DfaId; Context::COUNT]>,
    pub(crate) registers: usize,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct TaggedState {
    pub(crate) edges: Vec<TaggedEdge>,
    /// Per context after the text: what fills the slots, if it matches when it ends here.
    pub(crate) ends: [Option<Vec<Assignment>>; Context::COUNT],
}

/// Its assignments are made before the position moves.
#[derive(Clone, Debug)]
pub(crate) struct TaggedEdge {
    pub(crate) symbols: ByteSet,
    pub(crate) assignments: Vec<Assignment>,
    pub(crate) target: DfaId,
}

/// Threads in order of preference: their states, and their slots' values end to end.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Threads {
    states: Vec<NfaId>,
    values: Vec<Value>,
}

/// The DFA, unless it is too large. A letter must be one symbol.
pub(crate) fn build(tagged: &TaggedNfa, alphabet: &Alphabet, slots: usize) -> Option<TaggedDfa> {
    let work = MAX_WORK.checked_sub(tagged.nfa.states.len().checked_mul(slots)?)?;
    let mut builder = Builder {
        tagged,
        slots,
        live: registers::liveness(tagged, slots),
        registers: Registers::new(slots),
        keys: Vec::new(),
        known: HashMap::new(),
        work,
    };
    let contexts = Contexts::of(&tagged.nfa, alphabet);
    let mut starts = Vec::new();
    for firsts in &tagged.nfa.starts {
        let mut threads = Threads::default();
        firsts.iter().for_each(|&state| builder.add(&mut threads, state, &vec![0; slots]));
        starts.push(contexts.starts.map(|place| builder.intern(place.before, threads.clone())));
    }
    let mut states = Vec::new();
    while let Some((before, threads)) = builder.keys.get(states.len()).cloned() {
        states.push(builder.state(&contexts, before, &threads)?);
        if builder.keys.len() > MAX_STATES
            || builder.registers.count() > slots + MAX_EXTRA_REGISTERS
        {
            return None;
        }
    }
    Some(TaggedDfa { states, starts, registers: builder.registers.count() })
}

struct Builder<'a> {
    tagged: &'a TaggedNfa,
    slots: usize,
    live: Vec<bool>,
    registers: Registers,
    /// Per state, the context before it and its threads.
    keys: Vec<(Context, Threads)>,
    known: HashMap<(Context, Threads), DfaId>,
    /// What is left of [`MAX_WORK`].
    work: usize,
}

impl Builder<'_> {
    fn spend(&mut self, threads: usize) -> Option<()> {
        self.work = self.work.checked_sub(threads * (self.slots + 4))?;
        Some(())
    }

    fn values<'t>(&self, threads: &'t Threads, index: usize) -> &'t [Value] {
        &threads.values[index * self.slots..][..self.slots]
    }

    fn add(&self, threads: &mut Threads, state: NfaId, values: &[Value]) {
        let live = &self.live[state as usize * self.slots..];
        threads.states.push(state);
        threads.values.extend(
            values.iter().zip(live).map(|(&value, &is_live)| if is_live { value } else { DEAD }),
        );
    }

    fn intern(&mut self, before: Context, threads: Threads) -> DfaId {
        let before = if before != Context::Other && self.meets_assertion(&threads) {
            before
        } else {
            Context::Other
        };
        *self.known.entry((before, threads)).or_insert_with_key(|key| {
            self.keys.push(key.clone());
            self.keys.len() as DfaId - 1
        })
    }

    fn meets_assertion(&self, threads: &Threads) -> bool {
        let (mut stack, mut seen) = (threads.states.clone(), HashSet::new());
        while let Some(state) = stack.pop() {
            match &self.tagged.nfa.state(state).kind {
                Kind::Look(..) => return true,
                Kind::Split(targets) if seen.insert(state) => stack.extend(targets),
                _ => {}
            }
        }
        false
    }

    /// The threads that read or accept, after all ε-edges. The first to reach a state has it.
    fn closure(&mut self, threads: &Threads, before: Context, after: Context) -> Option<Threads> {
        let (mut closed, mut seen) = (Threads::default(), HashSet::new());
        let each = threads.states.iter().enumerate().rev();
        let mut stack: Vec<(NfaId, Vec<Value>)> =
            each.map(|(index, &state)| (state, self.values(threads, index).into())).collect();
        while let Some((state, mut values)) = stack.pop() {
            self.spend(1)?;
            if !seen.insert(state) {
                continue;
            }
            if let Some(&slot) = self.tagged.saves.get(&state) {
                values[slot] = HERE;
            }
            match &self.tagged.nfa.state(state).kind {
                Kind::Split(targets) => {
                    stack.extend(targets.iter().rev().map(|&target| (target, values.clone())))
                }
                Kind::Look(assertion, target) => stack
                    .extend(look::holds(*assertion, before, after).then_some((*target, values))),
                Kind::Read(_) | Kind::Accept { .. } => self.add(&mut closed, state, &values),
            }
        }
        Some(closed)
    }

    fn state(
        &mut self,
        contexts: &Contexts,
        before: Context,
        threads: &Threads,
    ) -> Option<TaggedState> {
        let (mut state, nfa) = (TaggedState::default(), &self.tagged.nfa);
        let mut closures: HashMap<Context, Threads> = HashMap::new();
        let sees = self.meets_assertion(threads);
        // The context that stands for one, after the state.
        let like = |context: Context| {
            if sees { contexts.starts[context as usize].before } else { Context::Other }
        };
        for (end, after) in state.ends.iter_mut().zip(CONTEXTS.map(like)) {
            if let std::collections::hash_map::Entry::Vacant(unknown) = closures.entry(after) {
                unknown.insert(self.closure(threads, before, after)?);
            }
            let closed = &closures[&after];
            let best = closed
                .states
                .iter()
                .position(|&state| matches!(nfa.state(state).kind, Kind::Accept { .. }));
            *end = best.map(|index| {
                let mut values = self.values(closed, index).to_vec();
                self.registers.renumber(&mut values)
            });
        }
        for way in contexts.ways(contexts.starts[before as usize]) {
            self.edges(
                &closures[&like(way.context)],
                way.symbols,
                way.to.before,
                &mut state.edges,
            )?;
        }
        Some(state)
    }

    /// Adds the edges of `closed` that read one of `symbols`, after which the context is `context`.
    fn edges(
        &mut self,
        closed: &Threads,
        symbols: ByteSet,
        context: Context,
        edges: &mut Vec<TaggedEdge>,
    ) -> Option<()> {
        let nfa = &self.tagged.nfa;
        let reads = |state: NfaId| {
            if let Kind::Read(edges) = &nfa.state(state).kind { &edges[..] } else { &[] }
        };
        let mut blocks = vec![symbols];
        for &(read, _) in closed.states.iter().flat_map(|&state| reads(state)) {
            blocks = blocks
                .iter()
                .flat_map(|&block| [block & read, block & !read])
                .filter(|block| !block.is_empty())
                .collect();
        }
        for (symbols, symbol) in
            blocks.into_iter().filter_map(|block| Some((block, block.first()?)))
        {
            self.spend(closed.states.len())?;
            let (mut next, mut seen) = (Threads::default(), HashSet::new());
            for (index, &state) in closed.states.iter().enumerate() {
                for &(_, target) in reads(state)
                    .iter()
                    .filter(|edge| edge.0.contains(symbol) && seen.insert(edge.1))
                {
                    self.add(&mut next, target, self.values(closed, index));
                }
            }
            if next.states.is_empty() {
                continue;
            }
            let assignments = self.registers.renumber(&mut next.values);
            let target = self.intern(context, next);
            match edges
                .iter_mut()
                .find(|edge| edge.target == target && edge.assignments == assignments)
            {
                Some(edge) => edge.symbols |= symbols,
                None => edges.push(TaggedEdge { symbols, assignments, target }),
            }
        }
        Some(())
    }
}
