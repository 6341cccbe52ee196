//! Integer tables stored as little-endian bytes.
//!
//! A byte-string literal is one token to rustc, where an array of numbers is a token per number.

/// Starts a table on a cache line, so that no entry straddles two.
#[derive(Debug)]
#[repr(C, align(64))]
pub struct Aligned<T>(pub T);

/// A table of `u8`, `u16` or `u32`. In generated code the width is a constant, and its test folds away.
#[derive(Clone, Copy, Debug)]
pub enum Cells<'a> {
    /// A byte per entry.
    U8(&'a [u8]),
    /// Two bytes per entry.
    U16(&'a [u8]),
    /// Four bytes per entry.
    U32(&'a [u8]),
}

impl Cells<'_> {
    /// Entry `index`.
    #[inline(always)]
    pub const fn get(self, index: usize) -> usize {
        match self {
            Cells::U8(bytes) => bytes[index] as usize,
            // Without optimization, `as_chunks` is a dozen calls.
            Cells::U16(bytes) if cfg!(debug_assertions) => {
                bytes[2 * index] as usize | (bytes[2 * index + 1] as usize) << 8
            }
            Cells::U16(bytes) => u16::from_le_bytes(bytes.as_chunks().0[index]) as usize,
            Cells::U32(bytes) => u32::from_le_bytes(bytes.as_chunks().0[index]) as usize,
        }
    }
}

/// Entry `index` of a table of `u64`.
#[inline(always)]
pub(crate) const fn word(table: &[u8], index: usize) -> u64 {
    u64::from_le_bytes(table.as_chunks().0[index])
}
