//! Lays out a lexer. `runtime/scanner/tables.rs` describes the result.

pub(crate) mod compact;
pub(crate) mod direct;
pub(crate) mod fast;
pub(crate) mod guard;
pub(crate) mod guess;
pub(crate) mod keywords;
pub(crate) mod lean;
pub(crate) mod leaps;
mod lift;
pub(crate) mod outcomes;
pub(crate) mod runs;
mod shortcuts;
mod skipping;

use crate::alphabet::Alphabet;
use crate::dfa::{Dfa, DfaId, State};
use crate::plan::table::Table;
use crate::report::limit::Limit;
use crate::runtime::context::Context;
use crate::runtime::decoder::Decoder;
use crate::runtime::list::List;
use crate::runtime::scanner::tables::{LexerTables, ModeEntry};
use crate::runtime::vector::Run;
use crate::spec::byte_set::{ByteClasses, ByteSet};
use crate::spec::options::{Engine, Optimize, Options};
use crate::spec::{Encoding, Spec};
use compact::{CompactLexerPlan, WordList};
use direct::Direct;
use fast::FastPlan;
use guard::Bounds;
use guess::GuessPlan;
use outcomes::{Label, Outcomes};
use runs::Runs;
use shortcuts::Shortcuts;

#[derive(Clone, Debug)]
pub(crate) struct LexerPlan {
    /// The names of the kinds that callers see, and of the modes that they can enter.
    pub(crate) kinds: Vec<String>,
    pub(crate) mode_names: Vec<String>,
    pub(crate) unicode: bool,
    /// The bytes that are their own symbols.
    pub(crate) undecoded: ByteSet,
    pub(crate) outcomes: Outcomes,
    pub(crate) classes: ByteClasses,
    /// The first state with a row, and a number above every state's.
    pub(crate) rows: usize,
    pub(crate) state_limit: usize,
    pub(crate) modes: Vec<ModeEntry>,
    pub(crate) looks_behind: bool,
    pub(crate) starts_after_bom: bool,
    /// A bit for each row in which a scan may turn out to be a skip.
    pub(crate) skipping: Vec<u8>,
    pub(crate) closers: Table,
    /// The lengths of the lexer's arrays.
    pub(crate) ghosts: usize,
    pub(crate) tails: usize,
    pub(crate) depth: usize,
    pub(crate) time: Time,
    pub(crate) fast: FastPlan,
    pub(crate) compact: Option<CompactLexerPlan>,
}

/// How a lexer's time grows with its input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Time {
    Linear,
    /// It needs the guard to stay linear, and goes without it to save space.
    Unguarded,
    /// Its guard may need more slots than a lexer has room for.
    Outgrown,
}

/// The sorts of state, in the order of their rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Sort {
    Leaf,
    Narrow,
    Plain,
    Looping,
    Closed,
}

/// Where the DFA's states go.
struct States {
    /// Those that have rows, in order.
    order: Vec<DfaId>,
    /// Per state.
    numbers: Vec<u32>,
    sorts: Vec<Sort>,
    /// A number above every state's.
    limit: usize,
    /// Per mode.
    shortcuts: Vec<Shortcuts>,
}

