//! Connects the compiler's byte offsets with the user's tokens.
//!
//! Each literal and name is given its own range of offsets in a source that does not exist.

use std::ops::Range;

use automata_core::Diagnostic;
use automata_core::internal::{Body, Caller, Fold, Name, Text, closest};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::parse::ParseStream;
use syn::{Ident, Lit};

#[derive(Default)]
pub struct Places {
    places: Vec<Place>,
}

struct Place {
    start: usize,
    /// A pattern's text, or a name.
    text: String,
    span: Span,
}

impl Places {
    pub fn add(&mut self, text: &str, span: Span) -> Range<usize> {
        // Offset 0 is left for errors that have no place, and a gap keeps neighbours apart.
        let start = self.places.last().map_or(1, |last| last.start + last.text.len() + 1);
        self.places.push(Place { start, text: text.into(), span });
        start..start + text.len()
    }

    pub fn name(&mut self, text: String, span: Span) -> Name {
        Name { span: self.add(&text, span), text }
    }

    /// Reads a string or a byte string, as a literal or as a pattern.
    pub fn text(&mut self, input: ParseStream<'_>, is_literal: bool) -> syn::Result<Text> {
        let (value, bytes, span) = string(input)?;
        let (span, body) = if is_literal {
            (self.add(" ", span), Body::Literal(value))
        } else {
            let pattern = pattern(value, bytes);
            (self.add(&pattern, span), Body::Pattern(pattern))
        };
        Ok(Text { body, span, fold: Fold::Exact, bytes })
    }

    /// An error at the token that `diagnostic` is about, or else at `fallback`.
    pub fn error(&self, diagnostic: &Diagnostic, fallback: Span) -> syn::Error {
        let Some(place) = self.places.iter().rfind(|place| place.start <= diagnostic.span.start)
        else {
            return error(diagnostic, "", 0..0, fallback);
        };
        let within = diagnostic.span.start - place.start..diagnostic.span.end - place.start;
        error(diagnostic, &place.text, within, place.span)
    }
}

/// The value of a string or a byte string, whether it is a byte string, and its span.
pub type Literal = (Vec<u8>, bool, Span);

pub fn string(input: ParseStream<'_>) -> syn::Result<Literal> {
    const EXPECTED: &str = "expected a string or a byte string, which must be written out here";
    match input.parse().map_err(|error| syn::Error::new(error.span(), EXPECTED))? {
        Lit::Str(text) => Ok((text.value().into(), false, text.span())),
        Lit::ByteStr(bytes) => Ok((bytes.value(), true, bytes.span())),
        other => Err(syn::Error::new(other.span(), EXPECTED)),
    }
}

/// A string's value as a pattern. In a byte string, each byte beyond ASCII stands for itself.
pub fn pattern(value: Vec<u8>, bytes: bool) -> String {
    if !bytes {
        return String::from_utf8_lossy(&value).into();
    }
    let mut pattern = String::new();
    for byte in value {
        if byte.is_ascii() {
            pattern.push(byte.into());
        } else {
            let is_escaped =
                pattern.bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1;
            pattern += &format!("{}x{byte:02X}", if is_escaped { "" } else { "\\" });
        }
    }
    pattern
}

/// An error at `span`. A macro cannot point inside a literal, so the message shows the part of the
/// pattern that is meant.
pub fn error(
    diagnostic: &Diagnostic,
    pattern: &str,
    within: Range<usize>,
    span: Span,
) -> syn::Error {
    let mut message = diagnostic.message.clone();
    if within != (0..pattern.len()) && diagnostic.span != (0..0) && within.end <= pattern.len() {
        let line_start = pattern[..within.start].rfind('\n').map_or(0, |at| at + 1);
        let line = pattern[line_start..].lines().next().unwrap_or_default();
        let indent = " ".repeat(pattern[line_start..within.start].chars().count());
        let marks = "^".repeat(pattern[within].chars().take_while(|&c| c != '\n').count().max(1));
        message += &format!("\n    {line}\n    {indent}{marks}");
    }
    for help in Caller::Macro.help(diagnostic) {
        message += &format!("\nhelp: {help}");
    }
    syn::Error::new(span, message)
}

/// An item that makes the compiler show `message` as a warning at its token. A macro has no other way
/// to warn than to use something that is deprecated.
pub fn warning(message: &syn::Error) -> TokenStream {
    let (note, name) = (message.to_string(), Ident::new("automata", message.span()));
    quote! {
        const _: () = {
            #[deprecated(note = #note)]
            #[allow(non_upper_case_globals)]
            const #name: () = ();
            #name
        };
    }
}

/// The error for an argument that is none of `known`.
pub fn unknown<'a>(key: &Ident, known: impl Iterator<Item = &'a str>) -> syn::Error {
    let known: Vec<&str> = known.collect();
    let help = match closest(&key.to_string(), known.iter().copied()) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => format!("expected one of `{}`", known.join("`, `")),
    };
    syn::Error::new(key.span(), format!("unknown argument `{key}`\nhelp: {help}"))
}

/// What `print` makes, in a block where it can name the `automata` crate, whose path is `root`.
pub fn generated(root: &TokenStream, print: impl FnOnce(&str) -> String) -> TokenStream {
    let code: TokenStream = print("__automata").parse().expect("the printer writes Rust");
    quote!({
        use #root as __automata;
        #code
    })
}

/// `tokens`, placed at `span`, so that an error in what starts with them points there.
pub fn at(tokens: &TokenStream, span: Span) -> TokenStream {
    let place = |mut token: TokenTree| {
        token.set_span(token.span().located_at(span));
        token
    };
    tokens.clone().into_iter().map(place).collect()
}

/// Several errors as one, unless there are none.
pub fn combined(errors: impl IntoIterator<Item = syn::Error>) -> Option<syn::Error> {
    errors.into_iter().reduce(|mut all, error| {
        all.combine(error);
        all
    })
}
