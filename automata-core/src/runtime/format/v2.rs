//! Format 2: const constructors, and types that hide what they hold.
//!
//! Generated code builds its tables only by these calls. So the runtime may lay them out anew, and
//! a new feature is one more constructor, not one more format.

use crate::runtime::cells::Cells;
use crate::runtime::compact::{ClassWindow, Compact};
use crate::runtime::context::Context;
use crate::runtime::decoder::Spelling;
use crate::runtime::decoder::class_map::ClassMap;
use crate::runtime::dfa::{Dfa, DfaLayout, DfaRunner, DfaTables};
use crate::runtime::list::List;
use crate::runtime::nfa::{Nfa, NfaRunner, NfaSteps, NfaTables};
use crate::runtime::scanner::compact::{CompactKeywords, CompactLexer};
use crate::runtime::scanner::keywords::Keywords;
use crate::runtime::scanner::tables::{ModeChange, Trail};

pub use crate::runtime::cells::Aligned;
pub use crate::runtime::decoder::Decoder;
pub use crate::runtime::groups::captures::spans_within;
pub use crate::runtime::groups::fields::{Fields, required};
pub use crate::runtime::groups::subject::{CompiledGroups, Subject, skip_field, wide_symbol};
pub use crate::runtime::groups::tagged::TaggedTables;
pub use crate::runtime::groups::threads::ThreadTables;
pub use crate::runtime::scanner::edges::Edges;
pub use crate::runtime::scanner::guess::{Guesses, KeyHash};
pub use crate::runtime::scanner::memory::InlineMemory;
pub use crate::runtime::scanner::tables::{Change, LexerTables, ModeEntry, Special};
pub use crate::runtime::scanner::{CompiledLexer, Found};
pub use crate::runtime::search::CompiledSearch;
pub use crate::runtime::search::dfa::{DfaSearch, SearchDfa};
pub use crate::runtime::search::prefilter::{Prefilter, Probes, Stretch};
pub use crate::runtime::search::program::{Program, lockstep::Room};
pub use crate::runtime::search::tables::SearchTables;
pub use crate::runtime::tokens::callback::{Emit, EmitSkip, Made, Text, call, lacks_text};
pub use crate::runtime::tokens::groups::{token_captures, token_fields};
pub use crate::runtime::vector::{Probe, Run, Set, Test};

/// A table of little-endian integers.
#[derive(Clone, Copy, Debug)]
pub struct Table<'a>(pub(super) Cells<'a>);

impl<'a> Table<'a> {
    /// A byte per entry.
    pub const fn u8(bytes: &'a [u8]) -> Self {
        Self(Cells::U8(bytes))
    }

    /// Two bytes per entry.
    pub const fn u16(bytes: &'a [u8]) -> Self {
        Self(Cells::U16(bytes))
    }

    /// Four bytes per entry.
    pub const fn u32(bytes: &'a [u8]) -> Self {
        Self(Cells::U32(bytes))
    }
}

impl<'a> Decoder<'a> {
    /// Classes in a trie, `bits` to a character. The leaves below `first_mixed` have one class each.
    pub const fn trie(
        pages: Table<'a>,
        blocks: Table<'a>,
        leaves: Table<'a>,
        bits: usize,
        first_mixed: usize,
    ) -> Self {
        let classes = ClassMap::Trie {
            pages: pages.0,
            blocks: blocks.0,
            leaves: leaves.0,
            bits,
            first_mixed,
        };
        Self { classes, spelling: Spelling::Single, first_word: None }
    }

    /// Classes in sorted ranges.
    pub const fn ranges(planes: Table<'a>, starts: Table<'a>, classes: Table<'a>) -> Self {
        let classes = ClassMap::Ranges { planes: planes.0, starts: starts.0, classes: classes.0 };
        Self { classes, spelling: Spelling::Single, first_word: None }
    }

    /// A character is two symbols.
    pub const fn paired(self) -> Self {
        Self { spelling: Spelling::Paired, ..self }
    }

    /// A byte beyond ASCII is a mark, and then itself.
    pub const fn marked(self) -> Self {
        Self { spelling: Spelling::Marked, ..self }
    }

    /// Assertions take the classes from `first` up for word characters.
    pub const fn words(self, first: usize) -> Self {
        Self { first_word: Some(first), ..self }
    }
}

/// Rows that are laid out for size. `classes` are those of the symbols from `first` on.
#[derive(Clone, Copy, Debug)]
pub struct CompactRows<'a>(Compact<'a>);

impl<'a> CompactRows<'a> {
    /// A whole row per state.
    pub const fn dense(first: u8, classes: &'a [u8], width: usize, targets: Table<'a>) -> Self {
        Self(Compact::Dense { window: ClassWindow { first, classes }, width, targets: targets.0 })
    }

