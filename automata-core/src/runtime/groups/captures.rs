//! A pattern with groups, and what it captures.

use core::fmt;
use core::marker::PhantomData;
use core::ops::{Index, Range};

use super::replace::{self, Piece};
use super::subject::{ABSENT, CompiledGroups, Subject, span_of};
use crate::runtime::search::query::find_all;
use crate::runtime::source::Source;

/// A pattern with `N` groups, compiled by `groups!` or `automata gen --groups`. Group 0 is the whole
/// match, and counts. `S` is what it reads: `str`, or `[u8]` in bytes mode.
///
/// Groups mean what they mean in the `regex` crate. It takes time linear in a match, and never allocates.
pub struct Groups<const N: usize, S: ?Sized = str> {
    names: &'static [&'static str],
    locate: fn(&[u8], usize) -> Option<Range<usize>>,
    resolve: Resolve<N>,
    source: PhantomData<fn(&S)>,
}

/// Whether a span matches. If so, it fills in the groups.
type Resolve<const N: usize> = fn(&[u8], Range<usize>, &mut [[usize; 2]; N]) -> bool;

#[inline]
fn resolve<M: CompiledGroups, const N: usize>(
    input: &[u8],
    span: Range<usize>,
    spans: &mut [[usize; 2]; N],
) -> bool {
    spans[0] = [span.start, span.end];
    M::resolve(0, &Subject::within(input, span), spans[1..].as_flattened_mut())
}

impl<const N: usize, S: Source + ?Sized> Groups<N, S> {
    #[doc(hidden)]
    pub const fn __v2<M: CompiledGroups>() -> Self {
        Self { names: M::NAMES, locate: M::locate, resolve: resolve::<M, N>, source: PhantomData }
    }

    /// The groups, if the pattern matches the whole of `input`.
    #[inline]
    pub fn parse<'h>(&self, input: &'h (impl AsRef<S> + ?Sized)) -> Option<Captures<'h, N, S>> {
        self.captures(input.as_ref(), 0..input.as_ref().as_ref().len())
    }

    /// The leftmost match.
    #[inline]
    pub fn find<'h>(&self, input: &'h (impl AsRef<S> + ?Sized)) -> Option<Captures<'h, N, S>> {
        self.find_at(input, 0)
    }

    /// The leftmost match that starts at `from` or later. Assertions see the whole input.
    #[inline]
    pub fn find_at<'h>(
        &self,
        input: &'h (impl AsRef<S> + ?Sized),
        from: usize,
    ) -> Option<Captures<'h, N, S>> {
        self.captures(input.as_ref(), (self.locate)(input.as_ref().as_ref(), from)?)
    }

    /// Each match that does not overlap the one before it.
    #[inline]
    pub fn find_iter<'h, I: AsRef<S> + ?Sized>(
        &self,
        input: &'h I,
    ) -> impl Iterator<Item = Captures<'h, N, S>> + use<'h, I, N, S>
    where
        S: 'h,
    {
        let (this, input) = (*self, input.as_ref());
        find_all(move |from| (this.locate)(input.as_ref(), from))
            .filter_map(move |span| this.captures(input, span))
    }

    /// The text before the first match, between each two, and after the last.
    pub fn split<'h, I: AsRef<S> + ?Sized>(
        &self,
        input: &'h I,
    ) -> impl Iterator<Item = &'h S> + use<'h, I, N, S>
    where
        S: 'h,
    {
        let (locate, input) = (self.locate, input.as_ref());
        let matches = find_all(move |from| locate(input.as_ref(), from));
        replace::gaps(matches, input.as_ref().len(), Range::clone).map(move |(gap, _)| &input[gap])
    }

    #[inline(always)]
    fn captures<'h>(&self, input: &'h S, span: Range<usize>) -> Option<Captures<'h, N, S>> {
        let mut found = Captures { input, names: self.names, spans: [[ABSENT; 2]; N] };
        (self.resolve)(input.as_ref(), span, &mut found.spans).then_some(found)
    }
}

/// The groups of a match in any bytes, even if the pattern reads text.
pub fn spans_within<const N: usize, S: ?Sized>(
    groups: &Groups<N, S>,
    input: &[u8],
    span: Range<usize>,
) -> [Option<Range<usize>>; N] {
    let mut spans = [[ABSENT; 2]; N];
    let is_match = (groups.resolve)(input, span, &mut spans);
    spans.map(|pair| span_of(pair).filter(|_| is_match))
}

