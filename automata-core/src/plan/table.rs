//! Tables of integers.

use crate::runtime::cells::Cells;

/// A table as the runtime reads it: little-endian, in the fewest of 1, 2 or 4 bytes an entry.
#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub(crate) bytes: Vec<u8>,
    pub(crate) width: usize,
}

impl Default for Table {
    fn default() -> Self {
        Self::new(&[])
    }
}

impl Table {
    pub(crate) fn new(values: &[u32]) -> Self {
        let width = match values.iter().max() {
            None | Some(..=0xFF) => 1,
            Some(..=0xFFFF) => 2,
            Some(_) => 4,
        };
        let mut bytes = vec![0; values.len() * width];
        // Most entries of a large table are 0, and macros run without optimization.
        for (index, &value) in values.iter().enumerate() {
            if value != 0 {
                bytes[index * width..][..width].copy_from_slice(&value.to_le_bytes()[..width]);
            }
        }
        Self { bytes, width }
    }

    pub(crate) fn cells(&self) -> Cells<'_> {
        match self.width {
            1 => Cells::U8(&self.bytes),
            2 => Cells::U16(&self.bytes),
            _ => Cells::U32(&self.bytes),
        }
    }

    pub(crate) fn values(&self) -> Vec<u64> {
        (0..self.bytes.len() / self.width).map(|index| self.cells().get(index) as u64).collect()
    }
}

/// A table of `u64` as the runtime reads it.
pub(crate) fn word_bytes(words: &[u64]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}

/// The reverse of [`word_bytes`].
pub(crate) fn words(bytes: &[u8]) -> Vec<u64> {
    bytes.as_chunks().0.iter().map(|&word| u64::from_le_bytes(word)).collect()
}

/// Lends `job` so many words, from the heap only if they are many.
pub(crate) fn with_words<W: Copy + Default, R>(count: usize, job: impl FnOnce(&mut [W]) -> R) -> R {
    match [W::default(); 64].get_mut(..count) {
        Some(words) => job(words),
        None => job(&mut vec![W::default(); count]),
    }
}
