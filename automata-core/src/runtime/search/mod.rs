//! Finds a pattern inside text or bytes.

pub(crate) mod prefilter;
pub(crate) mod tables;

use core::iter::FusedIterator;
use core::ops::Range;

use tables::{SearchTables, find_next};

/// A compiled search.
pub trait CompiledSearch {
    /// Its tables.
    const TABLES: &'static SearchTables<'static>;
}

/// [`SearchTables::find`] for one machine, whose tables are constants in it.
type Find = fn(&[u8], usize, bool) -> Option<Range<usize>>;

/// The glance is kept apart from the search, whose registers it would otherwise have to save.
#[inline]
fn find<M: CompiledSearch>(input: &[u8], from: usize, any: bool) -> Option<Range<usize>> {
    #[inline(never)]
    fn search<M: CompiledSearch>(input: &[u8], from: usize, any: bool) -> Option<Range<usize>> {
        M::TABLES.find(input, from, any)
    }
    if M::TABLES.rules_out(input, from) { None } else { search::<M>(input, from, any) }
}

/// A pattern compiled for searching by `search!` or `automata gen --search`.
///
/// It finds exactly what the `regex` crate finds, in text or bytes, as ranges of byte offsets.
/// Unless the pattern is in bytes mode, an empty match never splits a character. It needs no
/// start-up and never allocates.
#[derive(Clone, Copy, Debug)]
pub struct Search {
    find: Find,
}

impl Search {
    #[doc(hidden)]
    pub const fn __v2<M: CompiledSearch>() -> Self {
        Self { find: find::<M> }
    }

    /// Whether the pattern matches anywhere in `input`.
    #[inline]
    pub fn is_match(&self, input: impl AsRef<[u8]>) -> bool {
        (self.find)(input.as_ref(), 0, true).is_some()
    }

    /// The leftmost match. It takes time linear in the input.
    #[inline]
    pub fn find(&self, input: impl AsRef<[u8]>) -> Option<Range<usize>> {
        self.find_at(input, 0)
    }

    /// The leftmost match that starts at `from` or later. Assertions see the whole input.
    #[inline]
    pub fn find_at(&self, input: impl AsRef<[u8]>, from: usize) -> Option<Range<usize>> {
        (self.find)(input.as_ref(), from, false)
    }

    /// Each match that does not overlap the one before it.
    #[inline]
    pub fn find_iter<'h, H: AsRef<[u8]> + ?Sized>(&self, input: &'h H) -> Matches<'h> {
        Matches { find: self.find, input: Some(input.as_ref()), last: None }
    }
}

/// An iterator over matches, made by [`Search::find_iter`].
#[derive(Clone, Debug)]
pub struct Matches<'h> {
    find: Find,
    /// `None` once there are no more.
    input: Option<&'h [u8]>,
    last: Option<usize>,
}

impl Iterator for Matches<'_> {
    type Item = Range<usize>;

    #[inline]
    fn next(&mut self) -> Option<Range<usize>> {
        let input = self.input.take()?;
        let found = find_next(|from| (self.find)(input, from, false), self.last)?;
        (self.input, self.last) = (Some(input), Some(found.end));
        Some(found)
    }
}

impl FusedIterator for Matches<'_> {}
