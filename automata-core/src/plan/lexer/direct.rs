//! Lays out the `direct` engine's code: states as nested branches.
//!
//! The result is structured, so it can be printed with or without `goto`. A state with one way in
//! is nested inside the state before it. A state with several is a shared block, placed after all
//! that jump to it. An edge back to an enclosing state repeats a loop. Any other edge, which only
//! tangled loops have, gets a copy of its target.
//!
//! The tables exist beside the code, and take over whatever is not worth printing: characters
//! beyond ASCII, backing up, and the states of a large lexer that lie far from its start.

use std::collections::{HashMap, HashSet};

use super::outcomes::Label;
use super::shortcuts::Shortcuts;
use super::{LexerPlan, Sort, States};
use crate::dfa::{Dfa, DfaId};
use crate::runtime::context::Context;
use crate::spec::byte_set::ByteSet;

/// The most states to print, nearest the start first, and half as many copies of them.
pub(super) const MAX_STATES: usize = 200;
const MAX_DEPTH: usize = 24;
const MAX_SHARED: usize = 40;

/// A run of fewer bytes than this that opens a token, such as the digits of an integer, is often
/// over in a byte or two.
const NARROW_RUN: usize = 32;

#[derive(Clone, Debug)]
pub(crate) struct Direct {
    pub(crate) entries: Vec<Entry>,
    /// A block jumps only to later ones.
    pub(crate) shared: Vec<Node>,
}

/// The code for a start state.
#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub(crate) state: usize,
    pub(crate) lookup: Option<Lookup>,
    /// The remaining first bytes.
    pub(crate) choice: Choice,
}

/// Looks up the state after the first byte, which finds the commonest tokens with one branch each:
/// white space, a word, and any token of one byte.
#[derive(Clone, Debug)]
pub(crate) struct Lookup {
    pub(crate) mode: usize,
    /// Whether tokens of one byte are looked for before white space too. Without words, as in data
    /// formats, they are the commonest.
    pub(crate) singles_first: bool,
    pub(crate) blank: Option<RunStep>,
    pub(crate) word: Option<(usize, Branch)>,
}

/// The code for any other state.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    /// Its label, if something inside it comes back to it.
    pub(crate) repeated: Option<usize>,
    pub(crate) run: Option<RunStep>,
    /// How its token ends with the input, if it does.
    pub(crate) at_end: Option<End>,
    pub(crate) choice: Choice,
}

/// Skips a run.
#[derive(Clone, Debug)]
pub(crate) struct RunStep {
    pub(crate) state: usize,
    pub(crate) run: usize,
    pub(crate) bytes: ByteSet,
    /// How many bytes to test one by one first. A predicted branch costs less than a lookup.
    pub(crate) probes: usize,
}

/// A branch on the next byte.
#[derive(Clone, Debug)]
pub(crate) struct Choice {
    pub(crate) arms: Vec<(ByteSet, Branch)>,
    pub(crate) otherwise: Branch,
}

#[derive(Clone, Debug)]
pub(crate) enum Branch {
    /// Takes the byte, and goes on.
    Take(Target),
    /// Ends the token before the byte.
    Stop(End),
    /// Has the tables go on from this state.
    Walk(usize),
    /// Has the tables scan the token again.
    Retry,
}

