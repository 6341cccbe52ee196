//! Which of flex's internals a scanner's C uses, where providing one costs time or changes the code.

use super::syntax::{Item, Scanner, code};
use crate::report::diagnostic::Span;

/// The variables that say where the scanner is, which it must then keep up and watch for changes.
const CURSOR: [&str; 5] =
    ["yy_c_buf_p", "yy_hold_char", "yy_n_chars", "yy_cp", "YY_DO_BEFORE_ACTION"];

/// The macros that are expanded around every action.
const HOOKS: [&str; 3] = ["YY_USER_ACTION", "YY_BREAK", "YY_RULE_SETUP"];

pub(crate) struct Uses {
    /// Whether one of [`CURSOR`] is named. A comment counts, so that it can speak for an included file.
    pub(crate) cursor: bool,
    /// Whether `yy_cp` is named, which `yyless` must then move.
    pub(crate) token_end: bool,
    /// Whether the file has its own `YY_DO_BEFORE_ACTION`, and its own `YY_AT_BOL`.
    pub(crate) before_action: bool,
    pub(crate) own_line_start: bool,
    /// Whether what runs around an action may change where the preprocessor cannot be asked about it.
    pub(crate) changes_hooks: bool,
    /// Whether the code before the first rule defines that hook outright, so that a default would
    /// only make the compiler warn.
    pub(crate) late_user_action: bool,
    pub(crate) late_break: bool,
}

impl Uses {
    pub(crate) fn new(scanner: &Scanner, text: &str) -> Self {
        let code_of = |span: &Span| &text[span.clone()];
        let mut rules = scanner.prelude.iter().chain(scanner.items.iter().flat_map(Item::code));
        let may_change = |code: &str| {
            code::follows(code, "#", "include") || HOOKS.iter().any(|hook| code::has(code, hook))
        };
        let prelude: String = scanner.prelude.iter().map(code_of).collect();
        let is_late = |hook: &str| {
            code::follows(&prelude, "define", hook)
                && !code::tokens(&prelude).any(|token| ["if", "ifdef", "ifndef"].contains(&token))
        };
        let before_action = text.contains("YY_DO_BEFORE_ACTION");
        let in_actions = scanner.items.iter().flat_map(Item::code);
        Self {
            cursor: CURSOR.iter().any(|name| text.contains(name)),
            token_end: (scanner.declarations.iter().chain(in_actions))
                .any(|span| code::has(code_of(span), "yy_cp")),
            before_action,
            own_line_start: code::follows(text, "define", "YY_AT_BOL"),
            changes_hooks: before_action || rules.any(|span| may_change(code_of(span))),
            late_user_action: is_late("YY_USER_ACTION"),
            late_break: is_late("YY_BREAK"),
        }
    }
}
