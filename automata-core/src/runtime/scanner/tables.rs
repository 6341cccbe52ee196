//! A lexer's tables.
//!
//! An **outcome** says what a match means. Outcomes are numbered in this order:
//!
//! | Outcome | Meaning |
//! |---|---|
//! | 0 | no match |
//! | 1 to `kinds` | a token of that kind |
//! | `kinds + 1` | a skip |
//! | one for each of `hosts` | look the text up among the keywords |
//! | one for each of `specials` | a token or skip that gives text back or changes the mode |
//!
//! A **state** with no way out has no row: its number is its outcome, and the dead state is 0. Any
//! other state is the offset of its row in `cells`. Rows are sorted so that a comparison tells
//! what sort of state it is: ordinary states, then those that loop on a run of bytes, then those
//! whose only way on is that loop.

use super::compact::CompactLexer;
use super::guess::Guesses;
use super::keywords::Keywords;
use crate::runtime::cells::Cells;
use crate::runtime::context::Context;
use crate::runtime::decoder::{Decoder, Letter, Letters, utf8};
use crate::runtime::list::List;
use crate::runtime::vector::{self, HAS_VECTORS, Run};

/// Where a mode's scans begin.
#[derive(Clone, Copy, Debug)]
pub struct ModeEntry {
    /// The start state after each context.
    pub(crate) starts: [usize; Context::COUNT],
    /// The state of a skip that is nothing but one run, such as white space.
    pub(crate) blank: Option<usize>,
    /// The looping state that the most first bytes lead to, such as that of identifiers.
    pub(crate) word: Option<usize>,
    /// Whether `first` also gives `word` for states that only a byte beyond ASCII tells from it.
    pub(crate) word_needs_ascii: bool,
    /// The outcomes of a character at which no rule starts a match, of a stretch of such pieces, and
    /// of the end of the input. Each is 0 if the mode has no rule for it.
    pub(crate) other: usize,
    pub(crate) stretch: usize,
    pub(crate) end: usize,
    /// Where its entries start, if its tokens are guessed.
    pub(crate) entries: Option<usize>,
}

/// What a token does to the mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum ModeChange {
    /// Nothing.
    Stay,
    /// Enters a mode and remembers the present one.
    Push(u16),
    /// Replaces the present mode.
    Goto(u16),
    /// Returns to the mode remembered last.
    Pop,
    /// All of some of the tables' `changes`, or none if one would fail.
    Several { first: u32, count: u32 },
}

/// One of several changes of mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Change(pub(crate) ModeChange);

/// Where a token ends within its match.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Trail {
    /// At the end of it.
    Whole,
    /// After this many bytes.
    Keep(usize),
    /// Where the machines of this mode and the next agree: see `split`.
    Split {
        /// The hidden mode that matches the token. The next one matches what follows it.
        head: u16,
        /// Whether the shortest token is wanted, not the longest.
        shortest: bool,
    },
    /// Beyond it, after the closer that is at this offset of the tables' `closers`: see `until`.
    Until(usize),
}

/// An outcome that is more than a kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Special {
    /// The outcome of the token or skip.
    pub(crate) kind: usize,
    /// Whether the DFA read one character past the match, besides `back`.
    pub(crate) is_delayed: bool,
    /// How many bytes the DFA read past the match.
    pub(crate) back: usize,
    /// Where the token ends within the match.
    pub(crate) trail: Trail,
    /// What it does to the mode.
    pub(crate) change: ModeChange,
}

/// A lexer's tables.
#[derive(Clone, Copy, Debug)]
pub struct LexerTables<'a> {
    /// Without one, a symbol is a byte.
    pub(crate) decoder: Option<Decoder<'a>>,
    /// The class of each symbol.
    pub(crate) classes: &'a [u8; 256],
    /// The number of classes.
    pub(crate) class_count: usize,
    /// The rows. Each has the next state for each class, then the state's outcome, its outcome at
    /// the end of the input, and twice the index of its run plus 1 if the guard follows it.
    pub(crate) cells: Cells<'a>,
    /// Per mode and byte, the state after that byte. It is 0 for a byte that must be decoded.
    /// If `looks_behind`, it holds after most bytes, and only printed code reads it.
    pub(crate) first: Cells<'a>,
    /// The first state with a row.
    pub(crate) rows: usize,
    /// The first state that loops on a run.
    pub(crate) looping: usize,
    /// The first state whose only way on is its run.
    pub(crate) closed: usize,
    /// The sets of bytes that states loop on.
    pub(crate) runs: &'a [Run],
    /// The modes, `main` first.
    pub(crate) modes: List<'a, ModeEntry>,
    /// Whether some start state depends on what comes before the token.
    pub(crate) looks_behind: bool,
    /// Whether an error token is a character, not a byte.
    pub(crate) unicode: bool,
    /// The number of token kinds.
    pub(crate) kinds: usize,
    /// Whether the last two kinds are not tokens but parts of one: see `gather`.
    pub(crate) gathers: bool,
    /// Whether the text after a leading byte-order mark is the start of the input.
    pub(crate) starts_after_bom: bool,
    /// The closers of the rules with `until`.
    pub(crate) closers: Cells<'a>,
    /// What the specials with several changes do.
    pub(crate) changes: &'a [Change],
    /// A bit for each row in which a scan may turn out to be a skip, if that is known.
    pub(crate) skipping: &'a [u8],
    /// For each outcome that looks for a keyword, the outcome if there is none.
    pub(crate) hosts: &'a [usize],
    /// The keywords.
    pub(crate) keywords: Keywords<'a>,
    /// Whether one of them starts beyond ASCII.
    pub(crate) has_wide_keywords: bool,
    pub(crate) guesses: Option<Guesses<'a>>,
    /// Whether the optimizer knows them, as in generated code.
    pub(crate) is_constant: bool,
    /// The remaining outcomes.
    pub(crate) specials: List<'a, Special>,
    /// In a lexer that is optimized for size, what replaces the classes, rows, runs and keywords.
    pub(crate) compact: Option<CompactLexer<'a>>,
}

