//! The text whose groups are wanted, and what generated code needs to read it.

use core::ops::Range;

use crate::runtime::context::Context;
use crate::runtime::decoder::{Decoder, Letters};
use crate::runtime::vector::{self, Run};

/// What the slots of a group hold if it is no part of the match.
pub(crate) const ABSENT: usize = usize::MAX;

/// The span in a pair of slots.
#[inline(always)]
pub(crate) fn span_of([start, end]: [usize; 2]) -> Option<Range<usize>> {
    (start != ABSENT).then_some(start..end)
}

/// Compiled patterns with groups.
pub trait CompiledGroups {
    /// The name of each group from 0, which is empty if it has none.
    const NAMES: &'static [&'static str];

    /// Whether an entry matches all of `subject`. If so, it fills `slots`, which must all be absent.
    fn resolve(entry: usize, subject: &Subject<'_>, slots: &mut [usize]) -> bool;

    /// The leftmost match of any entry from `from` on.
    fn locate(input: &[u8], from: usize) -> Option<Range<usize>>;
}

/// A span of some input.
#[derive(Clone, Copy, Debug)]
pub struct Subject<'a> {
    pub(super) input: &'a [u8],
    pub(super) start: usize,
    pub(super) end: usize,
    /// What assertions see before the input and after it.
    edges: [Context; 2],
}

impl<'a> Subject<'a> {
    /// A span of an input that is all there is.
    #[inline(always)]
    pub(crate) fn within(input: &'a [u8], Range { start, end }: Range<usize>) -> Self {
        Self { input, start, end, edges: [Context::Edge; 2] }
    }

    /// A match without the text around it.
    #[inline(always)]
    pub(crate) fn between(input: &'a [u8], edges: [Context; 2]) -> Self {
        Self { input, start: 0, end: input.len(), edges }
    }

    /// The input up to the span's end, and the span's start.
    #[inline(always)]
    pub fn text(&self) -> (&'a [u8], usize) {
        (&self.input[..self.end], self.start)
    }

    /// The number of the context before an offset.
    #[inline(always)]
    pub fn before(&self, decoder: Option<&Decoder<'_>>, at: usize) -> usize {
        let inner = || Letters::new(decoder, self.input).context_before(at);
        (if at == 0 { self.edges[0] } else { inner() }) as usize
    }

    /// The same after it.
    #[inline(always)]
    pub fn after(&self, decoder: Option<&Decoder<'_>>, at: usize) -> usize {
        let inner = || Letters::new(decoder, self.input).context_after(at);
        (if at == self.input.len() { self.edges[1] } else { inner() }) as usize
    }
}

/// The symbol of the character beyond ASCII at an offset, and its width.
#[inline]
pub fn wide_symbol(decoder: &Decoder<'_>, text: &[u8], at: usize) -> (u8, usize) {
    let letter = Letters::new(Some(decoder), text).at(at);
    (letter.first, letter.width)
}

/// Where a run that is probably short stops.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn skip_field(run: &Run, text: &[u8], at: usize) -> usize {
    vector::skip_short(run, text, at)
}