    /// Rows in each other's gaps.
    pub const fn comb(first: u8, classes: &'a [u8], rows: Table<'a>, entries: Table<'a>) -> Self {
        Self(Compact::Comb {
            window: ClassWindow { first, classes },
            rows: rows.0,
            entries: entries.0,
        })
    }

    /// A list of ranges per state.
    pub const fn ranges(rows: Table<'a>, ranges: &'a [u8], targets: Table<'a>) -> Self {
        Self(Compact::Ranges { rows: rows.0, ranges, targets: targets.0 })
    }
}

/// The edges of a matcher's or a search's DFA.
#[derive(Clone, Copy, Debug)]
pub struct Transitions<'a>(pub(super) DfaLayout<'a>);

impl<'a> Transitions<'a> {
    /// A word of 6-bit fields per symbol.
    pub const fn shift(rows: &'a [u8; 2048]) -> Self {
        Self(DfaLayout::Shift(rows))
    }

    /// 16 successors per symbol.
    pub const fn shuffle(rows: &'a [u8; 4096]) -> Self {
        Self(DfaLayout::Shuffle(rows))
    }

    /// A row per state, and a column per class.
    pub const fn rows(classes: &'a [u8; 256], cells: Table<'a>) -> Self {
        Self(DfaLayout::Rows { classes, cells: cells.0 })
    }

    /// Laid out for size.
    pub const fn compact(rows: CompactRows<'a>) -> Self {
        Self(DfaLayout::Compact(rows.0))
    }
}

/// What a [`Dfa`] runs on.
#[derive(Clone, Copy, Debug)]
pub struct DfaMatcher<'a> {
    tables: DfaTables<'a>,
    decoder: Option<&'a Decoder<'a>>,
}

impl<'a> DfaMatcher<'a> {
    /// The states from `accepting` up accept.
    pub const fn new(transitions: Transitions<'a>, start: usize, accepting: usize) -> Self {
        Self { tables: DfaTables { layout: transitions.0, start, accepting }, decoder: None }
    }

    /// It reads characters.
    pub const fn decoder(self, decoder: &'a Decoder<'a>) -> Self {
        Self { decoder: Some(decoder), ..self }
    }
}

impl Dfa {
    #[doc(hidden)]
    pub const fn __v2(matcher: &'static DfaMatcher<'static>) -> Self {
        Self { runner: DfaRunner { tables: &matcher.tables, decoder: matcher.decoder } }
    }
}

/// How a set of an NFA's states moves.
#[derive(Clone, Copy, Debug)]
pub struct SetMoves<'a>(NfaSteps<'a>);

impl<'a> SetMoves<'a> {
    /// A set is one word.
    pub const fn one_word(classes: &'a [u8; 256], masks: &'a [u8], next: &'a [u8]) -> Self {
        Self(NfaSteps::OneWord { classes, masks, next })
    }

    /// A set is several words.
    pub const fn many_words(
        classes: &'a [u8; 256],
        masks: &'a [u8],
        next: Table<'a>,
        sets: &'a [u8],
    ) -> Self {
        Self(NfaSteps::ManyWords { classes, masks, next: next.0, sets })
    }

    /// Generated code takes the step.
    pub const fn custom(step: fn(&mut [u64], u8)) -> Self {
        Self(NfaSteps::Custom(step))
    }
}

/// What an [`Nfa`] runs on.
#[derive(Clone, Copy, Debug)]
pub struct NfaMatcher<'a> {
    tables: NfaTables<'a>,
    decoder: Option<&'a Decoder<'a>>,
}

impl<'a> NfaMatcher<'a> {
    /// `start` and `accepting` are sets of states.
    pub const fn new(moves: SetMoves<'a>, start: &'a [u64], accepting: &'a [u64]) -> Self {
        Self { tables: NfaTables { steps: moves.0, start, accepting }, decoder: None }
    }

    /// It reads characters.
    pub const fn decoder(self, decoder: &'a Decoder<'a>) -> Self {
        Self { decoder: Some(decoder), ..self }
    }
}

impl<const WORDS: usize> Nfa<WORDS> {
    #[doc(hidden)]
    pub const fn __v2(matcher: &'static NfaMatcher<'static>) -> Self {
        Self { runner: NfaRunner { tables: &matcher.tables, decoder: matcher.decoder } }
    }
}

/// A start state for each context, from those for the first few. The last stands for the rest.
pub(super) const fn each_context(given: &[usize]) -> [usize; Context::COUNT] {
    let mut starts = [given[given.len() - 1]; Context::COUNT];
    starts.split_at_mut(given.len()).0.copy_from_slice(given);
    starts
}

