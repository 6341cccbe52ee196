//! Compiles a pattern to the steps that `runtime/search/program/` runs.
//!
//! As in Thompson's construction, each piece is built knowing the step that follows it. So it also knows
//! with which bytes the rest can start, which is what guards a choice.

use std::collections::HashMap;

use regex_syntax::hir::{Class, Hir, HirKind, Repetition};

use super::measures::{ANY, first_bytes, is_anchored, starts};
use crate::alphabet::Alphabet;
use crate::nfa::look::{self, Assertion, CONTEXTS};
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::runtime::search::program::backtrack::CHOICES;
use crate::runtime::search::program::lockstep::Room;
use crate::runtime::search::program::steps::{BITMAP, NUMBER_LIMIT, Op, Step, Steps};
use crate::runtime::search::program::{Program, Runner};
use crate::spec::byte_set::ByteSet;
use crate::spec::options::{Optimize, Options};
use crate::spec::symbols::Symbols;
use crate::spec::{lengths, marks};

/// A choice among more bytes than this goes by a table.
const FEW: usize = 4;
const FAIL: Step = Step { op: Op::Fail, guard: 0, next: 0, a: 0, b: 0 };

/// The owned form of [`Program`].
#[derive(Clone, Debug, Default)]
pub(crate) struct ProgramPlan {
    pub(crate) steps: Vec<[u8; 16]>,
    pub(crate) edges: Vec<[u8; 4]>,
    pub(crate) text: Vec<u8>,
    pub(crate) sets: Vec<u8>,
    pub(crate) entry: usize,
    pub(crate) first: usize,
    pub(crate) is_anchored: bool,
    pub(crate) backtracks: bool,
    /// Present if it may be simulated.
    pub(crate) room: Option<RoomPlan>,
    /// The states that it would have as a plain NFA.
    pub(crate) states: usize,
}

/// What [`Room::words`] takes, and what it gives.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RoomPlan {
    pub(crate) threads: usize,
    pub(crate) choices: usize,
    pub(crate) words: usize,
}

impl ProgramPlan {
    /// `alphabet` tells the classes of `hir` apart.
    pub(crate) fn new(hir: &Hir, alphabet: &Alphabet, options: &Options) -> Result<Self, Limit> {
        let mut builder = Builder {
            plan: Self { is_anchored: is_anchored(hir), ..Self::default() },
            outlooks: Vec::new(),
            sets: HashMap::new(),
            classes: HashMap::new(),
            threads: 0,
            choices: 0,
            has_empty_loop: false,
            is_in_trie: false,
            alphabet,
            limits: &options.limits,
        };
        builder.add(FAIL, Outlook { first: ByteSet::EMPTY, work: 0, depth: 0 })?;
        let accept = builder.accept(0)?;
        let entry = builder.pattern(hir, accept)?;
        let Outlook { first, work, depth } = builder.outlooks[entry];
        let first = builder.set(first, Vec::new());
        let Builder { plan, threads, choices, has_empty_loop, .. } = builder;
        // A step of a thread costs several of those of an attempt.
        let is_bounded = work <= 8 * threads + 256 && depth <= CHOICES;
        let words = Room::words(threads, plan.steps.len(), choices);
        Ok(Self {
            entry,
            first,
            // Backtracking cannot tell which passes through such a loop the `regex` crate drops.
            backtracks: is_bounded || !has_empty_loop && options.optimize == Optimize::Speed,
            room: (!is_bounded).then_some(RoomPlan { threads, choices, words }),
            ..plan
        })
    }

    pub(crate) fn tables(&self) -> Program<'_> {
        fn lend(count: usize, job: &mut dyn FnMut(&mut [u64])) {
            crate::plan::table::with_words(count, job);
        }
        let steps =
            Steps { steps: &self.steps, edges: &self.edges, text: &self.text, sets: &self.sets };
        let runner = match (self.room, self.backtracks) {
            (None, _) => Runner::Backtracking,
            (Some(RoomPlan { threads, words, .. }), true) => {
                Runner::Both(Room { threads, words, lend })
            }
            (Some(RoomPlan { threads, words, .. }), false) => {
                Runner::Lockstep(Room { threads, words, lend })
            }
        };
        Program {
            steps,
            entry: self.entry,
            first: self.first,
            is_anchored: self.is_anchored,
            runner,
        }
    }

    pub(crate) fn size(&self) -> usize {
        size_of_val(&self.steps[..])
            + size_of_val(&self.edges[..])
            + self.text.len()
            + self.sets.len()
    }
}