impl Special {
    /// Where its match ends, if the DFA accepted it at `end`.
    #[inline(always)]
    pub(crate) fn match_end(&self, input: &[u8], end: usize) -> usize {
        let character = || utf8::last(utf8::behind(0, input, end)).map_or(1, |found| found.width);
        end - self.back - if self.is_delayed { character() } else { 0 }
    }
}

impl LexerTables<'_> {
    #[inline(always)]
    pub(crate) fn skip(&self) -> usize {
        self.kinds + 1
    }

    #[inline(always)]
    pub(crate) fn special(&self, outcome: usize) -> Option<Special> {
        let index = outcome.wrapping_sub(self.skip() + 1 + self.hosts.len());
        if index < self.specials.len() {
            Some(self.specials.read(index, |special| *special))
        } else {
            None
        }
    }

    /// Replaces an outcome that asks for a keyword with the outcome of `input[start..end]`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn resolve(
        &self,
        outcome: usize,
        mode: usize,
        input: &[u8],
        start: usize,
        end: usize,
    ) -> usize {
        match self.hosts.get(outcome.wrapping_sub(self.skip() + 1)) {
            Some(&otherwise) => match &self.compact {
                Some(compact) => compact.keywords.find(mode, &input[start..end], otherwise),
                None => self.keywords.find(mode, input, start, end, otherwise),
            },
            None => outcome,
        }
    }

    #[inline(always)]
    pub(crate) fn start(&self, mode: usize, letters: Letters<'_>, at: usize) -> usize {
        let context = self.context(letters, at);
        self.modes.read(mode, |mode| mode.starts[context as usize])
    }

    /// What the start state depends on.
    #[inline(always)]
    pub(crate) fn context(&self, letters: Letters<'_>, at: usize) -> Context {
        let is_edge = !self.looks_behind || self.starts_after_bom && letters.is_after_bom(at);
        if is_edge { Context::Edge } else { letters.context_before(at) }
    }

    /// Whether a scan in a state that has a row may turn out to be a skip.
    pub(crate) fn may_skip(&self, state: usize) -> bool {
        let row =
            (state - self.rows) / if self.compact.is_some() { 1 } else { self.class_count + 3 };
        self.skipping.get(row / 8).is_some_and(|bits| bits >> (row % 8) & 1 != 0)
    }

    /// The state after a token's first byte.
    #[inline(always)]
    pub fn first_state(&self, mode: usize, byte: u8) -> usize {
        self.first.get(256 * mode + byte as usize)
    }

    /// The successor of a state that has a row.
    #[inline(always)]
    pub(crate) fn next(&self, state: usize, byte: u8) -> usize {
        match &self.compact {
            Some(compact) => compact.rows.next(state - self.rows, byte),
            None => self.cells.get(state + usize::from(self.classes[usize::from(byte)])),
        }
    }

    /// The successor of any state.
    #[inline(always)]
    pub(crate) fn step(&self, state: usize, byte: u8) -> usize {
        if state < self.rows { 0 } else { self.next(state, byte) }
    }

    /// The state that a letter leads to from any state.
    #[inline(always)]
    pub(crate) fn read(&self, state: usize, letter: Letter) -> usize {
        let state = self.step(state, letter.first);
        letter.second.map_or(state, |second| self.step(state, second))
    }

    /// Whether a byte is its own symbol.
    #[inline(always)]
    pub(crate) fn is_symbol(&self, byte: u8) -> bool {
        self.decoder.is_none() || byte.is_ascii()
    }

    #[inline(always)]
    pub(crate) fn outcome(&self, state: usize) -> usize {
        match &self.compact {
            _ if state < self.rows => state,
            Some(compact) => compact.outcomes.get(state - self.rows),
            None => self.cells.get(state + self.class_count),
        }
    }

    #[inline]
    pub(crate) fn outcome_at_end(&self, state: usize) -> usize {
        match &self.compact {
            _ if state < self.rows => state,
            Some(compact) => compact.outcomes_at_end.get(state - self.rows),
            None => self.cells.get(state + self.class_count + 1),
        }
    }

    /// Whether a scan in this state can run arbitrarily far past the end of its token.
    #[inline]
    pub(crate) fn overshoots(&self, state: usize) -> bool {
        state >= self.rows && self.cells.get(state + self.class_count + 2) & 1 != 0
    }

    #[inline(always)]
    pub(crate) fn run_of(&self, state: usize) -> usize {
        self.cells.get(state + self.class_count + 2) >> 1
    }

    /// Where a looping state stops looping.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn skip_any_run(&self, state: usize, input: &[u8], mut at: usize) -> usize {
        if HAS_VECTORS {
            let run = &self.runs[self.run_of(state)];
            return if run.leaps.closer.is_some() || run.leaps.characters {
                vector::leap(run, input, at)
            } else {
                vector::skip(run, input, at)
            };
        }
        while input
            .get(at)
            .is_some_and(|&byte| self.is_symbol(byte) && self.next(state, byte) == state)
        {
            at += 1;
        }
        at
    }

    /// The same for a state and its run that are constants.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn skip_run(&self, state: usize, run: usize, input: &[u8], at: usize) -> usize {
        let run = &self.runs[run];
        match HAS_VECTORS {
            _ if cfg!(debug_assertions) => run.skip_unoptimized(input, at),
            true if run.leaps.closer.is_some() => vector::leap(run, input, at),
            true => vector::skip_near(run, input, at),
            false => self.skip_any_run(state, input, at),
        }
    }
}
