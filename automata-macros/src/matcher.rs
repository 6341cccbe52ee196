//! `dfa!` and `nfa!`.

use automata_core::Engine;
use automata_core::internal::{Input, compile};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{Ident, Token};

use crate::places;
use crate::tuning::Tuning;

/// `input` is the path of the `automata` crate, a pattern, and any other arguments.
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
    let mut tuning = Tuning::default();
    while !input.is_empty() {
        input.parse::<Token![,]>()?;
        if input.is_empty() {
            break;
        }
        let key: Ident = input.parse()?;
        if !tuning.parse(&key, input)? {
            return Err(places::unknown(&key, Tuning::keys()));
        }
    }
    let pattern = places::pattern(value, bytes);
    let options = tuning.options().bytes(bytes).engine(engine);
    match compile(Input::Pattern(&pattern), &options) {
        Ok(compiled) => Ok(places::generated(&root, |root| compiled.rust(root))),
        Err(errors) => Err(places::error(&errors[0], &pattern, errors[0].span.clone(), span)),
    }
}
