//! Scans a stream through a buffer that holds the present token and what has arrived after it.

use core::ops::Range;

use super::full::Scan;
use super::gather::{Fate, Waiting};
use super::location::{Location, Mark};
use super::memory::{FixedMemory, Memory};
use super::modes::Snapshot;
use super::tables::{LexerTables, ModeChange};
use super::{Cursor, FastScan, Scanned};
use crate::runtime::context::Context;
use crate::runtime::streaming::Buffer;

/// The longest closer that a stream can still find when its opener has left the buffer.
pub(crate) const KEPT_CLOSER: usize = 32;

/// A stream's state. The buffer is kept apart, so that tokens can borrow it while this changes.
#[derive(Clone, Debug)]
pub(crate) struct BufferedScanner<M> {
    pub(crate) cursor: Cursor,
    pub(crate) memory: M,
    pub(super) paused: Option<Scan>,
    /// How many bytes of the paused scan's match have been forgotten.
    pub(super) lost: usize,
    /// If that match is an opener, its closer and the length of that.
    pub(super) closer: ([u8; KEPT_CLOSER], u8),
    /// How many bytes the caller has asked to step over, that have yet to arrive.
    to_skip: usize,
    /// Whether the rest of a token that is too long is dropped.
    pub(crate) drops: bool,
    /// Whether the last token is all of the buffer, though the cursor is not at its end.
    pub(super) is_all: bool,
    /// If it is tracked, the end in the buffer of what was read for the last token.
    pub(crate) looked: Option<usize>,
    /// Whether the last step was a wait for input.
    is_waiting: bool,
    /// How much of the buffer holds input.
    pub(super) length: usize,
    /// The offset in the stream of the buffer's first byte.
    base: usize,
    pub(crate) finished: bool,
    /// How far lines have been counted, if they are.
    pub(crate) mark: Option<Mark>,
}

impl<M: Memory> BufferedScanner<M> {
    pub(crate) fn new(memory: M) -> Self {
        let cursor = Cursor::default();
        Self {
            cursor,
            memory,
            paused: None,
            lost: 0,
            closer: ([0; KEPT_CLOSER], 0),
            to_skip: 0,
            drops: false,
            is_all: false,
            looked: None,
            is_waiting: false,
            length: 0,
            base: 0,
            finished: false,
            mark: None,
        }
    }

    /// The last token's place in the stream.
    #[inline]
    pub(crate) fn span(&self) -> Range<usize> {
        self.base.wrapping_add(self.cursor.start)..self.base.wrapping_add(self.end())
    }

    #[inline]
    fn end(&self) -> usize {
        if self.is_all { self.length } else { self.cursor.end }
    }

    /// The end in the stream of what was read for the last token, if that is tracked.
    pub(crate) fn looked_to(&self) -> Option<usize> {
        self.looked.map(|looked| self.base.wrapping_add(looked))
    }

