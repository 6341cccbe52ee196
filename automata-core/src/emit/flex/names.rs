//! Keeps the scanner's private names away from its author's.
//!
//! An author may use any name that flex does not, `yy_match` and `YY_UNUSED` among them. So all that
//! the templates spell with `yy_` or `YY_` is printed with `yy_own_` or `YY_OWN_`, except for flex's
//! own names, which are listed in `templates/flex_names.txt`, and those of the engine.

use std::collections::HashSet;
use std::sync::LazyLock;

static OF_FLEX: LazyLock<HashSet<&str>> =
    LazyLock::new(|| include_str!("templates/flex_names.txt").split_whitespace().collect());

/// Fixed code, with its private names as they are printed.
pub(super) fn hide(code: &str) -> String {
    let is_gap = |c: char| !c.is_ascii_alphanumeric() && c != '_';
    let mut hidden = String::with_capacity(code.len());
    for piece in code.split_inclusive(is_gap) {
        let word = piece.trim_end_matches(is_gap);
        let is_kept =
            OF_FLEX.contains(word) || word.starts_with("yy_dfa_") || word.starts_with("YY_DFA_");
        match piece.split_at_checked(3) {
            Some(("yy_", rest)) if !is_kept => hidden.extend(["yy_own_", rest]),
            Some(("YY_", rest)) if !is_kept => hidden.extend(["YY_OWN_", rest]),
            _ => hidden += piece,
        }
    }
    hidden
}
