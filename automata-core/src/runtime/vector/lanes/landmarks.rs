//! Finds a search's landmarks.

use super::runs::stops_by_ranges;
use super::{Vector, gather, window};
use crate::runtime::vector::{MAX_PROBES, Probe, Run, Test};

/// A [`Test`] as a const parameter.
pub(super) const EQUAL: u8 = Test::Equal as u8;
pub(super) const ASCII: u8 = Test::Ascii as u8;
pub(super) const MASKED: u8 = Test::Masked as u8;
pub(super) const LOW: u8 = Test::Low as u8;
pub(super) const NIBBLES: u8 = Test::Nibbles as u8;

/// Whether `input` is short, and has no byte anywhere that some probe needs. `run` is of the bytes
/// that the first probe rules out.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn lacks_landmark(probes: &[Probe], run: &Run, input: &[u8]) -> bool {
    let Some(last) = input.len().checked_sub(4).filter(|&last| last <= 28) else { return false };
    // The pieces overlap where the input is shorter than they are.
    let low = gather::<4>(input, |piece| last.min(4 * piece));
    let high = gather::<4>(input, |piece| last.min(16 + 4 * piece));
    let mut lacks = !(stops_by_ranges(run, low) | stops_by_ranges(run, high)).any();
    for probe in &probes[1..] {
        lacks |= !(allowed::<MASKED>(probe, low) | allowed::<MASKED>(probe, high)).any();
    }
    lacks
}

/// Per byte, a bit for each alternative that allows it.
#[inline(always)]
fn allowed<const TEST: u8>(probe: &Probe, bytes: Vector) -> Vector {
    let (low, high) = (Vector::load(&probe.nibbles[0]), Vector::load(&probe.nibbles[1]));
    match TEST {
        EQUAL => bytes.equal(Vector::splat(probe.value)),
        ASCII => low.look_up(bytes & Vector::splat(0x8F)),
        MASKED => (bytes & Vector::splat(probe.mask)).equal(Vector::splat(probe.value)),
        LOW => low.look_up(bytes.low_nibbles()),
        _ => low.look_up(bytes.low_nibbles()) & high.look_up(bytes.high_nibbles()),
    }
}

/// A byte that is not 0 for each of 16 offsets where every probe passes. `read` gives the bytes that
/// a probe looks at.
#[cfg_attr(not(debug_assertions), inline(always))]
fn passes<const N: usize, const TEST: u8>(
    probes: &[Probe; N],
    read: impl Fn(usize) -> Vector,
) -> Vector {
    let mut all = Vector::splat(!0);
    for (index, probe) in probes.iter().enumerate() {
        all = all & allowed::<TEST>(probe, read(index));
    }
    all
}

/// The truth that a byte of what [`passes`] gives is not 0.
#[inline(always)]
fn truth<const TEST: u8>(passed: Vector) -> Vector {
    match TEST {
        EQUAL | MASKED => passed,
        _ => passed.equal(Vector::splat(0)) ^ Vector::splat(!0),
    }
}

pub(super) fn find<const N: usize, const TEST: u8>(
    probes: &[Probe; MAX_PROBES],
    input: &[u8],
    at: usize,
) -> usize {
    let Some(probes) = probes.first_chunk::<N>() else { return at };
    let reach = probes.iter().fold(0, |reach, probe| probe.offset.max(reach));
    let count = input.len().saturating_sub(at + reach);
    if count < 8 {
        return at;
    }
    // Each probe gets its own view of the input, so that one offset serves all.
    let mut views = [input; N];
    for (view, probe) in views.iter_mut().zip(probes) {
        *view = &input[at + probe.offset..][..count];
    }
    if count < 16 {
        // The two halves overlap.
        let place = |half: usize| half * (count - 8);
        let passed = passes::<N, TEST>(probes, |index| gather::<8>(views[index], place));
        let found = truth::<TEST>(passed).position();
        return at + found.map_or(count, |lane| place(lane / 8) + lane % 8);
    }
    for block in 0..count / 64 {
        let mut passed = [Vector::splat(0); 4];
        for (part, passed) in passed.iter_mut().enumerate() {
            *passed = passes::<N, TEST>(probes, |index| {
                Vector::load(&views[index].as_chunks::<64>().0[block].as_chunks().0[part])
            });
        }
        if (passed[0] | passed[1] | passed[2] | passed[3]).any() {
            let found = Vector::bits(passed.map(truth::<TEST>));
            return at + 64 * block + found.trailing_zeros() as usize;
        }
    }
    let mut done = count / 64 * 64;
    while done < count {
        // The last vector overlaps those before it.
        let from = done.min(count - 16);
        let read = |index: usize| Vector::load(window(views[index], from).unwrap_or(&[0; 16]));
        match truth::<TEST>(passes::<N, TEST>(probes, read)).position() {
            Some(lane) => return at + from + lane,
            None => done += 16,
        }
    }
    at + count
}
