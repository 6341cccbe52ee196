//! Reads uap-core's patterns, and compiles them.

use std::ops::Range;
use std::time::Instant;

use automata_core::internal::SourceText;
use automata_core::{Options, Searcher};
use regex::Regex;
use yaml_rust2::YamlLoader;

use crate::Result;

/// A pattern that both libraries have compiled.
pub struct Entry {
    pub searcher: Searcher,
    pub regex: Regex,
    pub compile_seconds: f64,
    pub table_bytes: usize,
}

/// The patterns in `regexes.yaml`, each with its flag.
pub fn patterns(yaml: &str) -> Result<Vec<String>> {
    let documents = YamlLoader::load_from_str(yaml)?;
    let lists = documents.first().ok_or("regexes.yaml is empty")?;
    let mut patterns = Vec::new();
    for list in ["user_agent_parsers", "os_parsers", "device_parsers"] {
        for parser in lists[list].as_vec().ok_or(format!("regexes.yaml has no {list}"))? {
            let pattern = parser["regex"].as_str().ok_or("a parser has no regex")?;
            let flag = parser["regex_flag"].as_str().map(|flag| format!("(?{flag})"));
            patterns.push(flag.unwrap_or_default() + pattern);
        }
    }
    Ok(patterns)
}

impl Entry {
    pub fn new(pattern: &str) -> Result<Self> {
        let start = Instant::now();
        let searcher = Searcher::new(pattern)?;
        let compile_seconds = start.elapsed().as_secs_f64();
        // A `Searcher` does not tell its size, so the pattern is compiled once more.
        let stats = SourceText::pattern(pattern).compile(&Options::new().search(true))?.stats(None);
        let table_bytes = stats.iter().find(|stat| stat.0.contains("(chosen)")).ok_or("no size")?.1;
        Ok(Self { searcher, regex: Regex::new(pattern)?, compile_seconds, table_bytes })
    }

    pub fn ours(&self, string: &str) -> Option<Range<usize>> {
        self.searcher.find(string)
    }

    pub fn theirs(&self, string: &str) -> Option<Range<usize>> {
        Some(self.regex.find(string)?.range())
    }

    /// Fails at the first string in which the two find different things.
    pub fn check(&self, strings: &[String]) -> Result {
        let Some(string) = strings.iter().find(|string| self.ours(string) != self.theirs(string))
        else {
            return Ok(());
        };
        let (ours, theirs) = (self.ours(string), self.theirs(string));
        Err(format!("found {ours:?} in {string:?}, where `regex` finds {theirs:?}").into())
    }
}
