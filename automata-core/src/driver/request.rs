//! Turns a compiled source into the files that users asked for.

use std::path::{Path, PathBuf};

use crate::emit::{Unit, c, rust};
use crate::front::source::SourceText;
use crate::plan::compiled::Compiled;
use crate::report::error::Error;

/// A language to generate.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// Rust that uses the `automata` crate.
    #[default]
    Rust,
    /// Freestanding C99.
    C,
}

impl Language {
    pub(crate) fn extension(self) -> &'static str {
        match self {
            Self::Rust => "rs",
            Self::C => "c",
        }
    }
}

/// What to generate from a source.
#[derive(Clone, Copy, Debug)]
pub struct Request<'a> {
    /// The language.
    pub language: Language,
    /// The prefix of C names, or the name of a Rust matcher.
    pub name: &'a str,
    /// Whether to add a `main`.
    pub main: bool,
}

impl Request<'_> {
    /// One self-contained file.
    ///
    /// # Errors
    /// If the name is not an identifier.
    pub fn text(&self, source: &SourceText, compiled: &Compiled) -> Result<String, Error> {
        Ok(self.print(source, compiled, None)?.0)
    }

    /// The paths and texts of the file at `path` and, for C, of the header beside it.
    ///
    /// # Errors
    /// If the name is not an identifier, or C cannot include the header.
    pub fn files(
        &self,
        source: &SourceText,
        compiled: &Compiled,
        path: &Path,
    ) -> Result<Vec<(PathBuf, String)>, Error> {
        let header = path.with_extension("h");
        let wants_header = self.language == Language::C
            && path.extension().is_some_and(|ending| ending != "h" && ending != "inc");
        let include = header.file_name().and_then(|name| name.to_str());
        let include =
            include.filter(|name| !name.contains(['"', '\\', '\n', '\r']) && !name.contains("??"));
        if wants_header && include.is_none() {
            let message = format!("C cannot `#include` a file called {}", header.display());
            return Err(Error::plain(message, Some("choose a name without `\"`, `\\` or `??`")));
        }
        let (text, header_text) = self.print(source, compiled, include.filter(|_| wants_header))?;
        Ok([(path.into(), text)]
            .into_iter()
            .chain(header_text.map(|text| (header.clone(), text)))
            .collect())
    }

    fn print(
        &self,
        source: &SourceText,
        compiled: &Compiled,
        header: Option<&str>,
    ) -> Result<(String, Option<String>), Error> {
        #[cfg(feature = "flex")]
        source.refuse_flex()?;
        if self.name != identifier(self.name) {
            let help = format!(
                "use ASCII letters, digits and `_`, starting with a letter, as in `{}`",
                identifier(self.name)
            );
            return Err(Error::plain(
                format!("`{}` cannot be a name in generated code", self.name),
                Some(&help),
            ));
        }
        let unit = Unit { name: self.name, origin: &origin(source), main: self.main };
        Ok(match self.language {
            Language::Rust => (rust::file::print(compiled, &unit), None),
            Language::C => c::print(compiled, &unit, header),
        })
    }
}

/// The name for code that is generated from the file at `path`.
pub fn name_from(path: &Path) -> String {
    identifier(&path.file_stem().unwrap_or_default().to_string_lossy())
}

fn identifier(text: &str) -> String {
    let name: String =
        text.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '_' }).collect();
    if name.starts_with(|c: char| c.is_ascii_alphabetic()) { name } else { format!("m{name}") }
}

/// What the code came from, in printable ASCII that can neither end a comment, start one, nor form
/// a trigraph. A file's folder is left out, so that the output does not depend on where it was made.
pub(crate) fn origin(source: &SourceText) -> String {
    const LONGEST: usize = 200;
    let text = match source.is_pattern() {
        _ if source.is_set() && source.name.starts_with('<') => "a set of patterns".into(),
        true => format!("the pattern `{}`", source.text),
        false => Path::new(&source.name).file_name().unwrap_or_default().to_string_lossy().into(),
    };
    let (mut safe, mut previous) = (String::new(), ' ');
    for c in text.chars().take(LONGEST) {
        let is_pair = matches!((previous, c), ('*', '/') | ('/', '*') | ('?', '?'));
        match c {
            ' '..='~' if !is_pair => safe.push(c),
            _ => safe += &format!("\\x{{{:X}}}", u32::from(c)),
        }
        previous = c;
    }
    if text.chars().nth(LONGEST).is_some() { safe + "..." } else { safe }
}
