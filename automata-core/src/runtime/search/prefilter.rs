//! Skips to where a match could be.
//!
//! Every match holds a **landmark**: a place with rare bytes at known distances after it. What comes
//! before the landmark in a match, its **lead**, is a few stretches of known bytes and perhaps of a
//! greatest length. So stepping back from the first landmark gives an offset before which no match
//! starts.
//!
//! Which bytes are rare is a guess about text that the compiler never sees. So a search keeps count of
//! the stops that came to nothing. Where there are many, it changes to a slower and more thorough test
//! for a while, and if that is no better, the prefilter rests.

use super::grams::Grams;
use crate::runtime::decoder::utf8;
use crate::runtime::vector::{self, Finder, MAX_PROBES, Probe, Run, Test};

/// With less input than this left, an engine is faster without a prefilter.
pub(crate) const LEAST_TO_SKIP: usize = 12;
/// And with more than this, if the search is anchored.
pub(crate) const MOST_IF_ANCHORED: usize = 1024;
/// A stop costs as much as the thorough test loses to the quick one in this many bytes.
pub(crate) const QUICK_STOP: usize = 400;
/// By how many stops a test may fall behind before it is given up.
pub(crate) const PATIENCE: usize = 24;
/// For how many bytes the quick test is given up, and the whole prefilter.
pub(crate) const THOROUGH_BYTES: usize = 1 << 16;
pub(crate) const REST_BYTES: usize = 1 << 12;

/// Tests of single bytes, for vector instructions.
#[derive(Clone, Debug)]
pub struct Probes {
    /// The most telling first.
    pub(crate) all: [Probe; MAX_PROBES],
    /// How many of them the quick test takes.
    count: usize,
    quick: Finder,
    thorough: Option<Finder>,
    /// The bytes that the first probe rules out, for CPUs without AVX2.
    pub(crate) run: Run,
}

impl Probes {
    /// The quick test applies `test` to the first `count` probes. `run` is of the bytes that the first
    /// rules out.
    pub const fn new(probes: &[Probe], test: Test, count: usize, run: Run) -> Self {
        let mut all = [probes[0]; MAX_PROBES];
        all.split_at_mut(probes.len()).0.copy_from_slice(probes);
        Self { all, count, quick: Finder::new(test, count), thorough: None, run }
    }

    /// The same for the thorough test.
    pub const fn thorough(self, test: Test, count: usize) -> Self {
        Self { thorough: Some(Finder::new(test, count)), ..self }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find(&self, input: &[u8], at: usize, is_thorough: bool) -> usize {
        let offset = self.all[0].offset;
        let finder = self.thorough.filter(|_| is_thorough).unwrap_or(self.quick);
        match finder.find(&self.all, input, at) {
            Some(landmark) => landmark,
            None if at + offset < input.len() => {
                vector::skip(&self.run, input, at + offset) - offset
            }
            None => at,
        }
    }
}

/// What finds landmarks.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Landmarks<'a> {
    Probes(&'a Probes),
    Grams(Grams<'a>),
}

/// A part of a lead.
#[derive(Clone, Copy, Debug)]
pub struct Stretch {
    /// A bit for each byte that it can have.
    pub(crate) bytes: [u64; 4],
    /// The most of them that continue no character.
    pub(crate) longest: usize,
}

/// What is known about every match.
#[derive(Clone, Copy, Debug)]
pub struct Prefilter<'a> {
    pub(crate) landmarks: Landmarks<'a>,
    /// The nearest to the landmark first.
    pub(crate) lead: &'a [Stretch],
    /// The fewest bytes from the landmark to the end of the match.
    pub(crate) tail: usize,
    /// Whether a match can start only at offset 0, so that a long input is not worth looking through.
    pub(crate) is_anchored: bool,
}

/// How well a prefilter has been paying in one input.
#[derive(Clone, Debug, Default)]
pub(crate) struct Pace {
    /// What its stops have cost, less the bytes that it has skipped.
    debt: usize,
    /// The debt before the last stop.
    earlier_debt: usize,
    thorough_until: usize,
    rests_until: usize,
}

impl Pace {
    /// The last stop led to a match, which the quick test is not to blame for.
    #[inline(always)]
    pub(super) fn forgive(&mut self) {
        self.debt = self.earlier_debt;
    }
}

impl Prefilter<'_> {
    /// Whether a glance shows that `input` has no landmark.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn rules_out(&self, input: &[u8]) -> bool {
        match self.landmarks {
            Landmarks::Probes(probes) => {
                vector::lacks_landmark(&probes.all[..probes.count], &probes.run, input)
            }
            Landmarks::Grams(_) => false,
        }
    }

    /// An offset from `at` on before which no match starts, unless there is none at all.
    #[inline(never)]
    pub(crate) fn first_start(&self, input: &[u8], at: usize) -> Option<usize> {
        if self.rules_out(input.get(at..)?) {
            return None;
        }
        let (to, landmark) = self.skip(input, at, 0, &mut Pace::default());
        self.has_room(input, landmark).then_some(to)
    }

    /// Whether a match can still fit, if its landmark is here or later.
    #[inline(always)]
    pub(super) fn has_room(&self, input: &[u8], landmark: usize) -> bool {
        input.len() - landmark >= self.tail
    }

    /// An offset from `at` on before which no match starts, and one up to which the engine is to try,
    /// which leaves no room for a match only if there is none. A stop costs the engine as much as `steps`
    /// bytes do.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn skip(
        &self,
        input: &[u8],
        at: usize,
        steps: usize,
        pace: &mut Pace,
    ) -> (usize, usize) {
        let is_idle =
            input.len() - at < LEAST_TO_SKIP || self.is_anchored && input.len() > MOST_IF_ANCHORED;
        if is_idle || at < pace.rests_until {
            let until = if is_idle { usize::MAX } else { pace.rests_until };
            return (at, until.min(input.len().saturating_sub(self.tail)).max(at));
        }
        let (landmark, is_quick) = match self.landmarks {
            Landmarks::Probes(probes) => {
                let is_quick = probes.thorough.is_some() && at >= pace.thorough_until;
                (probes.find(input, at, !is_quick), is_quick)
            }
            Landmarks::Grams(grams) => (grams.find(input, at), false),
        };
        let to = step_back(self.lead, input, at, landmark);
        let cost = if is_quick { QUICK_STOP } else { steps };
        let debt = pace.debt;
        pace.debt = (debt + cost).saturating_sub(to - at);
        if pace.debt > PATIENCE * cost {
            pace.debt = 0;
            match is_quick {
                true => pace.thorough_until = at.saturating_add(THOROUGH_BYTES),
                false => pace.rests_until = at.saturating_add(REST_BYTES),
            }
        }
        pace.earlier_debt = if is_quick { pace.debt.min(debt) } else { pace.debt };
        (to, landmark)
    }
}

/// The least offset from `least` on at which some stretches can start, if they end at `at` or later.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn step_back(stretches: &[Stretch], input: &[u8], least: usize, mut at: usize) -> usize {
    for Stretch { bytes, longest } in stretches {
        let mut left = *longest;
        for &byte in input[least..at].iter().rev() {
            if left == 0 || bytes[usize::from(byte / 64)] >> (byte % 64) & 1 == 0 {
                break;
            }
            (at, left) = (at - 1, left - usize::from(!utf8::is_continuation(byte)));
        }
    }
    at
}
