//! One HTML file in which a machine or a lexer can be watched at work.
//!
//! Tables and pictures are plain HTML and SVG. The automata go in as JSON, and the scripts in `templates/`
//! run them and light what is active. The page loads nothing, and its security policy says so.

mod frame;
mod lexer;
mod lexer_data;
mod machine;
mod machine_data;
mod pictures;

use super::machine::Machine;
use super::picture::checked_spec;
use crate::front::source::SourceText;
use crate::report::diagnostic::Diagnostic;
use crate::report::error::Error;
use crate::spec::options::Options;
use pictures::Pictures;
use std::time::Duration;

/// What a page is made with.
#[derive(Clone, Copy, Debug)]
pub struct Page<'a> {
    /// What it explains.
    pub source: &'a SourceText,
    /// The text that it opens with.
    pub input: Option<&'a str>,
    /// How long Graphviz may take over each picture, of any size.
    pub layout_time: Option<Duration>,
    /// The limits, and the warnings to leave out.
    pub options: &'a Options,
}

impl Page<'_> {
    /// The page of the source's machine, and any warnings.
    ///
    /// # Errors
    /// If a construction passes a limit.
    pub fn of_machine(self, machine: &Machine) -> Result<(String, Vec<Error>), Error> {
        let mut pictures = Pictures::new(self.layout_time);
        let content = machine
            .within("the explanation", machine::content(machine, self.input, &mut pictures))?;
        Ok((content.html(self.source), pictures.warning(self.options).into_iter().collect()))
    }

    /// The page of a lexer, and any warnings.
    ///
    /// # Errors
    /// If the rules are wrong or pass a limit.
    pub fn of_lexer(self) -> Result<(String, Vec<Error>), Error> {
        let Self { source, options, .. } = self;
        #[cfg(feature = "flex")]
        source.refuse_flex()?;
        let (spec, warnings) = checked_spec(source, options)?;
        let made = options.limits.with_stack(|| -> Result<_, Diagnostic> {
            let mut pictures = Pictures::new(self.layout_time);
            let input = self.input.unwrap_or_default();
            let content =
                lexer::content(&source.text, spec.clone(), input, &options.limits, &mut pictures)?;
            Ok((content.html(source), pictures.warning(options)))
        });
        let (html, lack) =
            made.map_err(|error| Error::in_source(&source.name, &source.text, vec![error]))?;
        Ok((html, warnings.into_iter().chain(lack).collect()))
    }
}
