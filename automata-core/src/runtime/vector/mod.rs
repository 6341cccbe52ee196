//! Looks at many bytes at once.
//!
//! On x86-64, SSE2 is the baseline and AVX2 is used where the CPU has it. Little-endian AArch64 has
//! NEON, and WebAssembly has simd128 if it is enabled. Other targets, and builds with
//! `--cfg automata_no_simd`, take the portable path. `--cfg automata_no_avx2` stops at SSE2.

#[cfg_attr(
    all(target_arch = "x86_64", target_feature = "sse2", not(automata_no_simd)),
    path = "x86/mod.rs"
)]
#[cfg_attr(
    all(
        any(
            all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
            all(target_arch = "wasm32", target_feature = "simd128"),
        ),
        not(automata_no_simd),
    ),
    path = "lanes/mod.rs"
)]
#[cfg_attr(
    any(
        not(any(
            all(target_arch = "x86_64", target_feature = "sse2"),
            all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
            all(target_arch = "wasm32", target_feature = "simd128"),
        )),
        automata_no_simd,
    ),
    path = "portable.rs"
)]
mod arch;
pub(crate) mod leap;

pub(crate) use arch::{
    Block, Cpu, Finder, HAS_VECTORS, lacks_landmark, shuffle, skip, skip_near, skip_short,
};

pub(crate) use leap::{Leaps, leap};

/// The most ranges of bytes that can stop a run.
pub(crate) const MAX_RANGES: usize = 15;

/// A set of bytes on which a state loops, in the forms that vector instructions take.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    /// The ASCII bytes that do otherwise than byte 128. Bit `b >> 4` of entry `b & 15` stands for `b`.
    pub(crate) nibbles: [u8; 16],
    /// Whether byte 128 stays.
    pub(crate) high_stays: bool,
    /// Whether all bytes beyond ASCII do the same, so that `nibbles` tells the whole set.
    pub(crate) is_uniform: bool,
    /// Per range of bytes that stop it, a bias and a bound: a byte is in the range if
    /// `byte + bias < bound`, as `i8`.
    tests: [[u8; 2]; MAX_RANGES],
    ranges: u8,
    stops: [u64; 4],
    pub(crate) leaps: Leaps,
}

impl Run {
    /// The run of bytes outside these disjoint, inclusive ranges. One may wrap from 255 to 0.
    pub const fn until(ranges: &[(u8, u8)]) -> Self {
        let (mut tests, mut stops, mut nibbles) = ([[0; 2]; MAX_RANGES], [0u64; 4], [0; 16]);
        let mut index = 0;
        while index < ranges.len() {
            let (mut byte, last) = ranges[index];
            tests[index] = [0x80u8.wrapping_sub(byte), last.wrapping_sub(byte).wrapping_add(0x81)];
            loop {
                stops[byte as usize / 64] |= 1 << (byte % 64);
                if byte == last {
                    break;
                }
                byte = byte.wrapping_add(1);
            }
            index += 1;
        }
        let mut byte = 0;
        while byte < 128 {
            nibbles[byte & 15] |=
                ((stops[byte / 64] >> (byte % 64) ^ stops[2]) as u8 & 1) << (byte >> 4);
            byte += 1;
        }
        let is_uniform = stops[2] | stops[3] == 0 || stops[2] & stops[3] == !0;
        Self {
            nibbles,
            high_stays: stops[2] & 1 == 0,
            is_uniform,
            tests,
            ranges: index as u8,
            stops,
            leaps: Leaps { closer: None, characters: false },
        }
    }

    /// It goes on over `first`, unless `second` comes next.
    pub const fn closer(mut self, first: u8, second: u8) -> Self {
        self.leaps.closer = Some([first, second]);
        self
    }

    /// It goes on over every character beyond ASCII.
    pub const fn characters(mut self) -> Self {
        self.leaps.characters = true;
        self
    }

    #[allow(dead_code, reason = "the portable path has no use for it")]
    #[inline(always)]
    pub(crate) fn tests(&self) -> &[[u8; 2]] {
        &self.tests[..usize::from(self.ranges)]
    }

    /// A bit for each byte that does not stop it.
    pub(crate) const fn staying(&self) -> [u64; 4] {
        let [a, b, c, d] = self.stops;
        [!a, !b, !c, !d]
    }

    #[inline]
    pub(crate) fn stops(&self, byte: u8) -> bool {
        self.stops[usize::from(byte / 64)] >> (byte % 64) & 1 != 0
    }

    /// For a build without optimization, where each vector instruction and each step of an iterator is a call.
    pub(crate) fn skip_unoptimized(&self, input: &[u8], at: usize) -> usize {
        let mut rest = input.split_at(at).1;
        while let [byte, after @ ..] = rest
            && self.stops[*byte as usize / 64] >> (*byte % 64) & 1 == 0
        {
            rest = after;
        }
        input.len() - rest.len()
    }

    #[inline]
    fn skip_bytewise(&self, input: &[u8], at: usize) -> usize {
        let rest = &input[at..];
        at + rest.iter().position(|&byte| self.stops(byte)).unwrap_or(rest.len())
    }
}

/// A set of bytes that has all those beyond ASCII, or none of them.
#[derive(Clone, Copy, Debug)]
pub struct Set {
    /// As those of a [`Run`].
    pub(crate) nibbles: [u8; 16],
    pub(crate) has_high: bool,
}

impl Set {
    /// The set whose ASCII bytes are the bits of `ascii`.
    pub const fn new(ascii: u128, has_high: bool) -> Self {
        let (mut nibbles, mut byte) = ([0; 16], 0);
        while byte < 128 {
            nibbles[byte & 15] |= ((ascii >> byte) as u8 & 1 ^ has_high as u8) << (byte >> 4);
            byte += 1;
        }
        Self { nibbles, has_high }
    }
}

/// Pairs of ASCII bytes, in eight buckets. Per low nibble and per high nibble of the first byte, and then
/// of the second, it has a bit for each bucket that allows it.
pub(crate) type Pairs = [[u8; 16]; 4];

/// The most bytes after a landmark that are tested. Only a run of some class needs more than a few, and
/// only [`Test::Masked`] and [`Test::Nibbles`] take more.
pub(crate) const MAX_PROBES: usize = 12;
pub(crate) const FEW_PROBES: usize = 6;

/// How probes are applied, from the fastest way to the most telling.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    /// The byte is `value`.
    Equal,
    /// It is ASCII, and its low nibble is allowed.
    Ascii,
    /// `byte & mask == value`.
    Masked,
    /// Its low nibble is allowed.
    Low,
    /// Both of its nibbles are.
    Nibbles,
}

/// A test of one byte after a landmark.
#[derive(Clone, Copy, Debug)]
pub struct Probe {
    /// The byte's distance from the landmark.
    pub(crate) offset: usize,
    /// Per low nibble, then per high nibble, a bit for each alternative that allows it. A landmark
    /// needs one alternative that every probe allows, as in Hyperscan's Teddy.
    pub(crate) nibbles: [[u8; 16]; 2],
    /// Every byte that it allows has `byte & mask == value`.
    pub(crate) mask: u8,
    /// See `mask`.
    pub(crate) value: u8,
}
