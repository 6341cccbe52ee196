//! What every engine of a search is asked, and what it answers.

use core::ops::Range;

/// A match, and whose it is.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Match {
    /// The number of its pattern in a set, from 0. A pattern on its own has the number 0.
    pub pattern: usize,
    /// Its byte offsets.
    pub span: Range<usize>,
}

/// What the caller wants to know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    /// Only whether there is a match.
    Any,
    /// The leftmost match.
    Leftmost,
    /// The same, in input of which more is to come.
    Unfinished,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Found {
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) pattern: u32,
    /// Whether more input could not change it. For [`Goal::Unfinished`], one that is not certain says
    /// only that the input from `start` on is still needed.
    pub(crate) is_certain: bool,
}

impl Found {
    pub(super) const fn undecided(start: usize) -> Self {
        Self { start, end: start, pattern: 0, is_certain: false }
    }

    #[inline]
    pub(crate) const fn span(self) -> Range<usize> {
        self.start..self.end
    }

    #[inline]
    pub(crate) const fn to_match(self) -> Match {
        Match { pattern: self.pattern as usize, span: self.span() }
    }
}

/// The match after the one that ended at `last`, or the first, given what finds one from an offset.
/// As in the `regex` crate, an empty match does not count where another has just ended.
#[inline]
pub(crate) fn find_next<T>(
    mut find: impl FnMut(usize) -> Option<T>,
    end: impl Fn(&T) -> usize,
    last: Option<usize>,
) -> Option<T> {
    let found = find(last.unwrap_or(0))?;
    if Some(end(&found)) == last { find(end(&found) + 1) } else { Some(found) }
}

/// Every match, given what finds one from an offset and what tells its end.
#[inline]
pub(crate) fn find_each<T>(
    mut find: impl FnMut(usize) -> Option<T>,
    end: impl Fn(&T) -> usize,
) -> impl Iterator<Item = T> {
    let mut last = None;
    let next = move || find_next(&mut find, &end, last).inspect(|found| last = Some(end(found)));
    core::iter::from_fn(next).fuse()
}

/// The same for spans.
#[inline]
pub(crate) fn find_all(
    find: impl FnMut(usize) -> Option<Range<usize>>,
) -> impl Iterator<Item = Range<usize>> {
    find_each(find, |span| span.end)
}