impl<'a> TaggedTables<'a> {
    /// The steps from `first_move` up are in `moves`. `starts` and `ends` tell so many contexts apart.
    /// The first `slots` registers are the result.
    pub const fn new(
        rows: CompactRows<'a>,
        first_move: usize,
        moves: Table<'a>,
        contexts: usize,
        starts: Table<'a>,
        ends: Table<'a>,
        slots: usize,
    ) -> Self {
        Self {
            rows: rows.0,
            first_move,
            moves: moves.0,
            contexts,
            starts: starts.0,
            ends: ends.0,
            slots,
        }
    }
}

impl<'a> ThreadTables<'a> {
    /// An NFA that has at most `width` threads between two letters.
    pub const fn new(offsets: Table<'a>, code: Table<'a>, states: usize, width: usize) -> Self {
        Self { offsets: offsets.0, code: code.0, states, width }
    }
}

impl ModeEntry {
    /// A mode with a start state for each context, or one for all.
    pub const fn new(starts: &[usize]) -> Self {
        Self {
            starts: each_context(starts),
            blank: None,
            word: None,
            word_needs_ascii: false,
            other: 0,
            stretch: 0,
            end: 0,
            entries: None,
        }
    }

    /// The state of a skip that is one run.
    pub const fn blank(self, state: usize) -> Self {
        Self { blank: Some(state), ..self }
    }

    /// The looping state that most first bytes lead to.
    pub const fn word(self, state: usize) -> Self {
        Self { word: Some(state), ..self }
    }

    /// Some first bytes only seem to lead there, as long as the word is ASCII.
    pub const fn word_needs_ascii(self) -> Self {
        Self { word_needs_ascii: true, ..self }
    }

    /// The outcomes of a character that starts no match, and of a stretch of such pieces.
    pub const fn other(self, other: usize, stretch: usize) -> Self {
        Self { other, stretch, ..self }
    }

    /// The outcome of the end of the input.
    pub const fn end(self, end: usize) -> Self {
        Self { end, ..self }
    }
}

impl Change {
    /// Enters a mode, and remembers the present one.
    pub const fn push(mode: u16) -> Self {
        Self(ModeChange::Push(mode))
    }

    /// Enters a mode.
    pub const fn goto(mode: u16) -> Self {
        Self(ModeChange::Goto(mode))
    }

    /// Returns to the mode remembered last.
    pub const fn pop() -> Self {
        Self(ModeChange::Pop)
    }
}

impl Special {
    /// A token or a skip with the outcome `kind`.
    pub const fn new(kind: usize) -> Self {
        Self { kind, is_delayed: false, back: 0, trail: Trail::Whole, change: ModeChange::Stay }
    }

    /// Its match ended this many bytes ago.
    pub const fn back(self, back: usize) -> Self {
        Self { back, ..self }
    }

    /// Its match ended one character before that.
    pub const fn delayed(self) -> Self {
        Self { is_delayed: true, ..self }
    }

    /// Its token is this many bytes of its match.
    pub const fn keep(self, length: usize) -> Self {
        Self { trail: Trail::Keep(length), ..self }
    }

    /// The hidden mode `head` and the next divide its match.
    pub const fn split(self, head: u16, shortest: bool) -> Self {
        Self { trail: Trail::Split { head, shortest }, ..self }
    }

    /// Its token goes on through the closer at this offset.
    pub const fn until(self, offset: usize) -> Self {
        Self { trail: Trail::Until(offset), ..self }
    }

    /// It enters a mode, and remembers the present one.
    pub const fn push(self, mode: u16) -> Self {
        Self { change: ModeChange::Push(mode), ..self }
    }

    /// It enters a mode.
    pub const fn goto(self, mode: u16) -> Self {
        Self { change: ModeChange::Goto(mode), ..self }
    }

    /// It returns to the mode remembered last.
    pub const fn pop(self) -> Self {
        Self { change: ModeChange::Pop, ..self }
    }

    /// It makes `count` of the tables' changes, from `first` on.
    pub const fn several(self, first: u32, count: u32) -> Self {
        Self { change: ModeChange::Several { first, count }, ..self }
    }
}

impl<'a> LexerTables<'a> {
    /// A lexer of bytes with so many kinds of token, whose states from `rows` up have rows. It needs
    /// [`fast_rows`](Self::fast_rows) or [`compact_rows`](Self::compact_rows).
    pub const fn new(kinds: usize, rows: usize, modes: &'a [ModeEntry]) -> Self {
        Self {
            decoder: None,
            classes: &[0; 256],
            class_count: 0,
            cells: Cells::U8(&[]),
            first: Cells::U8(&[]),
            rows,
            looping: usize::MAX,
            closed: usize::MAX,
            runs: &[],
            modes: List::Stored(modes),
            looks_behind: false,
            unicode: false,
            kinds,
            gathers: false,
            starts_after_bom: false,
            closers: Cells::U8(&[]),
            changes: &[],
            skipping: &[],
            hosts: &[],
            keywords: Keywords::NONE,
            has_wide_keywords: false,
            guesses: None,
            is_constant: true,
            specials: List::Stored(&[]),
            compact: None,
        }
    }

