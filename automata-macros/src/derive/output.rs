//! Writes the implementations of `Tokens` and `Streamable`.

use automata_core::internal::{Compiled, Encoding, Lexicon, Trigger};
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;

use super::generics::Generics;
use super::settings::Settings;
use super::{Action, dispatch};
use crate::fields;
use crate::places::{self, at};

pub(super) fn implement(
    generics: &Generics,
    settings: &Settings,
    lexicon: &Lexicon,
    actions: &[Action],
    compiled: &Compiled,
) -> TokenStream {
    let Generics { source, parameters, token, .. } = generics;
    let root = &settings.root;
    let or_unit = |of: &Option<syn::Type>| {
        of.as_ref().map_or(quote!(()), |of| generics.concrete(of.to_token_stream()))
    };
    let (extras, error) = (or_unit(&settings.extras), or_unit(&settings.error));
    let input = if lexicon.encoding == Encoding::Utf8 {
        quote!(::core::primitive::str)
    } else {
        quote!([::core::primitive::u8])
    };
    let machine = places::generated(root, |root| compiled.rust(root));

    // Callbacks cannot see these names, so they cannot hide the user's.
    let [kind, lexer, made] =
        ["kind", "lexer", "made"].map(|name| Ident::new(name, Span::mixed_site()));
    let numbers = (1..).map(Literal::usize_unsuffixed);
    let arms = (1..).zip(actions).map(|(kind, action)| match (&action.variant, &action.fields) {
        (Some((variant, _)), Some(fields)) => from_groups(
            variant,
            fields,
            compiled.entry_of(kind).unwrap_or(0),
            generics,
            root,
            &lexer,
        ),
        _ => arm(action, generics, root, &lexer),
    });
    // In a stream, `other` and `until` take invalid UTF-8 too, of which no field or callback can have a `str`.
    let check_text = lexicon.rules.iter().any(|rule| matches!(rule.trigger, Trigger::Other) || rule.until.is_some()).then(|| {
        let needs_text = |action: &Action| action.callback.is_some() || action.fields.is_some() || matches!(action.variant, Some((_, Some(_))));
        let kinds = numbers.clone().zip(actions).filter(|(_, action)| needs_text(action)).map(|(kind, _)| kind);
        quote!(let #kind = if #root::__v2::lacks_text(#lexer) && ::core::matches!(#kind, 0 #(| #kinds)*) { 0 } else { #kind };)
    });
    let choice = dispatch::by_kind(&kind, actions, arms, &quote!(#root::__v2::Made::NoMatch));
    let default_error = match &settings.on_error {
        Some(callback) => {
            let made = call(root, &lexer, callback);
            quote_spanned!(callback.span()=> ::core::convert::Into::into(#made))
        }
        None => quote!(::core::default::Default::default()),
    };

    let streamable = (parameters.len() == 1 && !generics.borrows(&extras)).then(|| {
        let this = generics.eliding_source(token.clone());
        quote! {
            #[automatically_derived]
            impl #root::Streamable for #this {
                type Token<#source> = #token;
                type StreamExtras = #extras;
                type StreamMachine = __Machine;
            }
        }
    });
    quote! {
        const _: () = {
            #[doc(hidden)]
            pub struct __Machine;

            const _: () = #machine;

            #[automatically_derived]
            impl<#(#parameters),*> #root::Tokens<#source> for #token {
                type Source = #input;
                type Error = #error;
                type Extras = #extras;
                type Machine = __Machine;

                #[inline]
                fn __build(
                    #kind: ::core::primitive::usize,
                    #lexer: &mut #root::Lexer<#source, Self>,
                ) -> ::core::option::Option<::core::result::Result<Self, #error>> {
                    #check_text
                    let #made: #root::__v2::Made<Self, #error> = #choice;
                    #made.or_error(|| #default_error)
                }
            }

            #streamable
        };
    }
}

fn call(root: &TokenStream, lexer: &Ident, callback: &TokenStream) -> TokenStream {
    if let Some(end) = unfinished_end(callback) {
        return quote_spanned!(end=> ::core::compile_error!("this callback is unfinished"));
    }
    let root = at(root, callback.span());
    quote_spanned!(callback.span()=> #root::__v2::call(#lexer, #root::__expression!(#callback)))
}

/// A dot or a colon at its end. rustc would report that, and then the type of what is before it.
fn unfinished_end(callback: &TokenStream) -> Option<Span> {
    let tokens: Vec<TokenTree> = callback.clone().into_iter().collect();
    let is = |token: &TokenTree, sign: char| matches!(token, TokenTree::Punct(found) if found.as_char() == sign);
    let [.., before, last] = &tokens[..] else { return None };
    (is(last, ':') || is(last, '.') && !is(before, '.')).then(|| last.span())
}

/// An expression of type `Made` for a variant whose fields are the groups of `entry`.
fn from_groups(
    variant: &Ident,
    fields: &syn::Fields,
    entry: usize,
    generics: &Generics,
    root: &TokenStream,
    lexer: &Ident,
) -> TokenStream {
    let (name, count, groups) =
        (&generics.name, fields.len(), Ident::new("groups", Span::mixed_site()));
    let value = fields::build(root, &quote!(#name::#variant), fields, &groups);
    quote! {
        #root::__v2::token_fields::<Self, #count>(#lexer, #entry)
            .and_then(|#groups| ::core::result::Result::Ok(#value))
            .map_or(#root::__v2::Made::NoMatch, #root::__v2::Made::Token)
    }
}

/// An expression of type `Made` for one kind of match.
fn arm(action: &Action, generics: &Generics, root: &TokenStream, lexer: &Ident) -> TokenStream {
    let name = &generics.name;
    let Some(callback) = &action.callback else {
        return match &action.variant {
            Some((variant, Some(field))) => {
                let (here, lexer) =
                    (at(root, field.span()), at(&lexer.to_token_stream(), field.span()));
                let text = quote_spanned!(field.span()=> #here::__v2::Text::field(#lexer.slice()));
                quote!(#root::__v2::Made::Token(#name::#variant(#text)))
            }
            Some((variant, None)) => quote!(#root::__v2::Made::Token(#name::#variant)),
            None => quote!(#root::__v2::Made::Skip),
        };
    };
    let (result, span) = (call(root, lexer, callback), callback.span());
    let root = at(root, span);
    match &action.variant {
        Some((variant, Some(field))) => {
            let field = generics.concrete(field.to_token_stream());
            quote_spanned!(span=> #root::__v2::Emit::<#field, Self>::emit(#result, #name::#variant))
        }
        Some((variant, None)) => {
            quote_spanned!(span=> #root::__v2::Emit::<(), Self>::emit(#result, |()| #name::#variant))
        }
        None => quote_spanned!(span=> #root::__v2::EmitSkip::<Self>::emit(#result)),
    }
}
