//! Sets of bytes, and the classes that a machine's sets divide the bytes into.

use std::ops::{BitAnd, BitOr, BitOrAssign, Not};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ByteSet {
    low: u128,
    high: u128,
}

impl ByteSet {
    pub(crate) const EMPTY: Self = Self { low: 0, high: 0 };
    pub(crate) const ASCII: Self = Self { low: !0, high: 0 };

    /// The bytes from `first` up.
    const fn upwards(first: u32) -> Self {
        match first {
            0..128 => Self { low: !0 << first, high: !0 },
            128..256 => Self { low: 0, high: !0 << (first - 128) },
            _ => Self::EMPTY,
        }
    }

    pub(crate) const fn range(first: u8, last: u8) -> Self {
        let (from, after) = (Self::upwards(first as u32), Self::upwards(last as u32 + 1));
        Self { low: from.low & !after.low, high: from.high & !after.high }
    }

    pub(crate) const fn single(byte: u8) -> Self {
        Self::range(byte, byte)
    }

    /// The bytes whose low nibble has its bit in `low`, and whose high nibble has its bit in `high`.
    pub(crate) fn of_nibbles(low: u16, high: u16) -> Self {
        let half = |rows: u16| {
            (0..8).fold(0, |all, row| all | u128::from(low * (rows >> row & 1)) << (16 * row))
        };
        Self { low: half(high), high: half(high >> 8) }
    }

    /// A bit for each byte, the lowest first.
    pub(crate) const fn words(self) -> [u64; 4] {
        [self.low as u64, (self.low >> 64) as u64, self.high as u64, (self.high >> 64) as u64]
    }

    pub(crate) const fn contains(self, byte: u8) -> bool {
        (if byte < 128 { self.low } else { self.high }) >> (byte & 127) & 1 != 0
    }

    pub(crate) const fn is_empty(self) -> bool {
        self.low | self.high == 0
    }

    pub(crate) const fn len(self) -> usize {
        (self.low.count_ones() + self.high.count_ones()) as usize
    }

    pub(crate) const fn first(self) -> Option<u8> {
        match (self.low, self.high) {
            (0, 0) => None,
            (0, high) => Some(128 + high.trailing_zeros() as u8),
            (low, _) => Some(low.trailing_zeros() as u8),
        }
    }

    pub(crate) fn bytes(self) -> impl Iterator<Item = u8> {
        self.ranges().into_iter().flat_map(|(first, last)| first..=last)
    }

    /// The set as inclusive ranges, of which the last may wrap from 255 to 0.
    pub(crate) fn circular_ranges(self) -> Vec<(u8, u8)> {
        let mut ranges = self.ranges();
        if let [(0, wrapped), .., (_, last @ 255)] = &mut ranges[..] {
            *last = *wrapped;
            ranges.remove(0);
        }
        ranges
    }

    /// The set as ascending inclusive ranges.
    pub(crate) fn ranges(mut self) -> Vec<(u8, u8)> {
        let mut ranges = Vec::new();
        while let Some(first) = self.first() {
            let last = (!self & Self::upwards(first.into())).first().map_or(255, |after| after - 1);
            ranges.push((first, last));
            self = self & Self::upwards(u32::from(last) + 1);
        }
        ranges
    }
}

impl BitOr for ByteSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self { low: self.low | other.low, high: self.high | other.high }
    }
}

impl BitOrAssign for ByteSet {
    fn bitor_assign(&mut self, other: Self) {
        *self = *self | other;
    }
}

impl BitAnd for ByteSet {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self { low: self.low & other.low, high: self.high & other.high }
    }
}

impl Not for ByteSet {
    type Output = Self;

    fn not(self) -> Self {
        Self { low: !self.low, high: !self.high }
    }
}

/// The coarsest division of the bytes in which each of some sets is a union of classes. A table
/// needs a column per class, not per byte.
#[derive(Clone, Debug)]
pub(crate) struct ByteClasses {
    /// The class of each byte. Classes are numbered in the order of their first bytes.
    pub(crate) of: [u8; 256],
    /// The first byte of each class.
    samples: ByteSet,
}

impl ByteClasses {
    pub(crate) fn new(sets: impl IntoIterator<Item = ByteSet>) -> Self {
        let mut sets: Vec<ByteSet> = sets.into_iter().collect();
        sets.sort_unstable();
        sets.dedup();
        let mut classes = vec![!ByteSet::EMPTY];
        for set in sets {
            for index in 0..classes.len() {
                let inside = classes[index] & set;
                if !inside.is_empty() && inside != classes[index] {
                    classes.push(classes[index] & !set);
                    classes[index] = inside;
                }
            }
        }
        classes.sort_by_key(|class| class.first());
        let mut of = [0; 256];
        let mut samples = ByteSet::EMPTY;
        for (index, class) in classes.iter().enumerate() {
            samples |= class.first().map_or(ByteSet::EMPTY, ByteSet::single);
            class.bytes().for_each(|byte| of[usize::from(byte)] = index as u8);
        }
        Self { of, samples }
    }

    pub(crate) fn count(&self) -> usize {
        self.samples.len()
    }

    /// The classes that make up `set`, which must be one of the sets that they came from.
    pub(crate) fn within(&self, set: ByteSet) -> impl Iterator<Item = usize> {
        let mut rest = set & self.samples;
        std::iter::from_fn(move || {
            let byte = rest.first()?;
            rest = rest & ByteSet::upwards(u32::from(byte) + 1);
            Some(usize::from(self.of[usize::from(byte)]))
        })
    }
}
