//! Stands in for flex: one more front end, and one more C interface around the same engines.
//!
//! `front/flex` reads a `.l` file, `scanner` takes it through the passes of every lexer, and
//! `emit/flex` puts the engine, the author's code and the templates together.

mod job;
mod reports;
mod scanner;

use super::search::NOT_A_SEARCH;
use crate::front::flex::settings::FlexSettings;
use crate::front::flex::syntax::{self, Item};
use crate::front::source::SourceText;
use crate::plan::compiled::Compiled;
use crate::report::diagnostic::Span;
use crate::report::error::Error;
use crate::report::limits::Limits;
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

/// The text of a `.l` file without its C, up to its third section. `action` gives each action anew, from its
/// code and whether it is for `<<EOF>>`. Benchmarks use it to time a real scanner without its program.
pub fn with_other_actions(text: &str, mut action: impl FnMut(&str, bool) -> String) -> String {
    let scanner = syntax::parse(text, FlexSettings::default(), &Limits::default());
    let sections = [&scanner.top, &scanner.declarations, &scanner.prelude, &scanner.epilogue];
    let mut edits: Vec<(&Span, String)> =
        sections.into_iter().flatten().map(|span| (span, "\n".into())).collect();
    let mut is_end = false;
    for item in &scanner.items {
        match item {
            Item::Rule(_) | Item::End(_) => is_end = matches!(item, Item::End(_)),
            Item::Action { own: span, .. } => {
                edits.push((span, action(&text[span.clone()], is_end) + "\n"))
            }
            Item::Code(span) => edits.push((span, "\n".into())),
        }
    }
    edits.sort_by_key(|(span, _)| span.start);
    let (mut result, mut at) = (String::new(), 0);
    for (span, code) in edits {
        result.extend([&text[at..span.start], &code]);
        at = span.end;
    }
    result + &text[at..] + if scanner.epilogue.is_empty() { "\n%%\n" } else { "" }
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
