//! `dfa!`, `nfa!` and `search!`.

use automata_core::Options;
use automata_core::internal::{Input, Purpose, compile};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Ident, Token};

use crate::machine::File;
use crate::places;
use crate::tuning::Tuning;

/// Sets the options that make one macro differ from the others.
type Kind = fn(Options) -> Options;

/// `input` is the path of the `automata` crate, a pattern or a file, and any other arguments.
pub fn expand(input: TokenStream, kind: Kind) -> TokenStream {
    let expanded = (|input: ParseStream<'_>| matcher(input, kind)).parse2(input);
    expanded.unwrap_or_else(|error| {
        let errors = error.into_compile_error();
        quote!({ #errors })
    })
}

fn matcher(input: ParseStream<'_>, kind: Kind) -> syn::Result<TokenStream> {
    let root: TokenStream = input.parse::<TokenTree>()?.into();
    if input.peek(Ident) && input.peek2(Token![=]) {
        let file = File::parse(input)?;
        return file.matcher(&root, &kind(arguments(input, &[], |_| Ok(()))?));
    }
    let (value, bytes, span) = places::string(input)?;
    let options = kind(arguments(input, &[], |_| Ok(()))?.bytes(bytes));
    let pattern = places::pattern(value, bytes);
    match compile(Input::Pattern(&pattern), &options) {
        Ok(compiled) => {
            let warnings = compiled.warnings(Purpose::Generate, &options);
            let warnings =
                warnings.iter().map(|found| places::warning(&places::error(found, "", 0..0, span)));
            let matcher = places::generated(&root, |root| compiled.rust(root));
            Ok(quote!({ #(#warnings)* #matcher }))
        }
        Err(errors) => Err(places::error(&errors[0], &pattern, errors[0].span.clone(), span)),
    }
}

/// Reads the arguments after the first. `read` reads the value of each that is one of `others`.
pub fn arguments(
    input: ParseStream<'_>,
    others: &[&'static str],
    mut read: impl FnMut(&Ident) -> syn::Result<()>,
) -> syn::Result<Options> {
    let mut tuning = Tuning::default();
    while !input.is_empty() {
        input.parse::<Token![,]>()?;
        if input.is_empty() {
            break;
        }
        let key = input.call(Ident::parse_any)?;
        if others.iter().any(|other| key == other) {
            input.parse::<Token![=]>()?;
            read(&key)?;
        } else if !tuning.parse(&key, input)? {
            return Err(places::unknown(&key, others.iter().copied().chain(Tuning::keys())));
        }
    }
    Ok(tuning.options())
}
