//! Finds where runs stop.

use super::{LANES, POWERS, Vector, window};
use crate::runtime::vector::Run;
use crate::runtime::vector::index::Bitmap;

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

/// Marks the bytes of `chunks` that stop each run in its bitmap, from word `first` on. The runs must
/// be uniform.
pub(crate) fn mark(runs: &[Run], chunks: &[[u8; 64]], bitmaps: &mut [Bitmap], first: usize) {
    for (run, bitmap) in runs.iter().zip(bitmaps) {
        for (chunk, word) in chunks.iter().zip(&mut bitmap.as_chunks_mut().0[first..]) {
            let stops = |part| stops_by_nibbles(run, Vector::load(&chunk.as_chunks().0[part]));
            *word = Vector::bits([stops(0), stops(1), stops(2), stops(3)]).to_le_bytes();
        }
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
    let column = Vector::load(&run.nibbles).look_up(bytes & Vector::splat(0x8F));
    let row = Vector::load(&POWERS).look_up(bytes.high_nibbles());
    let like_high = (column & row).equal(Vector::splat(0));
    like_high ^ Vector::splat(u8::from(run.high_stays).wrapping_neg())
}
