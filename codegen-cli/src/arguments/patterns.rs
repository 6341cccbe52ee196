//! The flags that name a pattern, or a set of them.

use std::path::{Path, PathBuf};

use automata_core::internal::SourceText;
use automata_core::{Error, Syntax};
use clap::Args;

use super::{ReadingArgs, read_source};
use crate::streams::is_stdin;

#[derive(Args)]
#[group(skip)]
pub struct PatternArgs {
    /// A pattern; several are a set to search for
    #[arg(short = 'e', long, allow_hyphen_values = true, group = "patterns")]
    pattern: Vec<String>,
    /// A file with a set of patterns to search for, one on each line that is not empty
    #[arg(short = 'f', long, value_name = "FILE", group = "patterns")]
    pattern_file: Vec<PathBuf>,
}

impl PatternArgs {
    /// The patterns of a set are those of `-e`, and then those of the files.
    pub fn read(&self, reading: &ReadingArgs) -> Result<SourceText, Error> {
        let name = match (&self.pattern[..], &self.pattern_file[..]) {
            ([only], []) => return Ok(reading.pattern(only)),
            ([], [only]) => only.display().to_string(),
            _ => "<patterns>".into(),
        };
        if reading.syntax() == Syntax::Textbook {
            let help = "join them with `+` to make one pattern";
            return Err(Error::plain("a set takes patterns in the usual syntax", Some(help)));
        }
        let mut set = SourceText::set(&name, &self.pattern);
        for path in &self.pattern_file {
            set.add_lines(&read_source(path)?);
        }
        Ok(set)
    }

    pub fn reads_stdin(&self) -> bool {
        self.pattern_file.iter().any(|path| is_stdin(path))
    }
}

/// A source file, or patterns.
#[derive(Args)]
#[group(skip)]
#[command(group(clap::ArgGroup::new("patterns").multiple(true)))]
#[command(group(clap::ArgGroup::new("source").args(["file", "pattern", "pattern_file"]).multiple(true).required(true)))]
pub struct SourceOrSet {
    /// A .rules, .fsm, .grammar or .l file, or - for standard input
    #[arg(value_name = "SOURCE", conflicts_with = "patterns")]
    file: Option<PathBuf>,
    #[command(flatten)]
    patterns: PatternArgs,
}

impl SourceOrSet {
    pub fn read(&self, reading: &ReadingArgs) -> Result<SourceText, Error> {
        self.file.as_deref().map_or_else(|| self.patterns.read(reading), read_source)
    }

    /// The files that it reads.
    pub fn paths(&self) -> Vec<&Path> {
        let paths = self.file.iter().chain(&self.patterns.pattern_file);
        paths.map(PathBuf::as_path).filter(|path| !is_stdin(path)).collect()
    }
}
