//! Arguments such as `max_dfa_states = 1_000_000`.

use automata_core::{Limit, Limits};
use syn::parse::ParseStream;
use syn::{Ident, LitInt, Token};

pub fn names() -> impl Iterator<Item = &'static str> {
    Limit::ALL.into_iter().map(Limit::name)
}

/// If `key` names a limit, reads its value into `limits` and returns `true`.
pub fn parse(key: &Ident, input: ParseStream<'_>, limits: &mut Limits) -> syn::Result<bool> {
    let Some(limit) = Limit::ALL.into_iter().find(|limit| key == limit.name()) else {
        return Ok(false);
    };
    input.parse::<Token![=]>()?;
    *limits = limits.with(limit, input.parse::<LitInt>()?.base10_parse()?);
    Ok(true)
}
