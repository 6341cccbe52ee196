//! Tables of integers.

use crate::runtime::cells::Cells;

/// A table as the runtime reads it: little-endian, two bytes an entry if all fit, else four.
#[derive(Clone, Debug, Default)]
pub(crate) struct Table {
    pub(crate) bytes: Vec<u8>,
    pub(crate) wide: bool,
}

impl Table {
    pub(crate) fn new(values: &[u32]) -> Self {
        let wide = values.iter().any(|&value| value > 0xFFFF);
        let width = if wide { 4 } else { 2 };
        let mut bytes = vec![0; values.len() * width];
        // Most entries of a large table are 0, and macros run without optimization.
        for (index, &value) in values.iter().enumerate() {
            if value != 0 {
                bytes[index * width..][..width].copy_from_slice(&value.to_le_bytes()[..width]);
            }
        }
        Self { bytes, wide }
    }

    pub(crate) fn cells(&self) -> Cells<'_> {
        if self.wide { Cells::Wide(&self.bytes) } else { Cells::Narrow(&self.bytes) }
    }

    #[cfg(feature = "build")]
    pub(crate) fn values(&self) -> Vec<u64> {
        let count = self.bytes.len() / if self.wide { 4 } else { 2 };
        (0..count).map(|index| self.cells().get(index) as u64).collect()
    }
}

/// A table of `u64` as the runtime reads it.
pub(crate) fn word_bytes(words: &[u64]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}

/// The reverse of [`word_bytes`].
#[cfg(feature = "build")]
pub(crate) fn words(bytes: &[u8]) -> Vec<u64> {
    bytes.as_chunks().0.iter().map(|&word| u64::from_le_bytes(word)).collect()
}
