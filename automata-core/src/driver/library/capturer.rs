//! A pattern with groups, compiled at run time.

use std::fmt;
use std::ops::Range;

use super::searcher::Searcher;
use crate::driver::groups::compile_variants;
use crate::front::groups::Variant;
use crate::plan::groups::GroupsPlan;
use crate::plan::table::with_words;
use crate::report::error::Error;
use crate::runtime::groups::replace::{self, Piece};
use crate::runtime::groups::subject::{ABSENT, Subject, span_of};
use crate::spec::options::Options;

/// The byte offsets of each group of a match, or `None` for one that is no part of it. Group 0 is the
/// whole match.
pub type GroupSpans = Vec<Option<Range<usize>>>;

/// A pattern compiled at run time, which finds in text or bytes the groups that the `regex` crate finds.
///
/// ```
/// let setting = automata_core::Capturer::new(r"(?<key>\w+)(=\d+)?")?;
/// assert_eq!(setting.parse("on"), Some(vec![Some(0..2), Some(0..2), None]));
/// assert_eq!(setting.group("key"), Some(1));
///
/// let mut keys = String::new();
/// setting.replace_all("a=1, b=2", "<$key>", &mut keys)?;
/// assert_eq!(keys, "<a>, <b>");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Capturer {
    plan: GroupsPlan,
    searcher: Searcher,
}

impl Capturer {
    /// Compiles `pattern`.
    ///
    /// # Errors
    /// If the pattern is wrong or passes a limit.
    pub fn new(pattern: &str) -> Result<Self, Error> {
        Self::with_options(pattern, &Options::new())
    }

    /// Compiles `pattern` with these options. [`Engine::Nfa`](crate::Engine::Nfa) builds no DFA, and so
    /// compiles fastest and runs slowest.
    ///
    /// # Errors
    /// If the pattern is wrong or passes a limit.
    pub fn with_options(pattern: &str, options: &Options) -> Result<Self, Error> {
        let variant =
            Variant { pattern: pattern.into(), start: 0, bytes: options.bytes, fields: None };
        let grouped = compile_variants(&[variant], options)
            .map_err(|errors| Error::in_source("<pattern>", pattern, errors))?;
        Ok(Self {
            plan: grouped.plan,
            searcher: Searcher::of(grouped.search.expect("variants have a search")),
        })
    }

    /// The number of the group that has this name.
    pub fn group(&self, name: &str) -> Option<usize> {
        replace::position(name, &self.plan.names)
    }

    /// The groups, if the pattern matches the whole of `input`.
    pub fn parse(&self, input: impl AsRef<[u8]>) -> Option<GroupSpans> {
        self.resolve(input.as_ref(), 0..input.as_ref().len())
    }

    /// The leftmost match.
    pub fn find(&self, input: impl AsRef<[u8]>) -> Option<GroupSpans> {
        self.find_at(input, 0)
    }

    /// The leftmost match that starts at `from` or later. Assertions see the whole input.
    pub fn find_at(&self, input: impl AsRef<[u8]>, from: usize) -> Option<GroupSpans> {
        self.resolve(input.as_ref(), self.searcher.find_at(input.as_ref(), from)?)
    }

    /// Each match that does not overlap the one before it.
    pub fn find_iter<I: AsRef<[u8]> + ?Sized>(
        &self,
        input: &I,
    ) -> impl Iterator<Item = GroupSpans> {
        let input = input.as_ref();
        self.searcher.find_iter(input).filter_map(move |span| self.resolve(input, span))
    }

    /// The spans before the first match, between each two, and after the last.
    pub fn split<I: AsRef<[u8]> + ?Sized>(&self, input: &I) -> impl Iterator<Item = Range<usize>> {
        let input = input.as_ref();
        replace::gaps(self.searcher.find_iter(input), input.len(), Range::clone).map(|(gap, _)| gap)
    }

    /// Writes `input` with each match replaced by `template`, in which `$1`, `$name` and `${name}` are the
    /// text of a group, and `$$` is `$`. An absent or unknown group is empty.
    ///
    /// # Errors
    /// Those of `out`, and if a pattern in bytes mode splits a character.
    pub fn replace_all(
        &self,
        input: &str,
        template: &str,
        out: &mut impl fmt::Write,
    ) -> fmt::Result {
        let mut write = |text: &[u8]| out.write_str(str::from_utf8(text).map_err(|_| fmt::Error)?);
        let input = input.as_bytes();
        replace::gaps(self.searcher.find_iter(input), input.len(), Range::clone).try_for_each(
            |(gap, found)| {
                write(&input[gap])?;
                found.map_or(Ok(()), |span| self.expand(input, span, template, &mut write))
            },
        )
    }

    /// Writes `input` with what `write` writes in place of each match.
    ///
    /// # Errors
    /// Those of `out` and of `write`, and if a pattern in bytes mode splits a character.
    pub fn replace_all_with<W: fmt::Write>(
        &self,
        input: &str,
        out: &mut W,
        mut write: impl FnMut(&GroupSpans, &mut W) -> fmt::Result,
    ) -> fmt::Result {
        self.gaps(input.as_bytes()).try_for_each(|(gap, found)| {
            out.write_str(input.get(gap).ok_or(fmt::Error)?)?;
            found.map_or(Ok(()), |found| write(&found, out))
        })
    }

    /// Gives `write` the pieces of `template` for the match at `span`.
    #[doc(hidden)]
    pub fn expand<E>(
        &self,
        input: &[u8],
        span: Range<usize>,
        template: &str,
        mut write: impl FnMut(&[u8]) -> Result<(), E>,
    ) -> Result<(), E> {
        let found = self.resolve(input, span);
        let span = |name: &str| found.as_ref()?[replace::number(name, &self.plan.names)?].clone();
        replace::pieces(template).try_for_each(|piece| match piece {
            Piece::Text(text) => write(text.as_bytes()),
            Piece::Group(name) => write(&input[span(name).unwrap_or(0..0)]),
        })
    }

    /// The first group in `template` that none of some patterns has.
    #[doc(hidden)]
    pub fn unknown_group<'t>(all: &[Self], template: &'t str) -> Option<&'t str> {
        let lacks =
            |name: &str| all.iter().all(|one| replace::number(name, &one.plan.names).is_none());
        replace::pieces(template).find_map(|piece| match piece {
            Piece::Group(name) if lacks(name) => Some(name),
            _ => None,
        })
    }

    fn gaps(&self, input: &[u8]) -> impl Iterator<Item = (Range<usize>, Option<GroupSpans>)> {
        replace::gaps(self.find_iter(input), input.len(), |found| {
            found[0].clone().unwrap_or_default()
        })
    }

    /// The groups of the match at `span`.
    #[doc(hidden)]
    pub fn resolve(&self, input: &[u8], span: Range<usize>) -> Option<GroupSpans> {
        with_words(self.plan.slots, |slots| {
            slots.fill(ABSENT);
            let is_match = self.plan.resolve(0, &Subject::within(input, span.clone()), slots);
            is_match.then(|| {
                [Some(span)]
                    .into_iter()
                    .chain(slots.as_chunks().0.iter().copied().map(span_of))
                    .collect()
            })
        })
    }
}
