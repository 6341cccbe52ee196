//! State elimination: from a machine to a pattern.
//!
//! Edges are labelled with patterns, between a new first state and a new last one. A state goes by
//! joining each edge into it with its loop and each edge out of it. The next to go is the one that
//! adds the least text (Delgado and Morais, 2004), unless the user has chosen it.
//!
//! Machines of one language can give patterns of very different lengths, and none of them is always
//! best. So three are tried: the machine itself, its minimal DFA, and the reversal of the minimal
//! DFA of its reversal.

mod simplify;
mod terms;

use std::collections::{BTreeMap, BTreeSet};

use super::{minimize, reshape};
use crate::report::budget::Budget;
use crate::report::diagnostic::Diagnostic;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::Graph;
use crate::spec::symbols::Symbols;
use terms::{EPSILON, Node, Term, Terms};

/// The most MiB of work that go into finding another machine to try.
const DETOUR: usize = 16;
/// A DFA with more states is not tried beside its own minimal form.
const LARGE: usize = 2000;

/// The shortest of the patterns that were found for an acceptor.
pub(crate) fn pattern(graph: &Graph, is_textbook: bool, limits: &Limits) -> Result<String, Limit> {
    let graph = reshape::trim(graph.clone());
    // A DFA that is much larger than the machine will not give a shorter pattern.
    let modest = limits
        .with(Limit::DfaStates, limits.get(Limit::DfaStates).min(64 + 4 * graph.states.len()));
    let forward = minimize::minimal(&graph, &modest);
    let modest = modest.with(Limit::Memory, limits.get(Limit::Memory).min(DETOUR));
    let backward = minimize::minimal(&reshape::reverse(&graph), &modest)
        .map(|dfa| reshape::trim(reshape::reverse(&dfa)));
    let is_redundant = forward.is_ok() && graph.states.len() > LARGE && is_deterministic(&graph);
    let own = (!is_redundant).then_some(&graph);
    let mut candidates: Vec<&Graph> =
        [&forward, &backward].into_iter().flatten().chain(own).collect();
    candidates.sort_by_key(|candidate| candidate.states.len());
    limits.with_stack(|| {
        let mut best = Elimination::new(candidates[0], is_textbook, limits).finish();
        for candidate in &candidates[1..] {
            let room = best
                .as_ref()
                .map_or(usize::MAX, |best| 1000 + 16 * best.len() + 16 * candidate.states.len());
            let limits = limits.with(Limit::NfaStates, limits.get(Limit::NfaStates).min(room));
            if let Ok(text) = Elimination::new(candidate, is_textbook, &limits).finish()
                && !best.as_ref().is_ok_and(|best| effort(best) <= effort(&text))
            {
                best = Ok(text);
            }
        }
        best
    })
}

/// A machine, and the states of it that go first.
#[derive(Clone, Debug)]
pub(crate) struct Order {
    pub(crate) graph: Graph,
    pub(crate) first: Vec<usize>,
}

impl Order {
    /// The names of the states, and of the new first and last ones.
    pub(crate) fn names(&self) -> Vec<String> {
        let ends = ["begin", "end"].map(|name| reshape::fresh(&self.graph, name));
        self.graph.states.iter().map(|state| state.name.clone()).chain(ends).collect()
    }
}

/// The pattern that one order gives, though another may be shorter.
pub(crate) fn in_order(order: &Order, is_textbook: bool, limits: &Limits) -> Result<String, Limit> {
    limits.with_stack(|| Elimination::ordered(order, is_textbook, limits).finish())
}

fn is_deterministic(graph: &Graph) -> bool {
    graph.starts.len() == 1
        && graph.states.iter().all(|state| {
            let labels = || state.reading().map(|(on, _)| on);
            labels().count() == state.edges.len()
                && labels().map(Symbols::len).sum::<usize>() == Symbols::union_of(labels()).len()
        })
}

/// The error for [`pattern`] having passed `limit`.
pub(crate) fn refusal(limit: Limit, limits: &Limits) -> Diagnostic {
    let value = limits.get(limit);
    let reason = match limit {
        Limit::NfaStates => format!("its parts take more than {value} characters"),
        Limit::Nesting => format!("it nests more than {value} levels deep"),
        _ => format!("finding it takes more than {value} MiB"),
    };
    let error = Diagnostic::whole(format!("the pattern is too long: {reason}"))
        .help("a pattern can be exponentially longer than its machine; an `.fsm` file or a grammar is not");
    Diagnostic { limit: Some(limit), ..error }
}

/// How hard a pattern is to read: its length, in which groups and stars count twice.
fn effort(pattern: &str) -> usize {
    pattern.chars().filter(|&c| c != ' ').count() + pattern.matches(['(', '*']).count()
}

/// An edge by the numbers of its ends. The new first and last states come after the machine's.
pub(crate) type Link = (usize, usize);

pub(crate) struct Elimination<'a> {
    terms: Terms<'a>,
    limits: &'a Limits,
    budget: Budget<'a>,
    /// Per state, the labels of its edges by their targets.
    out: Vec<BTreeMap<usize, Term>>,
    /// Per state, the other states that have an edge to it.
    into: Vec<BTreeSet<usize>>,
    /// Per state, the total size of the edges into it and of those out of it, loops aside.
    sizes: Vec<[usize; 2]>,
    /// The size of all labels.
    total: usize,
    /// The states that are left, by their costs.
    queue: BTreeSet<((usize, usize), usize)>,
    costs: Vec<(usize, usize)>,
    /// The states that go ahead of the queue.
    chosen: std::slice::Iter<'a, usize>,
}

