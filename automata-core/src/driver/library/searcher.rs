//! A search compiled at run time.

use std::ops::Range;
use std::sync::Arc;

use regex_syntax::hir::Look;

use crate::driver::warnings::Purpose;
use crate::front::source::SourceText;
use crate::plan::Plan;
use crate::plan::compiled::Compiled;
use crate::plan::decoder::DecoderPlan;
use crate::plan::search::SearchPlan;
use crate::report::error::Error;
use crate::runtime::search::prefilter::Pace;
use crate::runtime::search::query::{Found, Goal, Match, find_each};
use crate::runtime::search::stream::SearchStream;
use crate::runtime::search::tables::SearchTables;
use crate::runtime::streaming::Buffer;
use crate::spec::options::Options;

/// A pattern, or a set of them, compiled at run time. It finds in text or bytes what the `regex` crate finds.
///
/// ```
/// let numbers = automata_core::Searcher::new("[0-9]+")?;
/// assert_eq!(numbers.find_iter("1 or 23").collect::<Vec<_>>(), [0..1, 5..7]);
/// # Ok::<(), automata_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Searcher(Arc<Prepared>);

self_cell::self_cell!(
    /// A plan with its tables, which would take longer to gather than a short input takes to search.
    struct Prepared {
        owner: (Box<SearchPlan>, Option<DecoderPlan>),
        #[covariant]
        dependent: SearchTables,
    }
    impl {Debug}
);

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
        Ok(Self::from_source(&SourceText::pattern(pattern), options)?.0)
    }

    /// Compiles a set of patterns, to be found in one pass.
    ///
    /// ```
    /// use automata_core::{Options, Searcher};
    ///
    /// let set = Searcher::set(["[a-z]+", "[0-9]+"], &Options::new())?;
    /// assert_eq!(set.which_iter("7 up").map(|found| found.pattern).collect::<Vec<_>>(), [1, 0]);
    /// # Ok::<(), automata_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If any is wrong, or they pass a limit.
    pub fn set(
        patterns: impl IntoIterator<Item = impl AsRef<str>>,
        options: &Options,
    ) -> Result<Self, Error> {
        Ok(Self::from_source(&SourceText::set("<patterns>", patterns), options)?.0)
    }

    /// The searcher, and any warnings.
    #[doc(hidden)]
    pub fn from_source(
        source: &SourceText,
        options: &Options,
    ) -> Result<(Self, Option<Error>), Error> {
        let compiled = source.compile(&options.search(true).groups(false))?;
        let warnings = source.warnings(&compiled, Purpose::Run, options);
        Ok((Self::of(compiled), warnings))
    }

    /// Whether it has a `^`, and whether a `$` that takes no account of returns.
    #[doc(hidden)]
    pub fn asks_for_line_edges(&self) -> (bool, bool) {
        let looks = self.0.borrow_owner().0.looks;
        let has = |some: &[Look]| some.iter().any(|&look| looks.contains(look));
        (has(&[Look::Start, Look::StartLF, Look::StartCRLF]), has(&[Look::EndLF]))
    }

    pub(super) fn of(compiled: Compiled) -> Self {
        match compiled.plan {
            Plan::Search(plan) => {
                Self(Arc::new(Prepared::new((plan, compiled.decoder), |(plan, decoder)| {
                    plan.tables(decoder.as_ref().map(DecoderPlan::tables))
                })))
            }
            _ => unreachable!("a search was asked for"),
        }
    }

    /// Whether the pattern matches anywhere in `input`.
    pub fn is_match(&self, input: impl AsRef<[u8]>) -> bool {
        self.once(input.as_ref(), 0, Goal::Any).is_some()
    }

    /// The leftmost match.
    pub fn find(&self, input: impl AsRef<[u8]>) -> Option<Range<usize>> {
        self.find_at(input, 0)
    }

    /// The leftmost match that starts at `from` or later. Assertions see the whole input.
    pub fn find_at(&self, input: impl AsRef<[u8]>, from: usize) -> Option<Range<usize>> {
        self.once(input.as_ref(), from, Goal::Leftmost).map(Found::span)
    }

    /// Each match that does not overlap the one before it.
    pub fn find_iter<I: AsRef<[u8]> + ?Sized>(
        &self,
        input: &I,
    ) -> impl Iterator<Item = Range<usize>> {
        self.which_iter(input).map(|found| found.span)
    }

    /// [`find`](Self::find), and which pattern of a set has matched. Of several that match at one
    /// place, that is the first.
    pub fn which(&self, input: impl AsRef<[u8]>) -> Option<Match> {
        self.once(input.as_ref(), 0, Goal::Leftmost).map(Found::to_match)
    }

    /// [`find_iter`](Self::find_iter), and which pattern of a set has matched each time.
    pub fn which_iter<I: AsRef<[u8]> + ?Sized>(&self, input: &I) -> impl Iterator<Item = Match> {
        let (tables, input, mut pace) = (self.tables(), input.as_ref(), Pace::default());
        find_each(
            move |from| tables.find_anywhere(input, from, Goal::Leftmost, &mut pace),
            |found| found.end,
        )
        .map(Found::to_match)
    }

    /// As [`Search::stream`](crate::runtime::Search::stream).
    ///
    /// # Panics
    /// If the buffer has fewer than 32 bytes and cannot grow.
    pub fn stream<B: Buffer>(&self, buffer: B) -> SearchStream<'_, B> {
        SearchStream::new(self.tables(), None, buffer)
    }

    /// Most short inputs start wrongly or have no landmark, which takes less time to see than an engine
    /// takes to load its tables.
    #[inline]
    fn once(&self, input: &[u8], mut from: usize, goal: Goal) -> Option<Found> {
        const SHORT: usize = 1024;
        let (plan, tables) = (&self.0.borrow_owner().0, self.tables());
        if plan.opening.is_some_and(|bytes| input.first().is_none_or(|&byte| !bytes.contains(byte)))
        {
            return None;
        }
        if let (Some(prefilter), ..SHORT) = (&tables.prefilter, input.len()) {
            from = prefilter.first_start(input, from)?;
        }
        tables.find_anywhere(input, from, goal, &mut Pace::default())
    }

    #[inline]
    fn tables(&self) -> &SearchTables<'_> {
        self.0.borrow_dependent()
    }
}

const _: () = {
    const fn is_shareable<T: Send + Sync + std::panic::UnwindSafe + std::panic::RefUnwindSafe>() {}
    is_shareable::<Searcher>();
};
