//! The arguments of `#[tokens(…)]` and `#[logos(…)]`.

use automata_core::Engine;
use automata_core::internal::{Dialect, Encoding, Fold, Include, Lexicon, Trigger, closest};
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Ident, Lifetime, LitBool, LitInt, LitStr, Path, Token, Type, parenthesized};

use super::callback;
use super::rule::{Rule, comma, mode, once};
use crate::places::{Places, combined, unknown};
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

const LOGOS_KEYS: [&str; 10] = [
    "crate",
    "error",
    "export_dir",
    "extras",
    "lifetime",
    "skip",
    "source",
    "subpattern",
    "type",
    "utf8",
];

pub struct Settings {
    pub dialect: Dialect,
    /// The path of the `automata` crate, or of `logos`.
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
    /// The type of the input, if `source` names it.
    pub source: Option<Type>,
    /// Whether `utf8` is given.
    pub says_utf8: bool,
}

impl Settings {
    pub fn new(dialect: Dialect) -> Self {
        Self {
            dialect,
            root: if dialect == Dialect::Logos { quote!(::logos) } else { quote!(::automata) },
            engine: Engine::Direct,
            tuning: Tuning::default(),
            skips: Vec::new(),
            extras: None,
            error: None,
            on_error: None,
            lifetime: None,
            types: Vec::new(),
            source: None,
            says_utf8: false,
        }
    }

    pub fn parse(
        &mut self,
        input: ParseStream<'_>,
        lexicon: &mut Lexicon,
        places: &mut Places,
    ) -> syn::Result<()> {
        let keys: &[&str] = if self.dialect == Dialect::Logos { &LOGOS_KEYS } else { &KEYS };
        let known = || keys.iter().copied().chain(Tuning::keys());
        let mut errors = Vec::new();
        while !input.is_empty() {
            let mut argument = || {
                let mut key = input.call(Ident::parse_any)?;
                // A misspelt key is read as what it is most like, so that no errors follow from its lack.
                if !known().any(|word| key == word) {
                    let meant =
                        closest(&key.to_string(), known()).ok_or_else(|| unknown(&key, known()))?;
                    errors.push(unknown(&key, known()));
                    key = Ident::new(meant, key.span());
                }
                self.argument(&key, input, lexicon, places)
            };
            if let Err(error) = argument() {
                errors.push(error);
                skip_to_key(input, |word| known().any(|known| word == known))?;
            }
        }
        combined(errors).map_or(Ok(()), Err)
    }

    fn argument(
        &mut self,
        key: &Ident,
        input: ParseStream<'_>,
        lexicon: &mut Lexicon,
        places: &mut Places,
    ) -> syn::Result<()> {
        let (dialect, is_group) = (self.dialect, input.peek(syn::token::Paren));
        match key.to_string().as_str() {
            _ if self.tuning.parse(key, input)? => {}
            "bytes" => lexicon.encoding = Encoding::Bytes,
            "bom" => lexicon.starts_after_bom = true,
            "steered" => lexicon.is_steered = true,
            "include" => include(input, lexicon, places)?,
            "skip" | "more" => {
                let mut rule = if is_group {
                    let arguments;
                    parenthesized!(arguments in input);
                    Rule::parse(&arguments, false, dialect, places)?
                } else {
                    Rule::bare(input, false, dialect, places)?
                };
                rule.is_more = key == "more";
                // logos takes `ignore(case)` on a skip, and does nothing with it.
                if let (Dialect::Logos, Trigger::Text(text)) = (dialect, &mut rule.trigger) {
                    text.fold = Fold::Exact;
                }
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
            "error" if is_group => self.error_with_callback(key, input)?,
            _ => {
                input.parse::<Token![=]>()?;
                self.assignment(key, input, lexicon)?;
            }
        }
        if input.is_empty() { Ok(()) } else { comma(input, dialect, is_group) }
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
            "source" => once(&mut self.source, input.parse()?, key, "type of source")?,
            "export_dir" => drop(input.parse::<LitStr>()?),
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
                self.says_utf8 = true;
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

/// Passes what is left of a faulty argument.
fn skip_to_key(input: ParseStream<'_>, is_key: impl Fn(&Ident) -> bool) -> syn::Result<()> {
    while !input.is_empty() {
        let is_comma = input.peek(Token![,]);
        input.parse::<TokenTree>()?;
        if is_comma && input.fork().call(Ident::parse_any).is_ok_and(|word| is_key(&word)) {
            break;
        }
    }
    Ok(())
}
