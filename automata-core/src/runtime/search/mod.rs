//! Finds a pattern inside text or bytes.
//!
//! A [`prefilter`] skips to where a match could be. One of two engines takes over there: a pair of
//! DFAs ([`dfa`]) or, where those would be too large, a [`program`].

pub(crate) mod dfa;
pub(crate) mod grams;
pub(crate) mod prefilter;
pub(crate) mod program;
pub(crate) mod query;
pub(crate) mod stream;
pub(crate) mod tables;

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use super::streaming::Buffer;
use prefilter::Pace;
use query::{Found, Goal, Match, find_each, find_next};
use stream::SearchStream;
use tables::{Find, SearchTables};

/// A compiled search.
pub trait CompiledSearch {
    /// Its tables.
    const TABLES: &'static SearchTables<'static>;
}

/// [`SearchTables::find`] for one machine, whose tables are constants in it. The glance is kept apart
/// from the search, whose registers it would otherwise have to save.
#[inline]
fn find<M: CompiledSearch>(
    input: &[u8],
    from: usize,
    goal: Goal,
    pace: &mut Pace,
) -> Option<Found> {
    #[inline(never)]
    fn search<M: CompiledSearch>(
        input: &[u8],
        from: usize,
        goal: Goal,
        pace: &mut Pace,
    ) -> Option<Found> {
        M::TABLES.find(input, from, goal, pace)
    }
    if M::TABLES.rules_out(input, from, goal) { None } else { search::<M>(input, from, goal, pace) }
}

/// A pattern, or a set of them, compiled for searching by `search!` or `automata gen --search`.
///
/// It finds exactly what the `regex` crate finds, in text or bytes, as ranges of byte offsets.
/// Unless the pattern is in bytes mode, an empty match never splits a character. It needs no
/// start-up and never allocates.
#[derive(Clone, Copy)]
pub struct Search {
    find: Find,
    tables: &'static SearchTables<'static>,
}

impl fmt::Debug for Search {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Search").finish_non_exhaustive()
    }
}

impl Search {
    #[doc(hidden)]
    pub const fn __v2<M: CompiledSearch>() -> Self {
        Self { find: find::<M>, tables: M::TABLES }
    }

    /// Whether the pattern matches anywhere in `input`.
    #[inline]
    pub fn is_match(&self, input: impl AsRef<[u8]>) -> bool {
        (self.find)(input.as_ref(), 0, Goal::Any, &mut Pace::default()).is_some()
    }

    /// The leftmost match. It takes time linear in the input.
    #[inline]
    pub fn find(&self, input: impl AsRef<[u8]>) -> Option<Range<usize>> {
        self.find_at(input, 0)
    }

    /// The leftmost match that starts at `from` or later. Assertions see the whole input.
    #[inline]
    pub fn find_at(&self, input: impl AsRef<[u8]>, from: usize) -> Option<Range<usize>> {
        (self.find)(input.as_ref(), from, Goal::Leftmost, &mut Pace::default()).map(Found::span)
    }

    /// Each match that does not overlap the one before it.
    #[inline]
    pub fn find_iter<'h, H: AsRef<[u8]> + ?Sized>(&self, input: &'h H) -> Matches<'h> {
        Matches { find: self.find, input: Some(input.as_ref()), last: None, pace: Pace::default() }
    }

    /// [`find`](Self::find), and which pattern of a set has matched. Of several that match at one
    /// place, that is the first.
    #[inline]
    pub fn which(&self, input: impl AsRef<[u8]>) -> Option<Match> {
        self.which_iter(input.as_ref()).next()
    }

    /// [`find_iter`](Self::find_iter), and which pattern of a set has matched each time.
    #[inline]
    pub fn which_iter<'h, H: AsRef<[u8]> + ?Sized>(
        &self,
        input: &'h H,
    ) -> impl Iterator<Item = Match> + use<'h, H> {
        let (find, input, mut pace) = (self.find, input.as_ref(), Pace::default());
        find_each(move |from| find(input, from, Goal::Leftmost, &mut pace), |found| found.end)
            .map(Found::to_match)
    }

    /// A search of input that arrives in chunks, which it keeps in `buffer` for as long as they may be
    /// part of a match.
    ///
    /// # Panics
    /// If the buffer has fewer than 32 bytes and cannot grow.
    pub fn stream<B: Buffer>(&self, buffer: B) -> SearchStream<'static, B> {
        SearchStream::new(self.tables, Some(self.find), buffer)
    }
}

/// An iterator over matches, made by [`Search::find_iter`].
#[derive(Clone, Debug)]
pub struct Matches<'h> {
    find: Find,
    /// `None` once there are no more.
    input: Option<&'h [u8]>,
    last: Option<usize>,
    pace: Pace,
}

impl Iterator for Matches<'_> {
    type Item = Range<usize>;

    #[inline]
    fn next(&mut self) -> Option<Range<usize>> {
        let input = self.input.take()?;
        let find = |from: usize| (self.find)(input, from, Goal::Leftmost, &mut self.pace);
        let found = find_next(find, |found| found.end, self.last)?;
        (self.input, self.last) = (Some(input), Some(found.end));
        Some(found.span())
    }
}

impl FusedIterator for Matches<'_> {}
