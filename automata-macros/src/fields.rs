//! Fields that take their values from groups.

use automata_core::internal::Field;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Fields, GenericArgument, Member, PathArguments, Type};

use crate::places::{Places, at};

/// What each field asks of a pattern: the group that has its name or, in a tuple, its place.
pub fn wanted(fields: &Fields, places: &mut Places) -> Vec<Field> {
    let wanted = |(index, field): (usize, &syn::Field)| {
        let group = match &field.ident {
            Some(name) => places.name(name.unraw().to_string(), name.span()),
            None => places.name((index + 1).to_string(), field.ty.span()),
        };
        Field { group, is_optional: argument_of(&field.ty, "Option").is_some() }
    };
    fields.iter().enumerate().map(wanted).collect()
}

/// An expression that makes `path` of `groups`, which is of type `Fields`, and may return a `ParseError`.
pub fn build(
    root: &TokenStream,
    path: &TokenStream,
    fields: &Fields,
    groups: &Ident,
) -> TokenStream {
    let value = |(index, (member, field)): (usize, (Member, &syn::Field))| {
        let (inner, span) = (argument_of(&field.ty, "Option"), field.ty.span());
        let name = field.ident.as_ref().map_or(index.to_string(), |name| name.unraw().to_string());
        let (root, groups, method) =
            (at(root, span), at(&quote!(#groups), span), method(inner.unwrap_or(&field.ty), span));
        match inner {
            Some(_) => quote_spanned!(span=> #member: #groups.#method(#index, #name)?),
            None => {
                quote_spanned!(span=> #member: #root::__v2::required(#groups.#method(#index, #name))?)
            }
        }
    };
    let values = fields.members().zip(fields).enumerate().map(value);
    quote!(#path { #(#values),* })
}

/// The method of `Fields` that makes a type.
fn method(of: &Type, span: Span) -> Ident {
    let name = match bare(of) {
        Type::Reference(reference) if matches!(bare(&reference.elem), Type::Slice(_)) => "bytes",
        Type::Reference(_) => "text",
        Type::Path(path) if path.path.segments.last().is_some_and(|last| last.ident == "Span") => {
            "span"
        }
        _ if argument_of(of, "Range").is_some() => "span",
        _ => "parsed",
    };
    Ident::new(name, span)
}

/// A type without the parentheses around it, which are invisible if a macro put them there.
fn bare(of: &Type) -> &Type {
    match of {
        Type::Group(group) => bare(&group.elem),
        Type::Paren(parenthesized) => bare(&parenthesized.elem),
        _ => of,
    }
}

/// `T`, if the type is `name<T>`.
fn argument_of<'a>(of: &'a Type, name: &str) -> Option<&'a Type> {
    let Type::Path(path) = bare(of) else { return None };
    let last = path.path.segments.last().filter(|last| last.ident == name)?;
    let PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
    if let GenericArgument::Type(inner) = arguments.args.first()? { Some(inner) } else { None }
}
