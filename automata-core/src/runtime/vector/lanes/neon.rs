//! The primitives, in NEON. `wasm.rs` has the same.
#![allow(unsafe_code)]

use core::arch::aarch64::*;
use core::ops::{BitAnd, BitOr, BitXor};

use super::POWERS;

/// 16 bytes.
#[derive(Clone, Copy)]
pub(super) struct Vector(uint8x16_t);

/// Calls intrinsics that touch no memory.
macro_rules! neon {
    ($calls:expr) => {
        // SAFETY: they need only NEON, and this file is compiled only for targets that have it.
        unsafe { $calls }
    };
}

impl Vector {
    #[inline(always)]
    pub(super) fn load(bytes: &[u8; 16]) -> Self {
        // SAFETY: both types are 16 bytes of plain data.
        Self(unsafe { core::mem::transmute::<[u8; 16], uint8x16_t>(*bytes) })
    }

    #[inline(always)]
    pub(super) fn splat(byte: u8) -> Self {
        Self(neon!(vdupq_n_u8(byte)))
    }

    #[inline(always)]
    pub(super) fn wrapping_add(self, other: Self) -> Self {
        Self(neon!(vaddq_u8(self.0, other.0)))
    }

    /// A truth.
    #[inline(always)]
    pub(super) fn equal(self, other: Self) -> Self {
        Self(neon!(vceqq_u8(self.0, other.0)))
    }

    /// A truth, of the bytes as `i8`.
    #[inline(always)]
    pub(super) fn less(self, other: Self) -> Self {
        Self(neon!(vcltq_s8(vreinterpretq_s8_u8(self.0), vreinterpretq_s8_u8(other.0))))
    }

    #[inline(always)]
    pub(super) fn high_nibbles(self) -> Self {
        Self(neon!(vshrq_n_u8::<4>(self.0)))
    }

    #[inline(always)]
    pub(super) fn low_nibbles(self) -> Self {
        self & Self::splat(15)
    }

    /// The lane that each index names, or 0 for an index above 15.
    #[inline(always)]
    pub(super) fn look_up(self, indices: Self) -> Self {
        Self(neon!(vqtbl1q_u8(self.0, indices.0)))
    }

    #[inline(always)]
    pub(super) fn first_byte(self) -> u8 {
        neon!(vgetq_lane_u8::<0>(self.0))
    }

    /// Whether some byte is not 0.
    #[inline(always)]
    pub(super) fn any(self) -> bool {
        neon!(vgetq_lane_u64::<0>(vreinterpretq_u64_u8(vpmaxq_u8(self.0, self.0)))) != 0
    }

    /// The first lane in which a truth holds.
    #[inline(always)]
    pub(super) fn position(self) -> Option<usize> {
        // Narrowing leaves four bits of each lane.
        let narrow = neon!(vshrn_n_u16::<4>(vreinterpretq_u16_u8(self.0)));
        let nibbles = neon!(vget_lane_u64::<0>(vreinterpret_u64_u8(narrow)));
        (nibbles != 0).then_some(nibbles.trailing_zeros() as usize / 4)
    }

    /// A bit for each lane of four truths, from the lowest.
    #[inline(always)]
    pub(super) fn bits([a, b, c, d]: [Self; 4]) -> u64 {
        let weigh = |truth: Self| (truth & Self::load(&POWERS)).0;
        let (a, b, c, d) = (weigh(a), weigh(b), weigh(c), weigh(d));
        let fours = neon!(vpaddq_u8(vpaddq_u8(a, b), vpaddq_u8(c, d)));
        neon!(vgetq_lane_u64::<0>(vreinterpretq_u64_u8(vpaddq_u8(fours, fours))))
    }
}

impl BitAnd for Vector {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(neon!(vandq_u8(self.0, other.0)))
    }
}

impl BitOr for Vector {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(neon!(vorrq_u8(self.0, other.0)))
    }
}

impl BitXor for Vector {
    type Output = Self;

    #[inline(always)]
    fn bitxor(self, other: Self) -> Self {
        Self(neon!(veorq_u8(self.0, other.0)))
    }
}
