//! The tokens of proc-macro2, flattened. syn tells which kind each literal is.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use languages_example::Spanned;
use proc_macro2::{Spacing, TokenStream, TokenTree};
use syn::Lit;

use crate::{Answer, output};

/// proc-macro2 gives these a character at a time.
const OPERATORS: [&str; 25] = [
    "::", "->", "<-", "=>", "==", "!=", "<=", ">=", "&&", "||", "+=", "-=", "*=", "/=", "%=", "^=",
    "&=", "|=", "<<", ">>", "<<=", ">>=", "..", "...", "..=",
];

/// The sources of the workspace's dependencies on this platform.
pub fn crate_folders() -> Vec<PathBuf> {
    let version = output(Command::new(env!("CARGO")).arg("-vV"));
    let host = version.lines().find_map(|line| line.strip_prefix("host: ")).unwrap();
    let arguments = ["metadata", "--locked", "--format-version=1", "--filter-platform", host];
    let metadata = output(Command::new(env!("CARGO")).args(arguments));
    let metadata: serde_json::Value = serde_json::from_str(&metadata).unwrap();
    let packages = metadata["packages"].as_array().unwrap().iter();
    packages
        .filter(|package| !package["source"].is_null())
        .map(|package| Path::new(package["manifest_path"].as_str().unwrap()).with_file_name(""))
        .collect()
}

pub fn tokenize(path: &Path) -> Answer {
    let mut source = fs::read_to_string(path).map_err(|error| error.to_string())?;
    // proc-macro2 does not know a shebang. A comment of the same length keeps the offsets.
    if source.starts_with("#!/") {
        source.replace_range(..3, "// ");
    }
    let stream = source.parse::<TokenStream>().map_err(|error| error.to_string())?;
    let mut tokens = Vec::new();
    flatten(&source, stream, &mut tokens);
    proc_macro2::extra::invalidate_current_thread_spans();
    Ok(tokens)
}

fn flatten(source: &str, stream: TokenStream, tokens: &mut Spanned<String>) {
    let mut trees = stream.into_iter();
    while let Some(tree) = trees.next() {
        let mut span = tree.span().byte_range();
        let kind = match tree {
            TokenTree::Group(group) => {
                tokens.push(("Open".into(), group.span_open().byte_range()));
                flatten(source, group.stream(), tokens);
                span = group.span_close().byte_range();
                "Close"
            }
            TokenTree::Ident(_) => "Ident",
            TokenTree::Literal(literal) => match Lit::new(literal) {
                Lit::Str(_) | Lit::ByteStr(_) | Lit::CStr(_) => "Str",
                Lit::Char(_) | Lit::Byte(_) => "Char",
                Lit::Int(_) => "Int",
                Lit::Float(_) => "Float",
                _ => "an unknown literal",
            },
            // It comes as `#[doc = "…"]` or `#![doc = "…"]`, with the comment's span.
            TokenTree::Punct(punct) if punct.as_char() == '#' && span.len() > 1 => {
                trees.find(|tree| matches!(tree, TokenTree::Group(_)));
                "DocComment"
            }
            TokenTree::Punct(punct) if punct.as_char() == '\'' => {
                span.end = trees.next().unwrap().span().byte_range().end;
                "Lifetime"
            }
            TokenTree::Punct(mut punct) => {
                while punct.spacing() == Spacing::Joint
                    && OPERATORS.contains(&&source[span.start..=span.end])
                    && let Some(TokenTree::Punct(next)) = trees.next()
                {
                    (punct, span.end) = (next, span.end + 1);
                }
                "Punct"
            }
        };
        tokens.push((kind.into(), span));
    }
}
