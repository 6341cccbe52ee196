//! Finds where runs stop.

use core::arch::x86_64::*;

use super::block::unlike_high;
use super::{has_avx2, load16, load32, window};
use crate::runtime::vector::Run;

/// The offset of the first byte from `at` on that stops the run, or the input's length.
#[inline(never)]
pub(crate) fn skip(run: &Run, input: &[u8], at: usize) -> usize {
    // SAFETY: this file is compiled only for targets with SSE2, and AVX2 is used only if found.
    unsafe {
        if run.is_uniform && has_avx2() {
            skip_avx2(run, input, at)
        } else {
            skip_sse2(run, input, at)
        }
    }
}

/// The same in line, for a run that is a constant and mostly ends within one vector. Near the end of the
/// input, the vector overlaps what has been read.
#[inline(always)]
pub(crate) fn skip_short(run: &Run, input: &[u8], mut at: usize) -> usize {
    let stops = |bytes: &[u8; 16]| stops_sse2(run, [load16(bytes)]) as u32;
    while let Some(bytes) = window(input, at) {
        match stops(bytes) {
            0 => at += 16,
            stops => return at + stops.trailing_zeros() as usize,
        }
    }
    match input.last_chunk() {
        Some(bytes) => {
            at + ((stops(bytes) | 1 << 16) >> (at + 16 - input.len())).trailing_zeros() as usize
        }
        None => run.skip_bytewise(input, at),
    }
}

/// The same for a run that is a constant and may be long. Only its first vector is tested in line.
#[inline(always)]
pub(crate) fn skip_near(run: &Run, input: &[u8], at: usize) -> usize {
    // Near the end of the input, the vector overlaps what has been read. A branch on that would be
    // mispredicted once in each short input.
    let Some(last) = input.len().checked_sub(16) else { return run.skip_bytewise(input, at) };
    let from = at.min(last);
    let Some(bytes) = input[from..].first_chunk() else { return at };
    match (stops_sse2(run, [load16(bytes)]) as u32).wrapping_shr((at - from) as u32) {
        0 if from == last => input.len(),
        0 => skip(run, input, at + 16),
        stops => at + stops.trailing_zeros() as usize,
    }
}

/// A bit for each byte of `N` vectors that stops the run.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn stops_sse2<const N: usize>(run: &Run, vectors: [__m128i; N]) -> u64 {
    // SAFETY: this file is compiled only for targets with SSE2.
    unsafe {
        let mut stops = [_mm_setzero_si128(); N];
        for &[bias, bound] in run.tests() {
            let (bias, bound) = (_mm_set1_epi8(bias as i8), _mm_set1_epi8(bound as i8));
            for (stops, bytes) in stops.iter_mut().zip(vectors) {
                *stops = _mm_or_si128(*stops, _mm_cmplt_epi8(_mm_add_epi8(bytes, bias), bound));
            }
        }
        stops.iter().rev().fold(0, |bits, &stops| bits << 16 | _mm_movemask_epi8(stops) as u64)
    }
}

#[target_feature(enable = "sse2")]
#[inline(never)]
fn skip_sse2(run: &Run, input: &[u8], at: usize) -> usize {
    skip_short(run, input, at)
}

#[target_feature(enable = "avx2")]
#[inline]
fn stops_avx2(run: &Run, bytes: __m256i) -> u32 {
    _mm256_movemask_epi8(unlike_high(&run.nibbles, bytes)) as u32
        ^ u32::from(!run.high_stays).wrapping_neg()
}

/// The run must be uniform.
#[target_feature(enable = "avx2")]
fn skip_avx2(run: &Run, input: &[u8], mut at: usize) -> usize {
    while let Some(bytes) = window(input, at) {
        let stops = stops_avx2(run, load32(bytes));
        if stops != 0 {
            return at + stops.trailing_zeros() as usize;
        }
        at += 32;
    }
    // The last two half vectors overlap each other, or what has been read.
    let first = input.len().saturating_sub(32);
    let (Some(low), Some(high)) = (window(input, first), input.last_chunk()) else {
        return run.skip_bytewise(input, at);
    };
    let stops = u64::from(stops_avx2(run, _mm256_set_m128i(load16(high), load16(low))));
    let stops = stops & 0xFFFF | (stops >> 16 | 1 << 16) << (input.len() - 16 - first);
    at + (stops >> (at - first)).trailing_zeros() as usize
}
