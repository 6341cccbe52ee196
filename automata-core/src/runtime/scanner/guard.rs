//! Keeps lexing linear where longest match alone is quadratic.
//!
//! With the rules `a` and `a*b`, each scan of a run of `a` reads to the end and backs up. Reps
//! (TOPLAS 1998) avoids that by remembering every (state, position) pair that led nowhere, which
//! takes memory in proportion to the input. But the DFA is deterministic, so all the pairs of one
//! scan follow from its first. A scan that reads far past its token therefore leaves one **ghost**:
//! its state at the token's end, and what it found. Later scans move the ghosts over the same
//! input, and one that meets a ghost stops, since it knows its future.
//!
//! Ghosts in the same state merge, so their number is bounded by the DFA, and no pair is visited by
//! two long overshoots. The compiler makes room for as many as can be there at one time, or warns
//! that it cannot. A ghost that finds no room is dropped, which costs time and changes no token.
//!
//! Two paths that have met never part. So a scan need not wait for the ghosts: they trail it, beside
//! a **shadow** of the scan, at a pace that makes their work half of the scan's own. A meeting is
//! then noticed later by a constant factor, and ghosts that are never met cost little.

use super::tables::LexerTables;
use crate::runtime::decoder::Letters;

/// A scan may read this far past its token without leaving a ghost.
pub(crate) const SHORT_OVERSHOOT: usize = 32;

/// How many bytes a scan reads for each step of one ghost.
pub(crate) const PACE: usize = 2;

/// A place for a ghost. Together, the places are also a hash table of the ghosts' states, whose
/// links count from 1.
#[derive(Clone, Copy, Debug, Default)]
pub struct Slot {
    ghost: Ghost,
    /// The ghost's state where the shadow is.
    ahead: u32,
    /// The first ghost of the bucket that has this slot's number.
    bucket: u16,
    /// The next ghost in this one's bucket.
    next: u16,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Ghost {
    pub(crate) state: u32,
    /// The last outcome that its scan saw, and where.
    pub(crate) outcome: u32,
    pub(crate) end: usize,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Guard {
    /// The offset at which the ghosts' states hold.
    at: usize,
    /// How far past that the shadow is, and its state.
    reach: usize,
    shadow: u32,
    pub(crate) count: u16,
}

#[inline(always)]
fn bucket(state: u32, slots: &[Slot]) -> usize {
    ((u64::from(state.wrapping_mul(0x9E37_79B1)) * slots.len() as u64) >> 32) as usize
}

/// The state that the input between two offsets leads to, or 0 unless that is whole letters.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn follow(
    tables: &LexerTables<'_>,
    mut state: usize,
    letters: Letters<'_>,
    mut at: usize,
    to: usize,
) -> u32 {
    while at < to && state != 0 && !letters.is_unfinished(at) {
        let letter = letters.at(at);
        (state, at) = (tables.read(state, letter), at + letter.width);
    }
    if at == to { state as u32 } else { 0 }
}

impl Guard {
    pub(crate) const NEW: Self = Self { at: 0, reach: 0, shadow: 0, count: 0 };

    /// Moves the ghosts up to `to`, and drops those that died or merged.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn advance(
        &mut self,
        tables: &LexerTables<'_>,
        slots: &mut [Slot],
        letters: Letters<'_>,
        to: usize,
    ) {
        let count = usize::from(core::mem::take(&mut self.count));
        for index in 0..count {
            slots[bucket(slots[index].ghost.state, slots)].bucket = 0;
        }
        for index in 0..count {
            let ghost = slots[index].ghost;
            let state = follow(tables, ghost.state as usize, letters, self.at, to);
            self.add(tables, slots, Ghost { state, ..ghost });
        }
        self.at = to;
    }

    /// Adds a ghost at the offset of the last `advance`, unless it is there or no slot is free.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn add(&mut self, tables: &LexerTables<'_>, slots: &mut [Slot], ghost: Ghost) {
        let is_full = usize::from(self.count) == slots.len() || self.count == u16::MAX;
        if is_full || !tables.overshoots(ghost.state as usize) {
            return;
        }
        let bucket = bucket(ghost.state, slots);
        let mut link = slots[bucket].bucket;
        while let Some(other) = slots.get(usize::from(link).wrapping_sub(1)) {
            if other.ghost.state == ghost.state {
                return;
            }
            link = other.next;
        }
        let next = core::mem::replace(&mut slots[bucket].bucket, self.count + 1);
        let slot = &mut slots[usize::from(self.count)];
        *slot = Slot { ghost, ahead: ghost.state, next, ..*slot };
        self.count += 1;
    }

    /// Starts the shadow of a scan that starts in `state`, at the offset of the last `advance`.
    #[inline]
    pub(crate) fn shadow(&mut self, state: usize) {
        (self.shadow, self.reach) = (state as u32, 0);
    }

    /// Takes a step after a scan that is at `at`, if one is due. Returns a ghost that the scan has met.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn trail(
        &mut self,
        tables: &LexerTables<'_>,
        slots: &mut [Slot],
        letters: Letters<'_>,
        at: usize,
    ) -> Option<Ghost> {
        let count = usize::from(self.count);
        if self.reach.saturating_mul(PACE * count) >= at - self.at {
            return None;
        }
        let letter = letters.at(self.at + self.reach);
        self.reach += letter.width;
        self.shadow = tables.read(self.shadow as usize, letter) as u32;
        for slot in &mut slots[..count] {
            slot.ahead = tables.read(slot.ahead as usize, letter) as u32;
            if slot.ahead == self.shadow {
                return Some(slot.ghost);
            }
        }
        None
    }

    /// Follows a stream that has dropped some input, none of it after the last `advance`.
    pub(crate) fn rebase(&mut self, slots: &mut [Slot], dropped: usize) {
        self.at = self.at.saturating_sub(dropped);
        for slot in &mut slots[..usize::from(self.count)] {
            slot.ghost.end = slot.ghost.end.saturating_sub(dropped);
        }
    }
}
