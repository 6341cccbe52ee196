//! Finds the landmarks of a search that has too many alternatives for vector instructions to tell apart.
//!
//! It is a shift-or scan over hashed **grams** of three bytes, after Hyperscan's FDR. The alternatives
//! are dealt into 8 buckets. A gram's word has a byte for each of 8 places after a landmark, with a bit
//! for each bucket that does not allow the gram there. The scan's state gathers those, so that its top
//! byte has a 0 for each bucket that allows all of the last 8 grams. No step waits for a load.
//!
//! A class has too many grams to list, so the first byte of each gram has such a word too.

/// How many grams are looked at, from the landmark on.
pub(crate) const PLACES: usize = 8;
/// The bits of each byte that count. They are the same in both cases of an ASCII letter.
pub(crate) const KEPT_BITS: u8 = 0x1F;
/// An odd number near 2³² divided by the golden ratio.
pub(crate) const MULTIPLIER: u32 = 0x9E37_79B1;
/// The table has a word for each hash of this many bits, and then one for each byte.
pub(crate) const HASH_BITS: u32 = 12;
pub(crate) const HASHES: usize = 1 << HASH_BITS;
pub(crate) const TABLE_BYTES: usize = 8 * (HASHES + 256);

/// The table of grams.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grams<'a>(pub(crate) &'a [u8; TABLE_BYTES]);

/// The place in the table of the gram that four bytes start with.
#[inline(always)]
pub(crate) const fn hash(bytes: [u8; 4]) -> usize {
    let kept = u32::from_le_bytes(bytes) & u32::from_le_bytes([KEPT_BITS, KEPT_BITS, KEPT_BITS, 0]);
    (kept.wrapping_mul(MULTIPLIER) >> (32 - HASH_BITS)) as usize
}

impl Grams<'_> {
    /// The first offset from `at` on that may be a landmark, or where the input is too short to tell.
    #[inline(never)]
    pub(super) fn find(self, input: &[u8], at: usize) -> usize {
        const STRIDE: usize = 8;
        const ALL_REFUSE: u64 = 0xFF << 56;
        let words = self.0.as_chunks::<8>().0;
        let step = |state: u64, bytes: &[u8]| {
            let Some(&gram) = bytes.first_chunk() else { return state };
            let word = |index: usize| u64::from_le_bytes(words[index]);
            state << 8 | (word(hash(gram)) | word(HASHES + usize::from(gram[0])))
        };
        let (mut state, mut next) = (!0, at);
        while let Some(block) = input[next..].first_chunk::<{ STRIDE + 3 }>() {
            for index in 0..STRIDE {
                state = step(state, &block[index..]);
                if state < ALL_REFUSE {
                    return next + index + 1 - PLACES;
                }
            }
            next += STRIDE;
        }
        for bytes in input[next..].windows(4) {
            (state, next) = (step(state, bytes), next + 1);
            if state < ALL_REFUSE {
                return next - PLACES;
            }
        }
        // The state's bytes, from the top, are those of the last 8 offsets, and may rule out some more.
        let ruled_out = (state.leading_ones() / 8) as usize;
        (next + ruled_out).saturating_sub(PLACES).max(at)
    }
}
