//! `dfa!` and `nfa!`.

use automata_core::internal::{Input, compile};
use automata_core::{Engine, Limits, Options};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{Ident, Token};

use crate::{limits, places};

/// `input` is the path of the `automata` crate, a pattern, and any limits.
pub fn expand(input: TokenStream, engine: Engine) -> TokenStream {
    let expanded = (|input: ParseStream<'_>| matcher(input, engine)).parse2(input);
    expanded.unwrap_or_else(|error| {
        let errors = error.into_compile_error();
        quote!({ #errors })
    })
}

fn matcher(input: ParseStream<'_>, engine: Engine) -> syn::Result<TokenStream> {
    let root: TokenStream = input.parse::<TokenTree>()?.into();
    let (value, bytes, span) = places::string(input)?;
    let mut chosen = Limits::default();
    while !input.is_empty() {
        input.parse::<Token![,]>()?;
        if input.is_empty() {
            break;
        }
        let key: Ident = input.parse()?;
        if !limits::parse(&key, input, &mut chosen)? {
            return Err(places::unknown(&key, limits::names()));
        }
    }
    let pattern = places::pattern(value, bytes);
    let options = Options::new().bytes(bytes).engine(engine).limits(chosen);
    match compile(Input::Pattern(&pattern), &options) {
        Ok(compiled) => Ok(places::generated(&root, |root| compiled.rust(root))),
        Err(errors) => Err(places::error(&errors[0], &pattern, errors[0].span.clone(), span)),
    }
}
