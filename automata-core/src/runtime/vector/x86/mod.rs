//! SSE2 and AVX2.
//!
//! Every load takes a reference to an array of the vector's size, so none can leave its slice.
#![allow(unsafe_code)]

mod block;
#[path = "../finder.rs"]
mod finder;
mod landmarks;
mod runs;
mod shuffle;

use core::arch::x86_64::*;
use core::sync::atomic::{AtomicU8, Ordering};

pub(crate) use block::{Block, Cpu};
pub(crate) use finder::Finder;
pub(crate) use landmarks::lacks_landmark;
pub(crate) use runs::{skip, skip_near, skip_short};
pub(crate) use shuffle::shuffle;

pub(crate) const HAS_VECTORS: bool = true;

#[inline(always)]
fn can_find() -> bool {
    has_avx2()
}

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

/// Whether the CPU has AVX2, and the instructions for bits that every such CPU has.
#[inline]
fn has_avx2() -> bool {
    const UNKNOWN: u8 = 2;
    static FOUND: AtomicU8 = AtomicU8::new(UNKNOWN);

    if cfg!(automata_no_avx2) {
        return false;
    }
    if cfg!(all(
        target_feature = "avx2",
        target_feature = "bmi1",
        target_feature = "bmi2",
        target_feature = "pclmulqdq",
        target_feature = "popcnt"
    )) {
        return true;
    }
    // Miri cannot run `cpuid`.
    if cfg!(miri) {
        return false;
    }
    match FOUND.load(Ordering::Relaxed) {
        1 => true,
        UNKNOWN => {
            let is_found = detect_avx2();
            FOUND.store(u8::from(is_found), Ordering::Relaxed);
            is_found
        }
        _ => false,
    }
}

/// `is_x86_feature_detected!` needs `std`.
#[cold]
#[allow(unused_unsafe, reason = "`__cpuid` is safe only in recent Rust")]
fn detect_avx2() -> bool {
    const CLMUL_POPCNT_OSXSAVE_AVX: u32 = 1 << 1 | 1 << 23 | 1 << 27 | 1 << 28;
    const XMM_AND_YMM_SAVED: u64 = 0b110;
    const BMI1_AVX2_BMI2: u32 = 1 << 3 | 1 << 5 | 1 << 8;
    // SAFETY: every x86-64 CPU has `cpuid`, which only SGX enclaves forbid, and `xgetbv` runs only
    // once OSXSAVE has shown that it is enabled.
    unsafe {
        !cfg!(target_env = "sgx")
            && __cpuid(0).eax >= 7
            && __cpuid(1).ecx & CLMUL_POPCNT_OSXSAVE_AVX == CLMUL_POPCNT_OSXSAVE_AVX
            && _xgetbv(0) & XMM_AND_YMM_SAVED == XMM_AND_YMM_SAVED
            && __cpuid_count(7, 0).ebx & BMI1_AVX2_BMI2 == BMI1_AVX2_BMI2
    }
}
