//! Runs a program from every offset at once, with its threads in order of preference, as Pike's VM does.
//!
//! No two threads are ever in the same place, so a byte costs at most the size of the program. All
//! threads move a byte at a time. One that has read a character sleeps through the rest of its bytes.

use super::steps::{Op, Steps};
use crate::runtime::decoder::Letters;
use crate::runtime::search::query::{Found, Goal};

/// The bounds of a simulation's arrays.
#[derive(Clone, Copy, Debug)]
pub struct Room {
    /// The most threads between two bytes.
    pub(crate) threads: usize,
    /// What [`Room::words`] gives, and what lends so many.
    pub(crate) words: usize,
    pub(crate) lend: Lend,
}

/// Runs a job on some words.
pub(crate) type Lend = fn(usize, &mut dyn FnMut(&mut [u64]));

impl Room {
    /// The words that a simulation needs: two for each thread of two lists, a bit for each step, and a
    /// stack, on which each step that chooses can leave one entry.
    pub(crate) const fn words(threads: usize, steps: usize, choices: usize) -> usize {
        4 * threads + steps.div_ceil(64) + choices + 1
    }
}

/// Where a thread is.
#[derive(Clone, Copy)]
struct Place {
    step: usize,
    /// How many bytes or members the step has read. A step with no bound does not count.
    count: u32,
    /// How many bytes it has yet to sleep through.
    sleep: u8,
    /// Whether it is a `Lazy` whose exit has been tried.
    must_read: bool,
}

impl Place {
    const fn entering(step: usize) -> Self {
        Self { step, count: 0, sleep: 0, must_read: false }
    }

    const fn pack(self) -> u64 {
        (self.count as u64) << 32
            | (self.must_read as u64) << 26
            | (self.sleep as u64) << 24
            | self.step as u64
    }

    const fn unpack(word: u64) -> Self {
        Self {
            step: (word & 0xFF_FFFF) as usize,
            count: (word >> 32) as u32,
            sleep: (word >> 24) as u8 & 3,
            must_read: word >> 26 & 1 != 0,
        }
    }
}

/// A place, and the start of the match that it would make.
type Thread = [u64; 2];

pub(super) struct Lockstep<'a> {
    pub(super) program: &'a Steps<'a>,
    pub(super) letters: Letters<'a>,
    pub(super) entry: usize,
    pub(super) goal: Goal,
    /// No match starts after this offset.
    pub(super) last_start: usize,
}

/// The arrays for one byte.
struct Round<'a> {
    at: usize,
    /// A bit for each step that has been entered.
    seen: &'a mut [u64],
    stack: &'a mut [u64],
    next: &'a mut [Thread],
    survivors: usize,
}

impl Lockstep<'_> {
    /// The leftmost match from `from` on. Or else an offset beyond `until` before which none starts.
    pub(super) fn run(
        &self,
        from: usize,
        until: usize,
        threads: usize,
        words: &mut [u64],
    ) -> Result<Found, usize> {
        let (lists, rest) = words.split_at_mut(4 * threads);
        let (mut threads, next) = lists.as_chunks_mut().0.split_at_mut(threads);
        let (seen, stack) = rest.split_at_mut(self.program.steps.len().div_ceil(64));
        let mut round = Round { at: from, seen, stack, next, survivors: 0 };
        let (mut count, mut found): (usize, Option<Found>) = (0, None);
        loop {
            let at = round.at;
            if self.goal == Goal::Unfinished && at == self.letters.input.len() {
                let start = threads[..count].first().map_or(at, |thread| thread[1] as usize);
                return Ok(Found::undecided(start));
            }
            round.seen.fill(0);
            let newcomer = [Place::entering(self.entry).pack(), at as u64];
            let newcomer = (found.is_none() && at <= self.last_start).then_some(newcomer);
            for [place, start] in threads[..count].iter().copied().chain(newcomer) {
                if let Some(pattern) = self.advance(Place::unpack(place), start, &mut round) {
                    found =
                        Some(Found { start: start as usize, end: at, pattern, is_certain: true });
                    break;
                }
            }
            count = core::mem::take(&mut round.survivors);
            match found {
                Some(found) if count == 0 || self.goal == Goal::Any => return Ok(found),
                None if count == 0 && at >= until.min(self.last_start) => return Err(at + 1),
                _ => round.at += 1,
            }
            core::mem::swap(&mut threads, &mut round.next);
        }
    }

    /// Adds the threads that one becomes after the next byte. If it matches first, returns the pattern.
    fn advance(&self, place: Place, start: u64, round: &mut Round<'_>) -> Option<u32> {
        let (program, at, byte) = (self.program, round.at, self.letters.input.get(round.at));
        let mut survive = |place: Place| {
            round.next[round.survivors] = [place.pack(), start];
            round.survivors += 1;
        };
        if place.sleep > 0 {
            survive(Place { sleep: place.sleep - 1, ..place });
            return None;
        }
        let (mut place, mut depth) = (place, 0);
        loop {
            let (step, Place { count, must_read, .. }) = (program.get(place.step), place);
            let (word, bit) = (&mut round.seen[place.step / 64], 1 << (place.step % 64));
            let is_entering = count == 0 && !must_read;
            let is_repeated = is_entering && *word & bit != 0;
            *word |= if is_entering { bit } else { 0 };
            let is_full = step.b != 0 && count as usize == step.b;
            let mut read = |width: usize| {
                if width > 0 {
                    let count = if step.b == 0 { 0 } else { count + 1 };
                    survive(Place {
                        step: place.step,
                        count,
                        sleep: width as u8 - 1,
                        must_read: false,
                    });
                }
                0
            };
            let member = || byte.map_or(0, |_| program.set(step.a).width(self.letters, at));
            let mut put_off = |place: Place| {
                round.stack[depth] = place.pack();
                depth += 1;
            };
            let next = match step.op {
                _ if is_repeated => 0,
                Op::Fail => 0,
                Op::Accept => return Some(step.a as u32),
                Op::Text | Op::Exactly | Op::Greedy | Op::Possessive | Op::Lazy if is_full => {
                    step.next
                }
                Op::Text => read(usize::from(byte == Some(&program.text[step.a + count as usize]))),
                Op::Exactly => read(member()),
                Op::Lazy if must_read => read(member()),
                Op::Lazy => {
                    put_off(Place { must_read: true, ..place });
                    step.next
                }
                Op::Greedy | Op::Possessive => {
                    read(member());
                    step.next
                }
                Op::Fork => {
                    put_off(Place::entering(step.next));
                    step.a
                }
                Op::Few | Op::Many => byte.map_or(step.next, |&byte| program.branch(step, byte)),
                Op::Look if program.holds(step, self.letters, at) => step.next,
                Op::Look => 0,
            };
            place = match (next, depth) {
                (0, 0) => return None,
                (0, _) => {
                    depth -= 1;
                    Place::unpack(round.stack[depth])
                }
                _ => Place::entering(next),
            };
        }
    }
}
