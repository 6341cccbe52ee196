//! The arguments of `#[token(…)]`, `#[regex(…)]`, `skip(…)` and `more(…)`.

use std::ops::Range;

use automata_core::internal::{Ahead, Body, Change, Dialect, Fold, Name, Text, Trigger};
use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Ident, LitBool, LitInt, LitStr, Token, parenthesized};

use super::callback;
use crate::places::{Places, unknown};

const KEYS: [&str; 11] = [
    "allow_greedy",
    "callback",
    "followed_by",
    "goto",
    "ignore",
    "mode",
    "not_followed_by",
    "pop",
    "priority",
    "push",
    "until",
];

/// Those of [`KEYS`] that logos has.
const LOGOS_KEYS: [&str; 4] = ["allow_greedy", "callback", "ignore", "priority"];

pub struct Rule {
    pub trigger: Trigger,
    pub span: Range<usize>,
    pub is_more: bool,
    pub callback: Option<TokenStream>,
    pub priority: Option<usize>,
    pub ahead: Option<Ahead>,
    pub until: Option<Text>,
    pub mode: Option<Name>,
    pub changes: Vec<Change>,
    /// A `pop` that stands where a callback can.
    leading_pop: Option<Ident>,
}

impl Rule {
    /// Reads what a rule matches: a string, `end` or `other`.
    pub fn bare(
        input: ParseStream<'_>,
        is_literal: bool,
        dialect: Dialect,
        places: &mut Places,
    ) -> syn::Result<Self> {
        let word = input.fork().parse::<Ident>().ok().filter(|_| dialect == Dialect::Native);
        let (trigger, span) = match word {
            Some(word) if word == "end" || word == "other" => {
                input.parse::<Ident>()?;
                (
                    if word == "end" { Trigger::End } else { Trigger::Other },
                    places.add(" ", word.span()),
                )
            }
            Some(word) => {
                let message = "expected a string, `end` or `other`";
                return Err(syn::Error::new(word.span(), message));
            }
            None => places
                .text(input, is_literal)
                .map(|text| (Trigger::Text(text.clone()), text.span))?,
        };
        Ok(Self {
            trigger,
            span,
            is_more: false,
            callback: None,
            priority: None,
            ahead: None,
            until: None,
            mode: None,
            changes: Vec::new(),
            leading_pop: None,
        })
    }

    pub fn parse(
        input: ParseStream<'_>,
        is_literal: bool,
        dialect: Dialect,
        places: &mut Places,
    ) -> syn::Result<Self> {
        let mut rule = Self::bare(input, is_literal, dialect, places)?;
        let (mut is_first, mut after_group) = (true, false);
        while !input.is_empty() {
            comma(input, dialect, after_group)?;
            if input.is_empty() {
                break;
            }
            if is_first && !starts_with_key(input, dialect) {
                rule.callback = Some(callback::parse(input)?);
            } else {
                let key = input.call(Ident::parse_any).map_err(|_| {
                    input.error("a callback comes right after the pattern, or as `callback = …`")
                })?;
                rule.argument(&key, input, dialect, places)?;
                after_group = key == "ignore";
                rule.leading_pop = rule.leading_pop.or((is_first && key == "pop").then_some(key));
            }
            is_first = false;
        }
        Ok(rule)
    }

    /// In a lexer without modes, `pop` after the pattern is a function of the user's, as in logos.
    pub fn read_pop_as_callback(&mut self) {
        if let (Some(pop), None) = (&self.leading_pop, &self.callback) {
            self.callback = Some(pop.to_token_stream());
            self.changes.remove(0);
        }
    }

    fn argument(
        &mut self,
        key: &Ident,
        input: ParseStream<'_>,
        dialect: Dialect,
        places: &mut Places,
    ) -> syn::Result<()> {
        let word = key.to_string();
        let keys: &[&str] = if dialect == Dialect::Logos { &LOGOS_KEYS } else { &KEYS };
        if !keys.contains(&word.as_str()) {
            return Err(unknown(key, keys.iter().copied()));
        }
        if word != "ignore" && word != "pop" {
            input.parse::<Token![=]>()?;
        }
        match word.as_str() {
            "callback" => once(&mut self.callback, callback::parse(input)?, key, "callback"),
            "priority" => {
                once(&mut self.priority, input.parse::<LitInt>()?.base10_parse()?, key, "priority")
            }
            "followed_by" => {
                once(&mut self.ahead, Ahead::Is(places.text(input, false)?), key, "lookahead")
            }
            "not_followed_by" => {
                once(&mut self.ahead, Ahead::IsNot(places.text(input, false)?), key, "lookahead")
            }
            "until" => once(&mut self.until, places.text(input, true)?, key, "closer"),
            "mode" => once(&mut self.mode, mode(input, places)?, key, "mode"),
            "push" => mode(input, places).map(|name| self.changes.push(Change::Push(name))),
            "goto" => mode(input, places).map(|name| self.changes.push(Change::Goto(name))),
            "pop" => {
                self.changes.push(Change::Pop);
                Ok(())
            }
            "ignore" => {
                let flags;
                parenthesized!(flags in input);
                let flag: Ident = flags.parse()?;
                flags.parse::<Option<Token![,]>>()?;
                let message = match (&mut self.trigger, flag.to_string().as_str()) {
                    (Trigger::Text(text), "case") => {
                        text.fold = Fold::Full;
                        return Ok(());
                    }
                    (Trigger::Text(text), "ascii_case")
                        if dialect == Dialect::Logos || matches!(text.body, Body::Literal(_)) =>
                    {
                        text.fold = Fold::Ascii;
                        return Ok(());
                    }
                    (Trigger::Text(_), "ascii_case") => {
                        "`ascii_case` is for literals\nhelp: in a pattern, write `(?i-u:…)`"
                    }
                    (Trigger::Text(_), _) => "expected `case` or `ascii_case`",
                    _ => "there is no text here whose case could be ignored",
                };
                Err(syn::Error::new(flag.span(), message))
            }
            // `allow_greedy`: a greedy repeat is never refused here.
            _ => input.parse::<LitBool>().map(drop),
        }
    }
}

/// Whether the next argument is named, and so is not a callback.
fn starts_with_key(input: ParseStream<'_>, dialect: Dialect) -> bool {
    let ahead = input.fork();
    ahead.call(Ident::parse_any).is_ok_and(|key| {
        ahead.peek(Token![=])
            || key == "ignore" && ahead.peek(syn::token::Paren)
            || key == "pop"
                && dialect == Dialect::Native
                && (ahead.is_empty() || ahead.peek(Token![,]))
    })
}

/// Reads the comma between two arguments. logos needs none after one that ends in parentheses.
pub fn comma(input: ParseStream<'_>, dialect: Dialect, after_group: bool) -> syn::Result<()> {
    if input.peek(Token![,]) || dialect == Dialect::Native || !after_group {
        input.parse::<Token![,]>()?;
    }
    Ok(())
}

/// A mode's name, with or without quotes.
pub fn mode(input: ParseStream<'_>, places: &mut Places) -> syn::Result<Name> {
    if let Some(name) = input.parse::<Option<LitStr>>()? {
        return Ok(places.name(name.value(), name.span()));
    }
    let name = input.call(Ident::parse_any)?;
    Ok(places.name(name.unraw().to_string(), name.span()))
}

/// Fills a slot that must be empty.
pub fn once<T>(slot: &mut Option<T>, value: T, key: &Ident, what: &str) -> syn::Result<()> {
    match slot.replace(value) {
        None => Ok(()),
        Some(_) => Err(syn::Error::new(key.span(), format!("there can be only one {what}"))),
    }
}
