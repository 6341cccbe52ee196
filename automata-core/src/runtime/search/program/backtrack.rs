//! Tries a program at one offset, by following its preferred choices first.
//!
//! That is the fastest way on almost all input, and exponential on some. So it counts its work, and gives
//! up when a simulation would have been faster.

use super::steps::{Op, Set, Step, Steps};
use crate::runtime::decoder::{Letters, utf8};

/// How many choices are remembered. An older one is forgotten, and the attempt gives up if it needs that.
pub(crate) const CHOICES: usize = 16;

/// How an attempt has ended.
#[derive(Clone, Copy, Debug)]
pub(super) enum Attempt {
    Matched {
        end: usize,
        pattern: u32,
    },
    Failed,
    /// It came to the end of unfinished input.
    Undecided,
    GaveUp,
}

/// A choice to come back to.
#[derive(Clone, Copy, Default)]
struct Choice {
    step: usize,
    at: usize,
    /// For `Greedy`, where it began. For `Lazy`, how many members it may still read.
    bound: usize,
}

pub(super) struct Backtracker {
    choices: [Choice; CHOICES],
    /// Whether more input is to come.
    is_unfinished: bool,
    /// The steps taken and the bytes read, since `origin`.
    work: usize,
    origin: usize,
    /// The farthest offset at which a choice has failed.
    pub(super) farthest: usize,
    /// The work that is allowed for each byte between those two.
    allowance: usize,
}

/// The work that is allowed beyond that.
pub(crate) const GRACE: usize = 4096;

impl Backtracker {
    #[inline]
    pub(super) fn new(origin: usize, allowance: usize, is_unfinished: bool) -> Self {
        Self {
            choices: Default::default(),
            is_unfinished,
            work: 0,
            origin,
            farthest: origin,
            allowance,
        }
    }

    /// Starts to count anew.
    pub(super) fn resume(&mut self, origin: usize) {
        (self.work, self.origin, self.farthest) = (0, origin, origin);
    }

    pub(super) fn attempt(
        &mut self,
        program: &Steps<'_>,
        letters: Letters<'_>,
        mut number: usize,
        mut at: usize,
    ) -> Attempt {
        let input = letters.input;
        // No offset is this one if the input is finished.
        let open_end = if self.is_unfinished { input.len() } else { usize::MAX };
        let passes =
            |set: usize, at: usize| input.get(at).is_none_or(|&byte| program.set(set).has(byte));
        // The choices from `oldest` up to `depth` are remembered.
        let (mut depth, mut oldest) = (0, 0);
        loop {
            let step = program.get(number);
            let mut choice = None;
            self.work += 1;
            let next = match step.op {
                Op::Fail => 0,
                Op::Accept => return Attempt::Matched { end: at, pattern: step.a as u32 },
                _ if at == open_end => return Attempt::Undecided,
                Op::Text => {
                    let (text, rest) = (&program.text[step.a..][..step.b], &input[at..]);
                    let same = text.iter().zip(rest).take_while(|(a, b)| a == b).count();
                    (at, self.work) = (at + same, self.work + same);
                    if same == step.b { step.next } else { 0 }
                }
                Op::Exactly => {
                    let (end, left) = run(program.set(step.a), letters, at, step.b);
                    (at, self.work) = (end, self.work + (end - at));
                    if left == 0 { step.next } else { 0 }
                }
                Op::Greedy | Op::Possessive => {
                    let (end, left) = run(program.set(step.a), letters, at, most(step));
                    if end == open_end && left > 0 {
                        return Attempt::Undecided;
                    }
                    if step.op == Op::Greedy && end > at {
                        choice = Some(Choice { step: number, at: end, bound: at });
                    }
                    (at, self.work) = (end, self.work + (end - at));
                    step.next
                }
                Op::Lazy => {
                    choice = Some(Choice { step: number, at, bound: most(step) });
                    step.next
                }
                Op::Fork if !passes(step.b, at) => step.next,
                Op::Fork => {
                    choice =
                        passes(step.guard, at).then_some(Choice { step: number, at, bound: 0 });
                    step.a
                }
                Op::Few | Op::Many => {
                    input.get(at).map_or(step.next, |&byte| program.branch(step, byte))
                }
                Op::Look if program.holds(step, letters, at) => step.next,
                Op::Look => 0,
            };
            if let Some(choice) = choice {
                self.choices[depth % CHOICES] = choice;
                depth += 1;
                oldest = depth.saturating_sub(CHOICES).max(oldest);
            }
            number = next;
            while number == 0 {
                if at == open_end {
                    return Attempt::Undecided;
                }
                self.farthest = self.farthest.max(at);
                if self.work
                    > self
                        .allowance
                        .saturating_mul(self.farthest - self.origin + 1)
                        .saturating_add(GRACE)
                {
                    return Attempt::GaveUp;
                }
                if depth == oldest {
                    return if depth == 0 { Attempt::Failed } else { Attempt::GaveUp };
                }
                let choice = &mut self.choices[(depth - 1) % CHOICES];
                let (step, before) = (program.get(choice.step), choice.at);
                let has_more = match step.op {
                    Op::Greedy => choice.give_back(
                        program.set(step.a),
                        may_follow(program, step, input),
                        input,
                    ),
                    Op::Lazy => choice.read_on(
                        program.set(step.a),
                        may_follow(program, step, input),
                        letters,
                    ),
                    _ => false,
                };
                (at, self.work) = (choice.at, self.work + 1 + choice.at.abs_diff(before));
                depth -= usize::from(!has_more);
                number = if has_more || step.op == Op::Fork { step.next } else { 0 };
            }
        }
    }
}

