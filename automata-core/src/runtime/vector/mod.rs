//! Looks at many bytes at once.
//!
//! On x86-64, SSE2 is the baseline and AVX2 is used where the CPU has it. Other targets, and builds
//! with `--cfg automata_no_simd`, take the portable path. `--cfg automata_no_avx2` stops at SSE2.

#[cfg_attr(
    all(target_arch = "x86_64", target_feature = "sse2", not(automata_no_simd)),
    path = "x86.rs"
)]
#[cfg_attr(
    not(all(target_arch = "x86_64", target_feature = "sse2", not(automata_no_simd))),
    path = "portable.rs"
)]
mod arch;
pub(crate) mod index;

pub(crate) use arch::{HAS_VECTORS, shuffle, skip};

/// The most ranges of bytes that can stop a run.
pub(crate) const MAX_RANGES: usize = 15;

/// A set of bytes on which a state loops, in the forms that vector instructions take.
#[derive(Clone, Debug)]
pub struct Run {
    /// The bytes that stay. Bit `b >> 4 & 7` of `nibbles[b >> 7][b & 15]` stands for `b`.
    pub(crate) nibbles: [[u8; 16]; 2],
    /// Per range of bytes that stop it, a bias and a bound: a byte is in the range if
    /// `byte + bias < bound`, as `i8`.
    tests: [[u8; 2]; MAX_RANGES],
    ranges: u8,
}

impl Run {
    /// The run of bytes outside these disjoint, inclusive ranges. One may wrap from 255 to 0.
    pub const fn until(ranges: &[(u8, u8)]) -> Self {
        let mut run = Self { nibbles: [[0xFF; 16]; 2], tests: [[0; 2]; MAX_RANGES], ranges: 0 };
        while (run.ranges as usize) < ranges.len() {
            let (first, last) = ranges[run.ranges as usize];
            run.tests[run.ranges as usize] =
                [0x80u8.wrapping_sub(first), last.wrapping_sub(first).wrapping_add(0x81)];
            let mut byte = first;
            loop {
                run.nibbles[byte as usize >> 7][byte as usize & 15] &= !(1 << (byte >> 4 & 7));
                if byte == last {
                    break;
                }
                byte = byte.wrapping_add(1);
            }
            run.ranges += 1;
        }
        run
    }

    #[allow(dead_code, reason = "the portable path has no use for it")]
    pub(crate) fn tests(&self) -> &[[u8; 2]] {
        &self.tests[..usize::from(self.ranges)]
    }

    fn skip_bytewise(&self, input: &[u8], at: usize) -> usize {
        let stays = |byte: u8| {
            self.nibbles[usize::from(byte >> 7)][usize::from(byte & 15)] >> (byte >> 4 & 7) & 1 != 0
        };
        let rest = &input[at..];
        at + rest.iter().position(|&byte| !stays(byte)).unwrap_or(rest.len())
    }
}
