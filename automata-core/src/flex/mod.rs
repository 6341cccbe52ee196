//! Stands in for flex: one more front end, and one more C interface around the same engines.
//!
//! `syntax/` reads a `.l` file, `lower` makes a spec of it, `passes` compiles that as any lexer is
//! compiled, and `print` puts the engine, the author's code and `templates/` together.

mod choices;
mod copy;
mod job;
mod lower;
mod passes;
mod print;
mod reports;
mod settings;
mod syntax;
mod text;

use std::path::Path;

use crate::compile::{Compiled, NOT_A_SEARCH};
use crate::error::Error;
use crate::options::{Engine, Options};
use crate::source::{Source, SourceKind};
pub use job::{FlexJob, FlexOutput};
pub use settings::FlexSettings;

/// Whether a file of this name is for flex.
pub(crate) fn has_ending(name: &str) -> bool {
    let ending = Path::new(name).extension().unwrap_or_default();
    ["l", "ll", "lex", "flex"].iter().any(|known| ending.eq_ignore_ascii_case(known))
}

/// The scanner for the contents of a `.l` file, as plain `flex` makes it. It touches no file.
///
/// # Errors
/// If the contents are wrong or pass a limit.
pub fn compile_flex(bytes: &[u8], options: &Options) -> Result<Vec<u8>, Vec<Error>> {
    let mut job = FlexJob::default();
    job.limits = options.limits;
    job.add_source(None, bytes).map_err(|error| vec![error])?;
    Ok(job.run()?.scanner)
}

impl Source {
    /// The contents of a `.l` file.
    pub(crate) fn flex(name: &str, bytes: &[u8]) -> Result<Self, Error> {
        Ok(Self { kind: SourceKind::Flex, ..Self::decode_text(name, &text::decodable(bytes))? })
    }

    pub(crate) fn compile_flex(&self, options: &Options) -> Result<Compiled, Error> {
        if options.search {
            return Err(Error::plain(NOT_A_SEARCH, None));
        }
        if options.engine == Engine::Nfa {
            let message = format!("the `nfa` engine is for matchers, and {} is a lexer", self.name);
            return Err(Error::plain(message, Some("use the `table` or the `direct` engine")));
        }
        let built = passes::build(&self.text, &FlexSettings::default(), options, |same, _| same);
        let built = built.map_err(|errors| Error::in_source(&self.name, &self.text, errors))?;
        Ok(built.compiled)
    }

    /// Fails if this is a `.l` file, whose tokens depend on C that only its own scanner runs.
    pub(crate) fn refuse_flex(&self) -> Result<(), Error> {
        if self.kind != SourceKind::Flex {
            return Ok(());
        }
        let message = format!("{} has actions in C, which this command cannot run", self.name);
        Err(Error::plain(message, Some("generate its scanner with `automata flex`")))
    }
}