impl<'a> Elimination<'a> {
    pub(crate) fn ordered(order: &'a Order, is_textbook: bool, limits: &'a Limits) -> Self {
        Self { chosen: order.first.iter(), ..Self::new(&order.graph, is_textbook, limits) }
    }

    fn new(graph: &'a Graph, is_textbook: bool, limits: &'a Limits) -> Self {
        let count = graph.states.len();
        let mut this = Self {
            terms: Terms::new(&graph.alphabet, is_textbook),
            limits,
            budget: Budget::new(limits),
            out: vec![BTreeMap::new(); count + 2],
            into: vec![BTreeSet::new(); count + 2],
            sizes: vec![[0; 2]; count + 2],
            total: 0,
            queue: BTreeSet::new(),
            costs: Vec::new(),
            chosen: [].iter(),
        };
        graph.starts.iter().for_each(|&start| this.add((count, start as usize), EPSILON));
        for (id, state) in graph.states.iter().enumerate() {
            for edge in state.merged() {
                let term = edge.on.map_or(EPSILON, |on| this.terms.add(Node::Symbol(on)));
                this.add((id, edge.to as usize), term);
            }
            if state.accepts {
                this.add((id, count + 1), EPSILON);
            }
        }
        this.costs = (0..count).map(|state| this.cost(state)).collect();
        this.queue = this.costs.iter().copied().zip(0..).collect();
        this
    }

    /// Every edge that is left.
    pub(crate) fn links(&self) -> Vec<Link> {
        self.out
            .iter()
            .enumerate()
            .flat_map(|(from, out)| out.keys().map(move |&to| (from, to)))
            .collect()
    }

    pub(crate) fn label(&self, (from, to): Link) -> String {
        self.terms.print(self.out[from].get(&to).copied())
    }

    fn take(&mut self, (from, to): Link) -> Option<Term> {
        let term = self.out[from].remove(&to)?;
        let size = self.terms.facts(term).size;
        self.total -= size;
        if from != to {
            self.into[to].remove(&from);
            self.sizes[to][0] -= size;
            self.sizes[from][1] -= size;
        }
        Some(term)
    }

    fn add(&mut self, (from, to): Link, term: Term) {
        let term = self.take((from, to)).map_or(term, |old| self.terms.union(old, term));
        let size = self.terms.facts(term).size;
        self.out[from].insert(to, term);
        self.total += size;
        if from != to {
            self.into[to].insert(from);
            self.sizes[to][0] += size;
            self.sizes[from][1] += size;
        }
    }

    /// How much text and how many edges eliminating a state adds, and then how much text it moves.
    /// By the second, a long chain is joined in halves, and not in quadratic time.
    fn cost(&self, state: usize) -> (usize, usize) {
        let own = self.out[state].get(&state).map(|&term| self.terms.facts(term).size);
        let (ins, outs) =
            (self.into[state].len(), self.out[state].len() - usize::from(own.is_some()));
        let [entering, leaving] = self.sizes[state];
        let copies =
            [(entering + ins, outs), (leaving + outs, ins), (own.unwrap_or(0), ins * outs)];
        let added =
            copies.iter().map(|&(size, copies)| size.saturating_mul(copies.saturating_sub(1)));
        (added.fold(0, usize::saturating_add), entering + leaving)
    }

    /// Eliminates a state, if one is left. Returns it and the edges that have changed.
    pub(crate) fn step(&mut self) -> Result<Option<(usize, Vec<Link>)>, Limit> {
        let chosen =
            self.chosen.next().and_then(|&state| self.queue.take(&(self.costs[state], state)));
        let Some((_, state)) = chosen.or_else(|| self.queue.pop_first()) else { return Ok(None) };
        let repeat = self.take((state, state)).map_or(EPSILON, |term| self.terms.star(term));
        let sources: Vec<usize> = self.into[state].iter().copied().collect();
        let targets: Vec<usize> = self.out[state].keys().copied().collect();
        let entering: Vec<Term> =
            sources.iter().filter_map(|&from| self.take((from, state))).collect();
        let leaving: Vec<Term> = targets.iter().filter_map(|&to| self.take((state, to))).collect();
        let mut changed = Vec::new();
        for (&from, &before) in sources.iter().zip(&entering) {
            for (&to, &after) in targets.iter().zip(&leaving) {
                let path = self.terms.concat(&[before, repeat, after]);
                self.add((from, to), path);
                changed.push((from, to));
                // A pattern past these limits could not be read back.
                self.limits.check(Limit::NfaStates, self.total)?;
                self.limits.check(Limit::Nesting, self.terms.facts(self.out[from][&to]).depth)?;
                self.budget.spend(64 + std::mem::take(&mut self.terms.work))?;
            }
        }
        for &other in sources.iter().chain(&targets) {
            if other < self.costs.len() && self.queue.remove(&(self.costs[other], other)) {
                self.costs[other] = self.cost(other);
                self.queue.insert((self.costs[other], other));
            }
        }
        Ok(Some((state, changed)))
    }

    /// Eliminates the remaining states, and returns the pattern.
    pub(crate) fn finish(mut self) -> Result<String, Limit> {
        while self.step()?.is_some() {}
        Ok(self.label((self.costs.len(), self.costs.len() + 1)))
    }
}
