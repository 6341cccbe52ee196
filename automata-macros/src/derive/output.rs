//! Writes the implementations of `Tokens` and `Streamable`.

use automata_core::internal::{Compiled, Encoding, Lexicon, Trigger};
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;

use super::Action;
use super::generics::Generics;
use super::settings::Settings;
use crate::places;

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
    let arms = actions.iter().map(|action| arm(action, generics, root, &lexer));
    // In a stream, `other` takes invalid UTF-8 too, of which no field or callback can have a `str`.
    let check_text = lexicon.rules.iter().any(|rule| matches!(rule.trigger, Trigger::Other)).then(|| {
        let needs_text = |action: &Action| action.callback.is_some() || matches!(action.variant, Some((_, Some(_))));
        let kinds = numbers.clone().zip(actions).filter(|(_, action)| needs_text(action)).map(|(kind, _)| kind);
        quote!(let #kind = if #root::__v2::lacks_text(#lexer) && ::core::matches!(#kind, 0 #(| #kinds)*) { 0 } else { #kind };)
    });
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
                    let #made: #root::__v2::Made<Self, #error> = match #kind {
                        #(#numbers => #arms,)*
                        _ => #root::__v2::Made::NoMatch,
                    };
                    #made.or_error(|| #default_error)
                }
            }

            #streamable
        };
    }
}

/// `tokens`, placed at `span`, so that an error in what starts with them points there.
fn at(tokens: &TokenStream, span: Span) -> TokenStream {
    let place = |mut token: TokenTree| {
        token.set_span(token.span().located_at(span));
        token
    };
    tokens.clone().into_iter().map(place).collect()
}

fn call(root: &TokenStream, lexer: &Ident, callback: &TokenStream) -> TokenStream {
    let root = at(root, callback.span());
    quote_spanned!(callback.span()=> #root::__v2::call(#lexer, #callback))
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
