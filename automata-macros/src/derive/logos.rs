//! Writes the implementation of `Logos`.

use automata_core::internal::{Compiled, Encoding, Input, Trigger, compile};
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Fields, Type, Variant};

use super::generics::Generics;
use super::{Action, Derive};
use crate::places::{self, at};

pub(super) fn check_fields(variant: &Variant) -> syn::Result<()> {
    match &variant.fields {
        Fields::Unit => Ok(()),
        Fields::Unnamed(fields) if fields.unnamed.len() == 1 => Ok(()),
        fields => {
            let message = "a token has no field, or one without a name\nhelp: put its data in a tuple or a struct";
            Err(syn::Error::new(fields.span(), message))
        }
    }
}

pub(super) fn finish(mut derive: Derive, input: &DeriveInput) -> TokenStream {
    derive.errors.extend(error_variants(input));
    derive.lexicon.encoding = encoding(&derive);
    let compiled = derive.compile(input);
    let machine = machine(&compiled, &derive.settings.root);
    let mut expansion = match Generics::new(input, &derive.settings) {
        Ok(generics) => implement(&derive, &generics, &machine),
        Err(error) => error.into_compile_error(),
    };
    expansion.extend(derive.errors.into_iter().map(syn::Error::into_compile_error));
    expansion
}