/// What is known of the rest of a program from some step on.
#[derive(Clone, Copy)]
struct Outlook {
    /// The bytes with which it can start, which are all if it can accept without reading.
    first: ByteSet,
    /// The most work of an attempt, and the most choices that one remembers.
    work: usize,
    depth: usize,
}

struct Builder<'a> {
    plan: ProgramPlan,
    outlooks: Vec<Outlook>,
    /// The number of each set of bytes and of classes of characters.
    sets: HashMap<(ByteSet, Vec<usize>), usize>,
    /// The set and the first bytes of each class, by its place in the tree, which a repeat visits many times.
    classes: HashMap<*const Class, (usize, ByteSet)>,
    threads: usize,
    choices: usize,
    /// Whether a repeat with no bound can go round without reading.
    has_empty_loop: bool,
    is_in_trie: bool,
    alphabet: &'a Alphabet,
    limits: &'a Limits,
}

impl Builder<'_> {
    fn add(&mut self, step: Step, outlook: Outlook) -> Result<usize, Limit> {
        let places = match step.op {
            Op::Text | Op::Exactly | Op::Greedy | Op::Possessive | Op::Lazy => step.b.max(1),
            _ => 0,
        };
        self.threads += places;
        self.choices += usize::from(matches!(step.op, Op::Fork | Op::Lazy));
        self.plan.states = self.plan.states.saturating_add(places.max(1));
        self.plan.steps.push(encode(step));
        self.outlooks.push(outlook);
        self.limits.check(Limit::NfaStates, self.plan.states)?;
        let is_numbered = self.plan.steps.len().max(self.plan.sets.len() + BITMAP) < NUMBER_LIMIT;
        let memory = self.plan.size() + size_of_val(&self.outlooks[..]);
        self.limits
            .check(Limit::Memory, memory)
            .and(is_numbered.then_some(()).ok_or(Limit::Memory))?;
        Ok(self.plan.steps.len() - 1)
    }

    fn accept(&mut self, pattern: u32) -> Result<usize, Limit> {
        self.add(
            Step { op: Op::Accept, a: pattern as usize, ..FAIL },
            Outlook { first: ANY, work: 1, depth: 0 },
        )
    }

    /// Adds a step that makes no choice.
    fn straight(&mut self, step: Step, first: ByteSet) -> Result<usize, Limit> {
        let Outlook { work, depth, .. } = self.outlooks[step.next];
        self.add(step, Outlook { first, work: work.saturating_add(1 + step.b), depth })
    }

    fn set(&mut self, bytes: ByteSet, classes: Vec<usize>) -> usize {
        let count = self.alphabet.characters().map_or(0, |(_, classes)| 1 + classes.members.len());
        let sets = &mut self.plan.sets;
        *self.sets.entry((bytes, classes)).or_insert_with_key(|(bytes, classes)| {
            let start = sets.len();
            sets.resize(start + BITMAP + count.div_ceil(8), 0);
            let bits = bytes
                .bytes()
                .map(usize::from)
                .chain(classes.iter().map(|class| 8 * BITMAP + 1 + class));
            let bits = bits.chain((1 + classes.len() == count).then_some(8 * BITMAP));
            bits.for_each(|bit| sets[start + bit / 8] |= 1 << (bit % 8));
            start
        })
    }

    /// The set of the bytes with which a step can start.
    fn guard(&mut self, step: usize) -> usize {
        self.set(self.outlooks[step].first, Vec::new())
    }

    /// The set and the first bytes of a pattern that is one class, or one byte.
    fn member(&mut self, hir: &Hir) -> Option<(usize, ByteSet)> {
        let class = match hir.kind() {
            HirKind::Class(class) => class,
            HirKind::Literal(literal) if literal.0.len() == 1 => {
                let byte = ByteSet::single(literal.0[0]);
                return Some((self.set(byte, Vec::new()), byte));
            }
            _ => return None,
        };
        if let Some(&known) = self.classes.get(&std::ptr::from_ref(class)) {
            return Some(known);
        }
        let first = first_bytes(class);
        let set = match (class, self.alphabet.characters()) {
            (Class::Unicode(_), Some((_, classes))) => {
                self.set(first & ByteSet::ASCII, classes.within(&Symbols::of_class(class)))
            }
            _ => self.set(first, Vec::new()),
        };
        self.classes.insert(class, (set, first));
        Some((set, first))
    }

    fn pattern(&mut self, hir: &Hir, next: usize) -> Result<usize, Limit> {
        let a = self.plan.text.len();
        match hir.kind() {
            HirKind::Empty => Ok(next),
            HirKind::Literal(literal) => {
                self.plan.text.extend_from_slice(&literal.0);
                self.straight(
                    Step { op: Op::Text, next, a, b: literal.0.len(), ..FAIL },
                    ByteSet::single(literal.0[0]),
                )
            }
            HirKind::Class(_) => {
                self.repeat(&Counts { min: 1, max: Some(1), greedy: true }, hir, next)
            }
            HirKind::Look(look) => {
                let assertion = Assertion { look: *look, backward: false };
                self.plan.text.extend(CONTEXTS.map(|before| look::holds_after(assertion, before)));
                self.straight(Step { op: Op::Look, next, a, ..FAIL }, self.outlooks[next].first)
            }
            HirKind::Capture(capture) => match marks::number(capture) {
                Some(pattern) => self.accept(pattern),
                None => self.pattern(&capture.sub, next),
            },
            HirKind::Repetition(Repetition { min, max, greedy, sub }) => {
                self.repeat(&Counts { min: *min, max: *max, greedy: *greedy }, sub, next)
            }
            HirKind::Concat(parts) => {
                parts.iter().rev().try_fold(next, |next, part| self.pattern(part, next))
            }
            HirKind::Alternation(parts) => {
                let (before, is_root) = (self.threads, !self.is_in_trie && is_trie(hir));
                self.is_in_trie |= is_root;
                let mut entries = Vec::new();
                for part in parts {
                    let entry = self.pattern(part, next)?;
                    entries.push(entry);
                    if self.is_accept(entry) {
                        break;
                    }
                }
                // A trie holds one thread for each offset at which it was entered.
                if is_root {
                    let longest = lengths(hir).map_or(0, |(_, most)| most);
                    (self.threads, self.is_in_trie) = (self.threads.min(before + longest), false);
                }
                self.choice(&entries)
            }
        }
    }

    fn is_accept(&self, step: usize) -> bool {
        self.plan.steps[step][3] == Op::Accept as u8
    }

    fn repeat(
        &mut self,
        &Counts { min, max, greedy }: &Counts,
        sub: &Hir,
        next: usize,
    ) -> Result<usize, Limit> {
        if let Some((a, first)) = self.member(sub) {
            let more = max.map(|max| (max - min) as usize);
            let next = if more == Some(0) {
                next
            } else {
                self.optional_members((a, first), more, greedy, next)?
            };
            let exactly = Step { op: Op::Exactly, next, a, b: min as usize, ..FAIL };
            return if min == 0 { Ok(next) } else { self.straight(exactly, first) };
        }
        let order = |more: usize| if greedy { (more, next) } else { (next, more) };
        let (mut entry, mut copies) = (next, min);
        match max {
            Some(max) => {
                for _ in min..max {
                    let more = self.pattern(sub, entry)?;
                    entry = self.fork(order(more))?;
                }
            }
            None => {
                let (first, may_be_empty) = starts(sub);
                let outlook = Outlook {
                    first: first | self.outlooks[next].first,
                    work: usize::MAX,
                    depth: usize::MAX,
                };
                let again = self.add(Step { op: Op::Fork, ..FAIL }, outlook)?;
                let body = self.pattern(sub, again)?;
                self.plan.steps[again] = encode(self.fork_step(order(body)));
                self.has_empty_loop |= may_be_empty;
                // The shapes are those of `nfa/thompson.rs`, which says why.
                (entry, copies) = match min {
                    0 if may_be_empty => (self.fork(order(body))?, 0),
                    0 => (again, 0),
                    _ => (body, min - 1),
                };
            }
        }
        (0..copies).try_fold(entry, |next, _| self.pattern(sub, next))
    }

    /// Adds a step that reads up to `most` members of a set.
    fn optional_members(
        &mut self,
        (a, first): (usize, ByteSet),
        most: Option<usize>,
        greedy: bool,
        next: usize,
    ) -> Result<usize, Limit> {
        let rest = self.outlooks[next];
        let op = match greedy {
            true if self.is_accept(next) => Op::Possessive,
            _ if (first & rest.first).is_empty() => Op::Possessive,
            true => Op::Greedy,
            false => Op::Lazy,
        };
        let (count, chooses) = (most.unwrap_or(usize::MAX), op != Op::Possessive);
        let tries = if chooses { count.saturating_add(1) } else { 1 };
        let outlook = Outlook {
            first: first | rest.first,
            work: rest.work.saturating_add(1).saturating_mul(tries).saturating_add(count),
            depth: rest.depth.saturating_add(chooses.into()),
        };
        let guard = self.guard(next);
        self.add(Step { op, guard, next, a, b: most.unwrap_or(0) }, outlook)
    }

    fn fork_step(&mut self, (a, next): (usize, usize)) -> Step {
        Step { op: Op::Fork, guard: self.guard(next), next, a, b: self.guard(a) }
    }

    /// Adds a choice between two steps, the preferred one first.
    fn fork(&mut self, (first, second): (usize, usize)) -> Result<usize, Limit> {
        let (a, b) = (self.outlooks[first], self.outlooks[second]);
        let work = if (a.first & b.first).is_empty() {
            a.work.max(b.work)
        } else {
            a.work.saturating_add(b.work)
        };
        let depth = a.depth.saturating_add(1).max(b.depth);
        let step = self.fork_step((first, second));
        self.add(step, Outlook { first: a.first | b.first, work: work.saturating_add(1), depth })
    }

    /// Adds forks that try each of some steps in turn.
    fn chain(&mut self, entries: &[usize]) -> Result<usize, Limit> {
        let Some((&last, others)) = entries.split_last() else { return Ok(0) };
        others.iter().rev().try_fold(last, |rest, &entry| self.fork((entry, rest)))
    }

    /// The same, but the next byte leads to a chain of only those that can start with it.
    fn choice(&mut self, entries: &[usize]) -> Result<usize, Limit> {
        let firsts: Vec<ByteSet> =
            entries.iter().map(|&entry| self.outlooks[entry].first).collect();
        let bytes = firsts
            .iter()
            .filter(|&&first| first != ANY)
            .fold(ByteSet::EMPTY, |all, &first| all | first);
        let viable = |is_viable: &dyn Fn(ByteSet) -> bool| -> Vec<usize> {
            entries
                .iter()
                .zip(&firsts)
                .filter(|pair| is_viable(*pair.1))
                .map(|pair| *pair.0)
                .collect()
        };
        let mut lists: Vec<Vec<usize>> = vec![viable(&|first| first == ANY)];
        let mut list_of = |byte: u8| {
            let list = viable(&|first| first.contains(byte));
            lists.iter().position(|known| *known == list).unwrap_or_else(|| {
                lists.push(list);
                lists.len() - 1
            })
        };
        let edges: Vec<(u8, usize)> = bytes.bytes().map(|byte| (byte, list_of(byte))).collect();
        let forks: usize = lists.iter().map(Vec::len).sum();
        if edges.is_empty() || entries.len() <= 2 && edges.len() > FEW || forks > 16 * entries.len()
        {
            return self.chain(entries);
        }
        let chains =
            lists.iter().map(|list| self.chain(list)).collect::<Result<Vec<usize>, Limit>>()?;
        let edge =
            |byte: u8, list: usize| (u32::from(byte) << 24 | chains[list] as u32).to_le_bytes();
        let (a, low) = (self.plan.edges.len(), edges[0].0);
        let op = if edges.len() <= FEW { Op::Few } else { Op::Many };
        for (byte, list) in edges {
            if op == Op::Many {
                self.plan.edges.resize(a + usize::from(byte - low), edge(0, 0));
            }
            self.plan.edges.push(edge(byte, list));
        }
        let outlook =
            chains.iter().map(|&chain| self.outlooks[chain]).fold(self.outlooks[0], |a, b| {
                Outlook {
                    first: a.first | b.first,
                    work: a.work.max(b.work.saturating_add(1)),
                    depth: a.depth.max(b.depth),
                }
            });
        self.add(
            Step { op, guard: low.into(), next: chains[0], a, b: self.plan.edges.len() - a },
            outlook,
        )
    }
}

/// How often a repeat goes round.
struct Counts {
    min: u32,
    max: Option<u32>,
    greedy: bool,
}

/// Whether the text read so far leaves only one place in the pattern to be in.
fn is_trie(hir: &Hir) -> bool {
    let is_atom = |hir: &Hir| hir.kind().subs().is_empty();
    match hir.kind() {
        HirKind::Repetition(_) => false,
        HirKind::Alternation(parts) => {
            let disjoint = |all: ByteSet, (first, _): (ByteSet, bool)| {
                (all & first).is_empty().then_some(all | first)
            };
            parts.iter().map(starts).try_fold(ByteSet::EMPTY, disjoint).is_some()
                && parts.iter().all(is_trie)
        }
        kind => kind
            .subs()
            .split_last()
            .is_none_or(|(last, others)| others.iter().all(is_atom) && is_trie(last)),
    }
}

fn encode(Step { op, guard, next, a, b }: Step) -> [u8; 16] {
    let mut bytes = [0; 16];
    for (bytes, word) in
        bytes.as_chunks_mut().0.iter_mut().zip([(op as usize) << 24 | guard, next, a, b])
    {
        *bytes = (word as u32).to_le_bytes();
    }
    bytes
}
