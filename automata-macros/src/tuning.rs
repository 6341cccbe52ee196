//! The arguments that every macro takes: `allow(…)`, `optimize`, and limits such as `max_dfa_states = 500_000`.

use automata_core::{Limit, Limits, Optimize, Options, Warning};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Ident, LitInt, LitStr, Token, parenthesized};

use crate::places::unknown;

#[derive(Clone, Copy, Default)]
pub struct Tuning {
    options: Options,
    limits: Limits,
}

impl Tuning {
    pub fn keys() -> impl Iterator<Item = &'static str> {
        ["allow", "optimize"].into_iter().chain(Limit::ALL.map(Limit::name))
    }

    /// If `key` is one of these arguments, reads its value and returns `true`.
    pub fn parse(&mut self, key: &Ident, input: ParseStream<'_>) -> syn::Result<bool> {
        if !Self::keys().any(|known| key == known) {
            return Ok(false);
        }
        if key == "allow" {
            let names;
            parenthesized!(names in input);
            for name in names.parse_terminated(Ident::parse_any, Token![,])? {
                let known = Warning::ALL.iter().map(|warning| warning.name());
                self.options = self
                    .options
                    .allow(Warning::named(&name.to_string()).ok_or_else(|| unknown(&name, known))?);
            }
            return Ok(true);
        }
        input.parse::<Token![=]>()?;
        if let Some(limit) = Limit::ALL.into_iter().find(|limit| key == limit.name()) {
            self.limits = self.limits.with(limit, input.parse::<LitInt>()?.base10_parse()?);
            return Ok(true);
        }
        let goal: LitStr = input.parse()?;
        self.options = self.options.optimize(match goal.value().as_str() {
            "speed" => Optimize::Speed,
            "size" => Optimize::Size,
            _ => return Err(syn::Error::new(goal.span(), "expected \"speed\" or \"size\"")),
        });
        Ok(true)
    }

    pub fn options(self) -> Options {
        self.options.limits(self.limits)
    }
}
