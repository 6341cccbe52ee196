//! What a stream does when a token and its lookahead fill a buffer that cannot grow.
//!
//! A scan needs only its state to go on, not its text. So if the token may turn out to be a skip, or
//! if it is to be dropped, the stream forgets all of it that it will never go back to, and reads on.

use super::buffered::BufferedScanner;
use super::full::{Scan, raise};
use super::gather::{Fate, Waiting};
use super::keywords::MAX_LENGTH;
use super::memory::Memory;
use super::tables::{LexerTables, Special, Trail};
use super::until::{self, Closer};
use super::{FastScan, Scanned};

impl<M: Memory> BufferedScanner<M> {
    /// Frees some of a full buffer. Returns whether that is all, or else its contents are too long.
    #[cold]
    pub(super) fn make_room(&mut self, fast_scan: &impl FastScan, input: &[u8]) -> bool {
        let (tables, cursor) = (fast_scan.tables(), &self.cursor);
        let opener = self.opener(tables, input).and_then(|outcome| tables.special(outcome));
        let start = || tables.start(cursor.mode.into(), cursor.letters(tables, input), cursor.end);
        let state = self.paused.map_or_else(start, |scan| scan.state);
        // What becomes of a stretch does not depend on the match that ends it.
        let state =
            if cursor.waiting.is_stretch && cursor.waiting.length > 0 { start() } else { state };
        let may_skip = opener
            .map_or(state != 0 && tables.may_skip(state), |opener| opener.kind >= tables.more());
        if !((may_skip || self.drops) && self.forget(fast_scan, input)) {
            (self.paused, self.lost) = (None, 0);
            (self.cursor.end, self.cursor.waiting) = (self.length, Waiting::default());
            return false;
        }
        let fate = &mut self.cursor.waiting.fate;
        self.is_all = !may_skip && *fate != Fate::Reported;
        *fate = if may_skip && *fate != Fate::Reported { Fate::Lost } else { Fate::Reported };
        !self.is_all
    }

    /// The outcome of the paused scan, if that waits for a closer.
    fn opener(&self, tables: &LexerTables<'_>, input: &[u8]) -> Option<usize> {
        let scan = self.paused.filter(|scan| scan.state == 0)?;
        let outcome =
            tables.resolve(scan.outcome, self.cursor.mode.into(), input, self.cursor.end, scan.end);
        matches!(tables.special(outcome)?.trail, Trail::Until(_)).then_some(outcome)
    }

    /// Moves the start of the token on, if that is possible.
    fn forget(&mut self, fast_scan: &impl FastScan, input: &[u8]) -> bool {
        if core::mem::take(&mut self.cursor.waiting.length) > 0 {
            return true;
        }
        let tables = fast_scan.tables();
        let start = match self.opener(tables, input) {
            Some(outcome) => self.start_in_body(fast_scan, outcome, input),
            None => self.start_in_match(tables, input),
        };
        let Some(start) = start else { return false };
        (self.cursor.end, self.lost) = (start, self.lost.saturating_add(start));
        let letters = self.cursor.letters(tables, input);
        self.cursor.guard.advance(tables, self.memory.ghosts(), letters, start);
        true
    }

    /// Keeps an opener's closer, and returns the first place where that may start.
    fn start_in_body(
        &mut self,
        fast_scan: &impl FastScan,
        outcome: usize,
        input: &[u8],
    ) -> Option<usize> {
        let (tables, scan) = (fast_scan.tables(), self.paused.as_mut()?);
        let mut body = 0;
        if let (0, Some(special @ Special { trail: Trail::Until(offset), .. })) =
            (self.lost, tables.special(outcome))
        {
            body = special.match_end(input, scan.end);
            let closer = Closer::new(
                fast_scan,
                offset,
                &input[..body],
                self.cursor.edges(tables, input, 0..body),
            );
            let kept = self.closer.0.get_mut(..closer.len())?;
            kept.iter_mut().enumerate().for_each(|(index, byte)| *byte = closer.byte(index));
            self.closer.1 = kept.len() as u8;
        }
        let start = (body + scan.searched).min(input.len());
        *scan = Scan { outcome, at: start, end: start, searched: 0, ..*scan };
        (start > 0).then_some(start)
    }

