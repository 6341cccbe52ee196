//! Reads `.l` files: `syntax/` parses one, and `lower` makes a spec of it.

pub(crate) mod lower;
pub(crate) mod settings;
pub(crate) mod syntax;
pub(crate) mod text;
pub(crate) mod uses;

use std::path::Path;

/// Whether a file of this name is for flex.
pub(crate) fn has_ending(name: &str) -> bool {
    let ending = Path::new(name).extension().unwrap_or_default();
    ["l", "ll", "lex", "flex"].iter().any(|known| ending.eq_ignore_ascii_case(known))
}
