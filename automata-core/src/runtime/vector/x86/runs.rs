//! Finds where runs stop.

use core::arch::x86_64::*;

use super::{has_avx2, load16, load32, window};
use crate::runtime::vector::Run;
use crate::runtime::vector::index::Bitmap;

/// The offset of the first byte from `at` on that stops the run, or the input's length.
#[inline]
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
    // SAFETY: this file is compiled only for targets with SSE2.
    let stops = |bytes: &[u8; 16]| unsafe { stops_sse2(run, [load16(bytes)]) } as u32;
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

/// Marks the bytes of `chunks` that stop each run in its bitmap, from word `first` on. The runs must
/// be uniform.
pub(crate) fn mark(runs: &[Run], chunks: &[[u8; 64]], bitmaps: &mut [Bitmap], first: usize) {
    // SAFETY: this file is compiled only for targets with SSE2, and AVX2 is used only if found.
    unsafe {
        match (bitmaps, has_avx2()) {
            ([a], true) => mark_avx2(runs, chunks, [a], first),
            ([a, b], true) => mark_avx2(runs, chunks, [a, b], first),
            ([a, b, c], true) => mark_avx2(runs, chunks, [a, b, c], first),
            (bitmaps, _) => {
                for (run, bitmap) in runs.iter().zip(bitmaps) {
                    mark_sse2(run, chunks, &mut bitmap.as_chunks_mut().0[first..]);
                }
            }
        }
    }
}

/// A bit for each byte of `N` vectors that stops the run.
#[target_feature(enable = "sse2")]
#[inline]
pub(super) fn stops_sse2<const N: usize>(run: &Run, vectors: [__m128i; N]) -> u64 {
    let mut stops = [_mm_setzero_si128(); N];
    for &[bias, bound] in run.tests() {
        let (bias, bound) = (_mm_set1_epi8(bias as i8), _mm_set1_epi8(bound as i8));
        for (stops, bytes) in stops.iter_mut().zip(vectors) {
            *stops = _mm_or_si128(*stops, _mm_cmplt_epi8(_mm_add_epi8(bytes, bias), bound));
        }
    }
    stops.iter().rev().fold(0, |bits, &stops| bits << 16 | _mm_movemask_epi8(stops) as u64)
}

#[target_feature(enable = "sse2")]
#[inline(never)]
fn skip_sse2(run: &Run, input: &[u8], mut at: usize) -> usize {
    while let Some(bytes) = window(input, at) {
        let stops = stops_sse2(run, [load16(bytes)]);
        if stops != 0 {
            return at + stops.trailing_zeros() as usize;
        }
        at += 16;
    }
    run.skip_bytewise(input, at)
}

#[target_feature(enable = "sse2")]
fn mark_sse2(run: &Run, chunks: &[[u8; 64]], words: &mut [[u8; 8]]) {
    for (chunk, word) in chunks.iter().zip(words) {
        let vectors = core::array::from_fn(|index| load16(&chunk.as_chunks().0[index]));
        *word = stops_sse2::<4>(run, vectors).to_le_bytes();
    }
}

/// A bit for each of `bytes` that stops a uniform run. One shuffle finds a byte's column in the
/// run's nibbles, or zero beyond ASCII. Another finds its row, and all runs can share that.
#[target_feature(enable = "avx2")]
#[inline]
fn stops_avx2(run: &Run, bytes: &[u8; 32]) -> u32 {
    let bits = _mm256_set1_epi64x(i64::from_le_bytes([1, 2, 4, 8, 16, 32, 64, 128]));
    let bytes = load32(bytes);
    let row = _mm256_shuffle_epi8(
        bits,
        _mm256_and_si256(_mm256_srli_epi16(bytes, 4), _mm256_set1_epi8(7)),
    );
    let column = _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(load16(&run.nibbles)), bytes);
    let like_high = _mm256_cmpeq_epi8(_mm256_and_si256(column, row), _mm256_setzero_si256());
    _mm256_movemask_epi8(like_high) as u32 ^ u32::from(run.high_stays).wrapping_neg()
}

#[target_feature(enable = "avx2")]
fn skip_avx2(run: &Run, input: &[u8], mut at: usize) -> usize {
    while let Some(bytes) = window(input, at) {
        let stops = stops_avx2(run, bytes);
        if stops != 0 {
            return at + stops.trailing_zeros() as usize;
        }
        at += 32;
    }
    run.skip_bytewise(input, at)
}

#[target_feature(enable = "avx2")]
fn mark_avx2<const N: usize>(
    runs: &[Run],
    chunks: &[[u8; 64]],
    bitmaps: [&mut Bitmap; N],
    first: usize,
) {
    let (runs, halves) = (&runs[..N], chunks.as_flattened().as_chunks().0);
    let mut bitmaps =
        bitmaps.map(|bitmap| &mut bitmap.as_chunks_mut().0[2 * first..][..halves.len()]);
    for (at, bytes) in halves.iter().enumerate() {
        for (run, bitmap) in runs.iter().zip(&mut bitmaps) {
            bitmap[at] = stops_avx2(run, bytes).to_le_bytes();
        }
    }
}
