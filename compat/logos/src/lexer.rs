//! The iterators over tokens. They have no method that logos lacks, since it would shadow one of a
//! user's trait.

use core::fmt::{self, Debug};
use core::ops::{Deref, DerefMut};

use automata_core::runtime::__logos::Scanner;

use crate::{Logos, Source, Span};

/// An iterator over the tokens of a source, made by [`Logos::lexer`].
pub struct Lexer<'source, Token: Logos<'source>> {
    source: &'source Token::Source,
    pub(crate) scanner: Scanner,
    /// The user's own state, for callbacks.
    pub extras: Token::Extras,
}

impl<'source, Token: Logos<'source>> Lexer<'source, Token> {
    /// A lexer at the start of `source`.
    #[inline]
    pub fn new(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::with_extras(source, Token::Extras::default())
    }

    /// A lexer at the start of `source`, with these extras.
    #[inline]
    pub fn with_extras(source: &'source Token::Source, extras: Token::Extras) -> Self {
        Self { source, scanner: Scanner::new(0..0, false), extras }
    }

    /// A lexer over the first part of an input. It returns `None` where more input could change the
    /// next token, and its [`span`](Self::span) is then empty, at the place to go on from.
    #[inline]
    pub fn new_partial(source: &'source Token::Source) -> Self
    where
        Token::Extras: Default,
    {
        Self::partial_with_extras(source, Token::Extras::default())
    }

    /// [`new_partial`](Self::new_partial), with these extras.
    #[inline]
    pub fn partial_with_extras(source: &'source Token::Source, extras: Token::Extras) -> Self {
        Self { source, scanner: Scanner::new(0..0, true), extras }
    }

    /// The whole input.
    #[inline]
    pub fn source(&self) -> &'source Token::Source {
        self.source
    }

    /// An iterator over each token with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'source, Token> {
        SpannedIter(self)
    }

    /// Where the last token is in the input.
    #[inline]
    pub fn span(&self) -> Span {
        self.scanner.span()
    }

    #[doc(hidden)]
    #[deprecated(note = "this is now called `span`")]
    #[inline]
    pub fn range(&self) -> Span {
        self.span()
    }

    /// The text of the last token.
    #[inline]
    pub fn slice(&self) -> <Token::Source as Source>::Slice<'source> {
        part(self.source, self.span())
    }

    /// The input after the last token.
    #[inline]
    pub fn remainder(&self) -> <Token::Source as Source>::Slice<'source> {
        part(self.source, self.span().end..self.source.len())
    }

    /// Makes the last token `n` bytes longer.
    ///
    /// # Panics
    /// If it would then end past the input, or inside a character of a `str`.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        // Release builds of logos wrap here, and callbacks use that to give text back.
        let end = self.span().end.wrapping_add(n);
        assert!(
            self.source.is_boundary(end),
            "Invalid Lexer bump: no token can end at offset {end}"
        );
        self.scanner.end_at(end);
    }

    /// A lexer for another type of token that goes on from here.
    #[inline]
    pub fn morph<Token2>(self) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
        Token::Extras: Into<Token2::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// [`morph`](Self::morph), with new extras.
    #[inline]
    pub fn morph_with_extras<Token2>(self, extras: Token2::Extras) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// [`morph`](Self::morph), with default extras.
    #[inline]
    pub fn morph_default_extras<Token2>(self) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
        Token2::Extras: Default,
    {
        self.morph_map_extras(|_| Default::default())
    }

    /// [`morph`](Self::morph), with extras made from the present ones.
    #[inline]
    pub fn morph_map_extras<Token2, F>(self, f: F) -> Lexer<'source, Token2>
    where
        Token2: Logos<'source, Source = Token::Source>,
        F: FnOnce(Token::Extras) -> Token2::Extras,
    {
        let scanner = Scanner::new(self.span(), self.scanner.is_partial());
        Lexer { source: self.source, scanner, extras: f(self.extras) }
    }
}

#[inline(always)]
pub(crate) fn part<S: Source + ?Sized>(source: &S, span: Span) -> S::Slice<'_> {
    source.slice(span).expect("a token starts and ends at boundaries of its source")
}

impl<'source, Token: Logos<'source>> Iterator for Lexer<'source, Token> {
    type Item = Result<Token, Token::Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Token::__next(self)
    }

    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(self, sum: B, mut add: F) -> B {
        SpannedIter(self).fold(sum, move |sum, (token, _)| add(sum, token))
    }
}

impl<'source, Token: Logos<'source, Extras: Clone> + Clone> Clone for Lexer<'source, Token> {
    fn clone(&self) -> Self {
        Self { source: self.source, scanner: self.scanner.clone(), extras: self.extras.clone() }
    }
}

impl<'source, Token: Logos<'source, Source: Debug, Extras: Debug>> Debug for Lexer<'source, Token> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { source, extras, .. } = self;
        f.debug_struct("Lexer")
            .field("source", source)
            .field("extras", extras)
            .finish_non_exhaustive()
    }
}

/// An iterator over tokens with their spans, made by [`Lexer::spanned`]. It derefs to its lexer.
pub struct SpannedIter<'source, Token: Logos<'source>>(Lexer<'source, Token>);

impl<'source, Token: Logos<'source>> Iterator for SpannedIter<'source, Token> {
    type Item = (Result<Token, Token::Error>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some((self.0.next()?, self.0.span()))
    }

    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(mut self, mut sum: B, mut add: F) -> B {
        let add = &mut move |sum, token, span| add(sum, (token, span));
        loop {
            sum = Token::__sweep(&mut self.0, sum, add);
            let Some((token, span)) = self.next() else { return sum };
            sum = add(sum, token, span);
        }
    }
}

impl<'source, Token: Logos<'source, Extras: Clone> + Clone> Clone for SpannedIter<'source, Token> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'source, Token: Logos<'source>> Deref for SpannedIter<'source, Token> {
    type Target = Lexer<'source, Token>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'source, Token: Logos<'source>> DerefMut for SpannedIter<'source, Token> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}
