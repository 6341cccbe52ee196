//! Lines and columns, counted only when someone asks.

use core::fmt;

/// A place in the input. It prints as `line:column`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Location {
    /// The line, from 1. A line ends after `\n`.
    pub line: usize,
    /// The column, from 1, in characters, or in bytes for a lexer in bytes mode.
    pub column: usize,
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// The last place asked for. Counting on from it keeps the total cost linear.
#[derive(Clone, Copy, Debug)]
pub struct Mark {
    pub(crate) offset: usize,
    location: Location,
}

impl Mark {
    /// The start of the input.
    pub const START: Self = Self { offset: 0, location: Location { line: 1, column: 1 } };

    /// Moves to `input[to]`, and returns where that is.
    pub(crate) fn advance(&mut self, input: &[u8], to: usize, unicode: bool) -> Location {
        if to < self.offset {
            // On another line, only the column of its start is known.
            let start =
                || input[..to].iter().rposition(|&byte| byte == b'\n').map_or(0, |at| at + 1);
            let lines = input[to..self.offset].iter().filter(|&&byte| byte == b'\n').count();
            *self = match lines {
                0 => {
                    let back = input[to..self.offset]
                        .iter()
                        .filter(|&&byte| !unicode || byte & 0xC0 != 0x80);
                    Self {
                        offset: to,
                        location: Location {
                            column: self.location.column - back.count(),
                            ..self.location
                        },
                    }
                }
                _ => Self {
                    offset: start(),
                    location: Location { line: self.location.line - lines, column: 1 },
                },
            };
        }
        self.pass(&input[self.offset..to], unicode);
        self.location
    }

    /// Where it is.
    pub fn location(&self) -> Location {
        self.location
    }

    /// Moves on over `text`.
    pub fn pass(&mut self, text: &[u8], unicode: bool) {
        let Location { line, column } = &mut self.location;
        for &byte in text {
            if byte == b'\n' {
                (*line, *column) = (*line + 1, 1);
            } else if !unicode || byte & 0xC0 != 0x80 {
                *column += 1;
            }
        }
        self.offset += text.len();
    }
}
