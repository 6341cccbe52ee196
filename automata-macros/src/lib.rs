//! The macros of the `automata` crate, which documents them. They parse their input, call the
//! compiler, and point its errors at the user's tokens.

mod derive;
mod fields;
mod machine;
mod matcher;
mod pattern;
mod places;
mod tuning;

use automata_core::Engine;
use automata_core::internal::Dialect;
use proc_macro::TokenStream;

/// What `automata::dfa!` expands to.
#[doc(hidden)]
#[proc_macro]
pub fn dfa(input: TokenStream) -> TokenStream {
    matcher::expand(input.into(), |options| options).into()
}

/// What `automata::nfa!` expands to.
#[doc(hidden)]
#[proc_macro]
pub fn nfa(input: TokenStream) -> TokenStream {
    matcher::expand(input.into(), |options| options.engine(Engine::Nfa)).into()
}

/// What `automata::search!` expands to.
#[doc(hidden)]
#[proc_macro]
pub fn search(input: TokenStream) -> TokenStream {
    matcher::expand(input.into(), |options| options.search(true)).into()
}

/// What `automata::groups!` expands to.
#[doc(hidden)]
#[proc_macro]
pub fn groups(input: TokenStream) -> TokenStream {
    pattern::groups(input.into()).into()
}

/// Parses a struct or an enum by a pattern, whose groups are its fields.
#[proc_macro_derive(Pattern, attributes(pattern))]
pub fn derive_pattern(input: TokenStream) -> TokenStream {
    pattern::derive(&syn::parse_macro_input!(input)).into()
}

/// What `automata::machine!` expands to.
#[doc(hidden)]
#[proc_macro]
pub fn machine(input: TokenStream) -> TokenStream {
    machine::expand(input.into()).into()
}

/// Implements the `Logos` trait for an enum, from its `#[logos]`, `#[token]` and `#[regex]` attributes.
#[proc_macro_derive(Logos, attributes(logos, token, regex, extras, error, end))]
pub fn derive_logos(input: TokenStream) -> TokenStream {
    derive::expand(syn::parse_macro_input!(input), Dialect::Logos).into()
}

/// Makes an enum the tokens of a lexer.
#[proc_macro_derive(Tokens, attributes(tokens, token, regex))]
pub fn derive_tokens(input: TokenStream) -> TokenStream {
    derive::expand(syn::parse_macro_input!(input), Dialect::Native).into()
}
