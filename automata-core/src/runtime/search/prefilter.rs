//! Skips to where a match could be.
//!
//! Every match holds a **landmark**: a place with rare bytes at a few known distances after it.
//! What comes before the landmark in a match has a known alphabet and perhaps a greatest length, so
//! stepping back from the first landmark gives an offset before which no match starts.

use crate::runtime::vector::{self, Probe, Run};

/// What is known about every match.
#[derive(Clone, Debug)]
pub struct Prefilter<'a> {
    /// One to three, the most telling first.
    pub probes: &'a [Probe],
    /// Whether the probes test with their masks, which is faster, and not with their nibbles.
    pub is_exact: bool,
    /// The bytes that the first probe rules out, for CPUs without AVX2.
    pub run: Run,
    /// The bytes that a match can have before its landmark.
    pub lead: Run,
    /// The most of them.
    pub longest_lead: usize,
}

impl Prefilter<'_> {
    /// An offset from `at` on before which no match starts, and one before which no landmark is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn skip(&self, input: &[u8], at: usize) -> (usize, usize) {
        let offset = self.probes[0].offset;
        let landmark = match vector::find_landmark(self.probes, self.is_exact, input, at) {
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
