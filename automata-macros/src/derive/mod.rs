//! `#[derive(Tokens)]` and `#[derive(Logos)]`, which read the same attributes in two dialects.

mod callback;
mod dispatch;
mod generics;
mod logos;
mod output;
mod rule;
mod settings;

use automata_core::Options;
use automata_core::internal::{
    Change, Compiled, Dialect, Input, Lexicon, Purpose, RuleText, compile, parse_rules,
};
use proc_macro2::TokenStream;
use quote::quote;
use syn::parse::ParseStream;
use syn::spanned::Spanned;
use syn::{Attribute, Data, DeriveInput, Fields, Ident, Type, Variant};

use crate::fields;
use crate::places::{self, Places};
use rule::Rule;
use settings::Settings;

/// What to do with a match of some kind.
struct Action {
    /// The variant and the type of its field, or `None` for a skip.
    variant: Option<(Ident, Option<Type>)>,
    callback: Option<TokenStream>,
    /// The variant's fields, if they have names and so are groups.
    fields: Option<Fields>,
}

struct Derive {
    places: Places,
    settings: Settings,
    lexicon: Lexicon,
    /// Per kind, from 1.
    actions: Vec<Action>,
    errors: Vec<syn::Error>,
}

/// The names of a dialect's derive, and of its attribute for the enum.
fn names(dialect: Dialect) -> (&'static str, &'static str) {
    match dialect {
        Dialect::Native => ("Tokens", "tokens"),
        Dialect::Logos => ("Logos", "logos"),
    }
}

pub fn expand(input: DeriveInput, dialect: Dialect) -> TokenStream {
    let Data::Enum(data) = &input.data else {
        let message = format!("`{}` can be derived only for an enum", names(dialect).0);
        return syn::Error::new(input.ident.span(), message).into_compile_error();
    };
    let mut derive = Derive {
        settings: Settings::new(dialect),
        lexicon: Lexicon { dialect, ..Lexicon::default() },
        places: Places::default(),
        actions: Vec::new(),
        errors: Vec::new(),
    };
    for attribute in &input.attrs {
        derive.enum_attribute(attribute);
    }
    let mut rules: Vec<(Option<&Variant>, Rule)> =
        derive.settings.skips.drain(..).map(|skip| (None, skip)).collect();
    for variant in &data.variants {
        rules.extend(
            variant.attrs.iter().filter_map(|attribute| {
                Some((Some(variant), derive.variant_attribute(attribute)?))
            }),
        );
    }
    let has_modes = derive.lexicon.is_steered
        || rules.iter().any(|(_, rule)| {
            rule.mode.is_some() || rule.changes.iter().any(|change| !matches!(change, Change::Pop))
        });
    for (variant, mut rule) in rules {
        if !has_modes {
            rule.read_pop_as_callback();
        }
        derive.add(variant, rule);
    }
    match dialect {
        Dialect::Native => derive.finish(&input),
        Dialect::Logos => logos::finish(derive, &input),
    }
}

