//! Scans a stream through a buffer that holds the present token and what has arrived after it.

use core::ops::Range;

use super::full::Scan;
use super::location::{Location, Mark};
use super::memory::Memory;
use super::tables::LexerTables;
use super::{Cursor, FastScan, Scanned};

/// Where a stream keeps its input: an array or a mutable slice, or, with the `std` feature, a
/// `Vec<u8>`, which grows to fit the longest token and its lookahead.
pub trait Buffer: AsRef<[u8]> + AsMut<[u8]> {
    /// Whether [`grow`](Self::grow) does anything.
    const GROWS: bool = false;

    /// Makes the buffer longer and keeps its contents.
    fn grow(&mut self) {}
}

impl<const N: usize> Buffer for [u8; N] {}

impl Buffer for &mut [u8] {}

#[cfg(feature = "std")]
impl Buffer for std::vec::Vec<u8> {
    const GROWS: bool = true;

    fn grow(&mut self) {
        self.resize((2 * self.len()).max(1 << 14), 0);
    }
}

/// A stream's state. The buffer is kept apart, so that tokens can borrow it while this changes.
#[derive(Clone, Debug)]
pub(crate) struct BufferedScanner<M> {
    cursor: Cursor,
    memory: M,
    paused: Option<Scan>,
    /// How much of the buffer holds input.
    length: usize,
    /// The offset in the stream of the buffer's first byte.
    base: usize,
    pub(crate) finished: bool,
    /// How far lines have been counted, if they are.
    pub(crate) mark: Option<Mark>,
}

impl<M: Memory> BufferedScanner<M> {
    pub(crate) fn new(memory: M) -> Self {
        let cursor = Cursor::default();
        Self { cursor, memory, paused: None, length: 0, base: 0, finished: false, mark: None }
    }

    /// The last token's place in the stream.
    #[inline]
    pub(crate) fn span(&self) -> Range<usize> {
        self.base.wrapping_add(self.cursor.start)..self.base.wrapping_add(self.cursor.end)
    }

    /// The last token's text.
    #[inline]
    pub(crate) fn text<'b>(&self, buffer: &'b [u8]) -> &'b [u8] {
        &buffer[self.cursor.start..self.cursor.end]
    }

    /// Where the last token starts, if lines are counted.
    #[inline]
    pub(crate) fn location(&mut self, tables: &LexerTables<'_>, buffer: &[u8]) -> Option<Location> {
        Some(self.mark.as_mut()?.advance(buffer, self.cursor.start, tables.unicode))
    }

    /// The free end of the buffer. If there is none, makes some where that is possible.
    pub(crate) fn space<'b>(
        &mut self,
        tables: &LexerTables<'_>,
        buffer: &'b mut impl Buffer,
    ) -> &'b mut [u8] {
        if self.finished {
            return &mut [];
        }
        self.memory.arrays().index.clear();
        let capacity = buffer.as_ref().len();
        if self.length == capacity {
            self.drop_consumed(tables, buffer.as_mut());
            // Growing at half full keeps the copying linear. Only a paused scan needs the room:
            // any other input in the buffer has yet to be asked for.
            if capacity == 0 || self.paused.is_some() && self.length > capacity / 2 {
                buffer.grow();
            }
        }
        &mut buffer.as_mut()[self.length..]
    }

    /// Takes `count` bytes that were written to [`space`](Self::space).
    pub(crate) fn filled(&mut self, count: usize) {
        self.length += count;
    }

    /// Reads once from `reader`, and finishes the stream at its end.
    #[cfg(feature = "std")]
    pub(crate) fn read_from(
        &mut self,
        tables: &LexerTables<'_>,
        buffer: &mut impl Buffer,
        mut reader: impl std::io::Read,
    ) -> std::io::Result<()> {
        let space = self.space(tables, buffer);
        while !space.is_empty() {
            match reader.read(space) {
                Ok(0) => self.finished = true,
                Ok(count) => self.filled(count),
                Err(error) if error.kind() == std::io::ErrorKind::Interrupted => continue,
                Err(error) => return Err(error),
            }
            break;
        }
        Ok(())
    }

    fn drop_consumed(&mut self, tables: &LexerTables<'_>, input: &mut [u8]) {
        let (dropped, cursor) = (self.cursor.end, &mut self.cursor);
        if dropped == 0 {
            return;
        }
        let ghosts = self.memory.arrays().ghosts;
        let letters = cursor.letters(tables, input);
        match &mut self.paused {
            Some(scan) => scan.rebase(dropped),
            None => cursor.guard.advance(tables, ghosts, letters, dropped),
        }
        cursor.guard.rebase(ghosts, dropped);
        if let Some(mark) = &mut self.mark {
            mark.advance(input, dropped, tables.unicode);
            mark.offset = 0;
        }
        cursor.earlier = Some(letters.behind(dropped));
        (cursor.start, cursor.end) = (0, 0);
        input.copy_within(dropped.., 0);
        self.length -= dropped;
        self.base = self.base.wrapping_add(dropped);
    }

    /// The next step, or `None` if a token has filled a buffer that cannot grow. The buffer's
    /// contents are then the last token, and lexing goes on after them.
    #[inline]
    pub(crate) fn next<B: Buffer>(
        &mut self,
        fast_scan: &impl FastScan,
        buffer: &B,
    ) -> Option<Scanned> {
        let Self { cursor, memory, paused, length, finished, .. } = self;
        let buffer = buffer.as_ref();
        let step = cursor.next(fast_scan, memory, &buffer[..*length], *finished, paused);
        if step == Scanned::NeedMore && !B::GROWS && *length - cursor.end == buffer.len() {
            (*paused, cursor.end) = (None, *length);
            return None;
        }
        Some(step)
    }
}
