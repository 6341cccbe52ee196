//! Tells which of 64 bytes belong to a set. `x86/block.rs` says what each method does.

use super::{POWERS, Vector};
use crate::runtime::vector::{Pairs, Set};

/// These CPUs are known when the program is compiled.
#[derive(Clone, Copy)]
pub(crate) struct Cpu(());

pub(crate) struct Block {
    bytes: [Vector; 4],
    before: [Vector; 4],
}

impl Cpu {
    #[inline(always)]
    pub(crate) fn find() -> Option<Self> {
        Some(Self(()))
    }

    #[inline(never)]
    pub(crate) fn run<S, R>(self, state: &mut S, job: impl FnOnce(&mut S) -> R) -> R {
        job(state)
    }

    #[inline(always)]
    pub(crate) fn block(self, bytes: &[u8; 65]) -> Block {
        let load = |bytes: &[u8]| {
            let parts = bytes.as_chunks().0;
            [
                Vector::load(&parts[0]),
                Vector::load(&parts[1]),
                Vector::load(&parts[2]),
                Vector::load(&parts[3]),
            ]
        };
        Block { bytes: load(&bytes[1..]), before: load(bytes) }
    }
}

impl Block {
    #[inline(always)]
    pub(crate) fn prefix_xor(&self, mut bits: u64) -> u64 {
        bits ^= bits << 1;
        bits ^= bits << 2;
        bits ^= bits << 4;
        bits ^= bits << 8;
        bits ^= bits << 16;
        bits ^ bits << 32
    }

    #[inline(always)]
    pub(crate) fn flipped(&self) -> Self {
        let ([a, b, c, d], top) = (self.bytes, Vector::splat(0x80));
        Self { bytes: [a ^ top, b ^ top, c ^ top, d ^ top], before: self.before }
    }

    #[inline(always)]
    pub(crate) fn among(&self, set: &Set) -> u64 {
        let unlike_high = bits(
            #[inline(always)]
            |part| {
                let row = by_high(&POWERS, self.bytes[part]);
                (by_low(&set.nibbles, self.bytes[part]) & row).equal(row)
            },
        );
        if set.has_high { !unlike_high } else { unlike_high }
    }

    #[inline(always)]
    pub(crate) fn equal(&self, byte: u8) -> u64 {
        bits(|part| self.bytes[part].equal(Vector::splat(byte)))
    }

    #[inline(always)]
    pub(crate) fn after(&self, byte: u8) -> u64 {
        bits(|part| self.before[part].equal(Vector::splat(byte)))
    }

    #[inline(always)]
    pub(crate) fn ends_pair(&self, [a, b, c, d]: &Pairs) -> u64 {
        !bits(
            #[inline(always)]
            |part| {
                let (first, second) = (self.before[part], self.bytes[part]);
                let buckets =
                    by_low(a, first) & by_high(b, first) & by_low(c, second) & by_high(d, second);
                buckets.equal(Vector::splat(0))
            },
        )
    }
}

#[inline(always)]
fn bits(truth: impl Fn(usize) -> Vector) -> u64 {
    Vector::bits([truth(0), truth(1), truth(2), truth(3)])
}

/// The entry for each byte's low nibble, or zero beyond ASCII.
#[inline(always)]
pub(super) fn by_low(table: &[u8; 16], bytes: Vector) -> Vector {
    Vector::load(table).look_up(bytes & Vector::splat(0x8F))
}

#[inline(always)]
pub(super) fn by_high(table: &[u8; 16], bytes: Vector) -> Vector {
    Vector::load(table).look_up(bytes.high_nibbles())
}
