//! Searches input that arrives in chunks.
//!
//! The buffer is searched as a whole input is. A match that nothing to come can change is returned.
//! Otherwise the engine tells from where on the text may still be part of one, and that text is searched
//! again when there is more. So that small chunks cannot make this quadratic, each byte that arrives pays
//! for a fixed number to be read again.

use core::fmt;
use core::ops::Range;

use super::prefilter::Pace;
use super::query::{Found, Goal, Match};
use super::tables::{Find, SearchTables};
use crate::runtime::decoder::utf8;
use crate::runtime::streaming::{Buffer, Next};

/// How many bytes assertions can see before a match.
pub(crate) const BEHIND: usize = 4;
/// The smallest buffer, and the longest match that is sure to fit it.
pub(crate) const LEAST_BUFFER: usize = 32;
pub(crate) const SHORT_MATCH: usize = LEAST_BUFFER - BEHIND - 8;
/// How many bytes may be read again for each that arrives.
pub(crate) const REREADS: usize = 256;

/// A search that is fed its input in chunks of any size, made by [`Search::stream`](super::Search::stream).
///
/// It gives the matches that the whole input gives, with their offsets in the whole input.
pub struct SearchStream<'a, B> {
    tables: &'a SearchTables<'a>,
    /// The search with those tables as constants, if there is one.
    find: Option<Find>,
    pace: Pace,
    buffer: B,
    /// How much of the buffer holds input.
    length: usize,
    /// The offset in the stream of the buffer's first byte.
    base: usize,
    /// No match is left that starts before this offset in the buffer. It may be just past the input.
    from: usize,
    /// Whether a match has ended there.
    is_after_match: bool,
    /// The last match, in the buffer.
    last: Range<usize>,
    /// If the last search was undecided, how many bytes may be read again for those that have come since.
    credit: Option<usize>,
    is_finished: bool,
}

impl<B> fmt::Debug for SearchStream<'_, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SearchStream").field("at", &(self.base + self.from)).finish_non_exhaustive()
    }
}

impl<'a, B: Buffer> SearchStream<'a, B> {
    pub(crate) fn new(tables: &'a SearchTables<'a>, find: Option<Find>, buffer: B) -> Self {
        assert!(
            B::GROWS || buffer.as_ref().len() >= LEAST_BUFFER,
            "a search's buffer needs 32 bytes or more"
        );
        Self {
            tables,
            find,
            pace: Pace::default(),
            buffer,
            length: 0,
            base: 0,
            from: 0,
            is_after_match: false,
            last: 0..0,
            credit: None,
            is_finished: false,
        }
    }

    /// Copies as much of `chunk` as fits into the buffer, and returns how many bytes that was.
    /// Take matches until [`Next::NeedMore`], then feed the rest.
    #[must_use = "the buffer may have taken only part of the chunk"]
    pub fn feed(&mut self, chunk: impl AsRef<[u8]>) -> usize {
        let (chunk, space) = (chunk.as_ref(), self.space());
        let count = space.len().min(chunk.len());
        space[..count].copy_from_slice(&chunk[..count]);
        self.filled(count);
        count
    }

    /// Feeds the stream with one read from `reader`, and finishes it at the reader's end. Call it
    /// after each [`Next::NeedMore`]. It needs the `std` feature.
    ///
    /// # Errors
    /// Those of the reader. Nothing is lost, and the call may be repeated.
    #[cfg(feature = "std")]
    pub fn read_from(&mut self, mut reader: impl std::io::Read) -> std::io::Result<()> {
        let space = self.space();
        if space.is_empty() {
            return Ok(());
        }
        match reader.read(space) {
            Ok(0) => self.finish(),
            Ok(count) => self.filled(count),
            Err(error) if error.kind() == std::io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
        Ok(())
    }

    /// Says that no more input will come. The stream takes none after this.
    pub fn finish(&mut self) {
        self.is_finished = true;
    }

    /// The next match, as [`Next::Token`]. After [`Next::TooLong`], the search goes on at the end of the
    /// buffer, and any match that starts before that is lost.
    pub fn next_match(&mut self) -> Next<Match> {
        let (length, is_full) = (self.length, self.length == self.buffer.as_ref().len());
        let waiting = length.saturating_sub(self.from);
        if !self.is_finished
            && self.credit.is_some_and(|credit| credit == 0 || credit < waiting && !is_full)
        {
            return Next::NeedMore;
        }
        self.credit = None;
        let (end, goal) = match self.is_finished {
            true => (length, Goal::Leftmost),
            false if self.tables.decoder.is_none() => (length, Goal::Unfinished),
            false => (utf8::whole_characters(&self.buffer.as_ref()[..length]), Goal::Unfinished),
        };
        let undecided = loop {
            match self.search(end, goal) {
                Some(found) if goal == Goal::Leftmost || found.is_certain => {
                    // As in the `regex` crate, an empty match does not count where another has just ended.
                    if self.is_after_match && found.end == self.from {
                        (self.from, self.is_after_match) = (found.end + 1, false);
                        continue;
                    }
                    (self.from, self.is_after_match, self.last) = (found.end, true, found.span());
                    let span = self.base + found.start..self.base + found.end;
                    return Next::Token(Match { span, ..found.to_match() });
                }
                _ if self.is_finished => {
                    self.from = length + 1;
                    return Next::End;
                }
                undecided => break undecided,
            }
        };
        if self.from < end {
            let needed = self.tables.still_needed(&self.buffer.as_ref()[..end], self.from);
            self.pass(undecided.map_or(needed, |found| found.start.min(needed)));
        }
        self.credit = Some(0);
        if is_full && !B::GROWS && self.from <= BEHIND {
            self.pass(end);
            return Next::TooLong;
        }
        Next::NeedMore
    }

    /// The text of the last match. It is empty once the stream has been given more input.
    pub fn text(&self) -> &[u8] {
        &self.buffer.as_ref()[self.last.clone()]
    }

    /// The offset in the stream of what the buffer holds, that text, and the offset in the stream before
    /// which no match is left. More input makes it forget some of the text before that.
    #[doc(hidden)]
    pub fn __held(&self) -> (usize, &[u8], usize) {
        (self.base, &self.buffer.as_ref()[..self.length], self.base + self.from.min(self.length))
    }

    fn search(&mut self, end: usize, goal: Goal) -> Option<Found> {
        let input = &self.buffer.as_ref()[..end];
        match self.find {
            Some(find) => find(input, self.from, goal, &mut self.pace),
            None => self.tables.find_anywhere(input, self.from, goal, &mut self.pace),
        }
    }

    fn pass(&mut self, to: usize) {
        self.is_after_match &= to == self.from;
        self.from = to;
    }

    /// The free part of the buffer.
    fn space(&mut self) -> &mut [u8] {
        self.last = 0..0;
        if self.is_finished {
            return &mut [];
        }
        let (size, spent) =
            (self.buffer.as_ref().len(), self.from.min(self.length).saturating_sub(BEHIND));
        if spent > 0 && (self.length == size || spent >= self.length - spent) {
            self.buffer.as_mut().copy_within(spent..self.length, 0);
            (self.base, self.from, self.length) =
                (self.base + spent, self.from - spent, self.length - spent);
            self.pace = Pace::default();
        }
        if 2 * self.length >= size {
            self.buffer.grow();
        }
        &mut self.buffer.as_mut()[self.length..]
    }

    fn filled(&mut self, count: usize) {
        self.length += count;
        self.credit =
            self.credit.map(|credit| credit.saturating_add(count.saturating_mul(REREADS)));
    }
}
