//! The fast scan of the `table` engine. It gives up on whatever is rare.

use super::Found;
use super::guard::SHORT_OVERSHOOT;
use super::tables::LexerTables;

impl LexerTables<'_> {
    /// Scans one token or skip that begins at `start` in `state`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn scan(&self, mode: usize, state: usize, input: &[u8], start: usize) -> Found {
        let Some(&byte) = input.get(start) else { return Found::nothing(start) };
        let state = match self.looks_behind {
            true => self.next(state, byte),
            false => self.first.get(mode * 256 + usize::from(byte)),
        };
        let (outcome, end) = self.walk(state, input, start + 1);
        Found { outcome: self.resolve(outcome, mode, input, start, end), start, end }
    }

    /// The last outcome from `state` at `at` on, and its end. The outcome is 0 if there is none, if
    /// the input runs out first, or if it lies far back.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn walk(&self, mut state: usize, input: &[u8], mut at: usize) -> (usize, usize) {
        let mut best = (0, at);
        while state >= self.rows {
            if state >= self.looping {
                at = self.skip_run(state, input, at);
                if state >= self.closed && at < input.len() {
                    return (self.outcome(state), at);
                }
            }
            let Some(&byte) = input.get(at) else { return (0, at) };
            let outcome = self.outcome(state);
            best = core::hint::select_unpredictable(outcome != 0, (outcome, at), best);
            state = self.next(state, byte);
            if state == 0 {
                return if at - best.1 < SHORT_OVERSHOOT { best } else { (0, at) };
            }
            at += 1;
        }
        (state, at)
    }
}
