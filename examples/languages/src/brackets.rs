//! Pairs brackets. Modes could do that too, but they do not remember where a bracket was opened.

use automata::Location;

use crate::{Error, Problem};

/// The brackets that are open, each as its closer and its place.
#[derive(Default)]
pub struct Brackets(Vec<(char, Location)>);

impl Brackets {
    pub fn open(&mut self, opener: &str, location: Location) {
        let closer = match opener {
            "(" => ')',
            "[" => ']',
            "{" | "${" => '}',
            "`" => '`',
            _ => unreachable!("`{opener}` opens nothing"),
        };
        self.0.push((closer, location));
    }

    pub fn close(&mut self, closer: &str, location: Location) -> Result<(), Error> {
        match self.0.pop() {
            Some((expected, _)) if closer.starts_with(expected) => Ok(()),
            Some((expected, _)) => Err(Problem::Mismatched { expected }.at(location)),
            None => Err(Problem::Unopened.at(location)),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// At the end of the input, reports the innermost bracket that is still open.
    pub fn finish(&self) -> Result<(), Error> {
        match self.0.last() {
            Some(&('`', location)) => Err(Problem::Unclosed("template").at(location)),
            Some(&(_, location)) => Err(Problem::Unclosed("bracket").at(location)),
            None => Ok(()),
        }
    }
}
