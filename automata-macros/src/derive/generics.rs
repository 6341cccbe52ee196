//! Works out the enum's type from its parameters.

use std::cell::Cell;

use automata_core::internal::Dialect;
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{DeriveInput, GenericParam, Ident, Lifetime};

use super::names;
use super::settings::Settings;

pub struct Generics {
    pub name: Ident,
    /// The input's lifetime.
    pub source: Lifetime,
    /// The lifetimes that an implementation is generic over, with their bounds.
    pub parameters: Vec<TokenStream>,
    /// The enum with its arguments.
    pub token: TokenStream,
    types: Vec<(Ident, TokenStream)>,
    /// The enum's own name for the input's lifetime, where that is called `'s` instead.
    renamed: Option<Ident>,
}

impl Generics {
    pub fn new(input: &DeriveInput, settings: &Settings) -> syn::Result<Self> {
        let lifetimes: Vec<&Lifetime> =
            input.generics.lifetimes().map(|parameter| &parameter.lifetime).collect();
        let fresh =
            if lifetimes.iter().any(|lifetime| lifetime.ident == "s") { "'__source" } else { "'s" };
        let attribute = names(settings.dialect).1;
        // Unless told otherwise, logos calls the input's lifetime `'s`, and attributes may rely on that.
        let is_implicit = settings.dialect == Dialect::Logos && settings.lifetime.is_none();
        let renamed = lifetimes.first().filter(|_| is_implicit).map(|only| only.ident.clone());
        let source = match (&settings.lifetime, &lifetimes[..]) {
            (None, [_]) if is_implicit => Lifetime::new("'s", Span::call_site()),
            (Some(Some(named)), _) => named.clone(),
            (None, [only]) => (*only).clone(),
            (Some(None), _) | (None, []) => Lifetime::new(fresh, Span::call_site()),
            (None, [_, second, ..]) => {
                let message = format!(
                    "which lifetime is the input's?\nhelp: add `#[{attribute}(lifetime = 'name)]`"
                );
                return Err(syn::Error::new(second.span(), message));
            }
        };
        let mut parameters: Vec<TokenStream> =
            input.generics.lifetimes().map(ToTokens::to_token_stream).collect();
        if is_implicit {
            parameters = vec![source.to_token_stream()];
        } else if !lifetimes.iter().any(|lifetime| lifetime.ident == source.ident) {
            parameters.push(source.to_token_stream());
        }
        let types: Vec<(Ident, TokenStream)> = settings
            .types
            .iter()
            .map(|(name, of)| (name.clone(), borrowing(of.to_token_stream(), &source)))
            .map(|(name, of)| (name, if is_implicit { with_lifetime(of, &source) } else { of }))
            .collect();

        let argument = |parameter: &GenericParam| match parameter {
            GenericParam::Lifetime(_) if is_implicit => Ok(source.to_token_stream()),
            GenericParam::Lifetime(parameter) => Ok(parameter.lifetime.to_token_stream()),
            GenericParam::Type(parameter) => {
                let (name, given) =
                    (&parameter.ident, types.iter().find(|(name, _)| *name == parameter.ident));
                let message = format!(
                    "a lexer needs a concrete type for `{name}`\nhelp: add `#[{attribute}(type {name} = …)]`"
                );
                given.map(|(_, of)| of.clone()).ok_or_else(|| syn::Error::new(name.span(), message))
            }
            other => Err(syn::Error::new_spanned(
                other,
                "a lexer's enum cannot have a constant parameter",
            )),
        };
        let arguments: Vec<TokenStream> =
            input.generics.params.iter().map(argument).collect::<syn::Result<_>>()?;
        let name = input.ident.clone();
        Ok(Self { token: quote!(#name<#(#arguments),*>), name, source, parameters, types, renamed })
    }

    /// `tokens` with each type parameter replaced by its type.
    pub fn concrete(&self, tokens: TokenStream) -> TokenStream {
        map_leaves(tokens, &|[previous, token, _]| {
            if let (Some(TokenTree::Ident(ident)), true) = (token, is_mark(previous, '\''))
                && self.renamed.as_ref() == Some(ident)
            {
                return Some(self.source.ident.to_token_stream());
            }
            let given = self
                .types
                .iter()
                .find(|(name, _)| matches!(token, Some(TokenTree::Ident(ident)) if ident == name));
            given.map(|(_, of)| of.clone())
        })
    }

    /// `tokens` with `'_` for the input's lifetime.
    pub fn eliding_source(&self, tokens: TokenStream) -> TokenStream {
        map_leaves(tokens, &|around| self.is_source(around).then(|| quote!(_)))
    }

    /// Whether `tokens` name the input's lifetime.
    pub fn borrows(&self, tokens: &TokenStream) -> bool {
        let found = Cell::new(false);
        map_leaves(tokens.clone(), &|around| {
            found.set(found.get() || self.is_source(around));
            None
        });
        found.get()
    }

    fn is_source(&self, [previous, token, _]: Around<'_>) -> bool {
        is_mark(previous, '\'')
            && matches!(token, Some(TokenTree::Ident(ident)) if *ident == self.source.ident)
    }
}

fn is_mark(token: Option<&TokenTree>, mark: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == mark)
}

/// A type in which each reference without a lifetime gets `lifetime`.
fn borrowing(tokens: TokenStream, lifetime: &Lifetime) -> TokenStream {
    map_leaves(tokens, &|[_, token, next]| {
        (is_mark(token, '&') && !is_mark(next, '\'')).then(|| quote!(&#lifetime))
    })
}

/// A type in which each lifetime is `lifetime`.
fn with_lifetime(tokens: TokenStream, lifetime: &Lifetime) -> TokenStream {
    map_leaves(tokens, &|[previous, ..]| {
        is_mark(previous, '\'').then(|| lifetime.ident.to_token_stream())
    })
}

/// A token between its neighbours.
type Around<'a> = [Option<&'a TokenTree>; 3];

/// Replaces each token for which `replace` has a replacement.
fn map_leaves(
    tokens: TokenStream,
    replace: &dyn Fn(Around<'_>) -> Option<TokenStream>,
) -> TokenStream {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let map = |(at, token): (usize, &TokenTree)| match token {
        TokenTree::Group(group) => {
            let mut inner = Group::new(group.delimiter(), map_leaves(group.stream(), replace));
            inner.set_span(group.span());
            inner.into_token_stream()
        }
        _ => replace([tokens[..at].last(), Some(token), tokens.get(at + 1)])
            .unwrap_or_else(|| token.clone().into()),
    };
    tokens.iter().enumerate().map(map).collect()
}
