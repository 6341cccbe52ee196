//! What a machine's symbols are, and how input is divided into them.

use std::sync::Arc;

use super::Names;
use crate::report::diagnostic::quoted;
use crate::spec::symbols::Symbols;

/// The answer for input with a symbol from outside the alphabet.
pub const INVALID: &str = "invalid symbol in input";

/// The most symbols that can each have a name of their own in generated code.
pub(crate) const MAX_NAMED: usize = 1 << 16;

#[derive(Clone, Debug)]
pub(crate) struct InputAlphabet {
    pub(crate) unit: Unit,
    /// The declared symbols, or else those that the source uses.
    pub(crate) symbols: Symbols,
    pub(crate) scope: Scope,
}

#[derive(Clone, Debug)]
pub(crate) enum Unit {
    Characters,
    Bytes,
    /// Words between spaces. A symbol is a word's number.
    Words(Arc<Names>),
}

/// What becomes of other symbols. A combination of machines has the wider of their scopes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Scope {
    /// They are invalid.
    Declared,
    /// They are rejected, by the complement too.
    Used,
    /// They are rejected, and so the complement accepts them.
    Open,
}

impl InputAlphabet {
    /// The symbols that a complement ranges over.
    pub(crate) fn universe(&self) -> Symbols {
        match (&self.unit, self.scope) {
            (Unit::Characters, Scope::Open) => Symbols::all_characters(),
            (Unit::Bytes, Scope::Open) => Symbols::new([(0, 255)]),
            _ => self.symbols.clone(),
        }
    }

    pub(crate) fn is_bytes(&self) -> bool {
        matches!(self.unit, Unit::Bytes)
    }

    pub(crate) fn words(&self) -> Option<&[String]> {
        if let Unit::Words(words) = &self.unit { Some(&words.list) } else { None }
    }

    /// The symbols of `input`, unless one of them is not in the alphabet.
    pub(crate) fn read(&self, input: &[u8]) -> Option<Vec<u32>> {
        let symbols = self.split(input)?;
        symbols.iter().all(|&symbol| self.symbols.contains(symbol)).then_some(symbols)
    }

    /// The symbols of `input`, unless it is invalid UTF-8 or has an unknown word.
    pub(crate) fn split(&self, input: &[u8]) -> Option<Vec<u32>> {
        match &self.unit {
            Unit::Bytes => Some(input.iter().map(|&byte| byte.into()).collect()),
            Unit::Characters => Some(str::from_utf8(input).ok()?.chars().map(u32::from).collect()),
            Unit::Words(words) => (str::from_utf8(input).ok()?.split([' ', '\t']))
                .filter(|word| !word.is_empty())
                .map(|word| words.get(word))
                .collect(),
        }
    }

    /// The input that consists of `symbols`.
    pub(crate) fn write(&self, symbols: &[u32]) -> Vec<u8> {
        match &self.unit {
            Unit::Bytes => symbols.iter().map(|&byte| byte as u8).collect(),
            Unit::Characters => {
                symbols.iter().copied().filter_map(char::from_u32).collect::<String>().into()
            }
            Unit::Words(words) => {
                let words = symbols.iter().map(|&word| words.list[word as usize].as_str());
                words.collect::<Vec<&str>>().join(" ").into()
            }
        }
    }

    /// A symbol's text. A byte beyond ASCII has none, and is called as in `\xFF`.
    pub(crate) fn name(&self, symbol: u32) -> String {
        String::from_utf8(self.write(&[symbol])).unwrap_or_else(|_| format!("\\x{symbol:02X}"))
    }

    /// A symbol in double quotes.
    pub(crate) fn quoted(&self, symbol: u32) -> String {
        quoted(&self.write(&[symbol]))
    }

    /// How many bytes stand for a word in the byte automata.
    pub(crate) fn word_width(&self) -> usize {
        if self.symbols.len() <= 256 { 1 } else { 2 }
    }

    /// The bytes that stand for a word in the byte automata: its number, high byte first.
    pub(crate) fn word_bytes(&self, word: u32) -> impl Iterator<Item = u8> + use<> {
        word.to_be_bytes().into_iter().skip(4 - self.word_width())
    }
}
