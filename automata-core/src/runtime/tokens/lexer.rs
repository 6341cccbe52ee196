//! The iterator over the tokens of an input that is all in memory.

use core::fmt;
use core::ops::Range;

use super::{Source, Tokens};
use crate::runtime::context::Context;
use crate::runtime::scanner::location::{Location, Mark};
use crate::runtime::scanner::{CompiledLexer, Cursor, Generated, Scanned};

/// A range of byte offsets in the input.
pub type Span = Range<usize>;

/// How a lexer's source relates to the whole input.
#[derive(Clone, Copy, Debug)]
enum Origin {
    Whole(Mark),
    /// The source is the text of one token of a stream.
    Stream {
        location: Option<Location>,
        /// Whether the source only stands in for that text, which is invalid UTF-8.
        is_garbled: bool,
        /// What assertions see on either side of its match, if the lexer has groups.
        edges: [Context; 2],
    },
}

/// An iterator over the tokens of a text or of bytes, made by [`Tokens::lexer`].
///
/// It yields `Err` for each character that no rule matches, and goes on. It never allocates.
pub struct Lexer<'s, T: Tokens<'s>> {
    pub(super) source: &'s T::Source,
    pub(super) cursor: Cursor,
    pub(super) memory: <T::Machine as CompiledLexer>::Memory,
    /// What to add to the offsets of a token's start and end in `source` for those in the whole input.
    base: (usize, usize),
    origin: Origin,
    /// The user's own state, for callbacks.
    pub extras: T::Extras,
}

