//! The primitives, in simd128. `neon.rs` has the same.
#![allow(unsafe_code)]

use core::arch::wasm32::*;
use core::ops::{BitAnd, BitOr, BitXor};

/// 16 bytes.
#[derive(Clone, Copy)]
pub(super) struct Vector(v128);

impl Vector {
    #[inline(always)]
    pub(super) fn load(bytes: &[u8; 16]) -> Self {
        // SAFETY: both types are 16 bytes of plain data.
        Self(unsafe { core::mem::transmute::<[u8; 16], v128>(*bytes) })
    }

    #[inline(always)]
    pub(super) fn splat(byte: u8) -> Self {
        Self(u8x16_splat(byte))
    }

    #[inline(always)]
    pub(super) fn wrapping_add(self, other: Self) -> Self {
        Self(u8x16_add(self.0, other.0))
    }

    /// A truth.
    #[inline(always)]
    pub(super) fn equal(self, other: Self) -> Self {
        Self(u8x16_eq(self.0, other.0))
    }

    /// A truth, of the bytes as `i8`.
    #[inline(always)]
    pub(super) fn less(self, other: Self) -> Self {
        Self(i8x16_lt(self.0, other.0))
    }

    #[inline(always)]
    pub(super) fn high_nibbles(self) -> Self {
        // x86 cannot shift bytes, and engines take longer over that than over this.
        Self(u16x8_shr(self.0, 4)).low_nibbles()
    }

    #[inline(always)]
    pub(super) fn low_nibbles(self) -> Self {
        self & Self::splat(15)
    }

    /// The lane that each index names, or 0 for an index above 15.
    #[inline(always)]
    pub(super) fn look_up(self, indices: Self) -> Self {
        Self(u8x16_swizzle(self.0, indices.0))
    }

    #[inline(always)]
    pub(super) fn first_byte(self) -> u8 {
        u8x16_extract_lane::<0>(self.0)
    }

    /// Whether some byte is not 0.
    #[inline(always)]
    pub(super) fn any(self) -> bool {
        v128_any_true(self.0)
    }

    /// The first lane in which a truth holds.
    #[inline(always)]
    pub(super) fn position(self) -> Option<usize> {
        let bits = u32::from(u8x16_bitmask(self.0));
        (bits != 0).then_some(bits.trailing_zeros() as usize)
    }

    /// A bit for each lane of four truths, from the lowest.
    #[inline(always)]
    pub(super) fn bits([a, b, c, d]: [Self; 4]) -> u64 {
        let bits = |truth: Self| u64::from(u8x16_bitmask(truth.0));
        bits(a) | bits(b) << 16 | bits(c) << 32 | bits(d) << 48
    }
}

impl BitAnd for Vector {
    type Output = Self;

    #[inline(always)]
    fn bitand(self, other: Self) -> Self {
        Self(v128_and(self.0, other.0))
    }
}

impl BitOr for Vector {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(v128_or(self.0, other.0))
    }
}

impl BitXor for Vector {
    type Output = Self;

    #[inline(always)]
    fn bitxor(self, other: Self) -> Self {
        Self(v128_xor(self.0, other.0))
    }
}