impl Derive {
    fn enum_attribute(&mut self, attribute: &Attribute) {
        let dialect = self.lexicon.dialect;
        if attribute.path().is_ident(names(dialect).1) {
            let parse = |input: ParseStream<'_>| {
                self.settings.parse(input, &mut self.lexicon, &mut self.places)
            };
            let parsed = attribute.parse_args_with(parse);
            self.errors.extend(parsed.err());
        } else if dialect == Dialect::Native
            && (attribute.path().is_ident("token") || attribute.path().is_ident("regex"))
        {
            let message =
                "this belongs on a variant\nhelp: to skip text, write `#[tokens(skip \"…\")]`";
            self.errors.push(syn::Error::new_spanned(attribute, message));
        }
    }

    fn variant_attribute(&mut self, attribute: &Attribute) -> Option<Rule> {
        let (is_literal, dialect) = (attribute.path().is_ident("token"), self.lexicon.dialect);
        let parsed = if is_literal || attribute.path().is_ident("regex") {
            attribute.parse_args_with(|input: ParseStream<'_>| {
                Rule::parse(input, is_literal, dialect, &mut self.places)
            })
        } else if dialect == Dialect::Native && attribute.path().is_ident("tokens") {
            Err(syn::Error::new_spanned(
                attribute,
                "this belongs on the enum\nhelp: a variant takes `#[token]` or `#[regex]`",
            ))
        } else {
            return None;
        };
        parsed.map_err(|error| self.errors.push(error)).ok()
    }

    fn add(&mut self, variant: Option<&Variant>, rule: Rule) {
        let Rule {
            trigger, span, is_more, ahead, until, priority, mode, changes, callback, ..
        } = rule;
        if let (true, Some(callback)) = (is_more, &callback) {
            let message =
                "`more` takes no callback\nhelp: the token's own callback sees this text too";
            return self.errors.push(syn::Error::new(callback.span(), message));
        }
        if self.lexicon.dialect == Dialect::Logos
            && let Some(Err(error)) = variant.map(logos::check_fields)
        {
            return self.errors.push(error);
        }
        let target =
            match variant.map(|variant| Ok((variant.ident.clone(), field(variant)?))).transpose() {
                Ok(target) => target,
                Err(error) => return self.errors.push(error),
            };
        let named = variant
            .map(|variant| &variant.fields)
            .filter(|fields| matches!(fields, Fields::Named(_)));
        if let (Some(_), Some(callback)) = (named, &callback) {
            let message = "named fields come from groups, so this variant takes no callback";
            return self.errors.push(syn::Error::new(callback.span(), message));
        }
        let fields = named.map(|named| fields::wanted(named, &mut self.places));
        let name = variant.map(|variant| variant.ident.to_string());
        let kind = (target.is_some() || callback.is_some()).then(|| {
            // Rules that make the same token share a kind, and so can share states.
            let shares = callback.is_none()
                && named.is_none()
                && self.actions.last().is_some_and(|last| last.callback.is_none())
                && self.lexicon.kinds.last() == name.as_ref();
            if !shares {
                self.actions.push(Action { variant: target, callback, fields: named.cloned() });
                self.lexicon.kinds.push(name.clone().unwrap_or_default());
            }
            self.actions.len()
        });
        let mode = mode.map_or(0, |mode| self.lexicon.mode(mode));
        self.lexicon.rules.push(RuleText {
            name,
            kind,
            span,
            is_more,
            trigger,
            ahead,
            until,
            fields,
            priority,
            mode,
            changes,
        });
    }

    fn options(&self) -> Options {
        self.settings.tuning.options().engine(self.settings.engine)
    }

    /// The lexer, or a stub if it has errors, which are added to the others.
    fn compile(&mut self, input: &DeriveInput) -> Compiled {
        self.lexicon.is_partial = !self.errors.is_empty();
        let compiled = compile(Input::Lexicon(&self.lexicon), &self.options()).map_err(|errors| {
            self.errors
                .extend(errors.iter().map(|error| self.places.error(error, input.ident.span())));
        });
        compiled.unwrap_or_else(|()| stub(&self.lexicon))
    }

    fn finish(mut self, input: &DeriveInput) -> TokenStream {
        let (options, compiled) = (self.options(), self.compile(input));
        let mut expansion = match generics::Generics::new(input, &self.settings) {
            Ok(generics) => output::implement(
                &generics,
                &self.settings,
                &self.lexicon,
                &self.actions,
                &compiled,
            ),
            Err(error) => error.into_compile_error(),
        };
        let (modes, root) = (compiled.rust_modes("__automata"), &self.settings.root);
        if !modes.is_empty() {
            let modes: TokenStream = modes.parse().expect("the printer writes Rust");
            let (name, (parameters, arguments, bounds)) =
                (&input.ident, input.generics.split_for_impl());
            expansion.extend(quote! {
                const _: () = {
                    use #root as __automata;
                    #[allow(dead_code)]
                    impl #parameters #name #arguments #bounds { #modes }
                };
            });
        }
        let allows: Vec<&Attribute> =
            input.attrs.iter().filter(|attribute| attribute.path().is_ident("allow")).collect();
        for found in compiled.warnings(Purpose::Generate, &options) {
            let warning = places::warning(&self.places.error(&found, input.ident.span()));
            expansion.extend(quote!(#(#allows)* #warning));
        }
        expansion.extend(self.errors.into_iter().map(syn::Error::into_compile_error));
        expansion
    }
}

/// Stands in for a lexer that has errors, so that none follow from uses of its trait or its modes.
fn stub(lexicon: &Lexicon) -> Compiled {
    let (mut stub, _) = parse_rules("option steered\nskip /x/");
    for name in lexicon.modes.iter().take(usize::from(u16::MAX) - 1) {
        let rule = RuleText { mode: stub.mode(name.clone()), ..stub.rules[0].clone() };
        stub.rules.push(rule);
    }
    compile(Input::Lexicon(&stub), &Options::new()).expect("the stub is sound")
}

/// The type of a variant's field, if it has one that has no name.
fn field(variant: &Variant) -> syn::Result<Option<Type>> {
    match &variant.fields {
        Fields::Unit => Ok(None),
        Fields::Named(fields) if !fields.named.is_empty() => Ok(None),
        Fields::Unnamed(fields) if fields.unnamed.len() == 1 => {
            Ok(Some(fields.unnamed[0].ty.clone()))
        }
        fields => {
            let message = "a token has no field, one without a name, or fields that are named after groups\nhelp: name the fields, or put them in a tuple or a struct";
            Err(syn::Error::new(fields.span(), message))
        }
    }
}
