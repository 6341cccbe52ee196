//! Makes tokens of several matches, or of none: `more`, `other` and `end`.
//!
//! The scans know little of this. A `more` rule's match is a token of a kind that no caller sees, and
//! so is a **piece** of an `other` rule's text: a run of characters that start no rule, or one at which
//! a scan has failed. This adds such tokens up. A stretch of pieces ends as soon as a rule matches, and
//! that match is found again for the next token, so no text is scanned more than twice for it.

use super::tables::LexerTables;
use super::{Cursor, Scanned};

/// The text before the cursor that belongs to the next token.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Waiting {
    pub(super) length: usize,
    /// Whether it ends with a piece.
    pub(super) is_stretch: bool,
    pub(super) fate: Fate,
}

/// The text of the last token that its rule's pattern did not match, and so has none of its groups.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Margins {
    /// What waited before the match, and what `until` took after it.
    pub(super) lead: usize,
    pub(super) tail: usize,
}

/// What a stream with a full buffer has done with the start of the next token.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Fate {
    #[default]
    Kept,
    /// It has forgotten it, in the hope of a skip.
    Lost,
    /// It has given it out as too long, and drops the rest.
    Reported,
}

impl LexerTables<'_> {
    /// The kind of a `more` rule's match, if the lexer gathers. No caller sees it, or those after it.
    #[inline(always)]
    pub(super) fn more(&self) -> usize {
        self.kinds - 1
    }

    /// The kind of a piece.
    #[inline(always)]
    pub(super) fn piece(&self) -> usize {
        self.kinds
    }
}

impl Cursor {
    /// What a skip does to the text that waits.
    #[inline(always)]
    pub(super) fn drop_waiting(&mut self, tables: &LexerTables<'_>) {
        if tables.gathers {
            self.waiting = Waiting::default();
        }
    }

    /// What a scan that started at `before` means for the caller, if anything yet. It leaves the fate
    /// of a token for the stream to take.
    #[inline]
    pub(super) fn gather(
        &mut self,
        tables: &LexerTables<'_>,
        stack: &mut [u16],
        before: usize,
        step: Scanned,
    ) -> Option<Scanned> {
        // The scan has passed a skip.
        if self.start != before {
            self.waiting = Waiting::default();
        }
        let kind = match step {
            Scanned::Token(kind) => kind,
            Scanned::StretchEnd | Scanned::End if self.waiting.is_stretch => {
                self.waiting.is_stretch = false;
                self.act(tables, tables.modes.read(self.mode.into(), |mode| mode.stretch), stack)
            }
            Scanned::End if !core::mem::replace(&mut self.is_ended, true) => {
                match tables.modes.read(self.mode.into(), |mode| mode.end) {
                    0 if self.waiting == Waiting::default() => return Some(step),
                    kind => kind,
                }
            }
            _ => {
                self.start -= self.waiting.length;
                return Some(step);
            }
        };
        if kind < tables.more() {
            self.margins.lead = core::mem::take(&mut self.waiting.length);
            self.start -= self.margins.lead;
            self.waiting.is_stretch = false;
            return Some(Scanned::Token(kind));
        }
        if kind == tables.skip() {
            self.waiting = Waiting::default();
        } else {
            self.waiting.length += self.end - self.start;
            self.waiting.is_stretch = kind == tables.piece();
        }
        None
    }
}
