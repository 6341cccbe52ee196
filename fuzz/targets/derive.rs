//! The attributes of `derive(Tokens)` and `derive(Logos)`. They must give code or an error.
//!
//! The data is three lines: the arguments of the enum's attribute, of a `token` and of a `regex`.
#![no_main]

use automata_core::internal::Dialect;

// A crate of macros cannot be linked, so its modules are compiled here.
#[allow(dead_code, reason = "the other macros use the rest")]
#[path = "../../automata-macros/src"]
mod macros {
    pub mod derive;
    pub mod fields;
    pub mod places;
    pub mod tuning;
}
use macros::{fields, places, tuning};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut lines = text.lines();
    let [settings, token, regex] = [(); 3].map(|()| lines.next().unwrap_or_default());
    for (dialect, name) in [(Dialect::Native, "tokens"), (Dialect::Logos, "logos")] {
        let item = format!(
            "#[{name}({settings})] enum T<'a> {{ #[token({token})] A, #[regex({regex})] B(&'a str) }}"
        );
        if let Ok(item) = syn::parse_str(&item) {
            assert!(!macros::derive::expand(item, dialect).is_empty());
        }
    }
});
