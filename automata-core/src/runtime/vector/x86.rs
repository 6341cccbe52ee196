//! SSE2 and AVX2.
//!
//! Every load takes a reference to an array of the vector's size, so none can leave its slice.
#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::sync::atomic::{AtomicU8, Ordering};

use super::Run;
use super::index::Bitmap;

pub(crate) const HAS_VECTORS: bool = true;

#[inline(always)]
fn load16(bytes: &[u8; 16]) -> __m128i {
    // SAFETY: both types are 16 bytes of plain data.
    unsafe { core::mem::transmute(*bytes) }
}

#[inline(always)]
fn load32(bytes: &[u8; 32]) -> __m256i {
    // SAFETY: both types are 32 bytes of plain data.
    unsafe { core::mem::transmute(*bytes) }
}

#[inline(always)]
fn window<const N: usize>(input: &[u8], at: usize) -> Option<&[u8; N]> {
    input.get(at..at.wrapping_add(N))?.try_into().ok()
}

#[inline]
fn has_avx2() -> bool {
    const UNKNOWN: u8 = 2;
    static FOUND: AtomicU8 = AtomicU8::new(UNKNOWN);

    if cfg!(automata_no_avx2) {
        return false;
    }
    if cfg!(target_feature = "avx2") {
        return true;
    }
    if FOUND.load(Ordering::Relaxed) == UNKNOWN {
        FOUND.store(u8::from(detect_avx2()), Ordering::Relaxed);
    }
    FOUND.load(Ordering::Relaxed) == 1
}

/// `is_x86_feature_detected!` needs `std`.
#[cold]
#[allow(unused_unsafe, reason = "`__cpuid` is safe only in recent Rust")]
fn detect_avx2() -> bool {
    const OSXSAVE_AND_AVX: u32 = 1 << 27 | 1 << 28;
    const XMM_AND_YMM_SAVED: u64 = 0b110;
    const AVX2: u32 = 1 << 5;
    // SAFETY: every x86-64 CPU has `cpuid`, which only SGX enclaves forbid, and `xgetbv` runs only
    // once OSXSAVE has shown that it is enabled.
    unsafe {
        !cfg!(target_env = "sgx")
            && __cpuid(0).eax >= 7
            && __cpuid(1).ecx & OSXSAVE_AND_AVX == OSXSAVE_AND_AVX
            && _xgetbv(0) & XMM_AND_YMM_SAVED == XMM_AND_YMM_SAVED
            && __cpuid_count(7, 0).ebx & AVX2 != 0
    }
}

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

/// Marks the bytes of `chunks` that stop each run in its bitmap, from word `first` on. The runs must
/// be uniform.
pub(super) fn mark(runs: &[Run], chunks: &[[u8; 64]], bitmaps: &mut [Bitmap], first: usize) {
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
fn stops_sse2<const N: usize>(run: &Run, vectors: [__m128i; N]) -> u64 {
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

/// Runs a matcher of up to 16 states, where the CPU and the input's length make that pay.
#[inline]
pub(crate) fn shuffle(rows: &[u8; 4096], state: usize, input: &[u8]) -> Option<usize> {
    // SAFETY: the CPU has AVX2.
    (input.len() >= 16 && has_avx2()).then(|| unsafe { shuffle_avx2(rows, state, input) })
}

/// A vector maps every state to where a slice of input takes it. Slices do not wait for each
/// other, so four run side by side, and their maps are then composed.
#[target_feature(enable = "avx2")]
fn shuffle_avx2(rows: &[u8; 4096], mut state: usize, input: &[u8]) -> usize {
    /// Bytes between tests for the dead state.
    const BLOCK: usize = 512;
    let rows: &[[u8; 16]] = rows.as_chunks().0;
    let step = |map: __m128i, byte: u8| _mm_shuffle_epi8(load16(&rows[usize::from(byte)]), map);
    let identity = _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
    for block in input.chunks(BLOCK) {
        let quarter = block.len() / 4;
        let (a, rest) = block.split_at(quarter);
        let (b, rest) = rest.split_at(quarter);
        let (c, d) = rest.split_at(quarter);
        let mut maps = [identity; 4];
        for (((&a, &b), &c), &d) in a.iter().zip(b).zip(c).zip(d) {
            maps = [step(maps[0], a), step(maps[1], b), step(maps[2], c), step(maps[3], d)];
        }
        maps[3] = d[quarter..].iter().fold(maps[3], |map, &byte| step(map, byte));
        let start = _mm_set1_epi8(state as i8);
        let end = maps.iter().fold(start, |state, &map| _mm_shuffle_epi8(map, state));
        state = _mm_cvtsi128_si32(end) as usize & 15;
        if state == 0 {
            break;
        }
    }
    state
}
