//! An input, ready for each kind of lexer, so that no timed run converts it.

use std::cell::RefCell;
use std::ops::Range;

/// Pieces of text, each of which gets a new lexer.
pub struct Text {
    /// Each piece and two NULs, which flex and re2c need.
    text: String,
    /// A copy for C, since flex writes to it.
    writable: RefCell<Vec<u8>>,
    pieces: Vec<Range<usize>>,
}

impl Text {
    pub fn new(bytes: Vec<u8>) -> Self {
        Self::in_pieces([&*String::from_utf8_lossy(&bytes)])
    }

    pub fn in_pieces<'a>(all: impl IntoIterator<Item = &'a str>) -> Self {
        let (mut text, mut pieces) = (String::new(), Vec::new());
        for piece in all {
            pieces.push(text.len()..text.len() + piece.len());
            text.extend([piece, "\0\0"]);
        }
        Self { writable: text.clone().into_bytes().into(), text, pieces }
    }

    pub fn size(&self) -> usize {
        self.text.len() - 2 * self.pieces.len()
    }

    #[inline]
    pub fn pieces(&self) -> impl Iterator<Item = &str> {
        self.pieces.iter().map(|piece| &self.text[piece.clone()])
    }

    /// Gives `visit` each piece's start and length. The piece and its NULs may be written to.
    #[inline]
    pub fn for_c(&self, mut visit: impl FnMut(*mut u8, usize)) {
        let mut writable = self.writable.borrow_mut();
        for piece in &self.pieces {
            visit(writable[piece.start..].as_mut_ptr(), piece.len());
        }
    }
}
