//! Makes the fields of structs and of tokens out of groups.

use core::fmt;
use core::ops::Range;
use core::str::FromStr;

use super::subject::{ABSENT, CompiledGroups, Subject, span_of};
use crate::runtime::source::Source;

/// Why a [`Pattern`](crate::runtime::Pattern) has no value for some text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseError {
    /// The text does not match.
    NoMatch,
    /// It matches, but a group's text is no value of its field's type.
    Field {
        /// The field's name, or its index in a tuple.
        name: &'static str,
        /// The group's byte offsets in the input.
        span: Range<usize>,
    },
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoMatch => f.write_str("the text does not match the pattern"),
            Self::Field { name, span } => write!(f, "bytes {span:?} are not a valid `{name}`"),
        }
    }
}

impl core::error::Error for ParseError {}

/// The groups of `N` fields. Each method takes a field's index and its name, and gives `None` if its
/// group is absent.
#[derive(Debug)]
pub struct Fields<'s, S: ?Sized, const N: usize> {
    pub(crate) source: &'s S,
    /// The offset of `source` in the input.
    pub(crate) base: usize,
    pub(crate) spans: [[usize; 2]; N],
}

/// A field's value, if its group is there.
type Field<T> = Result<Option<T>, ParseError>;

impl<'s, S: Source + ?Sized, const N: usize> Fields<'s, S, N> {
    /// The groups of an entry, if it matches this span.
    #[inline(always)]
    pub fn resolve<M: CompiledGroups>(
        entry: usize,
        source: &'s S,
        span: Range<usize>,
    ) -> Option<Self> {
        let mut spans = [[ABSENT; 2]; N];
        let subject = Subject::within(source.as_ref(), span);
        M::resolve(entry, &subject, spans.as_flattened_mut()).then_some(Self {
            source,
            base: 0,
            spans,
        })
    }

    /// A range.
    #[inline]
    pub fn span(&self, index: usize, _: &'static str) -> Field<Range<usize>> {
        let placed = |offset: usize| self.base.wrapping_add(offset);
        Ok(span_of(self.spans[index]).map(|span| placed(span.start)..placed(span.end)))
    }

    /// A `&[u8]`.
    #[inline]
    pub fn bytes(&self, index: usize, _: &'static str) -> Field<&'s [u8]> {
        Ok(span_of(self.spans[index]).map(|span| &self.source.as_ref()[span]))
    }

    /// A `&str`.
    #[inline]
    pub fn text(&self, index: usize, name: &'static str) -> Field<&'s str> {
        let text = |span: Range<usize>| {
            self.source[span].__as_text().ok_or_else(|| self.error(index, name))
        };
        span_of(self.spans[index]).map(text).transpose()
    }

    /// Any other type.
    #[inline]
    pub fn parsed<T: FromStr>(&self, index: usize, name: &'static str) -> Field<T> {
        self.text(index, name)?
            .map(|text| text.parse().map_err(|_| self.error(index, name)))
            .transpose()
    }

    #[cold]
    fn error(&self, index: usize, name: &'static str) -> ParseError {
        let [start, end] = self.spans[index].map(|offset| self.base.wrapping_add(offset));
        ParseError::Field { name, span: start..end }
    }
}

/// The value of a field whose group is in every match.
#[inline(always)]
pub fn required<T>(field: Field<T>) -> Result<T, ParseError> {
    field?.ok_or(ParseError::NoMatch)
}
