//! Bitmaps of where a lexer's commonest runs stop, for the next 2 kB of input.
//!
//! A token cannot start until the one before it has ended, so a lexer's speed is the latency of
//! finding that end. A vector test takes about 20 cycles from load to offset, and a loop over bytes
//! pays as much for its mispredicted exit. With the tests done ahead, in a loop where nothing
//! waits, a run ends with one load, a shift and a count of trailing zeros, in half that time.

use super::{Run, arch};

/// How many offsets one filling serves.
pub(crate) const SPAN: usize = 2048;

/// The most runs in the index. Each costs a pass over the whole input, needed or not.
pub(crate) const MAX_INDEXED: usize = 3;

/// A bit per byte, set where the byte stops a run or the input has ended. The last word lets a
/// whole word be read from any offset in the span.
pub(crate) type Bitmap = [u8; SPAN / 8 + 8];

/// The offset in the input where the bitmaps start.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Coverage(usize);

impl Default for Coverage {
    /// Covers nothing: no offset in a slice is within the span of this one.
    fn default() -> Self {
        Self(1 << (usize::BITS - 1))
    }
}

/// Bitmaps for a lexer's first runs. They hold for one input, and must be cleared if it changes.
#[derive(Debug)]
pub struct Index<'a> {
    pub(crate) coverage: &'a mut Coverage,
    pub(crate) bitmaps: &'a mut [Bitmap],
}

impl Index<'_> {
    pub(crate) fn clear(&mut self) {
        *self.coverage = Coverage::default();
    }

    /// The same index, for a call that takes it by value.
    #[inline(always)]
    pub fn lend(&mut self) -> Index<'_> {
        Index { coverage: self.coverage, bitmaps: self.bitmaps }
    }

    /// The offset of the first byte from `at` on that stops `runs[run]`, or the input's length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn skip(&mut self, runs: &[Run], run: usize, input: &[u8], at: usize) -> usize {
        if run >= self.bitmaps.len() {
            return arch::skip(&runs[run], input, at);
        }
        match self.look_up(run, at) {
            Some(end) => end,
            None => self.lend().fill_and_skip(runs, run, input, at),
        }
    }

    #[inline(always)]
    fn look_up(&self, run: usize, at: usize) -> Option<usize> {
        let offset = at.wrapping_sub(self.coverage.0);
        if offset >= SPAN {
            return None;
        }
        let stops =
            u64::from_le_bytes(*self.bitmaps[run][offset / 8..].first_chunk()?) >> (offset % 8);
        (stops != 0).then(|| at + stops.trailing_zeros() as usize)
    }

    #[cold]
    #[inline(never)]
    fn fill_and_skip(self, runs: &[Run], run: usize, input: &[u8], at: usize) -> usize {
        if at.wrapping_sub(self.coverage.0) >= SPAN {
            let (chunks, tail) = input[at..input.len().min(at + SPAN + 64)].as_chunks();
            arch::mark(runs, chunks, self.bitmaps, 0);
            if chunks.len() <= SPAN / 64 {
                let mut last = [0; 64];
                last[..tail.len()].copy_from_slice(tail);
                arch::mark(runs, &[last], self.bitmaps, chunks.len());
                // No lookup gets past this bit, so whatever follows it does no harm.
                let end = 64 * chunks.len() + tail.len();
                self.bitmaps.iter_mut().for_each(|bitmap| bitmap[end / 8] |= 1 << (end % 8));
            }
            *self.coverage = Coverage(at);
        }
        self.look_up(run, at).unwrap_or_else(|| arch::skip(&runs[run], input, at))
    }
}
