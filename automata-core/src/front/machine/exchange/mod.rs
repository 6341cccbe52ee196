//! Reads the machines of other tools. A library parses each format, and its reader fills in a draft.

mod dot;
pub(crate) mod jflap;
mod label;
pub(crate) mod table;
mod words;

use super::draft::Parsed;
use super::foreign::Foreign;
use crate::spec::options::Options;

pub(crate) fn parse(text: &str, format: Foreign, options: &Options) -> Parsed {
    let parsed = match format {
        Foreign::Jflap => jflap::parse(text, options),
        Foreign::Dot => dot::parse(text, options),
        Foreign::Table => table::parse(text, options),
    };
    parsed.unwrap_or_else(|error| Err(vec![error]))
}
