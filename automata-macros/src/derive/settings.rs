//! The arguments of `#[tokens(…)]`.

use automata_core::Engine;
use automata_core::internal::{Encoding, Include, Lexicon};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Ident, Lifetime, LitBool, LitInt, LitStr, Path, Token, Type, parenthesized};

use super::callback;
use super::rule::{Rule, mode, once};
use crate::places::{Places, unknown};
use crate::tuning::Tuning;

const KEYS: [&str; 15] = [
    "bom",
    "bytes",
    "crate",
    "depth",
    "engine",
    "error",
    "extras",
    "include",
    "lifetime",
    "more",
    "skip",
    "steered",
    "subpattern",
    "type",
    "utf8",
];

pub struct Settings {
    /// The path of the `automata` crate.
    pub root: TokenStream,
    pub engine: Engine,
    pub tuning: Tuning,
    /// The skips and the `more` rules.
    pub skips: Vec<Rule>,
    pub extras: Option<Type>,
    pub error: Option<Type>,
    /// Makes the error where no rule matches.
    pub on_error: Option<TokenStream>,
    /// Which of the enum's lifetimes is the input's, if that is said. `Some(None)` is `none`.
    pub lifetime: Option<Option<Lifetime>>,
    /// The type for each of the enum's type parameters.
    pub types: Vec<(Ident, Type)>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            root: quote!(::automata),
            engine: Engine::Direct,
            tuning: Tuning::default(),
            skips: Vec::new(),
            extras: None,
            error: None,
            on_error: None,
            lifetime: None,
            types: Vec::new(),
        }
    }
}

impl Settings {
    pub fn parse(
        &mut self,
        input: ParseStream<'_>,
        lexicon: &mut Lexicon,
        places: &mut Places,
    ) -> syn::Result<()> {
        while !input.is_empty() {
            let key = input.call(Ident::parse_any)?;
            match key.to_string().as_str() {
                "bytes" => lexicon.encoding = Encoding::Bytes,
                "bom" => lexicon.starts_after_bom = true,
                "steered" => lexicon.is_steered = true,
                "include" => include(input, lexicon, places)?,
                "skip" | "more" => {
                    let mut rule = if input.peek(syn::token::Paren) {
                        let arguments;
                        parenthesized!(arguments in input);
                        Rule::parse(&arguments, false, places)?
                    } else {
                        Rule::bare(input, false, places)?
                    };
                    rule.is_more = key == "more";
                    self.skips.push(rule);
                }
                "subpattern" => {
                    let name = input.call(Ident::parse_any)?;
                    input.parse::<Token![=]>()?;
                    let name = places.name(name.unraw().to_string(), name.span());
                    lexicon.definitions.push((name, Some(places.text(input, false)?)));
                }
                "type" => {
                    let name = input.parse()?;
                    input.parse::<Token![=]>()?;
                    self.types.push((name, input.parse()?));
                }
                "error" if input.peek(syn::token::Paren) => {
                    self.error_with_callback(&key, input)?
                }
                word if KEYS.contains(&word) => {
                    input.parse::<Token![=]>()?;
                    self.assignment(&key, input, lexicon)?;
                }
                _ if self.tuning.parse(&key, input)? => {}
                _ => return Err(unknown(&key, KEYS.into_iter().chain(Tuning::keys()))),
            }
            if !input.is_empty() {
                input.parse::<Token![,]>()?;
            }
        }
        Ok(())
    }

    fn assignment(
        &mut self,
        key: &Ident,
        input: ParseStream<'_>,
        lexicon: &mut Lexicon,
    ) -> syn::Result<()> {
        match key.to_string().as_str() {
            "crate" => self.root = input.call(Path::parse_mod_style)?.to_token_stream(),
            "depth" => {
                once(&mut lexicon.depth, input.parse::<LitInt>()?.base10_parse()?, key, "depth")?
            }
            "error" => once(&mut self.error, input.parse()?, key, "error type")?,
            "extras" => once(&mut self.extras, input.parse()?, key, "type of extras")?,
            "engine" => {
                let name: LitStr = input.parse()?;
                self.engine = match name.value().as_str() {
                    "direct" => Engine::Direct,
                    "table" => Engine::Table,
                    _ => {
                        return Err(syn::Error::new(
                            name.span(),
                            "expected \"direct\" or \"table\"",
                        ));
                    }
                };
            }
            "lifetime" if input.peek(Lifetime) => {
                once(&mut self.lifetime, Some(input.parse()?), key, "lifetime")?
            }
            "lifetime" => match input.parse::<Ident>()? {
                none if none == "none" => once(&mut self.lifetime, None, key, "lifetime")?,
                other => {
                    return Err(syn::Error::new(other.span(), "expected a lifetime or `none`"));
                }
            },
            // `utf8`
            _ => {
                if !input.parse::<LitBool>()?.value && lexicon.encoding == Encoding::Utf8 {
                    lexicon.encoding = Encoding::Mixed;
                }
            }
        }
        Ok(())
    }

    /// `error(Type)`, `error(Type, callback)` or `error(Type, callback = callback)`.
    fn error_with_callback(&mut self, key: &Ident, input: ParseStream<'_>) -> syn::Result<()> {
        let arguments;
        parenthesized!(arguments in input);
        once(&mut self.error, arguments.parse()?, key, "error type")?;
        if arguments.parse::<Option<Token![,]>>()?.is_some() && !arguments.is_empty() {
            if arguments.peek(Ident) && arguments.peek2(Token![=]) {
                let name: Ident = arguments.parse()?;
                if name != "callback" {
                    return Err(unknown(&name, ["callback"].into_iter()));
                }
                arguments.parse::<Token![=]>()?;
            }
            self.on_error = Some(callback::parse(&arguments)?);
            arguments.parse::<Option<Token![,]>>()?;
        }
        Ok(())
    }
}

/// `include(name)` or `include(name, mode = name)`.
fn include(input: ParseStream<'_>, lexicon: &mut Lexicon, places: &mut Places) -> syn::Result<()> {
    let arguments;
    parenthesized!(arguments in input);
    let (from, mut into) = (mode(&arguments, places)?, 0);
    if arguments.parse::<Option<Token![,]>>()?.is_some() && !arguments.is_empty() {
        let key: Ident = arguments.parse()?;
        if key != "mode" {
            return Err(unknown(&key, ["mode"].into_iter()));
        }
        arguments.parse::<Token![=]>()?;
        into = lexicon.mode(mode(&arguments, places)?);
        arguments.parse::<Option<Token![,]>>()?;
    }
    lexicon.includes.push(Include { mode: into, from, place: None });
    Ok(())
}
