//! What callbacks may return.
//!
//! `Tokens` has the same list, but cannot share it: only a bound on this crate's own trait tells the
//! compiler that a token is none of the other types.

use core::convert::identity;

use automata_core::runtime::__v2::Made;

use crate::{Filter, FilterResult, Logos, Skip};

/// The result of a callback on a variant whose field has the type `F`.
#[diagnostic::on_unimplemented(
    message = "a callback that makes a `{F}` cannot return `{Self}`",
    note = "return the value, or an `Option`, `Result`, `Filter` or `FilterResult` of it"
)]
pub trait Outcome<'s, F, T: Logos<'s>> {
    /// Makes the token with `variant`.
    fn made(self, variant: impl FnOnce(F) -> T) -> Made<T, T::Error>;
}

/// Implements `Outcome` for each type of result, from the arms of a `match` on it.
macro_rules! outcomes {
    ($variant:ident; $(<$($field:ident)? $(; $error:ident)?> $result:ty as $made:ty { $($arms:tt)* })*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'s, T: Logos<'s> $(, $field)? $(, $error: Into<T::Error>)?> Outcome<'s, $made, T> for $result {
            #[inline(always)]
            fn made(self, $variant: impl FnOnce($made) -> T) -> Made<T, T::Error> {
                match self { $($arms)* }
            }
        }
    )*};
}

outcomes! {
    variant;
    <F> F as F { value => Made::Token(variant(value)) }
    <F> Option<F> as F { Some(value) => Made::Token(variant(value)), None => Made::NoMatch }
    <F; E> Result<F, E> as F {
        Ok(value) => Made::Token(variant(value)),
        Err(error) => Made::Error(error.into()),
    }
    <F> Filter<F> as F { Filter::Emit(value) => Made::Token(variant(value)), Filter::Skip => Made::Skip }
    <F; E> FilterResult<F, E> as F {
        FilterResult::Emit(value) => Made::Token(variant(value)),
        FilterResult::Skip => Made::Skip,
        FilterResult::Error(error) => Made::Error(error.into()),
    }
    <> bool as () { true => Made::Token(variant(())), false => Made::NoMatch }
}

// These take the place of the variant.
outcomes! {
    _variant;
    <> Skip as () { Skip => Made::Skip }
    <; E> Result<Skip, E> as () { result => SkipOutcome::<T>::made(result) }
    <> T as () { token => Made::Token(token) }
    <; E> Result<T, E> as () { result => Outcome::<T, T>::made(result, identity) }
    <> Filter<T> as () { result => Outcome::<T, T>::made(result, identity) }
    <; E> FilterResult<T, E> as () { result => Outcome::<T, T>::made(result, identity) }
}

/// The result of a callback on a skip.
#[diagnostic::on_unimplemented(
    message = "a skip's callback cannot return `{Self}`",
    note = "return `()` or `Skip`, or a `Result` of one of them"
)]
pub trait SkipOutcome<'s, T: Logos<'s>>: Sized {
    /// Skips, or fails.
    #[inline(always)]
    fn made(self) -> Made<T, T::Error> {
        Made::Skip
    }
}

macro_rules! skips {
    ($($nothing:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'s, T: Logos<'s>> SkipOutcome<'s, T> for $nothing {}

        #[diagnostic::do_not_recommend]
        impl<'s, T: Logos<'s>, E: Into<T::Error>> SkipOutcome<'s, T> for Result<$nothing, E> {
            #[inline(always)]
            fn made(self) -> Made<T, T::Error> {
                self.err().map_or(Made::Skip, |error| Made::Error(error.into()))
            }
        }
    )*};
}

skips!((), Skip);
