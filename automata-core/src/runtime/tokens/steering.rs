//! What a caller or a callback can do to a lexer between two tokens.

use super::lexer::Lexer;
use super::{Source, Tokens};
use crate::runtime::scanner::CompiledLexer;
use crate::runtime::scanner::memory::{FixedMemory, Memory};
use crate::runtime::scanner::modes::{Mode, Snapshot};
use crate::runtime::scanner::tables::ModeChange;

/// The snapshot of a compiled lexer.
pub(super) type SnapshotOf<M> = Snapshot<<<M as CompiledLexer>::Memory as FixedMemory>::Stack>;

/// All that a lexer of `T` remembers between two tokens: its modes, and what assertions see behind it.
///
/// It borrows nothing and holds no offset. It is `Copy`, `Eq` and `Hash`, and takes 6 bytes and 2 for
/// each mode that the stack can hold. Two lexers whose checkpoints are equal give the same tokens for
/// the same text after them, unless their callbacks read the extras, which it does not hold.
pub type Checkpoint<T> = SnapshotOf<<T as Tokens<'static>>::Machine>;

impl<'s, T: Tokens<'s>> Lexer<'s, T> {
    /// The mode in which the next token is read. In a callback, the rule's own changes are already made.
    #[inline]
    pub fn mode(&self) -> Mode {
        self.cursor.mode()
    }

    /// How many modes are remembered.
    #[inline]
    pub fn depth(&self) -> usize {
        self.cursor.depth()
    }

    /// Enters a mode.
    #[inline]
    #[track_caller]
    pub fn goto(&mut self, mode: Mode) {
        self.change(ModeChange::Goto(mode.number_in(T::Machine::TABLES)));
    }

    /// Remembers the present mode and enters another, unless the stack is full. Returns whether it did.
    #[inline]
    #[track_caller]
    #[must_use = "the stack may be full"]
    pub fn push(&mut self, mode: Mode) -> bool {
        self.change(ModeChange::Push(mode.number_in(T::Machine::TABLES)))
    }

    /// Returns to the mode remembered last, if there is one. Returns whether it did.
    #[inline]
    pub fn pop(&mut self) -> bool {
        self.change(ModeChange::Pop)
    }

    #[inline]
    fn change(&mut self, change: ModeChange) -> bool {
        self.cursor.change(change, self.memory.stack_mut())
    }

    /// Goes on from any offset, forward or back, in the present mode. The last token becomes empty.
    ///
    /// # Panics
    /// If that is past the input or inside a character of a `str`, and in a callback of a
    /// [`Stream`](crate::runtime::Stream).
    #[inline]
    #[track_caller]
    pub fn seek(&mut self, offset: usize) {
        assert!(self.whole().__is_boundary(offset), "cannot start a token at offset {offset}");
        self.cursor.seek(offset);
    }

    /// The [`Checkpoint`] at the end of the last token.
    ///
    /// # Panics
    /// In a callback of a [`Stream`](crate::runtime::Stream).
    #[track_caller]
    pub fn checkpoint(&self) -> SnapshotOf<T::Machine> {
        self.cursor.snapshot(T::Machine::TABLES, *self.memory.stack(), self.whole().as_ref())
    }

    /// Goes on from an offset, in the modes of a [`Checkpoint`] that may be of another text.
    ///
    /// # Panics
    /// As [`seek`](Self::seek) does.
    #[track_caller]
    pub fn resume(&mut self, checkpoint: &SnapshotOf<T::Machine>, offset: usize) {
        self.seek(offset);
        self.cursor.restore(T::Machine::TABLES, self.memory.stack_mut(), checkpoint);
    }
}