#[derive(Clone, Debug)]
pub(crate) enum Target {
    Nested(Box<Node>),
    /// The enclosing node with this label.
    Repeat(usize),
    Shared(usize),
    End(End),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum End {
    Outcome(usize),
    /// The outcome of the keyword, or else this one.
    Keyword(usize),
}

impl Direct {
    pub(super) fn new(
        plan: &LexerPlan,
        dfa: &Dfa<Label>,
        States { numbers, sorts, shortcuts, .. }: &States,
        starts: &[DfaId],
        most: usize,
    ) -> Self {
        let printable = if plan.unicode { ByteSet::ASCII } else { plan.undecoded };
        let mut builder = Builder {
            plan,
            dfa,
            numbers,
            sorts,
            shortcuts,
            printable,
            modes: dfa
                .starts
                .iter()
                .enumerate()
                .rev()
                .map(|(mode, starts)| (starts[Context::Other as usize], mode))
                .collect(),
            openers: dfa
                .starts
                .as_flattened()
                .iter()
                .flat_map(|&start| &dfa.state(start).edges)
                .map(|edge| edge.1)
                .collect(),
            printed: vec![false; dfa.states.len()],
            shared: Vec::new(),
            next_shared: 0,
            path: Vec::new(),
            nodes: 0,
            budget: 0,
        };
        builder.choose_states(starts, most);
        builder.choose_shared(starts);
        let entries = starts.iter().map(|&start| builder.entry(start)).collect();
        let shared = (0..builder.shared.len()).map(|index| {
            builder.next_shared = index + 1;
            builder.node(builder.shared[index])
        });
        Self { entries, shared: shared.collect() }
    }
}

struct Builder<'a> {
    plan: &'a LexerPlan,
    dfa: &'a Dfa<Label>,
    /// Per state: its number in the tables, and its sort.
    numbers: &'a [u32],
    sorts: &'a [Sort],
    shortcuts: &'a [Shortcuts],
    printable: ByteSet,
    /// The first mode that starts in a state after most bytes, and the states that a first byte leads to.
    modes: HashMap<DfaId, usize>,
    openers: HashSet<DfaId>,
    printed: Vec<bool>,
    shared: Vec<DfaId>,
    /// The first shared block that the present one can jump to.
    next_shared: usize,
    /// The enclosing nodes: state, label, and whether it is repeated.
    path: Vec<(DfaId, usize, bool)>,
    nodes: usize,
    budget: usize,
}