/// Items that define `__Machine`.
fn machine(compiled: &Compiled, root: &TokenStream) -> TokenStream {
    // No other lint of rustc looks into it, and the printer's wider `allow` can clash with a `forbid`.
    const ALLOW: &str = "#[allow(unreachable_code, clippy::all, clippy::pedantic)]";
    let narrow = |line: &str| line.starts_with("#[allow(").then_some(ALLOW);
    let code = places::generated(&quote!(#root::internal), |root| {
        let code = compiled.rust(root);
        code.lines().map(|line| narrow(line).unwrap_or(line)).collect::<Vec<_>>().join("\n")
    });
    let items = quote!(pub(crate) struct __Machine; const _: () = #code;);
    // A module keeps out the user's names, such as an imported variant that is called `end`. But a
    // relative path would mean something else there.
    let first = root.clone().into_iter().next().map(|token| token.to_string());
    match first.as_deref() {
        Some(":" | "crate" | "$crate") => {
            quote!(mod __machine { #items } use __machine::__Machine;)
        }
        _ => items,
    }
}

fn error_variants(input: &DeriveInput) -> Vec<syn::Error> {
    let Data::Enum(data) = &input.data else { return Vec::new() };
    let message =
        "an error is no variant, but the `Err` of the lexer's item\nhelp: remove `#[error]`";
    let attributes = data.variants.iter().flat_map(|variant| &variant.attrs);
    let marks = attributes.filter(|attribute| attribute.path().is_ident("error"));
    marks.map(|mark| syn::Error::new_spanned(mark, message)).collect()
}

/// Before 0.16, logos had no `utf8`. A lexer read bytes if its `source` or its byte strings said so.
fn encoding(derive: &Derive) -> Encoding {
    let Derive { settings, lexicon, .. } = derive;
    let is_str = |source: &Type| matches!(source, Type::Path(name) if name.path.is_ident("str"));
    let rules = lexicon.rules.iter().filter_map(|rule| match &rule.trigger {
        Trigger::Text(text) => Some(text),
        _ => None,
    });
    let mut texts = rules.chain(lexicon.definitions.iter().flat_map(|(_, text)| text));
    let reads_bytes = match &settings.source {
        _ if settings.says_utf8 => false,
        Some(source) => !is_str(source),
        None => {
            texts.any(|text| text.bytes)
                && compile(Input::Lexicon(lexicon), &derive.options()).is_err()
        }
    };
    if reads_bytes { Encoding::Mixed } else { lexicon.encoding }
}

fn implement(derive: &Derive, generics: &Generics, machine: &TokenStream) -> TokenStream {
    let (Generics { source, parameters, token, .. }, settings) = (generics, &derive.settings);
    let root = &settings.root;
    let given = |of: &Option<Type>, default: TokenStream| {
        of.as_ref().map_or(default, |of| generics.concrete(of.to_token_stream()))
    };
    let (extras, error) = (given(&settings.extras, quote!(())), given(&settings.error, quote!(())));
    let input = given(
        &settings.source,
        match derive.lexicon.encoding {
            Encoding::Utf8 => quote!(::core::primitive::str),
            _ => quote!([::core::primitive::u8]),
        },
    );

    let [lexer, kind, made] =
        ["__lexer", "__kind", "__made"].map(|name| Ident::new(name, Span::mixed_site()));
    let arms = derive.actions.iter().map(|action| arm(action, generics, root, &lexer));
    let choice = super::dispatch::by_kind(
        &kind,
        &derive.actions,
        arms,
        &quote!(#root::internal::Made::NoMatch),
    );
    let no_match = match &settings.on_error {
        Some(callback) => {
            let (made, into) = (
                call(callback, root, &lexer),
                at(&quote!(::core::convert::Into::into), callback.span()),
            );
            quote!(#into(#made))
        }
        None => quote!(::core::default::Default::default()),
    };
    let (item, of) =
        (quote!(::core::result::Result<Self, #error>), quote!(&mut #root::Lexer<#source, Self>));
    let [sum, add] = ["__sum", "__add"].map(|name| Ident::new(name, Span::mixed_site()));
    quote! {
        const _: () = {
            #machine

            #[automatically_derived]
            impl<#(#parameters),*> #root::Logos<#source> for #token {
                type Extras = #extras;
                type Source = #input;
                type Error = #error;

                #[inline]
                fn lex(#lexer: #of) -> ::core::option::Option<#item> {
                    #root::internal::rewind(#lexer);
                    <Self as #root::Logos<#source>>::__next(#lexer)
                }

                #[inline]
                fn __next(#lexer: #of) -> ::core::option::Option<#item> {
                    loop {
                        let #kind = #root::internal::scan::<__Machine, Self>(#lexer)?;
                        if let #made @ ::core::option::Option::Some(_) = <Self as #root::Logos<#source>>::__build(#kind, #lexer) {
                            return #made;
                        }
                    }
                }

                #[inline(always)]
                fn __build(#kind: ::core::primitive::usize, #lexer: #of) -> ::core::option::Option<#item> {
                    // Callbacks may use these without importing them.
                    use #root::{Logos, internal::LexerInternal};

                    let #made: #root::internal::Made<Self, #error> = #choice;
                    #made.or_error(|| #no_match)
                }

                #[inline(always)]
                fn __sweep<__Sum>(
                    #lexer: #of,
                    #sum: __Sum,
                    #add: &mut impl ::core::ops::FnMut(__Sum, #item, #root::Span) -> __Sum,
                ) -> __Sum {
                    #root::internal::sweep::<__Machine, Self, __Sum>(#lexer, #sum, #add)
                }
            }
        };
    }
}

/// An expression of type `Made` for one kind of match.
fn arm(action: &Action, generics: &Generics, root: &TokenStream, lexer: &Ident) -> TokenStream {
    let name = &generics.name;
    let Some(callback) = &action.callback else {
        let Some((variant, field)) = &action.variant else {
            return quote!(#root::internal::Made::Skip);
        };
        let text = field.as_ref().map(|field| {
            let text = at(&quote!(#root::Lexer::slice(#lexer)), field.span());
            quote!((#text))
        });
        return quote!(#root::internal::Made::Token(#name::#variant #text));
    };
    let (result, value) = (call(callback, root, lexer), Ident::new("__value", Span::mixed_site()));
    let blamed = at(&value.to_token_stream(), callback.span());
    let made = match &action.variant {
        Some((variant, Some(field))) => {
            let field = generics.concrete(field.to_token_stream());
            quote!(#root::internal::Outcome::<#field, Self>::made(#blamed, #name::#variant))
        }
        Some((variant, None)) => {
            quote!(#root::internal::Outcome::<(), Self>::made(#blamed, |()| #name::#variant))
        }
        None => quote!(#root::internal::SkipOutcome::<Self>::made(#blamed)),
    };
    quote!({ let #value = #result; #made })
}

/// An expression that runs a callback.
///
/// A function is called by name, so it may take `&Lexer`. The body of a plain closure is written in
/// place, as by logos, so that lints on closures do not see it and its result may borrow the lexer.
fn call(callback: &TokenStream, root: &TokenStream, lexer: &Ident) -> TokenStream {
    let is_bar = |token: &TokenTree| matches!(token, TokenTree::Punct(bar) if bar.as_char() == '|');
    let tokens: Vec<TokenTree> = callback.clone().into_iter().collect();
    match &tokens[..] {
        [open, TokenTree::Ident(parameter), close, body @ ..]
            if is_bar(open) && is_bar(close) && !needs_closure(body) =>
        {
            let body = match body {
                [TokenTree::Group(group)] if is_only_wrapping(group) => group.stream(),
                _ => body.iter().cloned().collect(),
            };
            quote!({ let #parameter = &mut *#lexer; #body })
        }
        [first, ..]
            if is_bar(first) || matches!(first, TokenTree::Ident(word) if word == "move") =>
        {
            quote!(#root::internal::call(#lexer, #callback))
        }
        _ => {
            let span = Span::call_site().located_at(callback.span());
            quote_spanned!(span=> #callback(#lexer))
        }
    }
}

/// Whether a group is a block, or parentheses that make no tuple.
fn is_only_wrapping(group: &proc_macro2::Group) -> bool {
    let is_comma =
        |token: TokenTree| matches!(token, TokenTree::Punct(mark) if mark.as_char() == ',');
    match group.delimiter() {
        Delimiter::Brace => true,
        Delimiter::Parenthesis => !group.stream().into_iter().any(is_comma),
        _ => false,
    }
}

/// Whether what follows a closure's parameter has a return type, or may return early.
fn needs_closure(body: &[TokenTree]) -> bool {
    fn may_return(token: &TokenTree) -> bool {
        match token {
            TokenTree::Group(group) => group.stream().into_iter().any(|token| may_return(&token)),
            TokenTree::Ident(word) => word == "return",
            TokenTree::Punct(mark) => mark.as_char() == '?',
            TokenTree::Literal(_) => false,
        }
    }
    matches!(body, [_, TokenTree::Punct(head), ..] if head.as_char() == '>' && body[0].to_string() == "-")
        || body.iter().any(may_return)
}