#[inline(always)]
fn most(step: Step) -> usize {
    if step.b == 0 { usize::MAX } else { step.b }
}

/// Reads up to `left` members of a set. Returns their end, and how many more it could have read.
#[inline(always)]
fn run(set: Set<'_>, letters: Letters<'_>, mut at: usize, mut left: usize) -> (usize, usize) {
    while left > 0 && at < letters.input.len() {
        match set.width(letters, at) {
            0 => break,
            width => (at, left) = (at + width, left - 1),
        }
    }
    (at, left)
}

/// Tells whether the steps after a repeat may match at an offset before the end. In most scripts the
/// first byte of a character says little, so of a text it tests the last byte instead.
#[inline(always)]
fn may_follow<'a>(
    program: &Steps<'a>,
    repeat: Step,
    input: &'a [u8],
) -> impl Fn(usize) -> bool + 'a {
    let (guard, next) = (program.set(repeat.guard), program.get(repeat.next));
    let last = (next.op == Op::Text).then(|| (next.b - 1, program.text[next.a + next.b - 1]));
    move |at: usize| {
        last.is_none_or(|(offset, last)| input.get(at + offset).is_none_or(|&byte| byte == last))
            && guard.has(input[at])
    }
}

impl Choice {
    /// Gives back members of `set` until the rest may follow. Returns whether it came to such a place.
    #[inline(always)]
    fn give_back(
        &mut self,
        set: Set<'_>,
        may_follow: impl Fn(usize) -> bool,
        input: &[u8],
    ) -> bool {
        let starts_member = |byte: u8| !utf8::is_continuation(byte) || set.has(byte);
        let found = (self.bound..self.at).rfind(|&at| may_follow(at) && starts_member(input[at]));
        self.at = found.unwrap_or(self.bound);
        found.is_some()
    }

    /// Reads members of `set` until the rest may follow, or the end. Returns whether it came to that.
    #[inline(always)]
    fn read_on(
        &mut self,
        set: Set<'_>,
        may_follow: impl Fn(usize) -> bool,
        letters: Letters<'_>,
    ) -> bool {
        while self.bound > 0 && self.at < letters.input.len() {
            match set.width(letters, self.at) {
                0 => return false,
                width => (self.at, self.bound) = (self.at + width, self.bound - 1),
            }
            if self.at == letters.input.len() || may_follow(self.at) {
                return true;
            }
        }
        false
    }
}
