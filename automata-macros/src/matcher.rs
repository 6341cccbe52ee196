//! `dfa!`, `nfa!` and `search!`.

use automata_core::internal::{Input, Purpose, compile};
use automata_core::{Diagnostic, Options};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Ident, Token, token};

use crate::machine::File;
use crate::places::{self, Places};
use crate::tuning::Tuning;

/// Sets the options that make one macro differ from the others.
type Kind = fn(Options) -> Options;

/// `input` is the path of the `automata` crate, a pattern, a set of them or a file, and any other arguments.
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
    let (mut places, mut members, mut text) = (Places::default(), Vec::new(), String::new());
    let is_set = input.peek(token::Bracket);
    let (span, strings) = if is_set {
        set(input)?
    } else {
        places::string(input).map(|string| (string.2, vec![string]))?
    };
    let bytes = strings.first().is_some_and(|string| string.1);
    for (value, is_bytes, span) in strings {
        if is_bytes != bytes {
            return Err(syn::Error::new(
                span,
                "the patterns of a set must be all strings or all byte strings",
            ));
        }
        let pattern = places::pattern(value, bytes);
        let member = places.add(&pattern, span);
        text.extend([" ", &pattern]);
        members.push(member);
    }
    let options = kind(arguments(input, &[], |_| Ok(()))?.bytes(bytes));
    let place = |found: &Diagnostic| match is_set {
        true => places.error(found, span),
        false => places::error(found, &text[1..], found.span.clone(), span),
    };
    match compile(
        if is_set { Input::Set(&text, &members) } else { Input::Pattern(&text[1..]) },
        &options,
    ) {
        Ok(compiled) => {
            let warnings = compiled.warnings(Purpose::Generate, &options);
            let warnings = warnings.iter().map(|found| places::warning(&place(found)));
            let matcher = places::generated(&root, |root| compiled.rust(root));
            Ok(quote!({ #(#warnings)* #matcher }))
        }
        Err(errors) => {
            Err(places::combined(errors.iter().map(place)).expect("a failure has an error"))
        }
    }
}

/// Reads strings in brackets. Returns the span of those too.
fn set(input: ParseStream<'_>) -> syn::Result<(Span, Vec<places::Literal>)> {
    let content;
    let span = syn::bracketed!(content in input).span.join();
    Ok((span, content.parse_terminated(places::string, Token![,])?.into_iter().collect()))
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
