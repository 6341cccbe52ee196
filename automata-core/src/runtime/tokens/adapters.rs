//! Iterators that give more with each token.

use core::ops::{Deref, DerefMut};

use super::Tokens;
use super::lexer::{Lexer, Span};

impl<'s, T: Tokens<'s>> Lexer<'s, T> {
    /// An iterator over each token with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'s, T> {
        SpannedIter { lexer: self }
    }

    /// An iterator over each token with its span and with how far the lexer looked to find it. It is
    /// slower, since it does without the fast scans.
    #[inline]
    pub fn tracked(self) -> TrackedIter<'s, T> {
        TrackedIter { lexer: self }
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

    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(self, sum: B, mut add: F) -> B {
        self.lexer.fold_spans(sum, move |sum, token, span| add(sum, (token, span)))
    }
}

/// An iterator made by [`Lexer::tracked`]. It derefs to its lexer.
///
/// With each token and its span comes the end of the input that was read to find it and the skips
/// before it. No edit from there on can change the token. The end of the input counts as one more byte.
pub struct TrackedIter<'s, T: Tokens<'s>> {
    lexer: Lexer<'s, T>,
}

impl<'s, T: Tokens<'s>> Iterator for TrackedIter<'s, T> {
    type Item = (Result<T, T::Error>, Span, usize);

    fn next(&mut self) -> Option<Self::Item> {
        let mut looked = 0;
        let token = self.lexer.next_looking::<false>(Some(&mut looked))?;
        let span = self.lexer.span();
        Some((token, span.clone(), looked.max(span.end)))
    }
}

macro_rules! around_a_lexer {
    ($($adapter:ident),*) => {$(
        impl<'s, T: Tokens<'s, Extras: Clone>> Clone for $adapter<'s, T> {
            fn clone(&self) -> Self {
                Self { lexer: self.lexer.clone() }
            }
        }

        impl<'s, T: Tokens<'s>> Deref for $adapter<'s, T> {
            type Target = Lexer<'s, T>;

            fn deref(&self) -> &Self::Target {
                &self.lexer
            }
        }

        impl<'s, T: Tokens<'s>> DerefMut for $adapter<'s, T> {
            fn deref_mut(&mut self) -> &mut Self::Target {
                &mut self.lexer
            }
        }
    )*};
}

around_a_lexer!(SpannedIter, TrackedIter);
