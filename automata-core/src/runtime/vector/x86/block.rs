//! Tells which of 64 bytes belong to a set.

use core::arch::x86_64::*;

use super::{has_avx2, load16, load32};
use crate::runtime::vector::{Pairs, Set};

/// Shows that the CPU has AVX2, and what came with it.
#[derive(Clone, Copy)]
pub(crate) struct Cpu(());

/// 64 bytes, and the byte before each. Only a [`Cpu`] makes one.
pub(crate) struct Block {
    bytes: [__m256i; 2],
    before: [__m256i; 2],
}

impl Cpu {
    #[inline(always)]
    pub(crate) fn find() -> Option<Self> {
        if has_avx2() { Some(Self(())) } else { None }
    }

    /// Compiles `job` for this CPU. Mark it `inline(always)`, and all between it and a block. Only of
    /// an argument, such as `state`, does the optimizer know that nothing else changes it.
    #[inline(always)]
    pub(crate) fn run<S, R>(self, state: &mut S, job: impl FnOnce(&mut S) -> R) -> R {
        #[target_feature(enable = "avx2,bmi1,bmi2,pclmulqdq,popcnt")]
        #[inline(never)]
        fn run<S, R>(state: &mut S, job: impl FnOnce(&mut S) -> R) -> R {
            job(state)
        }
        // SAFETY: `has_avx2` has found all of those.
        unsafe { run(state, job) }
    }

    /// The block of all but the first of `bytes`.
    #[inline(always)]
    pub(crate) fn block(self, bytes: &[u8; 65]) -> Block {
        let (before, bytes) = (bytes.as_chunks().0, bytes[1..].as_chunks().0);
        Block {
            bytes: [load32(&bytes[0]), load32(&bytes[1])],
            before: [load32(&before[0]), load32(&before[1])],
        }
    }
}

impl Block {
    /// Sets each bit that has an odd number of ones at it and below it.
    #[inline(always)]
    pub(crate) fn prefix_xor(&self, bits: u64) -> u64 {
        // SAFETY: a block shows that the CPU has `pclmulqdq`.
        unsafe {
            let product =
                _mm_clmulepi64_si128(_mm_cvtsi64_si128(bits as i64), _mm_set1_epi8(-1), 0);
            _mm_cvtsi128_si64(product) as u64
        }
    }

    /// The same with the top bit of each byte inverted, so that sets can tell those beyond ASCII apart.
    #[inline(always)]
    pub(crate) fn flipped(&self) -> Self {
        let ([low, high], top) = (self.bytes, load32(&[0x80; 32]));
        // SAFETY: a block shows that the CPU has AVX2.
        let bytes = unsafe { [_mm256_xor_si256(low, top), _mm256_xor_si256(high, top)] };
        Self { bytes, before: self.before }
    }

    /// A bit for each byte that is in the set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn among(&self, set: &Set) -> u64 {
        // SAFETY: a block shows that the CPU has AVX2.
        let unlike_high = unsafe {
            join(unlike_high(&set.nibbles, self.bytes[0]), unlike_high(&set.nibbles, self.bytes[1]))
        };
        if set.has_high { !unlike_high } else { unlike_high }
    }

    /// A bit for each byte that is `byte`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn equal(&self, byte: u8) -> u64 {
        // SAFETY: a block shows that the CPU has AVX2.
        unsafe { equal(self.bytes, byte) }
    }

    /// A bit for each byte that comes after `byte`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn after(&self, byte: u8) -> u64 {
        // SAFETY: a block shows that the CPU has AVX2.
        unsafe { equal(self.before, byte) }
    }

    /// A bit for each byte that ends one of the pairs.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn ends_pair(&self, pairs: &Pairs) -> u64 {
        // SAFETY: a block shows that the CPU has AVX2.
        unsafe {
            !join(
                no_pair(pairs, self.before[0], self.bytes[0]),
                no_pair(pairs, self.before[1], self.bytes[1]),
            )
        }
    }
}

#[target_feature(enable = "avx2")]
#[inline]
fn join(low: __m256i, high: __m256i) -> u64 {
    _mm256_movemask_epi8(low) as u32 as u64 | (_mm256_movemask_epi8(high) as u64) << 32
}

#[target_feature(enable = "avx2")]
#[inline]
fn equal([low, high]: [__m256i; 2], byte: u8) -> u64 {
    let byte = _mm256_set1_epi8(byte as i8);
    join(_mm256_cmpeq_epi8(low, byte), _mm256_cmpeq_epi8(high, byte))
}

/// The entry for each byte's low nibble, or zero beyond ASCII.
#[target_feature(enable = "avx2")]
#[inline]
fn by_low(table: &[u8; 16], bytes: __m256i) -> __m256i {
    _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(load16(table)), bytes)
}

#[target_feature(enable = "avx2")]
#[inline]
fn by_high(table: &[u8; 16], bytes: __m256i) -> __m256i {
    by_low(table, _mm256_and_si256(_mm256_srli_epi16(bytes, 4), _mm256_set1_epi8(15)))
}

/// The bytes that have a bit in `nibbles`. One shuffle finds a byte's column there, and another its
/// row, which all sets can share.
#[target_feature(enable = "avx2")]
#[inline]
pub(super) fn unlike_high(nibbles: &[u8; 16], bytes: __m256i) -> __m256i {
    let row = by_high(&[1, 2, 4, 8, 16, 32, 64, 128, 1, 1, 1, 1, 1, 1, 1, 1], bytes);
    _mm256_cmpeq_epi8(_mm256_and_si256(by_low(nibbles, bytes), row), row)
}

#[target_feature(enable = "avx2")]
#[inline]
fn no_pair([a, b, c, d]: &Pairs, first: __m256i, second: __m256i) -> __m256i {
    let first = _mm256_and_si256(by_low(a, first), by_high(b, first));
    let second = _mm256_and_si256(by_low(c, second), by_high(d, second));
    _mm256_cmpeq_epi8(_mm256_and_si256(first, second), _mm256_setzero_si256())
}
