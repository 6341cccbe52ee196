//! Skips to where a match could be.
//!
//! Every match holds a **landmark**: a place with rare bytes at a few known distances after it.
//! What comes before the landmark in a match has a known alphabet and perhaps a greatest length, so
//! stepping back from the first landmark gives an offset before which no match starts.

use crate::runtime::vector::{self, Probe, Run};

pub(crate) const MAX_PROBES: usize = 3;

/// What is known about every match.
#[derive(Clone, Debug)]
pub struct Prefilter {
    /// The most telling first.
    probes: [Probe; MAX_PROBES],
    probe_count: usize,
    /// Whether the probes test with their masks, which is faster, and not with their nibbles.
    pub(crate) is_exact: bool,
    /// The bytes that the first probe rules out, for CPUs without AVX2.
    pub(crate) run: Run,
    /// The bytes that a match can have before its landmark.
    pub(crate) lead: Run,
    /// The most of them.
    pub(crate) longest_lead: usize,
}

impl Prefilter {
    /// A prefilter with one to three probes, whose landmark is at the start of each match. `run` is
    /// of the bytes that the first probe rules out.
    pub const fn new(probes: &[Probe], is_exact: bool, run: Run) -> Self {
        let mut all = [probes[0]; MAX_PROBES];
        all.split_at_mut(probes.len()).0.copy_from_slice(probes);
        let lead = Run::until(&[]);
        Self { probes: all, probe_count: probes.len(), is_exact, run, lead, longest_lead: 0 }
    }

    /// The same, where a match can have up to `longest` bytes of `lead` before its landmark.
    pub const fn lead(self, lead: Run, longest: usize) -> Self {
        Self { lead, longest_lead: longest, ..self }
    }

    #[inline(always)]
    pub(crate) fn probes(&self) -> &[Probe] {
        &self.probes[..self.probe_count]
    }

    /// An offset from `at` on before which no match starts, and one before which no landmark is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn skip(&self, input: &[u8], at: usize) -> (usize, usize) {
        let offset = self.probes[0].offset;
        let landmark = match vector::find_landmark(self.probes(), self.is_exact, input, at) {
            Some(landmark) => landmark,
            None if at + offset < input.len() => {
                vector::skip(&self.run, input, at + offset) - offset
            }
            None => at,
        };
        let lead = input[at..landmark].iter().rev().take(self.longest_lead);
        (landmark - lead.take_while(|&&byte| !self.lead.stops(byte)).count(), landmark)
    }
}
