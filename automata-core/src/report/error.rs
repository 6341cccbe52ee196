//! Why a job failed, drawn for a person to read.

use std::fmt;
use std::path::Path;

use super::caller::Caller;
use super::diagnostic::{Diagnostic, MAX_SHOWN};
use super::warning::Warning;

/// All the mistakes in one source, or a failure to read or write a file.
///
/// `Display` and `Debug` both draw it as rustc would, so it reads well when it is returned from a
/// build script's `main` or unwrapped.
///
/// ```
/// let error = automata_core::RuleSet::new("Digits = /[0-9]*/").unwrap_err();
/// assert_eq!(error.diagnostics()[0].message, "`Digits` matches the empty string");
/// ```
#[derive(Clone)]
pub struct Error {
    name: String,
    text: String,
    diagnostics: Vec<Diagnostic>,
    is_warning: bool,
}

impl Error {
    pub(crate) fn in_source(name: &str, text: &str, diagnostics: Vec<Diagnostic>) -> Self {
        Self { name: name.into(), text: text.into(), diagnostics, is_warning: false }
    }

    /// Things to say about a source that compiled, which are drawn in the same way.
    pub(crate) fn warnings(name: &str, text: &str, diagnostics: Vec<Diagnostic>) -> Option<Self> {
        (!diagnostics.is_empty())
            .then(|| Self { is_warning: true, ..Self::in_source(name, text, diagnostics) })
    }

    #[doc(hidden)]
    pub fn plain(message: impl Into<String>, help: Option<&str>) -> Self {
        let help = help.into_iter().map(String::from).collect();
        Self::in_source("", "", vec![Diagnostic { help, ..Diagnostic::whole(message) }])
    }

    #[doc(hidden)]
    pub fn plain_warning(warning: Warning, message: String, help: &str) -> Self {
        Self {
            is_warning: true,
            ..Self::in_source("", "", vec![Diagnostic::whole(message).help(help).named(warning)])
        }
    }

    #[doc(hidden)]
    pub fn io(verb: &str, path: &Path, error: &std::io::Error) -> Self {
        Self::plain(format!("cannot {verb} {}: {error}", path.display()), None)
    }

    /// The mistakes, in the order of their places.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    fn shown(&self) -> Vec<Diagnostic> {
        let mut shown: Vec<Diagnostic> = self.diagnostics.iter().take(MAX_SHOWN).cloned().collect();
        let more = self.diagnostics.len() - shown.len();
        shown.extend((more > 0).then(|| Diagnostic::whole(format!("{more} more are not shown"))));
        shown
    }

    /// Draws the errors with their source lines.
    #[cfg(feature = "build")]
    #[doc(hidden)]
    pub fn render(&self, color: bool, caller: Caller) -> String {
        use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

        let renderer = if color { Renderer::styled() } else { Renderer::plain() };
        let draw = |error: &Diagnostic| {
            let level = if self.is_warning { Level::WARNING } else { Level::ERROR };
            let mut group = Group::with_title(level.primary_title(&error.message));
            if error.span != Diagnostic::WHOLE {
                let snippet = Snippet::source(&self.text).path(&self.name);
                let related = error
                    .related
                    .iter()
                    .map(|(span, label)| AnnotationKind::Context.span(span.clone()).label(label));
                group = group.element(
                    snippet
                        .annotation(AnnotationKind::Primary.span(error.span.clone()))
                        .annotations(related),
                );
            } else if !self.name.is_empty() {
                group = group.element(Origin::path(&self.name));
            }
            let help = caller.help(error);
            renderer.render(&[group.elements(help.map(|help| Level::HELP.message(help)))])
        };
        self.shown().iter().map(draw).collect::<Vec<String>>().join("\n\n")
    }

    #[cfg(not(feature = "build"))]
    fn render(&self, _color: bool, caller: Caller) -> String {
        let level = if self.is_warning { "warning" } else { "error" };
        let lines = self.messages(caller).into_iter().map(|message| format!("{level}: {message}"));
        lines.collect::<Vec<String>>().join("\n")
    }

    /// Each error as plain text: a line with its place, and one for each piece of help.
    #[doc(hidden)]
    pub fn messages(&self, caller: Caller) -> Vec<String> {
        let place =
            |at: usize| format!("{}:{}", self.name, 1 + self.text[..at].matches('\n').count());
        let message = |error: &Diagnostic| {
            let mut text = match (error.span == Diagnostic::WHOLE, self.name.is_empty()) {
                (true, true) => error.message.clone(),
                (true, false) => format!("{}: {error}", self.name),
                (false, _) => format!("{}: {error}", place(error.span.start)),
            };
            if let Some((span, label)) = &error.related {
                text += &format!("\n{}: {label}", place(span.start));
            }
            let help = caller.help(error);
            text.extend(help.map(|help| format!("\nhelp: {help}")));
            text
        };
        self.shown().iter().map(message).collect()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(false, Caller::Library))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for Error {}
