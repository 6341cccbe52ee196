//! The fast scan of the `table` engine. It gives up on whatever is rare.

use super::guard::SHORT_OVERSHOOT;
use super::tables::LexerTables;
use super::{FastScan, Found};
use crate::runtime::context::Context;
use crate::runtime::decoder::utf8;

impl FastScan for LexerTables<'_> {
    #[inline(always)]
    fn tables(&self) -> &LexerTables<'_> {
        self
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn scan(
        &self,
        mode: usize,
        mut first: usize,
        input: &[u8],
        last: bool,
        mut start: usize,
    ) -> Found {
        let (blank, word, word_needs_ascii) =
            self.modes.read(mode, |mode| (mode.blank, mode.word, mode.word_needs_ascii));
        let Some(mut state) = self.after_first(mode, first, input, start) else {
            return Found::nothing(start);
        };

        // The commonest tokens get branches of their own, which the CPU can tell apart.
        if let Some(blank) = blank
            && state == blank
        {
            first = self.modes.read(mode, |mode| mode.starts[Context::Other as usize]);
            // Most white space is one byte.
            let mut end = start + 1;
            if self.after_first(mode, first, input, end) == Some(blank) {
                end = self.skip_common_run(blank, input, end + 1);
            }
            let Some(next) = self.after_first(mode, first, input, end) else {
                let is_skip = last && self.outcome_at_end(blank) == self.skip();
                return Found::nothing(if is_skip { end } else { start });
            };
            (start, state) = (end, next);
        }
        let mut at = start + 1;
        if let Some(word) = word
            && state == word
        {
            at = self.skip_common_run(word, input, at);
            if word_needs_ascii && !input.get(at).is_some_and(u8::is_ascii) {
                return Found::nothing(start);
            }
            let outcome = self.outcome(word);
            if input.get(at).is_some_and(|&byte| {
                word >= self.closed || self.is_symbol(byte) && self.next(word, byte) == 0
            }) {
                return Found::new(self.resolve(outcome, mode, input, start, at), start, at);
            }
        }
        if state.wrapping_sub(1) < self.kinds {
            return Found::new(state, start, at);
        }
        if self.decoder.is_some() && state == 0 {
            keep_branch();
            if input[start] >= 0x80
                && let Some(found) = self.scan_wide(mode, first, input, start)
            {
                return found;
            }
            (state, at) = (first, start);
        }
        let (outcome, end) = self.walk(state, input, last, at);
        Found::new(self.resolve(outcome, mode, input, start, end), start, end)
    }
}