    /// The first place that the paused scan may go back to.
    fn start_in_match(&mut self, tables: &LexerTables<'_>, input: &[u8]) -> Option<usize> {
        let scan = self.paused.as_mut().filter(|scan| scan.state != 0 && scan.at > 0)?;
        // A later match may give back this much, and the best one so far all that follows it.
        let back = (0..tables.specials.len())
            .map(|index| tables.specials.read(index, |special| special.back));
        let needed = scan.at - back.max().unwrap_or(0).min(scan.at - 1);
        let best = match scan.outcome {
            0 => None,
            outcome => token_end(tables, outcome, input, scan.end).filter(|&end| end > 0),
        };
        if best.is_none() {
            (scan.outcome, scan.end) = (0, scan.at);
        }
        scan.after_stretch = false;
        Some(best.map_or(needed, |best| best.min(needed)))
    }

    /// Goes on with a scan whose start is forgotten. It returns nothing if that was not a token.
    #[cold]
    pub(super) fn read_on(&mut self, tables: &LexerTables<'_>, input: &[u8]) -> Option<Scanned> {
        let (cursor, scan) = (&mut self.cursor, self.paused.as_mut()?);
        let (start, letters) = (cursor.end, cursor.letters(tables, input));
        cursor.start = start;
        if scan.state == 0 {
            return self.read_body(tables, input);
        }
        scan.run(tables, &mut cursor.guard, &mut [], letters, self.finished, self.looked.as_mut());
        if scan.state != 0 {
            return Some(Scanned::NeedMore);
        }
        let host = tables.hosts.get(scan.outcome.wrapping_sub(tables.skip() + 1));
        let outcome = host.copied().unwrap_or(scan.outcome);
        let end =
            token_end(tables, outcome, input, scan.end).filter(|&end| outcome != 0 && end >= start);
        // Without its text, a word cannot be told from a keyword, nor a token from its `followed_by`.
        let mut is_sure = end.is_some()
            && (host.is_none() || self.lost.saturating_add(scan.end - start) > MAX_LENGTH);
        cursor.end = end.unwrap_or(if outcome == 0 { scan.at } else { scan.end });
        (self.paused, self.lost) = (None, 0);

        let stack = self.memory.stack_mut();
        if cursor.waiting.is_stretch && outcome != 0 && outcome != tables.piece() {
            // The match cannot be found again after the stretch, so they count as one.
            let mode = cursor.mode;
            let kind =
                cursor.act(tables, tables.modes.read(mode.into(), |mode| mode.stretch), stack);
            is_sure &= kind >= tables.more() && cursor.mode == mode;
        }
        let kind = cursor.act(tables, outcome, stack);
        let step = Scanned::Token(if is_sure { kind } else { 0 });
        if tables.gathers {
            return cursor.gather(tables, stack, start, step);
        }
        if step != Scanned::Token(tables.skip()) {
            return Some(step);
        }
        cursor.waiting.fate = Fate::Kept;
        None
    }

    /// Goes on looking for a closer whose opener is forgotten.
    fn read_body(&mut self, tables: &LexerTables<'_>, input: &[u8]) -> Option<Scanned> {
        let (cursor, scan) = (&mut self.cursor, self.paused.as_mut()?);
        let start = cursor.end;
        let (closer, length) = self.closer;
        let tail =
            until::find(length.into(), |index| closer[index], &input[start..], &mut scan.searched);
        raise(&mut self.looked.as_mut(), || tail.map_or(input.len() + 1, |tail| start + tail));
        if tail.is_none() && !self.finished {
            return Some(Scanned::NeedMore);
        }
        let stack = self.memory.stack_mut();
        let kind = tail.map_or(0, |_| cursor.act(tables, scan.outcome, stack));
        (cursor.end, self.paused, self.lost) =
            (tail.map_or(input.len(), |tail| start + tail), None, 0);
        cursor.gather(tables, stack, start, Scanned::Token(kind))
    }
}

/// Where the token ends in a match that was accepted at `end`, if that can be told without its start.
fn token_end(tables: &LexerTables<'_>, outcome: usize, input: &[u8], end: usize) -> Option<usize> {
    let Some(special) = tables.special(outcome) else { return Some(end) };
    let read = Special { back: 0, ..special }.match_end(input, end);
    read.checked_sub(special.back).filter(|_| special.trail == Trail::Whole)
}
