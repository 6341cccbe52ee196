//! How each sort of user raises a limit or silences a warning.

use super::diagnostic::Diagnostic;

/// Who is told of an error or a warning.
#[derive(Clone, Copy, Debug)]
pub enum Caller {
    /// A build script, or a program that compiles at run time.
    Library,
    /// The `automata` program.
    CommandLine,
    /// A macro.
    Macro,
}

impl Caller {
    /// The diagnostic's own help, and then what this caller can do about it.
    pub fn help(self, diagnostic: &Diagnostic) -> impl Iterator<Item = String> {
        let raise = diagnostic.limit.map(|limit| match self {
            Self::Library => format!("Limits::with(Limit::{limit:?}, N)"),
            Self::CommandLine => format!("--{} N", limit.name().replace('_', "-")),
            Self::Macro => format!("{} = N", limit.name()),
        });
        let allow = diagnostic.warning.map(|warning| match self {
            Self::Library => format!("Options::allow(Warning::{warning:?})"),
            Self::CommandLine => format!("--allow {}", warning.name()),
            Self::Macro => format!("allow({})", warning.name()),
        });
        let raise = raise.map(|how| format!("raise the limit with `{how}`"));
        let allow = allow.map(|how| format!("if this is as you mean it, silence it with `{how}`"));
        diagnostic.help.iter().cloned().chain(raise).chain(allow)
    }
}
