//! A search compiled at run time.

use std::ops::Range;

use crate::front::source::SourceText;
use crate::plan::Plan;
use crate::plan::compiled::Compiled;
use crate::plan::decoder::DecoderPlan;
use crate::plan::search::SearchPlan;
use crate::report::error::Error;
use crate::runtime::search::tables::{SearchTables, find_all};
use crate::spec::options::Options;

/// A pattern compiled at run time, which finds in text or bytes what the `regex` crate finds.
///
/// ```
/// let numbers = automata_core::Searcher::new("[0-9]+")?;
/// assert_eq!(numbers.find_iter("1 or 23").collect::<Vec<_>>(), [0..1, 5..7]);
/// # Ok::<(), automata_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Searcher {
    plan: Box<SearchPlan>,
    decoder: Option<DecoderPlan>,
}

impl Searcher {
    /// Compiles `pattern`.
    ///
    /// # Errors
    /// If the pattern is wrong or passes a limit.
    pub fn new(pattern: &str) -> Result<Self, Error> {
        Self::with_options(pattern, &Options::new())
    }

    /// Compiles `pattern` with these options.
    ///
    /// # Errors
    /// If the pattern is wrong or passes a limit.
    pub fn with_options(pattern: &str, options: &Options) -> Result<Self, Error> {
        Self::from_source(&SourceText::pattern(pattern), options)
    }

    #[doc(hidden)]
    pub fn from_source(source: &SourceText, options: &Options) -> Result<Self, Error> {
        source.compile(&options.search(true).groups(false)).map(Self::of)
    }

    pub(super) fn of(compiled: Compiled) -> Self {
        match compiled.plan {
            Plan::Search(plan) => Self { plan, decoder: compiled.decoder },
            _ => unreachable!("a search was asked for"),
        }
    }

    /// Whether the pattern matches anywhere in `input`.
    pub fn is_match(&self, input: impl AsRef<[u8]>) -> bool {
        find(&self.tables(), input.as_ref(), 0, true).is_some()
    }

    /// The leftmost match.
    pub fn find(&self, input: impl AsRef<[u8]>) -> Option<Range<usize>> {
        self.find_at(input, 0)
    }

    /// The leftmost match that starts at `from` or later. Assertions see the whole input.
    pub fn find_at(&self, input: impl AsRef<[u8]>, from: usize) -> Option<Range<usize>> {
        find(&self.tables(), input.as_ref(), from, false)
    }

    /// Each match that does not overlap the one before it.
    pub fn find_iter<I: AsRef<[u8]> + ?Sized>(
        &self,
        input: &I,
    ) -> impl Iterator<Item = Range<usize>> {
        let (tables, input) = (self.tables(), input.as_ref());
        find_all(move |from| find(&tables, input, from, false))
    }

    fn tables(&self) -> SearchTables<'_> {
        self.plan.tables(self.decoder.as_ref().map(DecoderPlan::tables))
    }
}

fn find(tables: &SearchTables<'_>, input: &[u8], from: usize, any: bool) -> Option<Range<usize>> {
    if tables.rules_out(input, from) { None } else { tables.find(input, from, any) }
}
