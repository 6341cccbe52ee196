//! Writes the `match` that turns a kind into a token.
//!
//! One callback or field among its arms makes it an indirect jump, which is mispredicted at most tokens. So
//! the plain variants get a `match` of their own, which the optimizer turns into a table or an addition.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::Action;

/// `arms` has an expression for each action, whose kinds count from 1. Any other kind gives `otherwise`.
pub(super) fn by_kind(
    kind: &Ident,
    actions: &[Action],
    arms: impl Iterator<Item = TokenStream>,
    otherwise: &TokenStream,
) -> TokenStream {
    /// Fewer are told apart by a few comparisons.
    const LEAST_PLAIN: usize = 4;
    let is_plain = |action: &Action| {
        action.callback.is_none()
            && action.fields.is_none()
            && matches!(action.variant, Some((_, None)))
    };
    let count = actions.iter().filter(|action| is_plain(action)).count();
    let is_split = count >= LEAST_PLAIN && count < actions.len();
    let mut bits = vec![0u64; actions.len() / 64 + 1];
    let (mut plain, mut others) = (Vec::new(), Vec::new());
    for ((number, action), arm) in (1..).zip(actions).zip(arms) {
        let is_apart = is_split && is_plain(action);
        bits[number / 64] |= u64::from(is_apart) << (number % 64);
        if is_apart { &mut plain } else { &mut others }
            .push((Literal::usize_unsuffixed(number), arm));
    }
    let choice = |arms: &[(Literal, TokenStream)], otherwise: &TokenStream| {
        let arms = arms.iter().map(|(number, arm)| quote!(#number => #arm,));
        quote!(match #kind { #(#arms)* _ => #otherwise, })
    };
    let others = choice(&others, otherwise);
    let Some(((_, last), plain)) = plain.split_last() else { return others };
    let plain = choice(plain, last);
    let word = match bits[..] {
        [bits] => quote!(#bits),
        _ => quote!((&[#(#bits),*])[#kind / 64]),
    };
    quote!(if (#word >> (#kind % 64)) & 1 != 0 { #plain } else { #others })
}
