//! Finds a search's landmarks.
//!
//! A closure made inside a function that has AVX2 has it too, and so cannot be inlined into `map`
//! and its kin, which do not. Hence the plain loops.

use core::arch::x86_64::*;

use super::runs::stops_sse2;
use super::{load16, load32, window};
use crate::runtime::vector::{MAX_PROBES, Probe, Run, Test};

/// A [`Test`] as a const parameter.
pub(super) const EQUAL: u8 = Test::Equal as u8;
pub(super) const ASCII: u8 = Test::Ascii as u8;
pub(super) const MASKED: u8 = Test::Masked as u8;
pub(super) const LOW: u8 = Test::Low as u8;
pub(super) const NIBBLES: u8 = Test::Nibbles as u8;

/// Whether `input` is short, and has no byte anywhere that some probe needs. `run` is of the bytes
/// that the first probe rules out. Most short inputs are decided here, with one branch on their length.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn lacks_landmark(probes: &[Probe], run: &Run, input: &[u8]) -> bool {
    let Some(last) = input.len().checked_sub(4).filter(|&last| last <= 28) else { return false };
    // The pieces overlap where the input is shorter than they are.
    let piece =
        |place: usize| i32::from_le_bytes(*window(input, place.min(last)).unwrap_or(&[0; 4]));
    // SAFETY: this file is compiled only for targets with SSE2.
    unsafe {
        let low = _mm_setr_epi32(piece(0), piece(4), piece(8), piece(12));
        let high = _mm_setr_epi32(piece(16), piece(20), piece(24), piece(28));
        let mut lacks = stops_sse2(run, [low, high]) == 0;
        for probe in &probes[1..] {
            let (mask, value) = (_mm_set1_epi8(probe.mask as i8), _mm_set1_epi8(probe.value as i8));
            let (low, high) = (
                _mm_cmpeq_epi8(_mm_and_si128(low, mask), value),
                _mm_cmpeq_epi8(_mm_and_si128(high, mask), value),
            );
            lacks |= _mm_movemask_epi8(_mm_or_si128(low, high)) == 0;
        }
        lacks
    }
}

/// A byte that is not 0 for each of 32 offsets where every probe passes. `read` gives the bytes
/// that a probe looks at.
#[target_feature(enable = "avx2")]
#[inline]
fn passes<const N: usize, const TEST: u8>(
    probes: &[Probe; N],
    read: impl Fn(usize) -> __m256i,
) -> __m256i {
    let mut all = _mm256_set1_epi8(-1);
    for (index, probe) in probes.iter().enumerate() {
        let (bytes, value) = (read(index), _mm256_set1_epi8(probe.value as i8));
        let row = |half: usize| _mm256_broadcastsi128_si256(load16(&probe.nibbles[half]));
        let look_up = |half: usize, bytes: __m256i| {
            _mm256_shuffle_epi8(row(half), _mm256_and_si256(bytes, _mm256_set1_epi8(15)))
        };
        let passed = match TEST {
            EQUAL => _mm256_cmpeq_epi8(bytes, value),
            ASCII => _mm256_shuffle_epi8(row(0), bytes),
            MASKED => _mm256_cmpeq_epi8(
                _mm256_and_si256(bytes, _mm256_set1_epi8(probe.mask as i8)),
                value,
            ),
            LOW => look_up(0, bytes),
            _ => _mm256_and_si256(look_up(0, bytes), look_up(1, _mm256_srli_epi16(bytes, 4))),
        };
        all = _mm256_and_si256(all, passed);
    }
    all
}

#[target_feature(enable = "avx2")]
pub(super) fn find<const N: usize, const TEST: u8>(
    probes: &[Probe; MAX_PROBES],
    input: &[u8],
    at: usize,
) -> usize {
    let Some(probes) = probes.first_chunk::<N>() else { return at };
    let bits = |passed: __m256i| match TEST {
        EQUAL | MASKED => _mm256_movemask_epi8(passed) as u32,
        _ => !_mm256_movemask_epi8(_mm256_cmpeq_epi8(passed, _mm256_setzero_si256())) as u32,
    };
    // Each probe gets its own view of the input, so that one offset serves all.
    let reach = probes.iter().fold(0, |reach, probe| probe.offset.max(reach));
    let count = input.len().saturating_sub(at + reach);
    if count < 8 {
        return at;
    }
    let mut views = [input; N];
    for (view, probe) in views.iter_mut().zip(probes) {
        *view = &input[at + probe.offset..][..count];
    }

    let block = |blocks: [&[u8; 64]; N]| {
        let low = passes::<N, TEST>(probes, |index| load32(&blocks[index].as_chunks().0[0]));
        let high = passes::<N, TEST>(probes, |index| load32(&blocks[index].as_chunks().0[1]));
        match bits(_mm256_or_si256(low, high)) {
            0 => None,
            _ => {
                Some((u64::from(bits(high)) << 32 | u64::from(bits(low))).trailing_zeros() as usize)
            }
        }
    };

    let mut done = 0;
    if count >= 64 {
        if let Some(found) = block(nth(blocks(views, 0, 1), 0)) {
            return at + found;
        }
        // From here on, the first probe's loads stay within a cache line.
        done = 64 - views[0].as_ptr().addr() % 64;
        let whole = (count - done) / 64;
        let blocks = blocks(views, done, whole);
        for number in 0..whole {
            if let Some(found) = block(nth(blocks, number)) {
                return at + done + 64 * number + found;
            }
        }
        // The last block overlaps those before it.
        let last = count - 64;
        return at
            + block(nth(self::blocks(views, last, 1), 0)).map_or(count, |found| last + found);
    }
    // Less is read 8 bytes at a time, from places that overlap where it is short.
    while done < count {
        let place = |piece: usize| (done + 8 * piece).min(count - 8);
        let gather = |index: usize| {
            let word = |piece: usize| {
                i64::from_le_bytes(*window(views[index], place(piece)).unwrap_or(&[0; 8]))
            };
            _mm256_setr_epi64x(word(0), word(1), word(2), word(3))
        };
        let found = bits(passes::<N, TEST>(probes, gather)).trailing_zeros() as usize;
        if found < 32 {
            return at + place(found / 8) + found % 8;
        }
        done += 32;
    }
    at + count
}

/// The first `count` blocks of each view from the offset `from` on.
#[inline(always)]
fn blocks<const N: usize>(views: [&[u8]; N], from: usize, count: usize) -> [&[[u8; 64]]; N] {
    let mut blocks: [&[[u8; 64]]; N] = [&[]; N];
    for (blocks, view) in blocks.iter_mut().zip(views) {
        *blocks = &view[from..].as_chunks().0[..count];
    }
    blocks
}

#[inline(always)]
fn nth<const N: usize>(blocks: [&[[u8; 64]]; N], number: usize) -> [&[u8; 64]; N] {
    let mut nth = [&[0; 64]; N];
    for (nth, blocks) in nth.iter_mut().zip(blocks) {
        *nth = &blocks[number];
    }
    nth
}
