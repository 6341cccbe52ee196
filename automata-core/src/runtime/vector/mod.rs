//! Looks at many bytes at once.
//!
//! On x86-64, SSE2 is the baseline and AVX2 is used where the CPU has it. Other targets, and builds
//! with `--cfg automata_no_simd`, take the portable path. `--cfg automata_no_avx2` stops at SSE2.

#[cfg_attr(
    all(target_arch = "x86_64", target_feature = "sse2", not(automata_no_simd), not(miri)),
    path = "x86.rs"
)]
#[cfg_attr(
    not(all(target_arch = "x86_64", target_feature = "sse2", not(automata_no_simd), not(miri))),
    path = "portable.rs"
)]
mod arch;

pub(crate) use arch::shuffle;

/// The most ranges that are tested by comparison. A set with more needs a nibble shuffle.
pub(crate) const MAX_RANGES: usize = 6;

/// A set of bytes on which a state loops, in the forms that vector instructions take.
#[derive(Clone, Debug)]
#[repr(C, align(16))]
pub struct Run {
    /// Per range, a bias and a bound: a byte is in the range if `byte + bias < bound`, as `i8`.
    pub(crate) tests: [[[u8; 16]; 2]; MAX_RANGES],
    /// The bytes that stay. Bit `b >> 4 & 7` of `nibbles[b >> 7][b & 15]` stands for `b`.
    pub(crate) nibbles: [[u8; 16]; 2],
    /// Turns a mask of bytes in the ranges into a mask of bytes that stop the run.
    flip: u32,
    ranges: usize,
}

impl Run {
    /// The run of bytes in these inclusive ranges. A range may wrap from 255 to 0.
    pub const fn of(ranges: &[(u8, u8)]) -> Self {
        Self::new(ranges, true)
    }

    /// The run of bytes outside these inclusive ranges. A range may wrap from 255 to 0.
    pub const fn until(ranges: &[(u8, u8)]) -> Self {
        Self::new(ranges, false)
    }

    const fn new(ranges: &[(u8, u8)], stay: bool) -> Self {
        let mut run = Self {
            tests: [[[0x80; 16]; 2]; MAX_RANGES],
            nibbles: [[if stay { 0 } else { 0xFF }; 16]; 2],
            flip: if stay { 0xFFFF } else { 0 },
            ranges: ranges.len(),
        };
        let mut index = 0;
        while index < ranges.len() {
            let (first, last) = ranges[index];
            if index < MAX_RANGES {
                let bound = last.wrapping_sub(first).wrapping_add(0x81);
                run.tests[index] = [[0x80u8.wrapping_sub(first); 16], [bound; 16]];
            }
            let mut byte = first;
            loop {
                run.nibbles[byte as usize >> 7][byte as usize & 15] ^= 1 << (byte >> 4 & 7);
                if byte == last {
                    break;
                }
                byte = byte.wrapping_add(1);
            }
            index += 1;
        }
        run
    }

    /// The offset of the first byte from `at` on that stops the run, or the input's length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn skip(&self, input: &[u8], at: usize) -> usize {
        self.skip_testing(self.ranges, input, at)
    }

    /// [`skip`](Self::skip) for a run that is not known at compile time. Testing a constant number
    /// of `ranges`, enough for any run of the lexer, avoids a branch on this run's number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn skip_testing(&self, ranges: usize, input: &[u8], at: usize) -> usize {
        arch::skip(self, ranges, input, at)
    }

    fn skip_bytewise(&self, input: &[u8], at: usize) -> usize {
        let stays = |byte: u8| {
            self.nibbles[usize::from(byte >> 7)][usize::from(byte & 15)] >> (byte >> 4 & 7) & 1 != 0
        };
        let rest = &input[at..];
        at + rest.iter().position(|&byte| !stays(byte)).unwrap_or(rest.len())
    }
}
