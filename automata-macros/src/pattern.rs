//! `#[derive(Pattern)]` and `groups!`.

use automata_core::Options;
use automata_core::internal::{Grouped, Role, Variant, compile_variants, pattern_warnings};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Data, DeriveInput, Fields, Lifetime, Path, parse_quote};

use crate::fields;
use crate::matcher::arguments;
use crate::places::{self, Places};

/// `input` is the path of the `automata` crate, a pattern, and any other arguments.
pub fn groups(input: TokenStream) -> TokenStream {
    let expand = |input: ParseStream<'_>| {
        let root: TokenStream = input.parse::<TokenTree>()?.into();
        let (value, bytes, span) = places::string(input)?;
        let options = arguments(input, &[], |_| Ok(()))?;
        let pattern = places::pattern(value, bytes);
        let grouped = compile_variants(
            &[Variant { pattern: pattern.clone(), start: 0, bytes, fields: None }],
            &options,
        );
        let grouped = grouped
            .map_err(|errors| places::error(&errors[0], &pattern, errors[0].span.clone(), span))?;
        let warnings = pattern_warnings(&pattern, Role::Part, &options.bytes(bytes));
        let warnings = warnings.iter().map(|found| {
            places::warning(&places::error(found, &pattern, found.span.clone(), span))
        });
        let groups = places::generated(&root, |root| grouped.rust(root));
        Ok(quote!({ #(#warnings)* #groups }))
    };
    expand.parse2(input).unwrap_or_else(|error: syn::Error| {
        let errors = error.into_compile_error();
        quote!({ #errors })
    })
}

struct Derive<'a> {
    places: Places,
    root: TokenStream,
    options: Options,
    /// Per pattern: it, and the path and the fields of what it makes.
    variants: Vec<Variant>,
    targets: Vec<(TokenStream, &'a Fields)>,
    errors: Vec<syn::Error>,
}

pub fn derive(input: &DeriveInput) -> TokenStream {
    let (places, root, options) = (Places::default(), quote!(::automata), Options::new());
    let mut derive = Derive {
        places,
        root,
        options,
        variants: Vec::new(),
        targets: Vec::new(),
        errors: Vec::new(),
    };
    match &input.data {
        Data::Struct(data) => derive.add(&input.ident, quote!(Self), &input.attrs, &data.fields),
        Data::Enum(data) => {
            for attribute in patterns(&input.attrs) {
                let message = "this belongs on a variant\nhelp: each variant has its own pattern";
                derive.errors.push(syn::Error::new_spanned(attribute, message));
            }
            for syn::Variant { ident, attrs, fields, .. } in &data.variants {
                derive.add(ident, quote!(Self::#ident), attrs, fields);
            }
        }
        Data::Union(_) => derive
            .errors
            .push(syn::Error::new(input.ident.span(), "`Pattern` cannot be derived for a union")),
    }
    let grouped = compile_variants(&derive.variants, &derive.options).unwrap_or_else(|errors| {
        derive
            .errors
            .extend(errors.iter().map(|error| derive.places.error(error, input.ident.span())));
        // The trait is still implemented, so that no errors follow from its uses.
        derive.targets.clear();
        compile_variants(&[], &Options::new()).expect("no patterns are sound")
    });
    let mut expansion = derive.implement(input, &grouped);
    for Variant { pattern, start, bytes, .. } in &derive.variants {
        for found in pattern_warnings(pattern, Role::Part, &derive.options.bytes(*bytes)) {
            expansion.extend(places::warning(
                &derive.places.error(&found.moved(*start), input.ident.span()),
            ));
        }
    }
    expansion.extend(derive.errors.into_iter().map(syn::Error::into_compile_error));
    expansion
}

fn patterns(attributes: &[Attribute]) -> impl Iterator<Item = &Attribute> {
    attributes.iter().filter(|attribute| attribute.path().is_ident("pattern"))
}

impl<'a> Derive<'a> {
    fn add(
        &mut self,
        name: &Ident,
        path: TokenStream,
        attributes: &[Attribute],
        fields: &'a Fields,
    ) {
        if patterns(attributes).next().is_none() {
            let message = format!("`{name}` has no pattern\nhelp: add `#[pattern(r\"…\")]`");
            self.errors.push(syn::Error::new(name.span(), message));
        }
        for attribute in patterns(attributes) {
            match attribute.parse_args_with(|input: ParseStream<'_>| self.variant(input, fields)) {
                Ok(variant) => {
                    self.variants.push(variant);
                    self.targets.push((path.clone(), fields));
                }
                Err(error) => self.errors.push(error),
            }
        }
    }

    fn variant(&mut self, input: ParseStream<'_>, fields: &Fields) -> syn::Result<Variant> {
        let (value, bytes, span) = places::string(input)?;
        if !input.is_empty() {
            self.options = arguments(input, &["crate"], |_| {
                input.parse::<Path>().map(|path| self.root = path.into_token_stream())
            })?;
        }
        let pattern = places::pattern(value, bytes);
        let start = self.places.add(&pattern, span).start;
        Ok(Variant {
            pattern,
            start,
            bytes,
            fields: Some(fields::wanted(fields, &mut self.places)),
        })
    }

    fn implement(&self, input: &DeriveInput, grouped: &Grouped) -> TokenStream {
        let (root, name, mut generics) = (&self.root, &input.ident, input.generics.clone());
        let source = Lifetime::new("'__source", Span::call_site());
        let lifetimes = input.generics.lifetimes().map(|parameter| &parameter.lifetime);
        generics.params.insert(0, parse_quote!(#source: #(#lifetimes)+*));
        let ((parameters, _, bounds), (_, arguments, _)) =
            (generics.split_for_impl(), input.generics.split_for_impl());
        let of = match self.variants.iter().any(|variant| variant.bytes) {
            true => quote!([::core::primitive::u8]),
            false => quote!(::core::primitive::str),
        };
        let [text, span, groups] =
            ["text", "span", "groups"].map(|name| Ident::new(name, Span::mixed_site()));
        let attempts = self.targets.iter().enumerate().map(|(entry, (path, fields))| {
            let (count, value) = (fields.len(), fields::build(root, path, fields, &groups));
            quote! {
                if let ::core::option::Option::Some(#groups) =
                    #root::__v2::Fields::<#of, #count>::resolve::<__Groups>(#entry, #text, #span.start..#span.end)
                {
                    return ::core::result::Result::Ok(#value);
                }
            }
        });
        let machine = places::generated(root, |root| grouped.rust_machine(root));
        quote! {
            const _: () = {
                #[doc(hidden)]
                pub struct __Groups;

                const _: () = #machine;

                #[automatically_derived]
                impl #parameters #root::Pattern<#source> for #name #arguments #bounds {
                    type Source = #of;
                    type Machine = __Groups;

                    #[inline]
                    #[allow(unused_variables)]
                    fn __build(
                        #text: &#source #of,
                        #span: ::core::ops::Range<::core::primitive::usize>,
                    ) -> ::core::result::Result<Self, #root::ParseError> {
                        #(#attempts)*
                        ::core::result::Result::Err(#root::ParseError::NoMatch)
                    }
                }
            };
        }
    }
}
