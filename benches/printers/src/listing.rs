//! Gathers lexers into `lexers.rs`: a module for each, and the table `LEXERS`.

use std::fs;
use std::path::PathBuf;

use crate::sets::Set;
use crate::{Result, c};

pub struct Listing {
    pub out: PathBuf,
    modules: String,
    entries: String,
}

impl Listing {
    pub fn new() -> Result<Self> {
        let out = std::env::var("OUT_DIR")?.into();
        Ok(Self { out, modules: String::new(), entries: String::new() })
    }

    /// `source` defines `Token`. Adding `to_kind` to a variant's discriminant gives its kind.
    pub fn rust(&mut self, set: &Set, label: &str, source: &str, to_kind: u8) {
        let is_bytes = set.plain.as_ref().is_some_and(|rules| rules.bytes);
        let reads = if is_bytes { "[u8]" } else { "str" };
        let id = id(set, label);
        self.modules += &format!(
            "#[allow(clippy::duplicated_attributes)]\n\
             mod {id} {{\n{source}\npeers::rust_driver!({reads}, {to_kind});\n}}\n"
        );
        // A peer is not raced against itself, and each caller is another copy of the lexer to compile.
        self.enter(set, label, if label == "logos" { "store" } else { "store_by_next" });
    }

    /// `source` defines what `driver.c` needs.
    pub fn c(&mut self, set: &Set, label: &str, source: &str) -> Result {
        let id = id(set, label);
        c::compile(&self.out, &id, source)?;
        self.modules += &format!(
            "mod {id} {{ peers::c_driver!({id}_sum, {id}_store, {id}_store_by_next); }}\n"
        );
        self.enter(set, label, "store_by_next");
        Ok(())
    }

    fn enter(&mut self, set: &Set, label: &str, by_next: &str) {
        let (rules, id) = (set.name, id(set, label));
        self.entries += &format!(
            "peers::Lexer {{ rules: {rules:?}, label: {label:?}, sum: {id}::sum, store: {id}::store, \
             store_by_next: {id}::{by_next} }},\n"
        );
    }

    pub fn write(self) -> Result {
        let Self { out, modules, entries } = self;
        let text = format!("{modules}\npub const LEXERS: &[peers::Lexer] = &[\n{entries}];\n");
        Ok(fs::write(out.join("lexers.rs"), text)?)
    }
}

/// A lexer's name in code, such as `json_rust_direct`.
pub fn id(set: &Set, label: &str) -> String {
    format!("{}_{}", set.name, label.to_lowercase().replace(" -", "_").replace(' ', "_"))
}
