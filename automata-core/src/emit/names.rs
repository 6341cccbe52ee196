//! Makes identifiers of the names that users gave their states and symbols.

use std::collections::HashSet;

/// Each name in ASCII letters, digits and `_`. A name that is of that kind already stays as it is,
/// unless it `is_reserved`. Others get as many `_` as make them unique.
pub(super) fn distinct(names: &[String], is_reserved: impl Fn(&str) -> bool) -> Vec<String> {
    let mut taken: HashSet<String> = names.iter().cloned().collect();
    let identifier = |name: &String| {
        let mut identifier = plain(name);
        if identifier != *name || is_reserved(name) {
            if is_reserved(&identifier) && identifier.starts_with(|c: char| c.is_ascii_digit()) {
                identifier.insert(0, '_');
            }
            let stem = identifier.clone();
            for attempt in 1.. {
                if !is_reserved(&identifier) && taken.insert(identifier.clone()) {
                    break;
                }
                identifier =
                    if attempt < 4 { identifier + "_" } else { format!("{stem}_{attempt}") };
            }
        }
        identifier
    };
    names.iter().map(identifier).collect()
}

/// `name` with `_` for the marks that join words, and its code for any other character.
fn plain(name: &str) -> String {
    let has_words = name.contains(|c: char| c.is_ascii_alphanumeric());
    let piece = |c: char| match c {
        'a'..='z' | 'A'..='Z' | '0'..='9' | '_' => c.to_string(),
        '-' | '.' | ' ' | ',' if has_words => "_".into(),
        _ => format!("x{:02X}", u32::from(c)),
    };
    name.chars().map(piece).collect()
}
