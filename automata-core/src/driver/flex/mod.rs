//! Stands in for flex: one more front end, and one more C interface around the same engines.
//!
//! `front/flex` reads a `.l` file, `scanner` takes it through the passes of every lexer, and
//! `emit/flex` puts the engine, the author's code and the templates together.

mod job;
mod reports;
mod scanner;

use super::search::NOT_A_SEARCH;
use crate::front::flex::settings::FlexSettings;
use crate::front::source::SourceText;
use crate::plan::compiled::Compiled;
use crate::report::error::Error;
use crate::spec::options::{Engine, Options};
pub use job::{FlexJob, FlexOutput};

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

/// The engine of a `.l` file.
pub(super) fn compile(source: &SourceText, options: &Options) -> Result<Compiled, Error> {
    if options.search {
        return Err(Error::plain(NOT_A_SEARCH, None));
    }
    if options.engine == Engine::Nfa {
        let message = format!("the `nfa` engine is for matchers, and {} is a lexer", source.name);
        return Err(Error::plain(message, Some("use the `table` or the `direct` engine")));
    }
    let whole = scanner::build(&source.text, &FlexSettings::default(), options, |same, _| same);
    let whole = whole.map_err(|errors| Error::in_source(&source.name, &source.text, errors))?;
    Ok(whole.compiled)
}
