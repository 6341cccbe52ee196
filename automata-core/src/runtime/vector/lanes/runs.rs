//! Finds where runs stop.

use super::block::{by_high, by_low};
use super::{LANES, POWERS, Vector, window};
use crate::runtime::vector::Run;

/// The offset of the first byte from `at` on that stops the run, or the input's length.
#[inline(never)]
pub(crate) fn skip(run: &Run, input: &[u8], at: usize) -> usize {
    match run.is_uniform {
        true => skip_by(stops_by_nibbles, run, input, at),
        false => skip_by(stops_by_ranges, run, input, at),
    }
}

/// The same in line, for a run that is a constant and mostly ends within one vector.
#[inline(always)]
pub(crate) fn skip_short(run: &Run, input: &[u8], at: usize) -> usize {
    skip_by(stops_by_ranges, run, input, at)
}

#[inline(always)]
fn skip_by(
    stops: impl Fn(&Run, Vector) -> Vector,
    run: &Run,
    input: &[u8],
    mut at: usize,
) -> usize {
    while let Some(bytes) = window(input, at) {
        match stops(run, Vector::load(bytes)).position() {
            Some(lane) => return at + lane,
            None => at += 16,
        }
    }
    let Some(last) = input.last_chunk() else { return run.skip_bytewise(input, at) };
    // The last vector overlaps what has been read, and those lanes are shifted out.
    let read = Vector::splat((at + 16 - input.len()) as u8);
    let unread = stops(run, Vector::load(last)).look_up(Vector::load(&LANES).wrapping_add(read));
    unread.position().map_or(input.len(), |lane| at + lane)
}

/// The same for a run that is a constant and may be long. Only its first vector is tested in line.
#[inline(always)]
pub(crate) fn skip_near(run: &Run, input: &[u8], at: usize) -> usize {
    let Some(bytes) = window(input, at) else { return skip(run, input, at) };
    let bytes = Vector::load(bytes);
    let stops =
        if run.is_uniform { stops_by_nibbles(run, bytes) } else { stops_by_ranges(run, bytes) };
    match stops.position() {
        Some(lane) => at + lane,
        None => skip(run, input, at + 16),
    }
}

/// The truth that a byte stops the run.
#[inline(always)]
pub(super) fn stops_by_ranges(run: &Run, bytes: Vector) -> Vector {
    let mut stops = Vector::splat(0);
    for &[bias, bound] in run.tests() {
        stops = stops | bytes.wrapping_add(Vector::splat(bias)).less(Vector::splat(bound));
    }
    stops
}

/// The same for a uniform run. One lookup finds a byte's column in the run's nibbles, or zero beyond
/// ASCII, and another its row.
#[inline(always)]
fn stops_by_nibbles(run: &Run, bytes: Vector) -> Vector {
    let like_high = (by_low(&run.nibbles, bytes) & by_high(&POWERS, bytes)).equal(Vector::splat(0));
    like_high ^ Vector::splat(u8::from(run.high_stays).wrapping_neg())
}
