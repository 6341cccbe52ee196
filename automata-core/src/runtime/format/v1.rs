//! Format 1, whose code spells out its tables as struct literals. Nothing generates it any more.
//!
//! Each type that the runtime has outgrown is kept here as it was, and converted when the user's
//! crate is compiled. The others are still the runtime's own, which may give them new variants but
//! no new fields.
#![allow(missing_docs, reason = "each field is that of the runtime's type")]

use core::marker::PhantomData;

use super::v2::{self, each_context};
use crate::runtime::dfa::{Dfa, DfaRunner};
use crate::runtime::list::List;
use crate::runtime::nfa::{Nfa, NfaRunner};
use crate::runtime::scanner::FastScan;
use crate::runtime::scanner::memory::FixedMemory;
use crate::runtime::search::Search;

pub use super::v2::{Aligned, Emit, EmitSkip, Found, Made as Built, Run, Text, call};
pub use crate::runtime::cells::Cells;
pub use crate::runtime::compact::{ClassWindow, Compact};
pub use crate::runtime::dfa::{DfaLayout, DfaTables};
pub use crate::runtime::nfa::{NfaSteps, NfaTables};
pub use crate::runtime::scanner::compact::{
    CompactKeywords as PackedKeywords, CompactLexer as Packed,
};
pub use crate::runtime::scanner::keywords::Keywords;

/// Its last parameter counted the bitmaps of an index.
pub type Inline<const G: usize, const T: usize, const D: usize, const I: usize> =
    v2::InlineMemory<G, T, D>;

/// All that is left of that index.
#[derive(Debug)]
pub struct Index<'a>(PhantomData<&'a ()>);

impl<'a> DfaLayout<'a> {
    #[allow(non_snake_case, reason = "it was a variant")]
    pub const fn Small(rows: Compact<'a>) -> Self {
        Self::Compact(rows)
    }
}

impl Dfa {
    #[doc(hidden)]
    pub const fn __v1(tables: &'static DfaTables<'static>) -> Self {
        Self { runner: DfaRunner { tables, decoder: None } }
    }
}

