//! NEON and WebAssembly's simd128.
//!
//! Both have 16 lanes of bytes and a lookup in a table of 16, and are known when the program is
//! compiled. So each algorithm is written once, in safe code, over the `Vector` of `neon.rs` or
//! `wasm.rs`. A **truth** is a vector whose lanes are each 0 or 255.

mod block;
#[path = "../finder.rs"]
mod finder;
mod landmarks;
#[cfg_attr(target_arch = "aarch64", path = "neon.rs")]
#[cfg_attr(target_arch = "wasm32", path = "wasm.rs")]
mod primitives;
mod runs;
mod shuffle;

pub(crate) use block::{Block, Cpu};
pub(crate) use finder::Finder;
pub(crate) use landmarks::lacks_landmark;
use primitives::Vector;
pub(crate) use runs::{skip, skip_near, skip_short};
pub(crate) use shuffle::shuffle;

pub(crate) const HAS_VECTORS: bool = true;

#[inline(always)]
fn can_find() -> bool {
    true
}

/// The number of each lane.
const LANES: [u8; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/// The bit of each lane within its half.
const POWERS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];

#[inline(always)]
fn window<const N: usize>(input: &[u8], at: usize) -> Option<&[u8; N]> {
    input.get(at..at.wrapping_add(N))?.try_into().ok()
}

/// A vector of pieces of `N` bytes each, whose offsets in `input` are given by `place`.
#[inline(always)]
fn gather<const N: usize>(input: &[u8], place: impl Fn(usize) -> usize) -> Vector {
    let mut bytes = [0; 16];
    for (number, piece) in bytes.as_chunks_mut().0.iter_mut().enumerate() {
        *piece = *window(input, place(number)).unwrap_or(&[0; N]);
    }
    Vector::load(&bytes)
}
