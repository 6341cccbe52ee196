//! The texts that are searched.

use std::collections::HashMap;

use super::salt;
use crate::Result;
use crate::inputs::{self, Inputs};

/// Lines under this many bytes are short.
const SHORT: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Text {
    English(Half),
    Russian(Half),
    Chinese(Half),
    Sqlite,
    Python,
    Rust,
    Twitter,
    Catalog,
    /// A text with a few matches of the pattern put in.
    Salted(&'static Text),
    /// The first short lines of some texts, each of which is searched alone.
    Lines(&'static [Text]),
}

/// The sayings of each language are dealt out in turn to the two sets of searches.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Half {
    Tuning,
    HeldOut,
}

impl Text {
    pub fn name(self) -> &'static str {
        match self {
            Self::English(_) => "English",
            Self::Russian(_) => "Russian",
            Self::Chinese(_) => "Chinese",
            Self::Sqlite => "sqlite3.c",
            Self::Python => "Python's library",
            Self::Rust => "Rust sources",
            Self::Twitter => "twitter.json",
            Self::Catalog => "citm_catalog.json",
            Self::Salted(text) => text.name(),
            Self::Lines(_) => "short lines",
        }
    }
}

/// Reads each text once, when it is first needed.
pub struct Texts<'a> {
    inputs: &'a Inputs,
    read: HashMap<Text, String>,
}

impl<'a> Texts<'a> {
    pub fn new(inputs: &'a Inputs) -> Self {
        Self { inputs, read: HashMap::new() }
    }

    /// `text`, to be searched for `pattern`.
    pub fn get(&mut self, text: Text, pattern: &str) -> Result<String> {
        if let Some(known) = self.read.get(&text) {
            return Ok(known.clone());
        }
        let bytes = match text {
            Text::Salted(plain) => return salt::sprinkled(&self.get(*plain, pattern)?, pattern),
            Text::Lines(texts) => Ok(self.short_lines(texts, pattern)?),
            Text::English(half) => sayings("fortunes", half),
            Text::Russian(half) => sayings("fortunes-ru", half),
            Text::Chinese(half) => sayings("fortunes-zh", half),
            Text::Sqlite => self.inputs.sqlite(),
            Text::Python => inputs::python_library(),
            Text::Rust => inputs::rust_sources(),
            Text::Twitter => self.inputs.twitter(),
            Text::Catalog => self.inputs.catalog(),
        };
        let bytes = bytes.map_err(|error| format!("{}: {error}", text.name()))?;
        Ok(self.read.entry(text).or_insert(String::from_utf8(bytes)?).clone())
    }

    fn short_lines(&mut self, texts: &[Text], pattern: &str) -> Result<Vec<u8>> {
        let mut all = String::new();
        for &text in texts {
            let text = self.get(text, pattern)?;
            let short = text.lines().map(str::trim).filter(|line| (1..SHORT).contains(&line.len()));
            all.extend(short.take(10_000).flat_map(|line| [line, "\n"]));
        }
        Ok(all.into())
    }
}

fn sayings(package: &str, half: Half) -> Result<Vec<u8>> {
    let all = String::from_utf8(inputs::fortunes(package)?)?;
    Ok(all.split_inclusive("\n%").skip(half as usize).step_by(2).collect::<String>().into())
}