    /// The last token's text.
    #[inline]
    pub(crate) fn text<'b>(&self, buffer: &'b [u8]) -> &'b [u8] {
        &buffer[self.cursor.start..self.end()]
    }

    /// What assertions see on either side of the last token's match.
    #[inline]
    pub(crate) fn edges(&self, tables: &LexerTables<'_>, buffer: &[u8]) -> [Context; 2] {
        self.cursor.edges(tables, &buffer[..self.length], self.cursor.matched())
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
        let capacity = buffer.as_ref().len();
        if self.length == capacity {
            self.drop_consumed(tables, buffer.as_mut());
            // Growing at half full keeps the copying linear. Only a token under way needs the
            // room: any other input in the buffer has yet to be asked for.
            if capacity == 0 || self.is_waiting && self.length > capacity / 2 {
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
        let (dropped, cursor) = (self.cursor.end - self.cursor.waiting.length, &mut self.cursor);
        if dropped == 0 {
            return;
        }
        let ghosts = self.memory.ghosts();
        let letters = cursor.letters(tables, input);
        match &mut self.paused {
            Some(scan) => scan.rebase(dropped),
            None => cursor.guard.advance(tables, ghosts, letters, cursor.end),
        }
        cursor.guard.rebase(ghosts, dropped);
        if let Some(mark) = &mut self.mark {
            mark.advance(input, dropped, tables.unicode);
            mark.offset = 0;
        }
        cursor.earlier = letters.earlier_than(dropped);
        (cursor.start, cursor.end, self.is_all) = (0, cursor.waiting.length, false);
        cursor.forget_input();
        self.looked = self.looked.map(|looked| looked.saturating_sub(dropped));
        input.copy_within(dropped.., 0);
        self.length -= dropped;
        self.base = self.base.wrapping_add(dropped);
    }

    /// The next step, or `None` for a token that is too long for a buffer that cannot grow.
    #[inline]
    pub(crate) fn next<B: Buffer>(
        &mut self,
        fast_scan: &impl FastScan,
        buffer: &B,
    ) -> Option<Scanned> {
        let (tables, input) = (fast_scan.tables(), &buffer.as_ref()[..self.length]);
        if !self.is_waiting {
            self.looked = self.looked.and(Some(0));
        }
        self.is_all = false;
        let step = loop {
            if self.to_skip > 0 {
                self.to_skip -= self.take(self.to_skip);
                self.cursor.start = self.cursor.end;
                match (self.to_skip, self.finished) {
                    (0, _) => {}
                    (_, false) => break Some(Scanned::NeedMore),
                    (_, true) => {
                        self.to_skip = 0;
                        break Some(Scanned::Token(0));
                    }
                }
            }
            let step = if B::GROWS || self.lost == 0 {
                let Self { cursor, memory, paused, finished, looked, .. } = self;
                cursor.next::<true>(fast_scan, memory, input, *finished, paused, looked.as_mut())
            } else {
                let Some(step) = self.read_on(tables, input) else { continue };
                step
            };
            match step {
                _ if B::GROWS => break Some(step),
                Scanned::Token(_) => match core::mem::take(&mut self.cursor.waiting.fate) {
                    Fate::Kept => break Some(step),
                    Fate::Lost => break None,
                    Fate::Reported => {}
                },
                Scanned::NeedMore if self.length - self.cursor.start == buffer.as_ref().len() => {
                    break self.make_room(fast_scan, input).then_some(step);
                }
                _ => break Some(step),
            }
        };
        self.is_waiting = step == Some(Scanned::NeedMore);
        step
    }

    /// Makes the last token up to `count` of the bytes that have arrived, and returns how many those are.
    /// A token that was under way is given up.
    fn take(&mut self, count: usize) -> usize {
        let count = count.min(self.length - self.cursor.end);
        self.cursor.seek(self.cursor.end);
        (self.paused, self.lost, self.is_all) = (None, 0, false);
        self.cursor.end += count;
        count
    }

    /// The same, after any bytes that are to be stepped over.
    pub(crate) fn take_bytes(&mut self, count: usize) {
        self.to_skip -= self.take(self.to_skip);
        self.take(count);
        self.is_waiting = false;
    }

    pub(crate) fn skip_bytes(&mut self, count: usize) {
        self.to_skip = self.to_skip.saturating_add(count);
    }

    /// Changes the mode for the next match, which is scanned anew if it was under way.
    pub(crate) fn change(&mut self, change: ModeChange) -> bool {
        self.paused = self.paused.filter(|_| self.lost > 0);
        self.cursor.change(change, self.memory.stack_mut())
    }
}

impl<M: FixedMemory> BufferedScanner<M> {
    /// The state after the last token, unless the stream has gone on from there.
    pub(crate) fn snapshot(
        &self,
        tables: &LexerTables<'_>,
        buffer: &[u8],
    ) -> Option<Snapshot<M::Stack>> {
        let is_between = self.cursor.waiting == Waiting::default() && self.to_skip == 0;
        is_between.then(|| self.cursor.snapshot(tables, *self.memory.stack(), buffer))
    }

    /// Forgets all input, and takes the next to come from `offset`, in a state that was saved there.
    #[track_caller]
    pub(crate) fn resume(
        &mut self,
        tables: &LexerTables<'_>,
        from: &Snapshot<M::Stack>,
        offset: usize,
    ) {
        let (mark, looked) = (self.mark.and(Some(Mark::START)), self.looked.and(Some(0)));
        *self = Self { base: offset, drops: self.drops, mark, looked, ..Self::new(M::default()) };
        self.cursor.restore(tables, self.memory.stack_mut(), from);
        self.cursor.restore_context(from, offset == 0);
    }
}