impl LexerTables<'_> {
    /// Where a mode's `blank` or `word` stops looping. With one mode, the run is a constant.
    #[inline(always)]
    fn skip_common_run(&self, state: usize, input: &[u8], at: usize) -> usize {
        match self.is_constant && self.modes.len() == 1 {
            true => self.skip_run(state, self.run_of(state), input, at),
            false => self.skip_any_run(state, input, at),
        }
    }

    /// The token at a byte beyond ASCII, if it is one character or a word.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn scan_wide(
        &self,
        mode: usize,
        first: usize,
        input: &[u8],
        start: usize,
    ) -> Option<Found> {
        let decoder = self.decoder.as_ref().filter(|decoder| !decoder.has_marks())?;
        let letter = decoder.letter_starting(*input.get(start..)?.first_chunk()?);
        let (state, mut at) = (self.read(first, letter), start + letter.width);
        if state.wrapping_sub(1) < self.kinds {
            return Some(Found::new(state, start, at));
        }
        let word = self.modes.read(mode, |mode| mode.word).filter(|&word| word == state)?;
        let next = loop {
            let bytes: [u8; 4] = *input.get(at..at + 4)?.first_chunk()?;
            if bytes[0].is_ascii() {
                match self.next(word, bytes[0]) {
                    next if next == word => at += 1,
                    next => break next,
                }
            } else {
                let letter = decoder.letter_starting(bytes);
                match self.read(word, letter) {
                    next if next == word => at += letter.width,
                    next => break next,
                }
            }
        };
        if next != 0 {
            return None;
        }
        let outcome = match self.hosts.get(self.outcome(word).wrapping_sub(self.skip() + 1)) {
            Some(&otherwise) if !self.has_wide_keywords => otherwise,
            _ => self.resolve(self.outcome(word), mode, input, start, at),
        };
        Some(Found::new(outcome, start, at))
    }

    /// The state after a token's first byte, which is at `at`, from the start state `first`.
    #[inline(always)]
    fn after_first(&self, mode: usize, first: usize, input: &[u8], at: usize) -> Option<usize> {
        let byte = *input.get(at)?;
        Some(match self.looks_behind {
            true if self.is_symbol(byte) => self.next(first, byte),
            true => 0,
            false => self.first_state(mode, byte),
        })
    }

    /// The last outcome from `state` at `at` on, and its end. The outcome is 0 if there is none, if
    /// the input runs out first and is not the `last`, or if it lies far back.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn walk(
        &self,
        mut state: usize,
        input: &[u8],
        last: bool,
        mut at: usize,
    ) -> (usize, usize) {
        let mut best = (0, at);
        let stop = |best: (usize, usize), at: usize| {
            if at - best.1 < SHORT_OVERSHOOT { best } else { (0, at) }
        };
        'states: while state >= self.rows {
            if state >= self.looping {
                at = self.skip_any_run(state, input, at);
                if self.unicode
                    && self.decoder.is_none()
                    && input.get(at).is_some_and(|byte| !byte.is_ascii())
                {
                    let before = at;
                    at = self.skip_characters(state, input, at);
                    if at != before {
                        continue;
                    }
                }
            }
            let Some(&(mut byte)) = input.get(at) else {
                return (if last { self.outcome_at_end(state) } else { 0 }, at);
            };
            // Where a character beyond ASCII is, more follow, and a run would be empty. Those that loop
            // are read in a state that is already known, so the CPU can work on several at once.
            while let (Some(decoder), 128..) = (&self.decoder, byte) {
                let bytes = match input.get(at..at + 4) {
                    _ if decoder.has_marks() => return (0, at),
                    Some(&[a, b, c, d]) => [a, b, c, d],
                    _ if last => utf8::ahead(input, at),
                    _ => return (0, at),
                };
                let letter = decoder.letter_starting(bytes);
                let next = self.read(state, letter);
                if next != state {
                    self.record(&mut best, state, at);
                    if next == 0 {
                        return stop(best, at);
                    }
                    (state, at) = (next, at + letter.width);
                    continue 'states;
                }
                at += letter.width;
                let Some(&after) = input.get(at) else { continue 'states };
                byte = after;
            }
            self.record(&mut best, state, at);
            state = self.next(state, byte);
            if state == 0 {
                return stop(best, at);
            }
            at += 1;
        }
        (state, at)
    }

    #[inline(always)]
    fn record(&self, best: &mut (usize, usize), state: usize, at: usize) {
        let outcome = self.cells.get(state + self.class_count);
        if outcome != 0 {
            *best = (outcome, at);
        }
    }

    /// Without a decoder, passes the characters beyond ASCII that lead from `state` back to it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn skip_characters(&self, state: usize, input: &[u8], mut at: usize) -> usize {
        while let Some(&[lead @ 0x80..=0xFF, second, third, fourth]) = input.get(at..at + 4) {
            let two = self.step(self.next(state, lead), second);
            at += match lead {
                ..0xE0 if two == state => 2,
                0xE0..0xF0 if self.step(two, third) == state => 3,
                0xF0.. if self.step(self.step(two, third), fourth) == state => 4,
                _ => break,
            };
        }
        at
    }
}

/// Keeps the branch that calls it from becoming a conditional move, which every token would wait for.
#[cold]
#[inline(always)]
fn keep_branch() {}
