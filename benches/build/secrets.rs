//! Joins each file of patterns for secrets into the one literal that `search!` needs.

use std::fs;
use std::path::Path;

use printers::Result;

/// Writes a macro named after each file, which hands the pattern to the macro that it is given.
pub fn write(out: &Path) -> Result {
    println!("cargo:rerun-if-changed=patterns");
    let mut macros = String::new();
    for name in ["secrets", "secrets_held_out"] {
        let file = fs::read_to_string(format!("patterns/{name}.txt"))?;
        let lines = file.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
        let pattern = lines.map(|line| format!("(?:{line})")).collect::<Vec<String>>().join("|");
        macros += &format!(
            "macro_rules! {name} {{ ($then:ident) => {{ $then!({pattern:?}) }}; }}\npub(super) use {name};\n"
        );
    }
    Ok(fs::write(out.join("secrets.rs"), macros)?)
}