impl<'s, T: Tokens<'s>> Lexer<'s, T> {
    /// A lexer at the start of `source`.
    #[inline]
    pub fn new(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(source, T::Extras::default())
    }

    /// A lexer at the start of `source`, with these extras.
    #[inline]
    pub fn with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        Self::from_parts(source, Cursor::default(), Origin::Whole(Mark::START), extras)
    }

    /// What a stream shows to a callback: a lexer that has just matched the whole of `text`.
    #[inline]
    pub(crate) fn for_token(
        text: &'s [u8],
        base: usize,
        location: Option<Location>,
        edges: [Context; 2],
        extras: T::Extras,
    ) -> Self {
        let source = T::Source::__from_bytes(text);
        let (length, is_garbled) = (source.as_ref().len(), !core::ptr::eq(source.as_ref(), text));
        let (cursor, base) =
            (Cursor::at(0, length), (base, base.wrapping_add(text.len() - length)));
        Self {
            base,
            ..Self::from_parts(
                source,
                cursor,
                Origin::Stream { location, is_garbled, edges },
                extras,
            )
        }
    }

    #[inline]
    fn from_parts(
        source: &'s T::Source,
        cursor: Cursor,
        origin: Origin,
        extras: T::Extras,
    ) -> Self {
        Self { source, cursor, memory: Default::default(), base: (0, 0), origin, extras }
    }

    #[inline]
    #[track_caller]
    pub(super) fn whole(&self) -> &'s T::Source {
        assert!(
            matches!(self.origin, Origin::Whole(_)),
            "a callback in a stream sees only its own token: use a mode to read further"
        );
        self.source
    }

    #[inline]
    pub(super) fn is_garbled(&self) -> bool {
        matches!(self.origin, Origin::Stream { is_garbled: true, .. })
    }

    /// The part of the last token that its pattern matched, its offset in the input, and what assertions
    /// see on either side of it.
    #[inline(always)]
    pub(super) fn matched(&self) -> (&'s T::Source, usize, [Context; 2]) {
        let span = self.cursor.matched();
        let edges = match self.origin {
            Origin::Whole(_) => {
                self.cursor.edges(T::Machine::TABLES, self.source.as_ref(), span.clone())
            }
            Origin::Stream { edges, .. } => edges,
        };
        (&self.source[span.clone()], self.base.0.wrapping_add(span.start), edges)
    }

    /// The whole input.
    ///
    /// # Panics
    /// In a callback of a [`Stream`](crate::runtime::Stream), which does not have it.
    #[inline]
    #[track_caller]
    pub fn source(&self) -> &'s T::Source {
        self.whole()
    }

    /// Where the last token is in the input.
    #[inline]
    pub fn span(&self) -> Span {
        self.base.0.wrapping_add(self.cursor.start)..self.base.1.wrapping_add(self.cursor.end)
    }

    /// The text of the last token.
    #[inline]
    pub fn slice(&self) -> &'s T::Source {
        &self.source[self.cursor.start..self.cursor.end]
    }

    /// The input after the last token.
    ///
    /// # Panics
    /// In a callback of a [`Stream`](crate::runtime::Stream), which does not have it.
    #[inline]
    #[track_caller]
    pub fn remainder(&self) -> &'s T::Source {
        let source = self.whole();
        &source[self.cursor.end..source.as_ref().len()]
    }

    /// Makes the last token `count` bytes longer.
    ///
    /// # Panics
    /// If it would then end past the input or inside a character of a `str`, and in a callback of a
    /// [`Stream`](crate::runtime::Stream).
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, count: usize) {
        let end = self.cursor.end.saturating_add(count);
        assert!(self.whole().__is_boundary(end), "cannot end a token at offset {end}");
        self.cursor.end_at(end);
    }

    /// The line and column where the last token starts. Each call counts on from the one before,
    /// and a lexer that is never asked counts nothing.
    ///
    /// # Panics
    /// In a callback of a [`Stream`](crate::runtime::Stream) that does not
    /// [count lines](crate::runtime::Stream::count_lines).
    #[track_caller]
    pub fn location(&mut self) -> Location {
        match &mut self.origin {
            Origin::Whole(mark) => {
                mark.advance(self.source.as_ref(), self.cursor.start, T::Machine::TABLES.unicode)
            }
            Origin::Stream { location, .. } => {
                location.expect("this stream has no locations: make it with `count_lines`")
            }
        }
    }

    /// The token that [`next`](Iterator::next) would return. Callbacks run on a copy of the extras.
    ///
    /// # Panics
    /// In a callback of a [`Stream`](crate::runtime::Stream).
    #[track_caller]
    pub fn peek(&self) -> Option<Result<T, T::Error>>
    where
        T::Extras: Clone,
    {
        Self { source: self.whole(), ..self.clone() }.next()
    }

    /// The next token. If given, `looked` is raised to the end of all that is read for it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next_looking<const GUESSES: bool>(
        &mut self,
        mut looked: Option<&mut usize>,
    ) -> Option<Result<T, T::Error>> {
        let fast_scan = &Generated::<T::Machine>::SCAN;
        loop {
            let input = self.source.as_ref();
            let step = self.cursor.next::<GUESSES>(
                fast_scan,
                &mut self.memory,
                input,
                true,
                &mut None,
                looked.as_deref_mut(),
            );
            // A stream's callback is at the end of all that it has, where only an `end` rule gives a token.
            if T::Machine::TABLES.gathers || !matches!(step, Scanned::Token(_)) {
                self.whole();
            }
            let Scanned::Token(kind) = step else { return None };
            if let Some(token) = T::__build(kind, self) {
                return Some(token);
            }
        }
    }

    /// A lexer for another type of token that goes on from here, in its `main` mode.
    #[inline]
    pub fn morph<U>(self) -> Lexer<'s, U>
    where
        U: Tokens<'s, Source = T::Source>,
        T::Extras: Into<U::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// [`morph`](Self::morph), with new extras.
    #[inline]
    pub fn morph_with_extras<U>(self, extras: U::Extras) -> Lexer<'s, U>
    where
        U: Tokens<'s, Source = T::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// [`morph`](Self::morph), with default extras.
    #[inline]
    pub fn morph_default_extras<U>(self) -> Lexer<'s, U>
    where
        U: Tokens<'s, Source = T::Source, Extras: Default>,
    {
        self.morph_with_extras(U::Extras::default())
    }

    /// [`morph`](Self::morph), with extras made from the present ones.
    #[inline]
    pub fn morph_map_extras<U, F>(self, convert: F) -> Lexer<'s, U>
    where
        U: Tokens<'s, Source = T::Source>,
        F: FnOnce(T::Extras) -> U::Extras,
    {
        let cursor = Cursor::at(self.cursor.start, self.cursor.end);
        Lexer::from_parts(self.whole(), cursor, self.origin, convert(self.extras))
    }
}

impl<'s, T: Tokens<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_looking::<true>(None)
    }

    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(self, sum: B, mut add: F) -> B {
        self.fold_spans(sum, move |sum, token, _| add(sum, token))
    }
}

impl<'s, T: Tokens<'s, Extras: Clone>> Clone for Lexer<'s, T> {
    #[inline]
    fn clone(&self) -> Self {
        Self { memory: self.memory.clone(), extras: self.extras.clone(), ..*self }
    }
}

impl<'s, T: Tokens<'s, Extras: fmt::Debug>> fmt::Debug for Lexer<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Lexer");
        fields.field("span", &self.span()).field("extras", &self.extras).finish_non_exhaustive()
    }
}