impl<const WORDS: usize> Nfa<WORDS> {
    #[doc(hidden)]
    pub const fn __v1(tables: &'static NfaTables<'static>) -> Self {
        Self { runner: NfaRunner { tables, decoder: None } }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Mode {
    pub starts: [usize; 5],
    pub blank: Option<usize>,
    pub word: Option<usize>,
    pub word_needs_ascii: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum ModeChange {
    Stay,
    Push(u16),
    Goto(u16),
    Pop,
}

#[derive(Clone, Copy, Debug)]
pub enum Trail {
    Whole,
    Keep(usize),
    Split { head: u16, shortest: bool },
}

#[derive(Clone, Copy, Debug)]
pub struct Special {
    pub kind: usize,
    pub back: usize,
    pub trail: Trail,
    pub change: ModeChange,
}

#[derive(Clone, Copy, Debug)]
pub struct LexerTables<'a> {
    pub classes: &'a [u8; 256],
    pub class_count: usize,
    pub cells: Cells<'a>,
    pub first: Cells<'a>,
    pub rows: usize,
    pub looping: usize,
    pub closed: usize,
    pub runs: &'a [Run],
    pub modes: &'a [Mode],
    pub looks_behind: bool,
    pub unicode: bool,
    pub kinds: usize,
    pub hosts: &'a [usize],
    pub keywords: Keywords<'a>,
    pub specials: &'a [Special],
    pub packed: Option<Packed<'a>>,
}

impl<'a> LexerTables<'a> {
    /// The runtime's tables, but for the modes and the specials.
    #[inline(always)]
    const fn flat(&self) -> v2::LexerTables<'a> {
        let Self { classes, class_count, cells, first, looks_behind, unicode, keywords, .. } =
            *self;
        let rest = v2::LexerTables::new(self.kinds, self.rows, &[])
            .runs(self.runs, self.looping, self.closed)
            .hosts(self.hosts);
        let compact = self.packed;
        v2::LexerTables {
            classes,
            class_count,
            cells,
            first,
            looks_behind,
            unicode,
            keywords,
            compact,
            ..rest
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn skip_run(
        &self,
        _: &mut Index<'_>,
        state: usize,
        run: usize,
        input: &[u8],
        at: usize,
    ) -> usize {
        self.flat().skip_run(state, run, input, at)
    }
}

pub trait Machine: Sized {
    const TABLES: &'static LexerTables<'static>;
    type Memory: FixedMemory;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn scan(_: Index<'_>, mode: usize, state: usize, input: &[u8], start: usize) -> Found {
        <Self as v2::CompiledLexer>::TABLES.scan(mode, state, input, false, start)
    }

    #[inline(always)]
    fn finish(
        _: Index<'_>,
        mode: usize,
        state: usize,
        input: &[u8],
        start: usize,
        at: usize,
    ) -> (usize, usize) {
        <Self as v2::CompiledLexer>::finish(mode, state, input, false, start, at)
    }
}

#[diagnostic::do_not_recommend]
impl<M: Machine> v2::CompiledLexer for M {
    const TABLES: &'static v2::LexerTables<'static> = &v2::LexerTables {
        modes: List::Converted { length: <M as Machine>::TABLES.modes.len(), item: mode::<M> },
        specials: List::Converted {
            length: <M as Machine>::TABLES.specials.len(),
            item: special::<M>,
        },
        ..<M as Machine>::TABLES.flat()
    };
    type Memory = M::Memory;

    #[inline(always)]
    fn scan(mode: usize, state: usize, input: &[u8], _last: bool, start: usize) -> Found {
        <M as Machine>::scan(Index(PhantomData), mode, state, input, start)
    }
}

#[inline(always)]
fn mode<M: Machine>(index: usize) -> v2::ModeEntry {
    let Mode { starts, blank, word, word_needs_ascii } = M::TABLES.modes[index];
    v2::ModeEntry { blank, word, word_needs_ascii, ..v2::ModeEntry::new(&starts) }
}

#[inline(always)]
fn special<M: Machine>(index: usize) -> v2::Special {
    let Special { kind, back, trail, change } = M::TABLES.specials[index];
    let special = v2::Special::new(kind).back(back);
    let special = match trail {
        Trail::Whole => special,
        Trail::Keep(length) => special.keep(length),
        Trail::Split { head, shortest } => special.split(head, shortest),
    };
    match change {
        ModeChange::Stay => special,
        ModeChange::Push(mode) => special.push(mode),
        ModeChange::Goto(mode) => special.goto(mode),
        ModeChange::Pop => special.pop(),
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Pass<'a> {
    pub layout: DfaLayout<'a>,
    pub starts: [usize; 5],
    pub late: usize,
    pub quiet: usize,
    pub at_end: (usize, usize),
}

impl<'a> Pass<'a> {
    const fn converted(&self) -> v2::SearchDfa<'a> {
        let Self { layout, starts, late, quiet, at_end } = *self;
        v2::SearchDfa {
            layout,
            starts: each_context(&starts),
            first_delayed: late,
            first_unmatched: quiet,
            at_end,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Start<'a> {
    Length(usize),
    Reverse(Pass<'a>),
}

#[derive(Clone, Copy, Debug)]
pub struct Probe {
    pub offset: usize,
    pub nibbles: [[u8; 16]; 2],
    pub mask: u8,
    pub value: u8,
}

#[derive(Clone, Debug)]
pub struct Prefilter<'a> {
    pub probes: &'a [Probe],
    pub is_exact: bool,
    pub run: Run,
    pub lead: Run,
    pub longest_lead: usize,
}

impl Prefilter<'_> {
    const fn probe(&self, index: usize) -> v2::Probe {
        let Probe { offset, nibbles, mask, value } = self.probes[index % self.probes.len()];
        v2::Probe::new(offset, nibbles, mask, value)
    }

    const fn converted(&self) -> (v2::Probes, [v2::Stretch; 1]) {
        let (probes, count) = ([self.probe(0), self.probe(1), self.probe(2)], self.probes.len());
        let test = if self.is_exact { v2::Test::Masked } else { v2::Test::Nibbles };
        (
            v2::Probes::new(&probes, test, count, self.run),
            [v2::Stretch::new(self.lead.staying(), self.longest_lead)],
        )
    }
}

#[derive(Clone, Debug)]
pub struct SearchTables<'a> {
    pub forward: Pass<'a>,
    pub start: Start<'a>,
    pub prefilter: Option<Prefilter<'a>>,
    pub shortest: usize,
    pub unicode: bool,
}

impl<'a> SearchTables<'a> {
    /// It does not say how long a match can be, so a stream keeps all input since the last one.
    const fn converted(
        &self,
        prefilter: &'a Option<(v2::Probes, [v2::Stretch; 1])>,
    ) -> v2::SearchTables<'a> {
        let forward = self.forward.converted();
        let dfas = match &self.start {
            Start::Length(length) => v2::DfaSearch::new(forward, *length, *length),
            Start::Reverse(pass) => {
                v2::DfaSearch::new(forward, 0, usize::MAX).reverse(pass.converted())
            }
        };
        v2::SearchTables {
            prefilter: match prefilter {
                Some((probes, lead)) => Some(v2::Prefilter::probes(probes, lead, 0)),
                None => None,
            },
            unicode: self.unicode,
            ..v2::SearchTables::dfas(dfas, self.shortest)
        }
    }
}

pub trait SearchMachine {
    const TABLES: &'static SearchTables<'static>;
}

struct Stored<M>(PhantomData<M>);

impl<M: SearchMachine> v2::CompiledSearch for Stored<M> {
    const TABLES: &'static v2::SearchTables<'static> = &M::TABLES.converted(
        &const {
            match &M::TABLES.prefilter {
                Some(prefilter) => Some(prefilter.converted()),
                None => None,
            }
        },
    );
}

impl Search {
    #[doc(hidden)]
    pub const fn __v1<M: SearchMachine>() -> Self {
        Self::__v2::<Stored<M>>()
    }
}
