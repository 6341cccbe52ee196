//! The subset construction.
//!
//! A DFA state is named by its **kernel**: the NFA states that the last symbol led to, before their
//! ε-closure. So each closure is taken once, and at a time when assertions can be decided: the
//! state records the context before it, and the closure is taken for each context that may follow.
//!
//! A match that depends on what follows is reported by the next state, as a match that ended one
//! letter back. Such delayed matches are dropped as soon as a better match is certain, so whatever a
//! state reports replaces all that was reported before it, and a scan needs no comparisons.
//!
//! Edges are sets of symbols. Each state divides the symbols into only as many classes as its own NFA
//! edges call for.

use super::closure::Closure;
use super::{Dfa, DfaId, State, add_edge};
use crate::alphabet::Alphabet;
use crate::alphabet::interner::Interner;
use crate::nfa::look::{Contexts, Place, Way};
use crate::nfa::{Kind, Nfa, NfaId};
use crate::report::diagnostic::Diagnostic;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::byte_set::ByteSet;
use crate::spec::{RuleId, Spec};

/// A match of a rule that ended `back` letters ago.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Match {
    pub(crate) rule: RuleId,
    pub(crate) back: u8,
}

/// The matches at a state.
#[derive(Clone, Debug, Default)]
pub(crate) struct Matches {
    /// The best match that holds whatever follows.
    pub(crate) best: Option<Match>,
    /// The best match if the input ends here.
    pub(crate) at_end: Option<Match>,
    /// The other rules that match the same text as `best`, whatever follows.
    pub(crate) runners_up: Vec<RuleId>,
}

/// The first place where a rule lost to another.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Loss {
    pub(crate) state: DfaId,
    pub(crate) to: Match,
}

pub(crate) struct Subsets {
    /// States are numbered breadth first.
    pub(crate) dfa: Dfa<Matches>,
    /// Per rule.
    pub(crate) losses: Vec<Option<Loss>>,
}

pub(crate) fn build(
    nfa: &Nfa,
    spec: &Spec,
    alphabet: &Alphabet,
    limits: &Limits,
) -> Result<Subsets, Diagnostic> {
    let contexts = Contexts::of(nfa, alphabet);
    let mut builder = Builder {
        nfa,
        spec,
        contexts: &contexts,
        closure: Closure::new(nfa, spec),
        any_lazy: spec.rules.iter().any(|rule| rule.lazy),
        kernels: Interner::default(),
        places: Vec::new(),
        losses: vec![None; spec.rules.len()],
        reached: Vec::new(),
        moves: Moves::default(),
        memory: 0,
    };
    let starts = (nfa.starts.iter())
        .map(|firsts| contexts.starts.map(|place| builder.state(&mut firsts.clone(), place)))
        .collect();
    let mut states = Vec::new();
    while states.len() < builder.kernels.len() {
        states.push(builder.expand(states.len() as DfaId));
        // Closures are not stored, but counting them as if they were bounds the time too.
        let memory = builder.memory + builder.closure.work * size_of::<NfaId>();
        (limits.check(Limit::DfaStates, builder.kernels.len()))
            .and(limits.check(Limit::Memory, memory))
            .map_err(|limit| spec.refuse(limits, limit, builder.culprit()))?;
    }
    Ok(Subsets { dfa: Dfa { states, starts }, losses: builder.losses })
}

struct Builder<'a> {
    nfa: &'a Nfa,
    spec: &'a Spec,
    contexts: &'a Contexts,
    closure: Closure<'a>,
    any_lazy: bool,
    /// Per state: its kernel, then its place.
    kernels: Interner,
    places: Vec<Place>,
    losses: Vec<Option<Loss>>,
    /// The present state's closure for each way on.
    reached: Vec<Vec<NfaId>>,
    moves: Moves,
    memory: usize,
}

