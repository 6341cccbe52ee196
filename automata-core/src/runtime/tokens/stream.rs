//! Lexes input that arrives in chunks.

use super::lexer::{Lexer, Span};
use super::steering::SnapshotOf;
use super::{Streamable, Tokens};
use crate::runtime::scanner::buffered::BufferedScanner;
use crate::runtime::scanner::location::{Location, Mark};
use crate::runtime::scanner::memory::{FixedMemory, Memory};
use crate::runtime::scanner::modes::Mode;
use crate::runtime::scanner::tables::ModeChange;
use crate::runtime::scanner::{CompiledLexer, Generated, Scanned};
use crate::runtime::streaming::{Buffer, Next};

/// A token or an error that may borrow from a stream's buffer.
type Item<'b, T> =
    Result<<T as Streamable>::Token<'b>, <<T as Streamable>::Token<'b> as Tokens<'b>>::Error>;

const LOST_EXTRAS: &str = "a callback panicked and took the stream's extras with it";

/// A lexer that is fed its input in chunks of any size.
///
/// It gives the tokens that the whole input gives, and a token that arrives in pieces is not
/// scanned again for each. Its input is bytes: for a lexer of text, each byte of invalid UTF-8 is
/// an error token. Callbacks see their own token and the extras, but not the rest of the input.
///
/// What it says about the last token holds until it is given more input.
pub struct Stream<T: Streamable, B> {
    scanner: BufferedScanner<<T::StreamMachine as CompiledLexer>::Memory>,
    buffer: B,
    /// `None` while a callback has them.
    extras: Option<T::StreamExtras>,
}

impl<T: Streamable, B: Buffer> Stream<T, B> {
    /// A stream that keeps its input in `buffer`.
    ///
    /// # Panics
    /// If the buffer is empty and cannot grow.
    pub fn new(buffer: B) -> Self
    where
        T::StreamExtras: Default,
    {
        Self::with_extras(buffer, Default::default())
    }

    /// [`new`](Self::new), with these extras.
    pub fn with_extras(buffer: B, extras: T::StreamExtras) -> Self {
        assert!(B::GROWS || !buffer.as_ref().is_empty(), "a stream's buffer cannot be empty");
        Self { scanner: BufferedScanner::new(Default::default()), buffer, extras: Some(extras) }
    }

    /// Makes a new stream count lines and columns, for [`location`](Self::location). A stream
    /// forgets its input, so it cannot count them later.
    ///
    /// # Panics
    /// If the stream has already passed some input.
    #[must_use]
    pub fn count_lines(mut self) -> Self {
        assert!(self.span().end == 0, "call `count_lines` before the first token");
        self.scanner.mark = Some(Mark::START);
        self
    }

    /// Has the stream drop the rest of a token that is [too long](Next::TooLong), so that its tail never
    /// comes back as tokens. The token still changes the mode.
    #[must_use]
    pub fn drop_long_tokens(mut self) -> Self {
        self.scanner.drops = true;
        self
    }

    /// Has the stream keep track of [`looked_to`](Self::looked_to). It is then slower, since it does
    /// without the fast scans.
    #[must_use]
    pub fn tracked(mut self) -> Self {
        self.scanner.looked = Some(0);
        self
    }

    /// Copies as much of `chunk` as fits into the buffer, and returns how many bytes that was.
    /// Take tokens until [`Next::NeedMore`], then feed the rest.
    #[must_use = "the buffer may have taken only part of the chunk"]
    pub fn feed(&mut self, chunk: impl AsRef<[u8]>) -> usize {
        let chunk = chunk.as_ref();
        let space = self.scanner.space(T::StreamMachine::TABLES, &mut self.buffer);
        let count = space.len().min(chunk.len());
        space[..count].copy_from_slice(&chunk[..count]);
        self.scanner.filled(count);
        count
    }

    /// Feeds the stream with one read from `reader`, and finishes it at the reader's end. Call it
    /// after each [`Next::NeedMore`]. It needs the `std` feature.
    ///
    /// # Errors
    /// Those of the reader. Nothing is lost, and the call may be repeated.
    #[cfg(feature = "std")]
    pub fn read_from(&mut self, reader: impl std::io::Read) -> std::io::Result<()> {
        self.scanner.read_from(T::StreamMachine::TABLES, &mut self.buffer, reader)
    }

    /// Says that no more input will come. The stream takes none after this.
    pub fn finish(&mut self) {
        self.scanner.finished = true;
    }