impl<const N: usize> Groups<N> {
    /// Writes `input` with its first match replaced by `template`, as [`Captures::expand`] reads it.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn replace(&self, input: &str, template: &str, out: &mut impl fmt::Write) -> fmt::Result {
        splice(input, self.find(input).into_iter(), out, |found, out| found.expand(template, out))
    }

    /// The same for every match.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn replace_all(
        &self,
        input: &str,
        template: &str,
        out: &mut impl fmt::Write,
    ) -> fmt::Result {
        self.replace_all_with(input, out, |found, out| found.expand(template, out))
    }

    /// Writes `input` with what `write` writes in place of each match.
    ///
    /// # Errors
    /// Those of `out` and of `write`.
    pub fn replace_all_with<'h, W: fmt::Write>(
        &self,
        input: &'h str,
        out: &mut W,
        write: impl FnMut(&Captures<'h, N>, &mut W) -> fmt::Result,
    ) -> fmt::Result {
        splice(input, self.find_iter(input), out, write)
    }
}

fn splice<'h, const N: usize, W: fmt::Write>(
    input: &str,
    matches: impl Iterator<Item = Captures<'h, N>>,
    out: &mut W,
    mut write: impl FnMut(&Captures<'h, N>, &mut W) -> fmt::Result,
) -> fmt::Result {
    replace::gaps(matches, input.len(), |found| found.spans[0][0]..found.spans[0][1]).try_for_each(
        |(gap, found)| {
            out.write_str(&input[gap])?;
            found.map_or(Ok(()), |found| write(&found, out))
        },
    )
}

impl<const N: usize, S: ?Sized> Clone for Groups<N, S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<const N: usize, S: ?Sized> Copy for Groups<N, S> {}

impl<const N: usize, S: ?Sized> fmt::Debug for Groups<N, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Groups").field("names", &self.names).finish_non_exhaustive()
    }
}

/// What names a group: its number as a `usize`, or its name as a `&str`.
pub trait GroupKey: Copy + fmt::Debug {
    #[doc(hidden)]
    fn __number(self, names: &[&str]) -> Option<usize>;
}

impl GroupKey for usize {
    #[inline]
    fn __number(self, _: &[&str]) -> Option<usize> {
        Some(self)
    }
}

impl GroupKey for &str {
    #[inline]
    fn __number(self, names: &[&str]) -> Option<usize> {
        replace::position(self, names)
    }
}

/// The groups of one match. `captures[1]` and `captures["name"]` are as [`get`](Self::get), but panic
/// where that gives `None`.
pub struct Captures<'h, const N: usize, S: ?Sized = str> {
    pub(crate) input: &'h S,
    pub(crate) names: &'static [&'static str],
    pub(crate) spans: [[usize; 2]; N],
}

impl<'h, const N: usize, S: Source + ?Sized> Captures<'h, N, S> {
    /// A group's byte offsets in the input, unless it is no part of the match or of the pattern.
    #[inline]
    pub fn span(&self, group: impl GroupKey) -> Option<Range<usize>> {
        span_of(*self.spans.get(group.__number(self.names)?)?)
    }

    /// A group's text, in the same cases.
    #[inline]
    pub fn get(&self, group: impl GroupKey) -> Option<&'h S> {
        self.span(group).map(|span| &self.input[span])
    }
}

impl<const N: usize> Captures<'_, N> {
    /// Writes `template`, with the text of a group for `$1`, `$name` or `${name}`, and `$` for `$$`.
    /// As in the `regex` crate, a name is as long as it can be, and an absent or unknown group is empty.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn expand(&self, template: &str, out: &mut impl fmt::Write) -> fmt::Result {
        replace::pieces(template).try_for_each(|piece| {
            out.write_str(match piece {
                Piece::Text(text) => text,
                Piece::Group(name) => replace::number(name, self.names)
                    .and_then(|number| self.get(number))
                    .unwrap_or(""),
            })
        })
    }
}

impl<const N: usize, S: Source + ?Sized, K: GroupKey> Index<K> for Captures<'_, N, S> {
    type Output = S;

    #[inline]
    #[track_caller]
    fn index(&self, group: K) -> &S {
        let Some(text) = self.get(group) else { panic!("this match has no group {group:?}") };
        text
    }
}

impl<const N: usize, S: ?Sized> Clone for Captures<'_, N, S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<const N: usize, S: ?Sized> Copy for Captures<'_, N, S> {}

impl<const N: usize, S: Source + fmt::Debug + ?Sized> fmt::Debug for Captures<'_, N, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries((0..N).map(|group| self.get(group))).finish()
    }
}
