//! The mode and its stack, as rules and callers change them.

use super::Cursor;
use super::gather::{Margins, Waiting};
use super::tables::{LexerTables, ModeChange, Special};
use crate::runtime::context::Context;
use crate::runtime::decoder::Earlier;

/// One of a lexer's modes.
///
/// A type of token that has modes has a constant for each, named in upper case: `Token::MODE_MAIN`,
/// `Token::MODE_STRING` and so on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Mode(u16);

impl Mode {
    #[doc(hidden)]
    pub const fn __v2(number: u16) -> Self {
        Self(number)
    }

    #[inline]
    #[track_caller]
    pub(crate) fn number_in(self, tables: &LexerTables<'_>) -> u16 {
        assert!(usize::from(self.0) < tables.modes.len(), "this mode is another lexer's");
        self.0
    }
}

/// All that a lexer remembers between two tokens, but for its place. `S` holds the stack of modes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Snapshot<S> {
    /// Zeros follow what is in use.
    stack: S,
    mode: u16,
    depth: u16,
    before: Context,
    is_ended: bool,
}

impl Cursor {
    #[inline]
    pub(crate) fn mode(&self) -> Mode {
        Mode(self.mode)
    }

    #[inline]
    pub(crate) fn depth(&self) -> usize {
        self.depth.into()
    }

    /// Changes the mode, and returns the token's kind: an error if the stack is full or empty.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn apply(
        &mut self,
        tables: &LexerTables<'_>,
        special: Special,
        stack: &mut [u16],
    ) -> usize {
        let is_done = match special.change {
            ModeChange::Several { first, count } if !tables.changes.is_empty() => {
                let mut changes = tables.changes[first as usize..][..count as usize]
                    .iter()
                    .map(|change| change.0);
                let after = |depth: usize, change: ModeChange| match change {
                    ModeChange::Push(_) => (depth < stack.len()).then_some(depth + 1),
                    ModeChange::Pop => depth.checked_sub(1),
                    _ => Some(depth),
                };
                changes.clone().try_fold(self.depth(), after).is_some()
                    && changes.all(|change| self.change(change, stack))
            }
            change => self.change(change, stack),
        };
        if is_done { special.kind } else { 0 }
    }

    /// The kind of an outcome that has no text of its own to give back.
    #[inline]
    pub(super) fn act(
        &mut self,
        tables: &LexerTables<'_>,
        outcome: usize,
        stack: &mut [u16],
    ) -> usize {
        tables.special(outcome).map_or(outcome, |special| self.apply(tables, special, stack))
    }

    /// Makes one change, unless the stack is full or empty.
    #[inline(always)]
    pub(crate) fn change(&mut self, change: ModeChange, stack: &mut [u16]) -> bool {
        match change {
            ModeChange::Stay | ModeChange::Several { .. } => {}
            ModeChange::Goto(mode) => self.mode = mode,
            ModeChange::Push(mode) => {
                let Some(slot) = stack.get_mut(self.depth()) else { return false };
                *slot = core::mem::replace(&mut self.mode, mode);
                self.depth += 1;
            }
            ModeChange::Pop => {
                let Some(depth) = self.depth.checked_sub(1) else { return false };
                (self.depth, self.mode) = (depth, stack[usize::from(depth)]);
            }
        }
        true
    }

    /// Takes the modes of another cursor.
    #[inline]
    pub(crate) fn copy_modes(&mut self, stack: &mut [u16], from: &Self, its_stack: &[u16]) {
        (self.mode, self.depth) = (from.mode, from.depth);
        stack.iter_mut().zip(its_stack).take(from.depth()).for_each(|(to, from)| *to = *from);
    }

    /// Moves to an offset, between two tokens. Ghosts that are ahead of it go at the next scan.
    #[inline]
    pub(crate) fn seek(&mut self, offset: usize) {
        (self.start, self.end, self.waiting, self.is_ended) =
            (offset, offset, Waiting::default(), false);
        self.margins = Margins::default();
        self.forget_input();
    }

    pub(crate) fn snapshot<S: AsMut<[u16]>>(
        &self,
        tables: &LexerTables<'_>,
        mut stack: S,
        input: &[u8],
    ) -> Snapshot<S> {
        stack.as_mut()[self.depth()..].fill(0);
        let before = tables.context(self.letters(tables, input), self.end);
        Snapshot { stack, mode: self.mode, depth: self.depth, before, is_ended: self.is_ended }
    }

    #[track_caller]
    pub(crate) fn restore(
        &mut self,
        tables: &LexerTables<'_>,
        stack: &mut [u16],
        from: &Snapshot<impl AsRef<[u16]>>,
    ) {
        stack.copy_from_slice(from.stack.as_ref());
        (self.mode, self.depth, self.is_ended) =
            (Mode(from.mode).number_in(tables), from.depth, from.is_ended);
    }

    /// For a stream, which has no earlier input to look at: takes the snapshot's word for it.
    pub(super) fn restore_context<S>(&mut self, from: &Snapshot<S>, at_start: bool) {
        self.earlier = Earlier::like(from.before, at_start);
    }
}