    /// The next token. It may borrow from the buffer, which is why a stream is not an iterator.
    #[inline]
    pub fn next_token(&mut self) -> Next<Item<'_, T>> {
        let Self { scanner, buffer, extras } = self;
        let (tables, buffer) = (T::StreamMachine::TABLES, &*buffer);
        loop {
            let kind = match scanner.next(&Generated::<T::StreamMachine>::SCAN, buffer) {
                Some(Scanned::Token(kind)) => kind,
                Some(Scanned::NeedMore) => return Next::NeedMore,
                Some(Scanned::End | Scanned::StretchEnd) => return Next::End,
                None => return Next::TooLong,
            };
            let edges = match T::StreamMachine::HAS_GROUPS && kind != 0 {
                true => scanner.edges(tables, buffer.as_ref()),
                false => Default::default(),
            };
            let mut lexer = Lexer::<T::Token<'_>>::for_token(
                scanner.text(buffer.as_ref()),
                scanner.span().start,
                scanner.location(tables, buffer.as_ref()),
                edges,
                extras.take().expect(LOST_EXTRAS),
            );
            if T::StreamMachine::HAS_GROUPS && !lexer.is_garbled() {
                lexer.cursor.margins = scanner.cursor.margins;
            }
            lexer.cursor.copy_modes(
                lexer.memory.stack_mut(),
                &scanner.cursor,
                scanner.memory.stack().as_ref(),
            );
            let token = T::Token::__build(kind, &mut lexer);
            scanner.cursor.copy_modes(
                scanner.memory.stack_mut(),
                &lexer.cursor,
                lexer.memory.stack().as_ref(),
            );
            *extras = Some(lexer.extras);
            if let Some(token) = token {
                return Next::Token(token);
            }
        }
    }

    /// Where the last token is in the whole input.
    pub fn span(&self) -> Span {
        self.scanner.span()
    }

    /// The bytes of the last token.
    pub fn slice(&self) -> &[u8] {
        self.scanner.text(self.buffer.as_ref())
    }

    /// The line and column where the last token starts, if the stream
    /// [counts lines](Self::count_lines).
    pub fn location(&mut self) -> Option<Location> {
        self.scanner.location(T::StreamMachine::TABLES, self.buffer.as_ref())
    }

    /// The end of the input that was read to find the last token, if the stream is
    /// [tracked](Self::tracked). It is as for [`TrackedIter`](crate::runtime::TrackedIter).
    pub fn looked_to(&self) -> Option<usize> {
        self.scanner.looked_to()
    }

    /// Steps over the next `count` bytes, as they arrive. If the input ends first, an empty error token
    /// says so.
    pub fn skip_bytes(&mut self, count: usize) {
        self.scanner.skip_bytes(count);
    }

    /// Takes up to `count` of the next bytes as they are, in place of a token. If there are none, feed
    /// the stream.
    pub fn take_bytes(&mut self, count: usize) -> &[u8] {
        self.scanner.take_bytes(count);
        self.slice()
    }

    /// As [`Lexer::mode`].
    pub fn mode(&self) -> Mode {
        self.scanner.cursor.mode()
    }

    /// As [`Lexer::depth`].
    pub fn depth(&self) -> usize {
        self.scanner.cursor.depth()
    }

    /// As [`Lexer::goto`].
    #[track_caller]
    pub fn goto(&mut self, mode: Mode) {
        self.scanner.change(ModeChange::Goto(mode.number_in(T::StreamMachine::TABLES)));
    }

    /// As [`Lexer::push`].
    #[track_caller]
    #[must_use = "the stack may be full"]
    pub fn push(&mut self, mode: Mode) -> bool {
        self.scanner.change(ModeChange::Push(mode.number_in(T::StreamMachine::TABLES)))
    }

    /// As [`Lexer::pop`].
    pub fn pop(&mut self) -> bool {
        self.scanner.change(ModeChange::Pop)
    }

    /// The [`Checkpoint`](crate::runtime::Checkpoint) at the end of [`span`](Self::span). There is none
    /// while the stream is inside a token, or is stepping over bytes.
    pub fn checkpoint(&self) -> Option<SnapshotOf<T::StreamMachine>> {
        self.scanner.snapshot(T::StreamMachine::TABLES, self.buffer.as_ref())
    }

    /// Forgets all input, and goes on as from a checkpoint that was taken at `offset`. Feed it the input
    /// from there. Lines are counted from there too.
    #[track_caller]
    pub fn resume(&mut self, checkpoint: &SnapshotOf<T::StreamMachine>, offset: usize) {
        self.scanner.resume(T::StreamMachine::TABLES, checkpoint, offset);
    }

    /// The user's own state, which callbacks reach as [`Lexer::extras`].
    pub fn extras(&mut self) -> &mut T::StreamExtras {
        self.extras.as_mut().expect(LOST_EXTRAS)
    }
}