impl LexerPlan {
    pub(crate) fn new(
        spec: &Spec,
        alphabet: &Alphabet,
        dfa: &Dfa<Label>,
        outcomes: Outcomes,
        options: &Options,
    ) -> Result<Self, Limit> {
        let is_compact = options.optimize == Optimize::Size;
        let classes = dfa.classes();
        let mut starts = dfa.starts[..spec.modes.len()].concat();
        starts.sort_unstable();
        starts.dedup();
        // Printed code tests them in this order.
        starts.sort_by_key(|&start| {
            !dfa.starts.iter().take(8).any(|starts| starts[Context::Other as usize] == start)
        });
        let (rows, width) = (outcomes.count(), classes.count() + fast::EXTRA_COLUMNS);
        let is_lean =
            options.lean && !is_compact && lean::is_large(dfa, width, outcomes.keywords.len());
        let bounds = Bounds::of(spec, alphabet, dfa, &outcomes);

        let stride = if is_compact { 1 } else { width };
        let is_hot =
            if is_lean { lean::hot_states(dfa, width) } else { vec![true; dfa.states.len()] };
        let runs = if is_compact { Runs::default() } else { Runs::find(dfa, alphabet, &is_hot) };
        let mut states = States::new(dfa, &runs, &is_hot, rows, stride);
        let cells = if is_lean { states.limit } else { rows + states.order.len() * width }
            + 256 * dfa.starts.len();
        options.limits.check(Limit::Memory, cells * size_of::<u32>())?;

        let looks_behind =
            dfa.starts.iter().any(|starts| starts.iter().any(|&start| start != starts[0]))
                || spec.grouping.has_assertions();
        let unicode = spec.encoding != Encoding::Bytes;
        let is_usual: [bool; Context::COUNT] = std::array::from_fn(|context| {
            dfa.starts.iter().all(|starts| starts[context] == starts[Context::Other as usize])
        });
        let shortcut = |starts: &[DfaId; Context::COUNT]| {
            let start = starts[Context::Other as usize];
            let shortcuts =
                Shortcuts::of(dfa, start, &states.sorts, outcomes.skip, unicode && !looks_behind);
            match looks_behind {
                true if options.is_embedded => Shortcuts::default(),
                true => shortcuts.where_usual(dfa, &is_usual),
                false => shortcuts,
            }
        };
        states.shortcuts = dfa.starts.iter().map(shortcut).collect();
        let number = |state: DfaId| states.numbers[state as usize] as usize;
        let mode = |(starts, shortcut): (&[DfaId; Context::COUNT], &Shortcuts)| ModeEntry {
            blank: shortcut.blank.map(number),
            word: shortcut.word.map(number),
            word_needs_ascii: !shortcut.like_word.is_empty(),
            ..ModeEntry::new(&starts.map(number))
        };
        let skipping = skipping::find(spec, dfa, &outcomes);
        let bits = |rows: &[DfaId]| {
            rows.iter().rev().fold(0, |bits, &id| bits << 1 | u8::from(skipping[id as usize]))
        };
        let state_limit = states.limit;
        let mut plan = Self {
            kinds: spec.kinds.clone(),
            mode_names: spec.modes.clone(),
            starts_after_bom: spec.starts_after_bom && looks_behind,
            skipping: states.order.chunks(8).map(bits).collect(),
            closers: Table::new(&spec.grouping.closers),
            unicode,
            undecoded: alphabet.undecoded(),
            rows,
            state_limit,
            modes: dfa.starts.iter().zip(&states.shortcuts).map(mode).collect(),
            looks_behind,
            ghosts: if is_compact { 0 } else { bounds.ghosts },
            tails: bounds.tails,
            depth: spec.depth.into(),
            time: match bounds.ghosts {
                1.. if is_compact => Time::Unguarded,
                _ if bounds.is_enough => Time::Linear,
                _ => Time::Outgrown,
            },
            fast: FastPlan { looping: state_limit, closed: state_limit, ..FastPlan::default() },
            compact: None,
            outcomes,
            classes,
        };
        for (mode, &[other, stretch, end]) in plan.modes.iter_mut().zip(&plan.outcomes.gaps) {
            *mode = mode.other(other, stretch).end(end);
        }
        if is_compact {
            let keywords = WordList::new(&plan.outcomes.keywords, spec.modes.len() > 1);
            plan.compact = Some(CompactLexerPlan::new(
                dfa,
                &plan.classes,
                &states.order,
                &states.numbers,
                keywords,
            ));
        } else {
            plan.fast = FastPlan::new(&plan, dfa, &states, runs, &bounds.overshoots, is_lean);
            if !options.is_embedded {
                plan.fast.guesses = GuessPlan::new(
                    dfa,
                    &plan.outcomes,
                    plan.undecoded,
                    spec.modes.len(),
                    options.engine,
                )
                .map(Box::new);
            }
            for &(mode, first) in plan.fast.guesses.iter().flat_map(|guesses| &guesses.modes) {
                plan.modes[mode].entries = Some(first);
            }
            if options.engine == Engine::Direct {
                plan.fast.has_first |= !options.is_embedded;
                let (starts, most) = if is_lean {
                    (&dfa.starts[0][..1], lean::PRINTED_STATES)
                } else {
                    (&starts[..], direct::MAX_STATES)
                };
                plan.fast.direct = Some(Direct::new(&plan, dfa, &states, starts, most));
            }
        }
        Ok(plan)
    }

