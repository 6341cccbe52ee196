//! The iterator over the tokens of an input that is all in memory.

use core::fmt;
use core::ops::{Deref, DerefMut, Range};

use super::{Source, Tokens};
use crate::runtime::scanner::location::{Location, Mark};
use crate::runtime::scanner::{CompiledLexer, Cursor, Generated, Scanned};

/// A range of byte offsets in the input.
pub type Span = Range<usize>;

/// How a lexer's source relates to the whole input.
#[derive(Clone, Copy, Debug)]
enum Origin {
    Whole(Mark),
    /// The source is the text of one token of a stream.
    Stream(Option<Location>),
}

/// An iterator over the tokens of a text or of bytes, made by [`Tokens::lexer`].
///
/// It yields `Err` for each character that no rule matches, and goes on. It never allocates.
pub struct Lexer<'s, T: Tokens<'s>> {
    source: &'s T::Source,
    cursor: Cursor,
    memory: <T::Machine as CompiledLexer>::Memory,
    /// The offset of `source` in the whole input.
    base: usize,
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
        Self::resume(source, Cursor::default(), Origin::Whole(Mark::START), extras)
    }

    /// What a stream shows to a callback: a lexer that has just matched the whole of `text`.
    #[inline]
    pub(crate) fn for_token(
        text: &'s [u8],
        base: usize,
        location: Option<Location>,
        extras: T::Extras,
    ) -> Self {
        let (source, cursor) = (T::Source::__from_bytes(text), Cursor::at(0, text.len()));
        Self { base, ..Self::resume(source, cursor, Origin::Stream(location), extras) }
    }

    #[inline]
    fn resume(source: &'s T::Source, cursor: Cursor, origin: Origin, extras: T::Extras) -> Self {
        Self { source, cursor, memory: Default::default(), base: 0, origin, extras }
    }

    #[inline]
    #[track_caller]
    fn whole(&self) -> &'s T::Source {
        assert!(
            matches!(self.origin, Origin::Whole(_)),
            "a callback in a stream sees only its own token: use a mode to read further"
        );
        self.source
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
        self.base.wrapping_add(self.cursor.start)..self.base.wrapping_add(self.cursor.end)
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
        self.cursor.end = end;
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
            Origin::Stream(location) => {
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

    /// An iterator over each token with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'s, T> {
        SpannedIter { lexer: self }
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
        Lexer::resume(self.whole(), cursor, self.origin, convert(self.extras))
    }
}

impl<'s, T: Tokens<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let fast_scan = &Generated::<T::Machine>::SCAN;
        loop {
            let input = self.source.as_ref();
            let step = self.cursor.next(fast_scan, &mut self.memory, input, true, &mut None);
            let Scanned::Token(kind) = step else { return None };
            if let Some(token) = T::__build(kind, self) {
                return Some(token);
            }
        }
    }
}

impl<'s, T: Tokens<'s, Extras: Clone>> Clone for Lexer<'s, T> {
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

/// An iterator over tokens with their spans, made by [`Lexer::spanned`]. It derefs to its lexer.
pub struct SpannedIter<'s, T: Tokens<'s>> {
    lexer: Lexer<'s, T>,
}

impl<'s, T: Tokens<'s>> Iterator for SpannedIter<'s, T> {
    type Item = (Result<T, T::Error>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.lexer.next().map(|token| (token, self.lexer.span()))
    }
}

impl<'s, T: Tokens<'s, Extras: Clone>> Clone for SpannedIter<'s, T> {
    fn clone(&self) -> Self {
        self.lexer.clone().spanned()
    }
}

impl<'s, T: Tokens<'s>> Deref for SpannedIter<'s, T> {
    type Target = Lexer<'s, T>;

    fn deref(&self) -> &Self::Target {
        &self.lexer
    }
}

impl<'s, T: Tokens<'s>> DerefMut for SpannedIter<'s, T> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.lexer
    }
}