impl Builder<'_> {
    /// The state with this kernel, which is added if it is new.
    fn state(&mut self, kernel: &mut Vec<NfaId>, place: Place) -> DfaId {
        if self.any_lazy {
            // Order is part of a lazy rule's state. Rules come in order, and so stay apart.
            let mut seen = std::collections::HashSet::new();
            kernel.retain(|&id| seen.insert(id));
            kernel.sort_by_key(|&id| {
                let rule = self.nfa.state(id).rule;
                (self.spec.order_of(rule), if self.spec.rule(rule).lazy { 0 } else { id })
            });
        } else if kernel.len() > 1 {
            kernel.sort_unstable();
            kernel.dedup();
        }
        kernel.push(2 * place.before as u32 + u32::from(place.is_inside));
        let (id, is_new) = self.kernels.intern(kernel);
        if is_new {
            self.places.push(place);
            self.memory += size_of_val(&kernel[..]) + size_of::<State<Matches>>();
        }
        id
    }

    fn expand(&mut self, id: DfaId) -> State<Matches> {
        let (place, mut reached) = (self.places[id as usize], std::mem::take(&mut self.reached));
        let (ways, key) = (self.contexts.ways(place), self.kernels.get(id));
        reached.resize(ways.len(), Vec::new());
        for (way, reached) in ways.iter().zip(&mut reached) {
            self.closure.of(&key[..key.len() - 1], (place.before, way.context), reached);
        }

        // Inside a letter, a delayed match waits for the rest of it.
        let is_accept = |state: &NfaId| {
            !place.is_inside && matches!(self.nfa.state(*state).kind, Kind::Accept { .. })
        };
        let certain: Vec<NfaId> = (reached[0].iter().copied().filter(is_accept))
            .filter(|state| reached[1..].iter().all(|other| other.contains(state)))
            .collect();
        let best = self.contest(id, &certain);
        let runners_up = (certain.iter().filter_map(|&state| self.pending(state)))
            .filter(|other| {
                best.is_some_and(|best| other.back == best.back && other.rule != best.rule)
            })
            .map(|other| other.rule)
            .collect();
        let mut state =
            State { edges: Vec::new(), label: Matches { best, at_end: best, runners_up } };

        for (way, reached) in ways.iter().zip(&mut reached) {
            if let Some(best) = best {
                reached.retain(|&other| self.survives(id, other, best));
            }
            if way.at_end {
                let accepts: Vec<NfaId> = reached.iter().copied().filter(is_accept).collect();
                state.label.at_end = self.contest(id, &accepts).or(best);
            }
            self.add_edges(&mut state.edges, reached, way, place.is_inside);
        }
        state.edges.sort_unstable_by_key(|edge| edge.0.first());
        self.memory += size_of_val(&state.edges[..]);
        self.reached = reached;
        state
    }

    /// The match that an NFA state reports or is checking, if it comes after its rule's pattern.
    fn pending(&self, state: NfaId) -> Option<Match> {
        let state = self.nfa.state(state);
        state.past.map(|back| Match { rule: state.rule, back })
    }

    fn beats(&self, a: Match, b: Match) -> bool {
        a.back < b.back || a.back == b.back && self.spec.beats(a.rule, b.rule)
    }

    /// The best match among some accepting states of `state`. The others lose to it.
    fn contest(&mut self, state: DfaId, accepts: &[NfaId]) -> Option<Match> {
        let matches = accepts.iter().filter_map(|&accept| self.pending(accept));
        let best =
            matches.reduce(|best, other| if self.beats(other, best) { other } else { best })?;
        for &accept in accepts {
            self.lose(state, self.nfa.state(accept).rule, best);
        }
        Some(best)
    }

    /// Whether the NFA state `other` can still lead to something better than `best`.
    fn survives(&mut self, state: DfaId, other: NfaId, best: Match) -> bool {
        let Some(pending) = self.pending(other) else { return true };
        let survives = self.beats(pending, best);
        if !survives {
            self.lose(state, pending.rule, best);
        }
        survives
    }

    fn lose(&mut self, state: DfaId, rule: RuleId, to: Match) {
        if rule != to.rule {
            self.losses[rule as usize].get_or_insert(Loss { state, to });
        }
    }

    fn add_edges(
        &mut self,
        edges: &mut Vec<(ByteSet, DfaId)>,
        reached: &[NfaId],
        way: &Way,
        is_inside: bool,
    ) {
        let within = way.symbols;
        let mut moves = std::mem::take(&mut self.moves);
        moves.clear();
        for &state in reached {
            match &self.nfa.states[state as usize].kind {
                Kind::Read(edges) => {
                    self.closure.work += edges.len() * moves.count / 2;
                    moves.add(edges, within);
                }
                Kind::Accept { .. } if is_inside => moves.add(&[(within, state)], within),
                Kind::Accept { delayed: Some(delayed) } => moves.add(&[(within, *delayed)], within),
                _ => {}
            }
        }
        for (bytes, kernel) in &mut moves.classes[..moves.count] {
            self.closure.work += kernel.len();
            add_edge(edges, *bytes, self.state(kernel, way.to));
        }
        self.moves = moves;
    }

    /// The rule that does most to tell the latest states apart.
    fn culprit(&self) -> Option<RuleId> {
        const SAMPLE: usize = 4096;
        let mut parts = Interner::default();
        let mut counts = vec![0usize; self.spec.rules.len()];
        for id in self.kernels.len().saturating_sub(SAMPLE)..self.kernels.len() {
            let key = self.kernels.get(id as u32);
            let rule = |state: &NfaId| self.nfa.state(*state).rule;
            for part in key[..key.len() - 1].chunk_by(|a, b| rule(a) == rule(b)) {
                counts[rule(&part[0]) as usize] += usize::from(parts.intern(part).1);
            }
        }
        self.spec.culprit((0..counts.len() as RuleId).zip(counts))
    }
}

/// The bytes that leave a state, divided into classes by the NFA states that they lead to.
#[derive(Default)]
struct Moves {
    /// Only the first `count` are in use. The rest keep their allocations.
    classes: Vec<(ByteSet, Vec<NfaId>)>,
    count: usize,
    covered: ByteSet,
}

impl Moves {
    fn clear(&mut self) {
        (self.count, self.covered) = (0, ByteSet::EMPTY);
    }

    /// Adds the disjoint edges of one NFA state, as far as they lie `within` some bytes.
    fn add(&mut self, edges: &[(ByteSet, NfaId)], within: ByteSet) {
        let older = self.count;
        for &(bytes, target) in edges {
            let bytes = bytes & within;
            let mut shared = bytes & self.covered;
            for index in 0..older {
                if shared.is_empty() {
                    break;
                }
                let class = self.classes[index].0;
                let both = class & shared;
                if both == class {
                    self.classes[index].1.push(target);
                } else if !both.is_empty() {
                    self.classes[index].0 = class & !both;
                    self.open(both, Some(index), target);
                }
                shared = shared & !both;
            }
            let fresh = bytes & !self.covered;
            if !fresh.is_empty() {
                self.open(fresh, None, target);
                self.covered |= fresh;
            }
        }
    }

    /// Starts a class with the targets of `parent` and one more.
    fn open(&mut self, bytes: ByteSet, parent: Option<usize>, target: NfaId) {
        if self.count == self.classes.len() {
            self.classes.push((bytes, Vec::new()));
        }
        let (used, free) = self.classes.split_at_mut(self.count);
        let class = &mut free[0];
        class.0 = bytes;
        class.1.clear();
        class.1.extend_from_slice(parent.map_or(&[], |parent| &used[parent].1));
        class.1.push(target);
        self.count += 1;
    }
}