    /// The tables, given `self.fast.runs.compile()`.
    pub(crate) fn tables<'a>(
        &'a self,
        runs: &'a [Run],
        decoder: Option<Decoder<'a>>,
    ) -> LexerTables<'a> {
        LexerTables {
            decoder,
            classes: &self.classes.of,
            class_count: self.classes.count(),
            cells: self.fast.cells.cells(),
            first: self.fast.first.cells(),
            rows: self.rows,
            looping: self.fast.looping,
            closed: self.fast.closed,
            runs,
            modes: List::Stored(&self.modes),
            looks_behind: self.looks_behind,
            closers: self.closers.cells(),
            unicode: self.unicode,
            kinds: self.kind_count(),
            gathers: self.gathers(),
            starts_after_bom: self.starts_after_bom,
            changes: &self.outcomes.changes,
            skipping: &self.skipping,
            hosts: &self.outcomes.hosts,
            keywords: self.fast.keywords.tables(),
            guesses: self.fast.guesses.as_deref().map(GuessPlan::tables),
            has_wide_keywords: self.has_wide_keywords(),
            is_constant: false,
            specials: List::Stored(&self.outcomes.specials),
            compact: self.compact.as_ref().map(CompactLexerPlan::tables),
        }
    }

    /// The number of kinds, with those that no caller sees.
    pub(crate) fn kind_count(&self) -> usize {
        self.outcomes.skip - 1
    }

    pub(crate) fn has_wide_keywords(&self) -> bool {
        self.outcomes.keywords.iter().any(|(key, _)| !key.bytes[0].is_ascii())
    }

    /// The bytes of the tables that it can do without.
    pub(crate) fn guess_size(&self) -> usize {
        self.fast.guesses.as_ref().map_or(0, |guesses| guesses.table.len())
    }

    pub(crate) fn drop_guesses(&mut self) {
        self.fast.guesses = None;
        self.modes.iter_mut().for_each(|mode| mode.entries = None);
    }

    /// The run of a state that loops.
    pub(crate) fn run_of(&self, state: usize) -> usize {
        self.fast.cells.cells().get(state + self.classes.count() + 2) >> 1
    }

    /// Whether it has `more`, `other` or `end`.
    pub(crate) fn gathers(&self) -> bool {
        !self.outcomes.gaps.is_empty()
    }

    /// Whether a caller has modes to read or to change.
    pub(crate) fn has_modes(&self) -> bool {
        self.mode_names.len() > 1 || self.depth > 0
    }

    /// The bytes of the keywords' tables.
    pub(crate) fn keyword_size(&self) -> usize {
        self.compact
            .as_ref()
            .map_or(self.fast.keywords.size(), |compact| compact.keywords.text.len())
    }

    pub(super) fn sizes(&self) -> Vec<(&'static str, usize)> {
        match &self.compact {
            Some(compact) => compact.sizes(),
            None => vec![(
                if self.fast.narrow.is_some() { "fast and narrow rows" } else { "fast rows" },
                self.classes.of.len() + self.fast.size(),
            )],
        }
    }
}

impl States {
    /// Rows are numbered from `first`, `stride` apart. Those that are not hot have only their last columns.
    fn new(dfa: &Dfa<Label>, runs: &Runs, is_hot: &[bool], first: usize, stride: usize) -> Self {
        let sort = |(id, state): (usize, &State<Label>)| match (
            state.edges.len(),
            runs.of_state.get(id).copied().flatten(),
        ) {
            (0, _) if state.label.outcome == state.label.at_end => Sort::Leaf,
            _ if !is_hot[id] => Sort::Narrow,
            (_, None) => Sort::Plain,
            (1, Some(run)) if state.label.outcome != 0 && state.edges[0].0 == runs.sets[run] => {
                Sort::Closed
            }
            (_, Some(_)) => Sort::Looping,
        };
        let mut sorts: Vec<Sort> = dfa.states.iter().enumerate().map(sort).collect();
        // A scan reads its first byte without asking whether the start state has a row.
        for &start in dfa.starts.as_flattened() {
            sorts[start as usize] = sorts[start as usize].max(Sort::Plain);
        }
        let mut order: Vec<DfaId> =
            dfa.ids().filter(|&id| sorts[id as usize] != Sort::Leaf).collect();
        order.sort_by_key(|&id| sorts[id as usize]);
        let mut numbers: Vec<u32> = dfa.states.iter().map(|state| state.label.outcome).collect();
        let (narrow, whole) =
            order.split_at(order.partition_point(|&id| sorts[id as usize] == Sort::Narrow));
        let first_whole =
            first + if narrow.is_empty() { 0 } else { narrow.len() * fast::EXTRA_COLUMNS + stride };
        let places = (first..)
            .step_by(fast::EXTRA_COLUMNS)
            .zip(narrow)
            .chain((first_whole..).step_by(stride).zip(whole));
        places.for_each(|(number, &id)| numbers[id as usize] = number as u32);
        let limit = first_whole + whole.len() * stride;
        Self { order, numbers, sorts, limit, shortcuts: Vec::new() }
    }
}
