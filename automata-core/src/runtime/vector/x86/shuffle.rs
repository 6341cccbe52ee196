//! Runs small matchers with byte shuffles.

use core::arch::x86_64::*;

use super::{has_avx2, load16};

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
