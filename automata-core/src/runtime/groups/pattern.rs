//! Types that are parsed by a pattern.

use core::ops::Range;

use super::fields::ParseError;
use super::subject::CompiledGroups;
use crate::runtime::search::query::find_all;
use crate::runtime::source::Source;

/// A struct or an enum whose fields are the groups of a pattern. `#[derive(Pattern)]` implements it.
pub trait Pattern<'s>: Sized {
    /// What is parsed: `str`, or `[u8]` if a pattern is a byte string.
    type Source: Source + ?Sized + 's;

    #[doc(hidden)]
    type Machine: CompiledGroups;

    /// The value of exactly this span.
    #[doc(hidden)]
    fn __build(input: &'s Self::Source, span: Range<usize>) -> Result<Self, ParseError>;

    /// The value of the whole input. Of an enum, it is the first variant that matches.
    ///
    /// # Errors
    /// If no pattern matches, or a field cannot be parsed.
    #[inline]
    fn parse<I: AsRef<Self::Source> + ?Sized>(input: &'s I) -> Result<Self, ParseError> {
        Self::__build(input.as_ref(), 0..input.as_ref().as_ref().len())
    }

    /// The value of each match that does not overlap the one before it. The search goes on after a
    /// match that has a field that cannot be parsed.
    #[inline]
    fn find_iter<I: AsRef<Self::Source> + ?Sized>(
        input: &'s I,
    ) -> impl Iterator<Item = Result<Self, ParseError>> {
        let input = input.as_ref();
        find_all(move |from| Self::Machine::locate(input.as_ref(), from))
            .map(move |span| Self::__build(input, span))
    }
}
