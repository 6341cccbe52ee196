//! The rule sets, and which peers race on each.

use std::fs;

use crate::Result;
use crate::rules::{BYTES, RuleSet};

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Peers {
    /// The rules use modes or lookahead, so logos's lexer is written out, in `logos_languages.rs`.
    WrittenLogos,
    Logos,
    /// logos and re2c.
    Re2c,
    /// Those, and flex, which is also the peer of our lexer for size.
    All,
}

/// `unicode_NAME` is NAME without `option bytes`.
const SETS: [(&str, Peers); 14] = [
    ("backup", Peers::All),
    ("c", Peers::All),
    ("json", Peers::All),
    ("sql", Peers::All),
    ("css", Peers::Re2c),
    ("go", Peers::Re2c),
    ("lua", Peers::Re2c),
    ("scheme", Peers::Re2c),
    ("template", Peers::Logos),
    ("unicode", Peers::Logos),
    ("unicode_json", Peers::Logos),
    ("unicode_sql", Peers::Logos),
    ("python", Peers::WrittenLogos),
    ("rust", Peers::WrittenLogos),
];

pub struct Set {
    pub name: &'static str,
    pub peers: Peers,
    pub text: String,
    /// The rules, if every generator can take them.
    pub plain: Option<RuleSet>,
}

/// Reads them all, and tells Cargo so.
pub fn all() -> Result<Vec<Set>> {
    let read = |(name, peers): (&'static str, Peers)| {
        let file = name.strip_prefix("unicode_").unwrap_or(name);
        let path = format!("{}/../rules/{file}.rules", env!("CARGO_MANIFEST_DIR"));
        println!("cargo:rerun-if-changed={path}");
        let text = fs::read_to_string(path)?;
        let text = if file == name { text } else { text.replace(BYTES, "") };
        let plain =
            (peers != Peers::WrittenLogos).then(|| RuleSet::read(name, &text)).transpose()?;
        Ok(Set { name, peers, text, plain })
    };
    SETS.into_iter().map(read).collect()
}