    /// It reads characters.
    pub const fn decoder(self, decoder: &'a Decoder<'a>) -> Self {
        Self { decoder: Some(*decoder), ..self }
    }

    /// Rows for speed, and the state after each mode's first bytes.
    pub const fn fast_rows(
        self,
        classes: &'a [u8; 256],
        class_count: usize,
        cells: Table<'a>,
        first: Table<'a>,
    ) -> Self {
        Self { classes, class_count, cells: cells.0, first: first.0, ..self }
    }

    /// The states from `looping` up loop on a run, and those from `closed` up do nothing else.
    pub const fn runs(self, runs: &'a [Run], looping: usize, closed: usize) -> Self {
        Self { runs, looping, closed, ..self }
    }

    /// Rows for size, and the outcomes of each before and at the end of the input.
    pub const fn compact_rows(
        self,
        rows: CompactRows<'a>,
        outcomes: Table<'a>,
        at_end: Table<'a>,
    ) -> Self {
        let none = Cells::U8(&[]);
        let keywords =
            CompactKeywords { longest: 0, lengths: none, text: &[], outcomes: none, modes: None };
        let compact = CompactLexer {
            rows: rows.0,
            outcomes: outcomes.0,
            outcomes_at_end: at_end.0,
            keywords,
        };
        Self { compact: Some(compact), ..self }
    }

    /// Some start state depends on what comes before the token.
    pub const fn looks_behind(self) -> Self {
        Self { looks_behind: true, ..self }
    }

    /// The text after a leading byte-order mark is the start of the input.
    pub const fn starts_after_bom(self) -> Self {
        Self { starts_after_bom: true, ..self }
    }

    /// The last two kinds are the matches of `more`, and the pieces of `other`.
    pub const fn gathers(self) -> Self {
        Self { gathers: true, ..self }
    }

    /// The closers of the specials that have one.
    pub const fn closers(self, closers: Table<'a>) -> Self {
        Self { closers: closers.0, ..self }
    }

    /// What the specials with several changes do.
    pub const fn changes(self, changes: &'a [Change]) -> Self {
        Self { changes, ..self }
    }

    /// A bit for each row in which a scan may turn out to be a skip.
    pub const fn skipping(self, skipping: &'a [u8]) -> Self {
        Self { skipping, ..self }
    }

    /// An error token is a character.
    pub const fn unicode(self) -> Self {
        Self { unicode: true, ..self }
    }

    /// The outcomes that are more than a kind.
    pub const fn specials(self, specials: &'a [Special]) -> Self {
        Self { specials: List::Stored(specials), ..self }
    }

    /// For each outcome that looks for a keyword, the outcome if there is none.
    pub const fn hosts(self, hosts: &'a [usize]) -> Self {
        Self { hosts, ..self }
    }

    /// The keywords of fast rows, in a perfect hash of `1 << bits` slots. `words` are how many `u64`
    /// the longest takes, and how many are hashed.
    pub const fn hashed_keywords(
        self,
        (seed, bits): (u64, u32),
        (words, hashed_words): (usize, usize),
        folds: bool,
        displacements: Table<'a>,
        slots: &'a [u8],
    ) -> Self {
        let displacements = displacements.0;
        Self {
            keywords: Keywords { seed, bits, words, hashed_words, folds, displacements, slots },
            ..self
        }
    }

    /// Some keyword starts beyond ASCII.
    pub const fn wide_keywords(self) -> Self {
        Self { has_wide_keywords: true, ..self }
    }

    /// The keywords of compact rows, which must come first.
    pub const fn listed_keywords(
        mut self,
        longest: usize,
        lengths: Table<'a>,
        text: &'a [u8],
        outcomes: Table<'a>,
    ) -> Self {
        let Some(compact) = &mut self.compact else { panic!("there are no compact rows") };
        compact.keywords = CompactKeywords {
            longest,
            lengths: lengths.0,
            text,
            outcomes: outcomes.0,
            modes: None,
        };
        self
    }

    /// The mode of each listed keyword.
    pub const fn keyword_modes(mut self, modes: Table<'a>) -> Self {
        let Some(compact) = &mut self.compact else { panic!("there are no compact rows") };
        compact.keywords.modes = Some(modes.0);
        self
    }

    /// The outcome of `input[start..end]` if it is a hashed keyword, else `otherwise`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn keyword(
        &self,
        mode: usize,
        input: &[u8],
        start: usize,
        end: usize,
        otherwise: usize,
    ) -> usize {
        match cfg!(debug_assertions) {
            true => self.keywords.find_unoptimized(mode, input, start, end, otherwise),
            false => self.keywords.find(mode, input, start, end, otherwise),
        }
    }
}