impl Builder<'_> {
    /// The other states with rows that printed edges lead to.
    fn successors(&self, state: DfaId) -> Vec<DfaId> {
        let mode = self.modes.get(&state).copied();
        let printed =
            self.printable & !mode.map_or(ByteSet::EMPTY, |mode| self.shortcuts[mode].like_word);
        let edges =
            self.dfa.state(state).edges.iter().filter(|edge| !(edge.0 & printed).is_empty());
        edges
            .map(|edge| edge.1)
            .filter(|&target| self.sorts[target as usize] != Sort::Leaf)
            .collect()
    }

    fn choose_states(&mut self, starts: &[DfaId], most: usize) {
        let (mut queue, mut next) = (starts.to_vec(), 0);
        while let Some(&state) = queue.get(next) {
            for target in self.successors(state) {
                if self.budget < most
                    && !std::mem::replace(&mut self.printed[target as usize], true)
                {
                    queue.push(target);
                    self.budget += 1;
                }
            }
            next += 1;
        }
        self.budget += most / 2;
    }

    /// Finds the states with several ways in, not counting loops, in an order that follows edges.
    fn choose_shared(&mut self, starts: &[DfaId]) {
        let mut ways_in = vec![0; self.dfa.states.len()];
        let (mut path, mut finished) = (Vec::new(), Vec::new());
        for &start in starts {
            self.visit(start, &mut path, &mut ways_in, &mut finished);
        }
        self.shared = finished
            .into_iter()
            .filter(|&state| ways_in[state as usize] > 1)
            .take(MAX_SHARED)
            .collect();
        self.shared.reverse();
    }

    fn visit(
        &self,
        state: DfaId,
        path: &mut Vec<DfaId>,
        ways_in: &mut [usize],
        finished: &mut Vec<DfaId>,
    ) {
        for target in self.successors(state) {
            if self.printed[target as usize] && !path.contains(&target) {
                ways_in[target as usize] += 1;
                if ways_in[target as usize] == 1 {
                    path.push(target);
                    self.visit(target, path, ways_in, finished);
                    finished.extend(path.pop());
                }
            }
        }
    }

    fn number(&self, state: DfaId) -> usize {
        self.numbers[state as usize] as usize
    }

    fn entry(&mut self, start: DfaId) -> Entry {
        let (plan, state) = (self.plan, self.number(start));
        let mode = self.modes.get(&start).copied().filter(|_| plan.fast.has_first);
        let mut edges = self.dfa.state(start).edges.clone();
        let lookup = mode.map(|mode| {
            let mut remove = |number: Option<usize>| {
                let index = edges.iter().position(|edge| Some(self.number(edge.1)) == number)?;
                Some(edges.remove(index).1)
            };
            let (blank, word) = (remove(plan.modes[mode].blank), remove(plan.modes[mode].word));
            let like_word = self.shortcuts[mode].like_word;
            edges.retain(|edge| {
                self.number(edge.1) > plan.kind_count() && (edge.0 & like_word).is_empty()
            });
            let word = word.map(|word| (self.number(word), self.step(start, word)));
            Lookup {
                singles_first: blank.is_some() && word.is_none(),
                mode,
                blank: blank.and_then(|blank| self.run(blank)),
                word,
            }
        });
        Entry {
            state,
            lookup,
            choice: Choice { arms: self.arms(start, &edges), otherwise: Branch::Retry },
        }
    }

    fn run(&self, state: DfaId) -> Option<RunStep> {
        let run = self.plan.fast.runs.of_state[state as usize]?;
        let bytes = self.plan.fast.runs.sets[run];
        let is_short = bytes.len() < NARROW_RUN && self.openers.contains(&state);
        Some(RunStep {
            state: self.number(state),
            run,
            bytes,
            probes: if is_short { 2 } else { 0 },
        })
    }

    fn node(&mut self, state: DfaId) -> Node {
        let (label, run) = (self.nodes, self.run(state));
        self.nodes += 1;
        self.path.push((state, label, false));
        let mut edges = self.dfa.state(state).edges.clone();
        edges.iter_mut().for_each(|edge| {
            edge.0 = edge.0 & !run.as_ref().map_or(ByteSet::EMPTY, |run| run.bytes)
        });
        let mut arms = self.arms(state, &edges);
        let others = edges.iter().fold(ByteSet::EMPTY, |all, edge| all | edge.0) & !self.printable;
        if self
            .shortcuts
            .iter()
            .any(|shortcut| shortcut.word == Some(state) && !shortcut.like_word.is_empty())
        {
            arms.push((!self.printable, Branch::Retry));
        } else if !others.is_empty() {
            arms.push((!self.printable, Branch::Walk(self.number(state))));
        }
        let otherwise = match self.dfa.state(state).label.outcome {
            0 => Branch::Retry,
            outcome => Branch::Stop(self.end(outcome as usize)),
        };
        let repeated = self.path.pop().and_then(|(_, label, repeated)| repeated.then_some(label));
        let at_end = self.dfa.state(state).label.at_end as usize;
        let at_end = (at_end != 0).then(|| self.end(at_end));
        Node { repeated, run, at_end, choice: Choice { arms, otherwise } }
    }

    fn arms(&mut self, state: DfaId, edges: &[(ByteSet, DfaId)]) -> Vec<(ByteSet, Branch)> {
        let printable = self.printable;
        let edges = edges
            .iter()
            .map(|&(bytes, target)| (bytes & printable, target))
            .filter(|edge| !edge.0.is_empty());
        edges.map(|(bytes, target)| (bytes, self.step(state, target))).collect()
    }

    fn step(&mut self, from: DfaId, target: DfaId) -> Branch {
        if self.sorts[target as usize] == Sort::Leaf {
            return Branch::Take(Target::End(self.end(self.number(target))));
        }
        if let Some((_, label, repeated)) = self.path.iter_mut().find(|node| node.0 == target) {
            *repeated = true;
            return Branch::Take(Target::Repeat(*label));
        }
        if let Some(later) =
            self.shared[self.next_shared..].iter().position(|&state| state == target)
        {
            return Branch::Take(Target::Shared(self.next_shared + later));
        }
        if self.printed[target as usize] && self.path.len() < MAX_DEPTH && self.nodes < self.budget
        {
            return Branch::Take(Target::Nested(Box::new(self.node(target))));
        }
        Branch::Walk(self.number(from))
    }

    fn end(&self, outcome: usize) -> End {
        let outcomes = &self.plan.outcomes;
        let host = outcome.checked_sub(outcomes.skip + 1).and_then(|host| outcomes.hosts.get(host));
        host.map_or(End::Outcome(outcome), |&otherwise| End::Keyword(otherwise))
    }
}
