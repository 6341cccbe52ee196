//! What callbacks may return.

use core::convert::identity;

use super::Tokens;
use super::lexer::Lexer;

/// Returned by a callback to skip its match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Skip;

/// Returned by a callback that decides whether its match is a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter<T> {
    /// A token with this value.
    Emit(T),
    /// No token.
    Skip,
}

/// Returned by a callback that decides whether its match is a token, and can fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FilterResult<T, E> {
    /// A token with this value.
    Emit(T),
    /// No token.
    Skip,
    /// An error.
    Error(E),
}

/// A callback that skips its match.
#[inline]
pub fn skip<'s, T: Tokens<'s>>(_: &mut Lexer<'s, T>) -> Skip {
    Skip
}

/// Calls a callback. Going through this gives a closure's parameter its type.
#[inline(always)]
pub fn call<'s, T: Tokens<'s>, R>(
    lexer: &mut Lexer<'s, T>,
    callback: impl FnOnce(&mut Lexer<'s, T>) -> R,
) -> R {
    callback(lexer)
}

/// Whether the last token, in a stream, is invalid UTF-8, and so has no text to give a field.
#[inline]
pub fn lacks_text<'s, T: Tokens<'s>>(lexer: &Lexer<'s, T>) -> bool {
    lexer.is_garbled()
}

/// What a match has become.
pub enum Made<T, E> {
    /// A token.
    Token(T),
    /// Nothing.
    Skip,
    /// An error that a callback made.
    Error(E),
    /// The error that the lexer gives where no rule matches.
    NoMatch,
}

impl<T, E> Made<T, E> {
    /// The lexer's item, or `None` for a skip.
    #[inline(always)]
    pub fn or_error(self, no_match: impl FnOnce() -> E) -> Option<Result<T, E>> {
        match self {
            Self::Token(token) => Some(Ok(token)),
            Self::Skip => None,
            Self::Error(error) => Some(Err(error)),
            Self::NoMatch => Some(Err(no_match())),
        }
    }

    #[inline(always)]
    fn filtered<F>(result: FilterResult<F, impl Into<E>>, variant: impl FnOnce(F) -> T) -> Self {
        match result {
            FilterResult::Emit(value) => Self::Token(variant(value)),
            FilterResult::Skip => Self::Skip,
            FilterResult::Error(error) => Self::Error(error.into()),
        }
    }
}

/// The field of a variant that has no callback.
#[diagnostic::on_unimplemented(
    message = "without a callback, a token's field is its text, which is not a `{Self}`",
    label = "the text is a `{S}`",
    note = "add a callback that makes the field, such as `|lex| lex.slice().parse().ok()`"
)]
pub trait Text<S> {
    /// The text as the field.
    fn field(text: S) -> Self;
}

#[diagnostic::do_not_recommend]
impl<'a, 's: 'a, S: ?Sized> Text<&'s S> for &'a S {
    #[inline(always)]
    fn field(text: &'s S) -> Self {
        text
    }
}

/// The result of a callback on a variant whose field has the type `F`.
#[diagnostic::on_unimplemented(
    message = "a callback that makes a `{F}` cannot return `{Self}`",
    note = "return the value, or an `Option`, `Result`, `Filter` or `FilterResult` of it",
    note = "for a variant without a field, `bool`, `Skip` and the token itself also work"
)]
pub trait Emit<'s, F, T: Tokens<'s>> {
    /// Makes the token with `variant`.
    fn emit(self, variant: impl FnOnce(F) -> T) -> Made<T, T::Error>;
}

/// Implements `Emit` for each type of result, from the body of its method.
macro_rules! emit {
    ($(<$($generic:ident $(: $bound:path)?),*> $result:ty => $field:ty,
       |$this:pat_param, $variant:pat_param| $body:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'s, T: Tokens<'s>, $($generic $(: $bound)?),*> Emit<'s, $field, T> for $result {
            #[inline]
            fn emit(self, $variant: impl FnOnce($field) -> T) -> Made<T, T::Error> {
                let $this = self;
                $body
            }
        }
    )*};
}

emit! {
    <F> F => F, |value, variant| Made::Token(variant(value));
    <F> Option<F> => F, |value, variant| value.map(variant).map_or(Made::NoMatch, Made::Token);
    <F, E: Into<T::Error>> Result<F, E> => F, |value, variant| Made::filtered(failing(value), variant);
    <F> Filter<F> => F, |value, variant| Made::filtered(sure::<F, T::Error>(value), variant);
    <F, E: Into<T::Error>> FilterResult<F, E> => F, |value, variant| Made::filtered(value, variant);
    <> bool => (), |is_token, variant| if is_token { Made::Token(variant(())) } else { Made::NoMatch };
    <> Skip => (), |_, _| Made::Skip;
    <E: Into<T::Error>> Result<Skip, E> => (), |value, _| EmitSkip::<T>::emit(value);
    <> T => (), |token, _| Made::Token(token);
    <E: Into<T::Error>> Result<T, E> => (), |token, _| Made::filtered(failing(token), identity);
    <> Filter<T> => (), |token, _| Made::filtered(sure::<T, T::Error>(token), identity);
    <E: Into<T::Error>> FilterResult<T, E> => (), |token, _| Made::filtered(token, identity);
}

#[inline(always)]
fn failing<F, E>(result: Result<F, E>) -> FilterResult<F, E> {
    result.map_or_else(FilterResult::Error, FilterResult::Emit)
}

#[inline(always)]
fn sure<F, E>(filter: Filter<F>) -> FilterResult<F, E> {
    match filter {
        Filter::Emit(value) => FilterResult::Emit(value),
        Filter::Skip => FilterResult::Skip,
    }
}

/// The result of a callback on a skip.
#[diagnostic::on_unimplemented(
    message = "a skip's callback cannot return `{Self}`",
    note = "return `()` or `Skip`, or a `Result` of one of them"
)]
pub trait EmitSkip<'s, T: Tokens<'s>> {
    /// Skips, or fails.
    fn emit(self) -> Made<T, T::Error>;
}

/// What a skip's callback returns when it succeeds.
pub trait Nothing {}
impl Nothing for () {}
impl Nothing for Skip {}

#[diagnostic::do_not_recommend]
impl<'s, T: Tokens<'s>, N: Nothing> EmitSkip<'s, T> for N {
    #[inline]
    fn emit(self) -> Made<T, T::Error> {
        Made::Skip
    }
}

#[diagnostic::do_not_recommend]
impl<'s, T: Tokens<'s>, N: Nothing, E: Into<T::Error>> EmitSkip<'s, T> for Result<N, E> {
    #[inline]
    fn emit(self) -> Made<T, T::Error> {
        self.map_or_else(|error| Made::Error(error.into()), |_| Made::Skip)
    }
}
